#include "core/methods/linear/tableau.hpp"

namespace extremum {
namespace {

using Sign = LinearProgram::Sign;

/// In the canonical columns, with what the offsets add last.
Fractions substituted(const CanonicalForm& form, const Fractions& coefficients, std::size_t columns) {
    Fractions row(columns + 1);
    for (std::size_t j = 0; j < coefficients.size(); ++j) {
        const CanonicalForm::Substitution& variable = form.variables[j];
        row.back() += coefficients[j] * variable.offset;
        if (variable.plus) {
            row[*variable.plus] = coefficients[j];
        }
        if (variable.minus) {
            row[*variable.minus] = -coefficients[j];
        }
    }
    return row;
}

void negateAll(Fractions& row) {
    for (Rational& entry : row) {
        entry = -entry;
    }
}

void subtractMultiple(Fractions& row, const Rational& factor, const Fractions& other) {
    for (std::size_t j = 0; j < row.size() && factor != 0; ++j) {
        if (other[j] != 0) {
            row[j] -= factor * other[j];
        }
    }
}

} // namespace

CanonicalForm::CanonicalForm(const LinearProgram& program)
    : stated(program.rows), artificial(program.names.unusedLetter({"a", "r", "w", "z"})) {
    const auto addName = [this](std::string name) {
        names.push_back(std::move(name));
        return names.size() - 1;
    };
    for (std::size_t j = 0; j < program.dimension(); ++j) {
        const std::string& name = program.names.variable(j);
        const std::optional<Rational>& least = program.lower[j];
        const std::optional<Rational>& most = program.upper[j];
        if (least) {
            variables.push_back({*least, addName(*least == 0 ? name : name + "′"), {}});
        } else if (most) {
            variables.push_back({*most, {}, addName(name + "′")});
        } else {
            variables.push_back({0, addName(name + "⁺"), addName(name + "⁻")});
        }
        if (least && most) {
            stated.push_back(
                {Fractions(program.dimension()), Sign::AtMost, *most, name + " ≤ " + displayExact(*most)});
            stated.back().coefficients[j] = 1;
        }
    }
    // After x₁ and x₂ a textbook's slacks go on with x₃.
    const std::optional<std::size_t> following = program.names.nextNumber();
    const std::string slack =
        following ? program.names.letter() : program.names.unusedLetter({"s", "u", "v", "t"});
    std::size_t next = following.value_or(1);
    std::vector<std::optional<std::size_t>> slacks;
    slacks.reserve(stated.size());
    for (const LinearProgram::Row& row : stated) {
        slacks.push_back(row.sign == Sign::Equal ? std::nullopt
                                                 : std::optional(addName(subscripted(slack, next++))));
    }
    firstArtificial = names.size();
    for (std::size_t i = 0; i < stated.size(); ++i) {
        Fractions& row = rows.emplace_back(substituted(*this, stated[i].coefficients, firstArtificial));
        row.back() = stated[i].right - row.back();
        if (slacks[i]) {
            row[*slacks[i]] = stated[i].sign == Sign::AtMost ? 1 : -1;
        }
        negated.push_back(row.back() < 0 || (row.back() == 0 && stated[i].sign == Sign::AtLeast));
        if (negated.back()) {
            negateAll(row);
        }
        unit.push_back(slacks[i] && row[*slacks[i]] > 0
                           ? *slacks[i]
                           : addName(subscripted(artificial, names.size() - firstArtificial + 1)));
    }
    for (std::size_t i = 0; i < rows.size(); ++i) {
        rows[i].insert(rows[i].end() - 1, names.size() - firstArtificial, 0);
        rows[i][unit[i]] = 1;
    }
    costs = substituted(*this, program.costs, names.size());
    costs.back() += program.constant;
    if (!program.maximize) {
        negateAll(costs);
    }
}

Fractions CanonicalForm::original(const Fractions& columns, bool isMove) const {
    Fractions x;
    for (const Substitution& variable : variables) {
        x.push_back(isMove ? 0 : variable.offset);
        x.back() += variable.plus ? columns[*variable.plus] : 0;
        x.back() -= variable.minus ? columns[*variable.minus] : 0;
    }
    return x;
}

Tableau::Tableau(const CanonicalForm& form)
    : rows_(form.rows), basis_(form.unit), barred_(form.names.size()), firstArtificial_(form.firstArtificial),
      phaseOne_(form.hasArtificials()) {
    Fractions shortfall(form.costs.size());
    std::fill(shortfall.begin() + static_cast<std::ptrdiff_t>(firstArtificial_), shortfall.end() - 1, -1);
    price(phaseOne_ ? shortfall : form.costs);
}

void Tableau::price(const Fractions& costs) {
    estimates_ = costs;
    negateAll(estimates_);
    estimates_.back() = costs.back();
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        subtractMultiple(estimates_, -costs[basis_[i]], rows_[i]);
    }
}

