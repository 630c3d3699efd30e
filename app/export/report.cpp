#include "app/export/report.hpp"

#include "core/analysis/iteration_table.hpp"
#include "core/analysis/problem_statement.hpp"
#include "core/kinds/instance.hpp"
#include "core/problem/catalogue.hpp"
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

void Report::addProblem(Paper& paper, const ProblemSpec& spec, const Problem& problem) {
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
    QStringList details = localizedList(statement.bounds) + localizedList(statement.declarations);
    if (!problem.start.empty()) {
        details << tr("start (%1)").arg(shownPoint(problem.start, 10));
    }
    for (const Parameter& parameter :
         entry != nullptr && !problem.instance ? entry->parameters : std::vector<Parameter>()) {
        if (const Parameters values(entry->parameters, spec.settings); values.has(parameter.key)) {
            details << fromView(parameter.key) + " = " + fromView(values.text(parameter.key));
        }
    }
    paper.paragraph((lines + QStringList{details.join(";  ")}).join('\n').trimmed());
    paper.paragraph(localizedList(statement.assumptions).join('\n'));
    if (problem.instance) {
        paper.table(cellsOf(dataTable(problem.instance), 41));
    }
}

void Report::addMethods(Paper& paper, const Results& results) {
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
    paper.table(rows);
    paper.paragraph(tr("Trials allowed to each: %1.")
                        .arg(std::max(results.experiment.maxTrials, results.experiment.continueTo)));
}

void Report::addFigures(Paper& paper, ViewState view, const std::shared_ptr<const Results>& results) {
    view.functionHidden = false;
    Figure saved(results, view, reportFigure, lightPalette());
    if (const std::size_t step = saved.state().step(); step > 0 && step < saved.state().lastStep()) {
        paper.picture(saved, tr("The step at which the experiment was left."));
    }
    view.step = SIZE_MAX;
    view.selected.reset();
    if (std::ranges::any_of(results->methods,
                            [](const MethodResult& result) { return !result.method->onBoard(); })) {
        view.active =
            saved.state().onBoard()
                ? std::ranges::find(results->methods, false,
                                    [](const MethodResult& result) { return result.method->onBoard(); })
                      ->setup.style
                : view.active;
        Figure last(results, view, reportFigure, lightPalette());
        paper.picture(last, tr("The end of the run."));
    }
    for (const MethodResult& result : results->methods) { // A board shows one method at a time.
        if (result.method->onBoard()) {
            view.active = result.setup.style;
            Figure last(results, view,
                        {reportFigure.width(), result.hasTree && result.pictures > 0 ? 560 : 380},
                        lightPalette());
            paper.picture(last, localized(result.label) + ". " + tr("The end of the run."));
        }
    }
}

void Report::addComparison(Paper& paper, const Results& results) {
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
            !found
                ? "—"
                : fromView(results.problem.instance ? displaySolution(results.problem.kind, trace.point(best))
                                                    : displayPoint(trace.point(best), 7)),
            found ? shown(trace.value(best), 8) : "—",
            deviation != nullptr ? shown(deviation->f, 2) : "—",
            localized(trace.stop().label())};
    }
    paper.table(rows);
    if (optimum != nullptr && !optimum->unbounded) {
        paper.paragraph((optimum->estimated ? tr("The optimum, estimated apart from the runs: f* ≈ %1")
                                            : tr("The true optimum: f* = %1"))
                            .arg(shown(optimum->value, 9)) +
                        (optimum->places.empty()
                             ? "."
                             : ", " + fromView(names.hasSymbol() ? names.symbol() + "*" : names.point()) +
                                   " = " + fromView(displayPoint(middleOf(optimum->places[0]), 8)) + "."));
    }
}

void Report::addRun(Paper& paper, const MethodResult& result, std::size_t rows) {
    const Trace& trace = result.trace();
    paper.paragraph(tr("Stopped: %1").arg(localized(trace.stop().label())) + ". " +
                    localized(trace.stop().message));
    if (const TrialId best = trace.best(); !result.method->onBoard() && trace.foundFeasible()) {
        paper.paragraph(tr("The best point is %3 = %1, where f = %2.")
                            .arg(fromView(displayPoint(trace.point(best), 7)), shown(trace.value(best), 8),
                                 fromView(trace.names().point())));
    }
    for (const Trace::Warning& warning : trace.warnings()) {
        paper.paragraph(localized(warning.text));
    }
    // The tables in which a pivot or a branch is chosen are the working of such a method.
    std::size_t worked = 0;
    for (std::size_t number = 0;
         result.method->onBoard() && number + 1 < std::min<std::size_t>(trace.stepCount(), 60) && worked < 12;
         ++number) {
        if (trace.step(number).choice) {
            const Table table = trace.step(number + 1).tables.front();
            paper.table(cellsOf(table, 33), localized(table.title));
            ++worked;
        }
    }
    for (const Table& table : result.stepAt(SIZE_MAX).tables) {
        if (table.id != "data") {
            paper.table(cellsOf(table, 33), localized(table.title));
        }
    }
    if (const Table table = iterationTable(result, SIZE_MAX, 7); table.rows > 1) {
        paper.table(cellsOf(table, rows + 1), localized(table.title));
    }
}

Paper Report::of(const ExperimentFile& file, const std::shared_ptr<const Results>& results,
                 const std::shared_ptr<const SeriesReport>& series) {
    Paper paper(file.notes.title.isEmpty() ? tr("Laboratory report") : file.notes.title);
    paper.paragraph((file.notes.author.isEmpty() ? "" : file.notes.author + ",  ") +
                    QDate::currentDate().toString(Qt::ISODate));
    paper.paragraph(file.changesIn(*results));
    if (!file.notes.text.isEmpty()) {
        paper.heading(tr("Notes"));
        paper.paragraph(file.notes.text);
    }
    paper.heading(tr("Problem"));
    addProblem(paper, results->experiment.problem, results->problem);
    paper.heading(tr("Methods"));
    addMethods(paper, *results);
    paper.heading(tr("Comparison"));
    addComparison(paper, *results);
    addFigures(paper, file.view, results);
    for (const MethodResult& result : results->methods) {
        paper.heading(localized(result.label));
        addRun(paper, result, 30);
    }
    if (series) {
        paper.heading(tr("Series"));
        paper.paragraph(SeriesText::caption(*series));
        paper.paragraph(file.changesIn(*series));
        paper.table(SeriesText::table(*series));
        SeriesPlot plot;
        plot.setPalette(lightPalette());
        plot.resize(reportFigure.width(), 380);
        plot.setReport(series);
        paper.picture(plot, tr("The share of cases solved within a number of trials."));
    }
    return paper;
}

} // namespace extremum
