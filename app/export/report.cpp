#include "app/export/report.hpp"

#include "core/analysis/iteration_table.hpp"
#include "core/analysis/problem_statement.hpp"
#include "core/kinds/instance.hpp"
#include "core/kinds/kind.hpp"
#include "core/problem/catalogue.hpp"
#include "core/problem/exact_derivatives.hpp"
#include "widgets/layout/figure.hpp"
#include "widgets/series/series_plot.hpp"
#include "widgets/series/series_text.hpp"
#include "widgets/text.hpp"
#include "widgets/theme.hpp"

#include <QDate>

namespace extremum {
namespace {

constexpr QSize reportFigure(900, 500);

} // namespace

void Report::addProblem(ReportDocument& document, const ProblemSpec& spec, const Problem& problem) {
    const CatalogueEntry* entry = spec.id.empty() ? nullptr : &catalogueEntry(spec.id);
    QStringList lines;
    if (entry != nullptr) {
        lines << localized(entry->name) + (entry->draw != nullptr && spec.table.empty()
                                               ? ", " + tr("seed %1").arg(spec.seed)
                                               : QString());
    }
    const ProblemStatement statement = statementOf(problem);
    lines << "f = " + fromView(statement.goal());
    for (const ProblemStatement::Condition& condition : statement.constraints) {
        lines << localized(condition.named());
    }
    QStringList details = localizedList(statement.constants) + localizedList(statement.bounds) +
                          localizedList(statement.declarations);
    if (!problem.start.empty()) {
        details << tr("start (%1)").arg(shownPoint(problem.start, 10));
    }
    for (const Parameter& parameter :
         entry != nullptr && !problem.instance ? entry->parameters : std::vector<Parameter>()) {
        if (const Parameters values(entry->parameters, spec.settings); values.has(parameter.key)) {
            details << fromView(parameter.key) + " = " + fromView(values.text(parameter.key));
        }
    }
    document.paragraph((lines + QStringList{details.join(";  ")}).join('\n').trimmed());
    document.paragraph(localizedList(statement.assumptions).join('\n'));
    if (problem.instance) {
        document.table(cellsOf(dataTable(problem.instance), 41));
    }
}

void Report::addMethods(ReportDocument& document, const Results& results) {
    QList<QStringList> rows{{tr("Method"), tr("Parameters")}};
    for (const MethodResult& result : results.methods) {
        Settings all = result.setup.settings;
        for (const Parameter& parameter : result.method->parameters) {
            std::string& own = all[std::string(parameter.key)];
            own = own.empty() ? parameter.fallback : own;
        }
        QStringList settings;
        for (const auto& [key, text] : all) {
            settings << (text.empty() ? QStringList() : QStringList{fromView(key) + " = " + fromView(text)});
        }
        settings << (result.method->random ? QStringList{tr("seed %1").arg(results.experiment.problem.seed)}
                                           : QStringList());
        rows << QStringList{localized(result.label), settings.isEmpty() ? "—" : settings.join(",  ")};
    }
    document.table(rows);
    document.paragraph(tr("Trials allowed to each: %1.")
                           .arg(std::max(results.experiment.maxTrials, results.experiment.continueTo)));
    addDerivatives(document, results);
}

void Report::addDerivatives(ReportDocument& document, const Results& results) {
    const bool used = std::ranges::any_of(
        results.methods, [](const MethodResult& result) { return result.trace().derivativeCalls() > 0; });
    if (!used || results.problem.dimension() > mostVariablesOfAShownHessian) {
        return;
    }
    QStringList lines;
    for (const int order : {1, 2}) {
        for (const DerivativeFormula& formula : derivativeFormulas(results.problem, order)) {
            if (!formula.text.empty()) {
                lines << fromView(formula.name + " = " + formula.text);
            }
        }
    }
    if (!lines.isEmpty()) {
        document.paragraph(tr("The derivatives of f:") + '\n' + lines.join('\n'));
    }
}

void Report::addFigures(ReportDocument& document, ViewState view,
                        const std::shared_ptr<const Results>& results) {
    view.functionHidden = false;
    Figure saved(results, view, reportFigure, lightPalette());
    if (const std::size_t step = saved.state().timeline().step();
        step > 0 && step < saved.state().timeline().lastStep()) {
        document.picture(saved, tr("The step at which the experiment was left."));
    }
    view.step = SIZE_MAX;
    view.selected.reset();
    if (std::ranges::any_of(results->methods,
                            [](const MethodResult& result) { return !result.method->onBoard(); })) {
        view.active =
            saved.state().selection().centre() == CentreKind::Tables
                ? std::ranges::find(results->methods, false,
                                    [](const MethodResult& result) { return result.method->onBoard(); })
                      ->setup.identity
                : view.active;
        Figure last(results, view, reportFigure, lightPalette());
        document.picture(last, tr("The end of the run."));
    }
    for (const MethodResult& result : results->methods) { // A board shows one method at a time.
        if (result.method->onBoard()) {
            view.active = result.setup.identity;
            view.sideBySide = false;
            Figure last(results, view,
                        {reportFigure.width(), result.hasTree && result.pictures > 0 ? 560 : 380},
                        lightPalette());
            document.picture(last, localized(result.label) + ". " + tr("The end of the run."));
        }
    }
}

void Report::addComparison(ReportDocument& document, const Results& results) {
    const Optimum* optimum = results.optimum();
    const Names names(results.problem);
    QList<QStringList> rows{{tr("Method"), tr("Trials"), tr("Iterations"),
                             tr("Best point %1").arg(fromView(names.point())), tr("Best f"), "|f − f*|",
                             tr("Stop")}};
    for (const MethodResult& result : results.methods) {
        const Trace& trace = result.trace();
        const TrialId best = trace.best();
        const bool found = trace.foundFeasible();
        const Deviation* deviation =
            result.accuracy && found ? result.accuracy->after(trace.trialCount()) : nullptr;
        rows << QStringList{
            localized(result.label),
            QString::number(trace.trialCount()) +
                (trace.derivativeCalls() > 0 ? QString(" + %1 ∇").arg(trace.derivativeCalls()) : QString()),
            QString::number(trace.iterations()),
            !found ? "—" : fromView(kindOf(results.problem.kind).display(trace.point(best), 7)),
            found ? shown(trace.value(best), 8) : "—",
            deviation != nullptr ? shown(deviation->f, 2) : "—",
            localized(trace.stop().label())};
    }
    document.table(rows);
    if (optimum != nullptr && !optimum->unbounded) {
        QString form = optimum->proved ? tr("The optimum, proved by interval arithmetic: f* = %1")
                                       : tr("The true optimum: f* = %1");
        form = optimum->estimated ? tr("The optimum, estimated apart from the runs: f* ≈ %1") : form;
        document.paragraph(form.arg(shown(optimum->value, 9)) +
                           (optimum->places.empty()
                                ? "."
                                : ", " + fromView(names.hasSymbol() ? names.symbol() + "*" : names.point()) +
                                      " = " + fromView(displayPoint(middleOf(optimum->places[0]), 8)) + "."));
    }
}

void Report::addRun(ReportDocument& document, const MethodResult& result, std::size_t rows) {
    const Trace& trace = result.trace();
    document.paragraph(tr("Stopped: %1").arg(localized(trace.stop().label())) + ". " +
                       localized(trace.stop().message));
    if (const TrialId best = trace.best(); !result.method->onBoard() && trace.foundFeasible()) {
        document.paragraph(tr("The best point is %3 = %1, where f = %2.")
                               .arg(fromView(displayPoint(trace.point(best), 7)), shown(trace.value(best), 8),
                                    fromView(trace.names().point())));
    }
    for (const Trace::Warning& warning : trace.warnings()) {
        document.paragraph(localized(warning.text));
    }
    // The tables in which a pivot or a branch is chosen are the working of such a method.
    std::size_t worked = 0;
    for (std::size_t number = 0;
         result.method->onBoard() && number + 1 < std::min<std::size_t>(trace.stepCount(), 60) && worked < 12;
         ++number) {
        if (trace.step(number).choice) {
            const Table table = trace.step(number + 1).tables.front();
            document.table(cellsOf(table, 33), localized(table.title));
            ++worked;
        }
    }
    for (const Table& table : result.stepAt(SIZE_MAX).tables) {
        if (table.id != "data") {
            document.table(cellsOf(table, 33), localized(table.title));
        }
    }
    if (const Table table = iterationTable(result, SIZE_MAX, 7); table.rows > 1) {
        document.table(cellsOf(table, rows + 1), localized(table.title));
    }
}

ReportDocument Report::of(const ExperimentFile& file, const std::shared_ptr<const Results>& results,
                          const std::shared_ptr<const SeriesReport>& series) {
    ReportDocument document(file.notes.title.isEmpty() ? tr("Laboratory report") : file.notes.title);
    document.paragraph((file.notes.author.isEmpty() ? "" : file.notes.author + ",  ") +
                       QDate::currentDate().toString(Qt::ISODate));
    document.paragraph(file.changesIn(*results));
    if (!file.notes.text.isEmpty()) {
        document.heading(tr("Notes"));
        document.paragraph(file.notes.text);
    }
    document.heading(tr("Problem"));
    addProblem(document, results->experiment.problem, results->problem);
    document.heading(tr("Methods"));
    addMethods(document, *results);
    document.heading(tr("Comparison"));
    addComparison(document, *results);
    addFigures(document, file.view, results);
    for (const MethodResult& result : results->methods) {
        document.heading(localized(result.label));
        addRun(document, result, 30);
    }
    if (series) {
        document.heading(tr("Series"));
        document.paragraph(SeriesText::caption(*series));
        document.paragraph(file.changesIn(*series));
        document.table(SeriesText::table(*series));
        SeriesPlot plot;
        plot.setPalette(lightPalette());
        plot.resize(reportFigure.width(), 380);
        plot.setReport(series);
        document.picture(plot, tr("The share of cases solved within a number of trials."));
    }
    return document;
}

} // namespace extremum
