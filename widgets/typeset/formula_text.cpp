#include "widgets/typeset/formula_text.hpp"

#include "core/analysis/problem_statement.hpp"
#include "core/problem/names.hpp"
#include "core/typeset/math_reader.hpp"
#include "widgets/text.hpp"
#include "widgets/typeset/formula_label.hpp"

namespace extremum {

std::vector<StepPart> partsOf(const Step& step) {
    std::vector<StepPart> parts;
    for (const Paragraph& paragraph : step.explanation) {
        const QString text = localized(paragraph.text);
        if (paragraph.kind == Paragraph::Kind::Working && text.startsWith('=') && !parts.empty() &&
            parts.back().isFormula()) {
            parts.back().text += " " + text;
        } else {
            parts.push_back({paragraph.kind, text});
        }
    }
    return parts;
}

ProblemFormulas::ProblemFormulas(const Problem& problem) {
    const ProblemStatement statement = statementOf(problem);
    const std::string name = problem.criteria.empty() ? "f" : Names::criterion(0);
    const std::string argument =
        problem.dimension() == 1 && !problem.instance ? "(" + Names(problem).variable(0) + ")" : "";
    function = fromView(name + argument + " = " + enclosedEcho(statement.objective));
    for (const Criterion& criterion : problem.criteria) {
        criteria << fromView(Names::criterion(criteria.size() + 1)) + fromView(argument) + " = " +
                        fromView(enclosedEcho(criterion.echo)) + (criterion.maximize ? " → max" : " → min");
    }
    goal = function + (statement.maximize ? " → max" : " → min");
    for (const ProblemStatement::Condition& condition : statement.constraints) {
        // A discrete problem's rule is a sentence.
        const QString relation =
            condition.name.empty() ? asWords(localized(condition.relation)) : localized(condition.relation);
        const QString name =
            condition.labelled ? asWords(fromView(condition.name)) : fromView(condition.name);
        namedConstraints << (name.isEmpty() ? relation : name + ": " + relation);
        constraints << (condition.labelled ? namedConstraints.back() : relation);
    }
    bounds = localizedList(statement.bounds);
    std::ranges::transform(localizedList(statement.declarations), std::back_inserter(declarations), asWords);
}

} // namespace extremum
