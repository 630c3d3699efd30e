#pragma once

#include "core/engine/step.hpp"
#include "core/methods/linear/polygon.hpp"
#include "core/methods/linear/tableau.hpp"

namespace extremum {

/// The tableaux of a run, and how each is shown and explained. Tableau k + 1 follows from tableau k by a
/// pivot, or by the change to phase 2.
class SimplexExplainer {
public:
    explicit SimplexExplainer(const Problem& problem);

    [[nodiscard]] const LinearProgram& program() const { return program_; }
    [[nodiscard]] const CanonicalForm& form() const { return form_; }
    [[nodiscard]] const Tableau& current() const { return current_; }
    [[nodiscard]] std::size_t number() const { return moves_.size(); }
    [[nodiscard]] std::size_t pivotCount() const { return pivots_.size(); }

    /// With `chosen`, it was open to the user's choice, and counts among the setting "pivots".
    void pivot(Pivot at, bool chosen);
    void beginPhaseTwo();

    /// Why the user may not pivot there, if there is a reason.
    [[nodiscard]] std::optional<Message> objection(const Tableau& tableau, Pivot at) const;
    /// Another optimal point, if the present optimum is not the only one.
    [[nodiscard]] std::optional<Fractions> otherOptimum() const;

    void showCanonicalForm(Step& step) const;
    /// With a column it has the ratios, and with a row too the pivot is marked.
    void showTableau(Step& step, std::size_t number, std::optional<std::size_t> column = {},
                     std::optional<std::size_t> row = {}) const;
    /// Lets the user pick the pivot of the tableau shown. `made` pivots came before it, and `own` is the
    /// run's.
    void offerChoice(Step& step, std::size_t number, std::size_t made, std::optional<Pivot> own) const;
    void showDuals(Step& step, std::size_t number) const;
    [[nodiscard]] std::shared_ptr<const Tableau> tableau(std::size_t number) const;

private:
    void advance(std::optional<Pivot> move);
    [[nodiscard]] std::size_t shownColumns(const Tableau& tableau) const {
        return tableau.inPhaseOne() ? tableau.columnCount() : form_.firstArtificial;
    }

    LinearProgram program_;
    CanonicalForm form_;
    Tableau current_;
    std::optional<PolygonPicture> polygon_;
    std::vector<std::optional<Pivot>> moves_;
    std::vector<Pivot> pivots_;
    std::vector<Location> vertices_;
    /// All of a short run; of a long one, enough to work the others out from.
    std::map<std::size_t, std::shared_ptr<const Tableau>> kept_;
};

} // namespace extremum
