#pragma once

#include "core/methods/linear/linear_program.hpp"

#include <set>

namespace extremum {

/// The program as "maximise c·x with A·x = b ≥ 0 and x ≥ 0", and how it came to that.
struct CanonicalForm {
    explicit CanonicalForm(const LinearProgram& program);

    /// The user's variables, from the values of the columns; with `isMove`, from a change in them.
    [[nodiscard]] Fractions original(const Fractions& columns, bool isMove = false) const;
    [[nodiscard]] bool hasArtificials() const { return firstArtificial < names.size(); }

    /// A user's variable is offset + column `plus` − column `minus`, where it has those.
    struct Substitution {
        Rational offset;
        std::optional<std::size_t> plus;
        std::optional<std::size_t> minus;
    };

    std::vector<Substitution> variables;
    /// The program's rows, then the upper bounds.
    std::vector<LinearProgram::Row> stated;
    /// Each with its right side last.
    std::vector<Fractions> rows;
    /// Whether the row was multiplied by −1.
    std::vector<bool> negated;
    /// The slack or artificial column that is 1 in this row alone.
    std::vector<std::size_t> unit;
    std::vector<std::string> names;
    /// The letter of the artificial variables. Like the slacks', it is none of the user's.
    std::string artificial;
    std::size_t firstArtificial = 0;
    /// With the constant last.
    Fractions costs;
};

struct Pivot {
    std::size_t row;
    std::size_t column;

    bool operator==(const Pivot&) const = default;
};

/// A simplex tableau for a maximum. Its last column is the right side.
class Tableau {
public:
    /// In phase 1 if the form has artificial variables.
    explicit Tableau(const CanonicalForm& form);

    /// Prices the basis by `costs`, whose last is the constant. From now on no artificial column may enter.
    void setObjective(const Fractions& costs);
    /// Keeps out the columns that would lower the present objective, which confines the search to its optima.
    void confineToOptima();
    void pivot(Pivot at);

    [[nodiscard]] bool inPhaseOne() const { return phaseOne_; }
    [[nodiscard]] std::size_t rowCount() const { return rows_.size(); }
    [[nodiscard]] std::size_t columnCount() const { return estimates_.size() - 1; }
    [[nodiscard]] const Fractions& row(std::size_t number) const { return rows_[number]; }
    /// Δⱼ = zⱼ − cⱼ, then the objective's value.
    [[nodiscard]] const Fractions& estimates() const { return estimates_; }
    [[nodiscard]] const std::vector<std::size_t>& basis() const { return basis_; }
    /// The value of every column.
    [[nodiscard]] Fractions vertex() const;
    /// How every column changes as `column` grows by 1.
    [[nodiscard]] Fractions edge(std::size_t column) const;

    /// The most negative estimate or, by Bland's rule, the first negative one.
    [[nodiscard]] std::optional<std::size_t> entering(bool byBland) const;
    /// Empty unless the entry is positive.
    [[nodiscard]] std::optional<Rational> ratio(Pivot at) const;
    /// The least ratio; on ties the top row or, by Bland's rule, the variable of lowest number.
    [[nodiscard]] std::optional<std::size_t> leaving(std::size_t column, bool byBland) const;
    /// A pivot that takes an artificial variable of value 0 out of the basis, if one is needed and possible.
    [[nodiscard]] std::optional<Pivot> expulsion() const;

    /// Pivots to the optimum unseen. Returns the column along which there is none, if any.
    std::optional<std::size_t> optimise();

private:
    void price(const Fractions& costs);

    std::vector<Fractions> rows_;
    Fractions estimates_;
    std::vector<std::size_t> basis_;
    std::vector<bool> barred_;
    std::size_t firstArtificial_;
    bool phaseOne_;
};

/// Tells when degenerate pivots have come round to a basis seen before. It stays so until the value rises.
class CycleGuard {
public:
    [[nodiscard]] bool cycles(const Tableau& tableau);

private:
    Rational value_;
    std::set<std::set<std::size_t>> seen_;
    bool cycling_ = false;
};

/// A program solved unseen.
struct Relaxation {
    enum class Status { Optimal, Infeasible, Unbounded };

    explicit Relaxation(const LinearProgram& program);

    Status status = Status::Infeasible;
    Fractions x;
    Rational value;
};

} // namespace extremum
