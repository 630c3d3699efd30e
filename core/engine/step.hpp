#pragma once

#include "core/presentation/shape.hpp"
#include "core/presentation/table.hpp"
#include "core/presentation/tree.hpp"

#include <cstdint>
#include <memory>
#include <optional>
#include <string_view>

namespace extremum {

class Trace;

struct Scene;

/// Trials are numbered from 0 in the order they were made; people see them from 1.
using TrialId = std::uint32_t;
inline constexpr TrialId noTrial = UINT32_MAX;

struct Quantity {
    std::string_view name;
    double value;
};

struct Paragraph {
    enum class Kind { Prose, Rule, Working, Warning };
    Kind kind;
    Message text;
};

/// A one-variable search inside a run in several.
struct Subproblem {
    Message title;
    Message variable;
    /// Its own, which lives as long as the run's, and how many of its trials are made by now.
    const Trace* trace = nullptr;
    std::size_t trials = 0;
    /// The point whose value is being sought on a deeper level, if any.
    double pending = undefined;
    /// Where each value of its variable lies among all the variables; null if its function cannot be drawn.
    std::function<Location(double)> place;
    /// Its function is the least value along this variable, if any.
    std::optional<std::size_t> minimisedAxis;
};

/// A choice among the cells of a step's first table, which the next step makes.
struct CellChoice {
    Message prompt;
    /// Why that cell would be wrong, if it would.
    std::function<std::optional<Message>(CellPlace)> objection;
    /// Set if the user's choice can steer the run: a parameter, and the value that makes that choice.
    std::string_view key;
    std::function<std::string(CellPlace)> setting;
    /// The method's own.
    std::optional<CellPlace> own;
};

/// What a step does, as far as questions and marking need to know.
enum class StepRole : std::uint8_t {
    Other,
    /// Its point is a start or the user's, so no rule of the method foretells it.
    Given,
    /// It tries a point in the interval of best characteristic.
    Split,
    /// It chooses the pivot from which the next tableau is worked out.
    Pivot,
};

/// One step of a run, as views and reports see it.
struct Step {
    /// A stable id, such as "split" or "manual". Code decides by `role` instead.
    std::string_view action;
    Message title;
    std::vector<Quantity> quantities;
    std::vector<Paragraph> explanation;
    Drawing geometry;
    std::vector<Table> tables;
    std::vector<Illustration> pictures;
    /// Outermost first.
    std::vector<Subproblem> subproblems;
    /// The functions of a method's stages so far; the last is the one being minimised.
    std::vector<std::shared_ptr<const Penalised>> penalties;
    std::optional<TreeMoment> tree;
    std::optional<CellChoice> choice;
    /// A number that this step works out, and that a student could foresee from the step before.
    struct Question {
        Message prompt;
        double answer;
    };
    std::optional<Question> question;
    StepRole role = StepRole::Other;
    /// Words for its phases, where those that follow from its shapes would be too general.
    std::vector<std::pair<Phase, Message>> captions;
    /// Chains in the space of the criteria, with the user's signs.
    Drawing criteria;

    void say(Message text) { explanation.push_back({Paragraph::Kind::Prose, std::move(text)}); }
    void warn(Message text) { explanation.push_back({Paragraph::Kind::Warning, std::move(text)}); }
    void rule(Message text) { explanation.push_back({Paragraph::Kind::Rule, std::move(text)}); }
    /// The last rule again, with this step's numbers.
    void work(Message text) { explanation.push_back({Paragraph::Kind::Working, std::move(text)}); }

    /// Says which variables the last shape shows. One that is a choice or a stretch keeps the method's
    /// colour.
    void nameShape(std::string_view symbols) {
        Shape& shape = geometry.back();
        shape.symbols = symbols;
        if (std::holds_alternative<Marker>(shape.form) ||
            (std::holds_alternative<Chain>(shape.form) && shape.role != Role::Chosen)) {
            shape.ink =
                static_cast<std::uint8_t>(std::ranges::max_element(geometry, {}, &Shape::ink)->ink + 1);
        }
    }

    /// `undefined` if the step has none of that name.
    [[nodiscard]] double quantity(std::string_view name) const {
        const auto found = std::ranges::find(quantities, name, &Quantity::name);
        return found == quantities.end() ? undefined : found->value;
    }
};

/// What a method leaves in the trace for one step: the few numbers from which its words and its
/// picture follow. Those are built only when asked for, so a million steps fit in memory.
class StepRecord {
public:
    virtual ~StepRecord() = default;

    /// `trial` is the latest one when the step was recorded.
    [[nodiscard]] virtual Step describe(const Trace& trace, TrialId trial) const = 0;

    /// Adds the shapes that are too many to list without knowing what is in view.
    virtual void draw(const Scene& /*scene*/, Drawing& /*drawing*/) const {}

    /// Whether it stands for many steps, and so belongs to none of them.
    [[nodiscard]] virtual bool isShared() const { return false; }
};

} // namespace extremum
