#pragma once

#include "core/engine/step.hpp"

#include <QStringList>

namespace extremum {

struct Problem;

/// A paragraph of a step's explanation, in the current language.
struct StepPart {
    /// A rule with its numbers is one formula, of the kind Rule.
    Paragraph::Kind kind;
    QString text;

    [[nodiscard]] bool isFormula() const {
        return kind == Paragraph::Kind::Rule || kind == Paragraph::Kind::Working;
    }
};

[[nodiscard]] std::vector<StepPart> partsOf(const Step& step);

/// A problem as formulas to typeset.
struct ProblemFormulas {
    explicit ProblemFormulas(const Problem& problem);

    /// "f(x) = x^2".
    QString function;
    /// The same with " → min".
    QString goal;
    /// The further criteria, each with its name and direction.
    QStringList criteria;
    /// With their labels, if the user gave any.
    QStringList constraints;
    /// The same with every one named.
    QStringList namedConstraints;
    QStringList bounds;
    QStringList declarations;
};

} // namespace extremum