void Tableau::setObjective(const Fractions& costs) {
    phaseOne_ = false;
    std::fill(barred_.begin() + static_cast<std::ptrdiff_t>(firstArtificial_), barred_.end(), true);
    price(costs);
}

void Tableau::confineToOptima() {
    for (std::size_t j = 0; j < columnCount(); ++j) {
        barred_[j] = barred_[j] || estimates_[j] != 0;
    }
}

void Tableau::pivot(Pivot at) {
    Fractions& own = rows_[at.row];
    const Rational element = own[at.column];
    for (Rational& entry : own) {
        entry /= element;
    }
    for (Fractions& other : rows_) {
        if (&other != &own) {
            subtractMultiple(other, Rational(other[at.column]), own);
        }
    }
    subtractMultiple(estimates_, Rational(estimates_[at.column]), own);
    basis_[at.row] = at.column;
}

Fractions Tableau::vertex() const {
    Fractions values(columnCount());
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        values[basis_[i]] = rows_[i].back();
    }
    return values;
}

Fractions Tableau::edge(std::size_t column) const {
    Fractions changes(columnCount());
    changes[column] = 1;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        changes[basis_[i]] = -rows_[i][column];
    }
    return changes;
}

std::optional<std::size_t> Tableau::entering(bool byBland) const {
    std::optional<std::size_t> best;
    for (std::size_t j = 0; j < columnCount(); ++j) {
        if (!barred_[j] && estimates_[j] < 0 && (!best || (!byBland && estimates_[j] < estimates_[*best]))) {
            best = j;
        }
    }
    return best;
}

std::optional<Rational> Tableau::ratio(Pivot at) const {
    const Fractions& own = rows_[at.row];
    return own[at.column] > 0 ? std::optional<Rational>(own.back() / own[at.column]) : std::nullopt;
}

std::optional<std::size_t> Tableau::leaving(std::size_t column, bool byBland) const {
    std::optional<std::size_t> best;
    Rational least;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        if (const std::optional<Rational> own = ratio({i, column});
            own && (!best || *own < least || (*own == least && byBland && basis_[i] < basis_[*best]))) {
            best = i;
            least = *own;
        }
    }
    return best;
}

std::optional<Pivot> Tableau::expulsion() const {
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        for (std::size_t j = 0; basis_[i] >= firstArtificial_ && j < firstArtificial_; ++j) {
            if (rows_[i][j] != 0) {
                return Pivot{i, j};
            }
        }
    }
    return std::nullopt;
}

std::optional<std::size_t> Tableau::optimise() {
    for (CycleGuard guard;;) {
        const bool byBland = guard.cycles(*this);
        const std::optional<std::size_t> column = entering(byBland);
        const std::optional<std::size_t> own = column ? leaving(*column, byBland) : std::nullopt;
        if (!own) {
            return column;
        }
        pivot({*own, *column});
    }
}

bool CycleGuard::cycles(const Tableau& tableau) {
    if (tableau.estimates().back() != value_) {
        value_ = tableau.estimates().back();
        seen_.clear();
        cycling_ = false;
    }
    cycling_ = cycling_ || !seen_.emplace(tableau.basis().begin(), tableau.basis().end()).second;
    return cycling_;
}

Relaxation::Relaxation(const LinearProgram& program) {
    const CanonicalForm form(program);
    Tableau tableau(form);
    if (tableau.inPhaseOne()) {
        tableau.optimise();
        if (tableau.estimates().back() < 0) {
            return;
        }
        for (std::optional<Pivot> at = tableau.expulsion(); at; at = tableau.expulsion()) {
            tableau.pivot(*at);
        }
        tableau.setObjective(form.costs);
    }
    status = tableau.optimise() ? Status::Unbounded : Status::Optimal;
    x = form.original(tableau.vertex());
    value = program.valueAt(x);
}

} // namespace extremum
