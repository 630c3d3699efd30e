#pragma once

#include "core/problem/problem.hpp"

#include <initializer_list>

namespace extremum {

/// What every output calls a problem's variables and constraints. The names are the user's, so they are
/// plain text and never markup.
class Names {
public:
    explicit Names(const Problem& problem);

    /// "x₂", "y" or "tables". Variables that have no names are x, or x₁ to xₙ.
    [[nodiscard]] const std::string& variable(std::size_t axis) const { return variables_.at(axis); }
    [[nodiscard]] const std::vector<std::string>& variables() const { return variables_; }
    /// All the variables at once: "x" for x₁ to xₙ, "t" for t alone, or else "(x; y)". A list longer than
    /// `most` is cut short, as a point's coordinates are.
    [[nodiscard]] std::string point(std::size_t most = 5) const;
    /// The point in a formula such as |x − x*|: its own name if that is not a list, or else x.
    [[nodiscard]] std::string symbol() const { return stem_.empty() ? "x" : stem_; }
    /// Whether the point goes by one name, and not by a list.
    [[nodiscard]] bool hasSymbol() const { return !stem_.empty(); }
    /// The first variable's name without its number.
    [[nodiscard]] const std::string& letter() const { return stems_.front(); }
    /// The number after the last, if the variables are that letter numbered in order.
    [[nodiscard]] std::optional<std::size_t> nextNumber() const { return nextNumber_; }
    /// The first of `letters` that no variable goes by, with or without a number.
    [[nodiscard]] std::string unusedLetter(std::initializer_list<const char*> letters) const;

    /// Its label, or "g₂". Counted from 0.
    [[nodiscard]] const std::string& constraint(std::size_t number) const { return constraints_.at(number); }
    /// What follows the word "constraint": its label, or its number from 1.
    [[nodiscard]] std::string constraintTag(std::size_t number) const;
    [[nodiscard]] int objectiveIndex() const { return static_cast<int>(constraints_.size()) + 1; }
    /// By an outcome's index: the constraints from 1, and then "f", or "f₁" if there are more criteria.
    [[nodiscard]] std::string function(int index) const;
    /// "f₂" for number 1.
    [[nodiscard]] static std::string criterion(std::size_t number) { return subscripted("f", number + 1); }

private:
    std::vector<std::string> variables_;
    std::vector<std::string> stems_;
    std::vector<std::string> constraints_;
    std::string objective_;
    std::string stem_;
    std::optional<std::size_t> nextNumber_;
};

/// The variables as they are typed, such as "x2".
[[nodiscard]] std::vector<std::string> plainNames(const Problem& problem);

/// "x₂" for "x2". Words, and spreadsheet cells such as "B6", stay as they are.
[[nodiscard]] std::string displayName(const std::string& plain);

/// "x, y": those of `names` at `axes`.
[[nodiscard]] std::string nameList(const std::vector<std::string>& names,
                                   const std::vector<std::size_t>& axes);

} // namespace extremum
