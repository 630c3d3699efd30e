#include "app/files/migration.hpp"

#include "core/engine/registry.hpp"
#include "core/formula/literal_reading.hpp"
#include "core/problem/catalogue.hpp"
#include "core/text/input_error.hpp"

#include <QCoreApplication>

namespace extremum {
namespace {

bool pinFormulas(ProblemSpec& spec) {
    const ProblemSpec full = spelledOut(spec);
    const bool typed = spec.id.empty() || catalogueEntry(spec.id).isTyped();
    if (!spec.id.empty() && !spec.constraints) {
        return false;
    }
    const std::optional<LiteralText> literal = respelledLiterally(problemText(full, typed));
    if (!literal) {
        return false;
    }
    if (spec.id.empty()) {
        spec.formula = literal->objective;
        spec.maximize = literal->maximize.value_or(spec.maximize);
    }
    if (spec.constraints) {
        spec.constraints = literal->constraints;
    }
    return true;
}

void pinNumberFields(Experiment& experiment) {
    const auto pin = [](std::string& text) { text = withLiteralLogarithms(text); };
    pin(experiment.problem.start);
    for (BoundsText& range :
         experiment.problem.bounds ? std::span(*experiment.problem.bounds) : std::span<BoundsText>()) {
        pin(range.from);
        pin(range.to);
    }
    for (MethodSetup& setup : experiment.methods) {
        for (auto& [key, text] : setup.settings) {
            pin(text);
        }
    }
}

/// In version 1 a linear method made every variable 0 or more, whatever lower limit it was typed with.
bool pinSigns(Experiment& experiment) {
    try {
        const Problem problem = makeProblem(experiment.problem);
        const bool linear = std::ranges::any_of(
            experiment.methods, [&](const MethodSetup& setup) { return solvesAsLinear(setup, problem); });
        if (!linear || problem.boundsGiven ||
            std::ranges::all_of(problemOf(experiment).bounds, [](Range range) { return range.from >= 0; })) {
            return false;
        }
        experiment.problem.bounds.emplace(problem.dimension(), BoundsText{"0", "inf"});
        return true;
    } catch (const InputError&) {
        return false;
    }
}

} // namespace

QStringList migrate(Experiment& experiment, int savedVersion) {
    QStringList remarks;
    if (savedVersion >= 2) {
        return remarks;
    }
    pinNumberFields(experiment);
    if (pinFormulas(experiment.problem)) {
        remarks << QCoreApplication::translate(
            "extremum::Files",
            "This file is from an earlier version, which read its formulas in another way. They "
            "are now written out as they were read then, so that the trials stay the same. "
            "Check that they say what you meant.");
    }
    if (pinSigns(experiment)) {
        remarks << QCoreApplication::translate(
            "extremum::Files",
            "This file is from an earlier version, which made every variable of a linear program "
            "0 or more in spite of its typed limits. That now stands in the bounds, so that the "
            "trials stay the same. Clear the bounds to let your limits count.");
    }
    return remarks;
}

} // namespace extremum
