#pragma once

#include "core/formula/lexicon/named_constant.hpp"
#include "core/math/numeric.hpp"
#include "core/text/message.hpp"

#include <memory>
#include <optional>
#include <string_view>

namespace extremum {

class Calculus;
struct Linear;

namespace notation {
class Machine;
class Parser;
struct Expression;
} // namespace notation

/// A typed formula, ready to evaluate. Copies are independent: give each thread its own.
/// Every reader here throws InputError on text it cannot read in exactly one way.
class Formula {
public:
    /// Accepts a heading ("f(x) ="), a direction ("-> max") and the notation of other programs. Of a whole
    /// problem, this is the objective.
    [[nodiscard]] static Formula objective(std::string_view text);

    /// A formula in the named variables, in that order.
    [[nodiscard]] static Formula over(std::string_view text, std::vector<std::string> variables);

    Formula(notation::Parser& parser, const notation::Expression& whole, std::optional<bool> maximize = {});
    /// The same formula, with what was found out about the text around it.
    [[nodiscard]] Formula annotated(std::vector<Message> notes, std::optional<bool> maximize) const;
    Formula(const Formula& other);
    Formula(Formula&& other) noexcept;
    Formula& operator=(Formula other) noexcept;
    ~Formula();

    /// `undefined` where the formula has no finite value.
    double operator()(Point x) const;

    /// The number of the highest variable used.
    [[nodiscard]] std::size_t dimension() const;
    /// How the text was read, with every product and bracket written out.
    [[nodiscard]] const std::string& echo() const;
    /// Remarks on readings that the user may not have meant.
    [[nodiscard]] const std::vector<Message>& notes() const;
    /// What the arrow asks for, if there is one.
    [[nodiscard]] std::optional<bool> maximize() const;
    /// Its exact coefficients, or the term that keeps it from having such.
    [[nodiscard]] const std::shared_ptr<const Linear>& linear() const;
    /// Its exact derivatives, and bounds on its values.
    [[nodiscard]] const Calculus& calculus() const;
    /// Whether the two make the same operations on the same variables, however they were spelled.
    [[nodiscard]] bool computesAs(const Formula& other) const;

private:
    struct Source;
    std::shared_ptr<const Source> source_;
    mutable std::unique_ptr<notation::Machine> machine_;
};

/// A number field: a decimal point or comma, or a constant expression such as 2pi.
[[nodiscard]] double readNumber(std::string_view text);
[[nodiscard]] double readNumber(std::string_view text, const Constants& constants);

/// A number field that must hold a whole number from `least` to `most`.
[[nodiscard]] std::size_t readCount(std::string_view text, std::size_t least, std::size_t most);

/// Numbers separated by semicolons.
[[nodiscard]] std::vector<double> readNumbers(std::string_view text);

/// Splits at each `separator` outside brackets.
[[nodiscard]] std::vector<std::string> splitList(std::string_view text, char separator);

} // namespace extremum
