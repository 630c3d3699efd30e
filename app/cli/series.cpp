#include "app/cli/arguments.hpp"
#include "app/cli/commands.hpp"
#include "app/cli/output.hpp"
#include "app/common/series_runner.hpp"
#include "core/math/limits.hpp"
#include "widgets/series/series_text.hpp"
#include "widgets/text.hpp"

#include <QJsonDocument>
#include <QJsonObject>

#include <ostream>

namespace extremum::cli {
namespace {

using Cases = SeriesSpec::Cases;

SeriesSpec readySpec(const Arguments& arguments) {
    const QString name = arguments.choice("ready", {"reserves", "parallel"});
    for (const QString& option : Arguments::problemOptions() + QStringList{"family", "starts", "vary"}) {
        if (option != "seed" && arguments.has(QString(option).remove('!'))) {
            Arguments::refuse(Arguments::tr("A ready series has its own problem and methods."), "ready");
        }
    }
    return name == "reserves" ? reservesSeries() : parallelSeries();
}

SeriesSpec ownSpec(const Arguments& arguments, const Experiment& experiment) {
    SeriesSpec spec{.experiment = experiment, .cases = Cases::Single};
    if (arguments.has("starts")) {
        spec.cases = Cases::Starts;
    } else if (arguments.has("family")) {
        spec.cases = Cases::Functions;
    }
    if (spec.cases == Cases::Single && arguments.has("count")) {
        Arguments::refuse(Arguments::tr("--count goes with --family or --starts."), "count");
    }
    if (arguments.has("vary")) {
        const QString text = QString::fromStdString(arguments.value("vary"));
        if (text.indexOf('=') < 1) {
            Arguments::refuse(
                Arguments::tr("“%1” should have the form KEY=A;B;C or KEY=FROM:TO:COUNT.").arg(text), "vary");
        }
        spec.variedKey = text.section('=', 0, 0).trimmed().toStdString();
        spec.variedValues = text.section('=', 1).toStdString();
    }
    return spec;
}

QJsonObject variantAsJson(const SeriesReport& report, std::size_t number) {
    const Variant& variant = report.series.variants()[number];
    const VariantStatistics& statistics = report.statistics[number];
    QJsonObject settings;
    for (const auto& [key, value] : variant.setup.settings) {
        settings[fromView(key)] = fromView(value);
    }
    QJsonArray characteristic;
    for (std::size_t solved = 1; solved <= statistics.hits.size(); ++solved) {
        if (solved == statistics.hits.size() || statistics.hits[solved] != statistics.hits[solved - 1]) {
            characteristic << QJsonObject{
                {"trials", static_cast<qint64>(statistics.hits[solved - 1])},
                {"share", static_cast<double>(solved) / static_cast<double>(report.finished)}};
        }
    }
    QJsonArray failed;
    for (const std::size_t failure : statistics.failures) {
        const ProblemSpec& problem = report.series.problem(failure);
        const RunSummary& run = report.cases[failure][number];
        failed << QJsonObject{{"case", static_cast<qint64>(failure + 1)},
                              {"seed", static_cast<qint64>(problem.seed)},
                              {"start", problem.start.empty() ? QJsonValue() : fromView(problem.start)},
                              {"stop", fromView(stopId(run.stop))},
                              {"trials", static_cast<qint64>(run.evaluations.front())}};
    }
    const auto average = [](const Average& of) {
        return QJsonObject{{"mean", jsonNumber(of.mean)}, {"median", jsonNumber(of.median)}};
    };
    return {{"method", fromView(variant.setup.id)},
            {"label", localized(variant.label)},
            {"settings", settings},
            {"solved", static_cast<qint64>(statistics.hits.size())},
            {"failures", static_cast<qint64>(statistics.failures.size())},
            {"hit", average(statistics.toHit)},
            {"trials", average(statistics.toStop)},
            {"rounds", statistics.meanRounds},
            {"speedup", jsonNumber(statistics.speedUp)},
            {"redundancy", jsonNumber(statistics.redundancy)},
            {"evaluations", jsonPoint(statistics.meanEvaluations)},
            {"characteristic", characteristic},
            {"failed", failed}};
}

/// The one problem of all the cases; a family has none.
std::optional<Problem> commonProblem(const Series& series) {
    return series.spec().cases == Cases::Functions
               ? std::nullopt
               : std::optional(series.made(series.spec().experiment.problem));
}

void printJson(const SeriesReport& report, std::ostream& out) {
    QJsonArray variants;
    for (std::size_t number = 0; number < report.statistics.size(); ++number) {
        variants << variantAsJson(report, number);
    }
    const SeriesSpec& spec = report.series.spec();
    QJsonObject object{
        {"problem", fromView(spec.experiment.problem.id.empty() ? spec.experiment.problem.formula
                                                                : spec.experiment.problem.id)},
        {"count", static_cast<qint64>(report.finished)},
        {"seed", static_cast<qint64>(spec.seed)},
        {"tolerance", report.series.tolerance()},
        {"methods", variants}};
    if (const std::optional<Problem> problem = commonProblem(report.series)) {
        object["statement"] = problemAsJson(*problem);
    }
    out << QJsonDocument(object).toJson(QJsonDocument::Compact).toStdString() << '\n';
}

void printCsv(const SeriesReport& report, std::ostream& out) {
    out << "method,label,solved,failures,hit_mean,hit_median,trials_mean,trials_median"
        << (report.hasSpeedUp() ? ",rounds_mean,speedup,redundancy\n" : "\n");
    for (std::size_t number = 0; number < report.statistics.size(); ++number) {
        const Variant& variant = report.series.variants()[number];
        const VariantStatistics& own = report.statistics[number];
        out << variant.setup.id << ',' << csvText(localized(variant.label)) << ',' << own.hits.size() << ','
            << own.failures.size() << ',' << csvNumber(own.toHit.mean) << ',' << csvNumber(own.toHit.median)
            << ',' << csvNumber(own.toStop.mean) << ',' << csvNumber(own.toStop.median);
        if (report.hasSpeedUp()) {
            out << ',' << csvNumber(own.meanRounds) << ',' << csvNumber(own.speedUp) << ','
                << csvNumber(own.redundancy);
        }
        out << '\n';
    }
}

} // namespace

void series(const QStringList& words, std::ostream& out) {
    const Arguments arguments(words, Arguments::problemOptions() + QStringList{"family", "count", "starts!",
                                                                               "vary", "ready", "tolerance",
                                                                               "threads", "format", "save"});
    const QString format = arguments.choice("format", {"text", "json", "csv", "spreadsheet"});
    const auto threads = static_cast<int>(arguments.count("threads", 0, 1, 1024));
    ExperimentFile file =
        arguments.has("ready") ? ExperimentFile{readySpec(arguments).experiment} : arguments.experimentFile();
    const auto given = [&](const char* option) { return arguments.has(option); };
    const bool asSaved =
        file.series && std::ranges::none_of(std::array{"family", "problem", "formula", "method", "set",
                                                       "max-trials", "starts", "vary"},
                                            given);
    SeriesSpec spec;
    if (arguments.has("ready")) {
        spec = readySpec(arguments);
    } else if (asSaved) {
        spec = *file.series;
    } else {
        spec = ownSpec(arguments, file.experiment);
    }
    if (!asSaved || std::ranges::any_of(std::array{"count", "seed", "tolerance"}, given)) {
        file.seriesDigest.clear();
    }
    spec.count = arguments.count("count", spec.count, 1, limits::seriesCases);
    spec.seed = arguments.count("seed", spec.seed, 0, limits::seed);
    spec.tolerance = arguments.value("tolerance", spec.tolerance);

    const SeriesReport report = runSeries(Series(std::move(spec)), threads);
    warn(file.changesIn(report));
    file.series = report.series.spec();
    file.seriesShown = true;
    file.seriesDigest = digestOf(report);
    arguments.saveIfAsked(file);
    const std::optional<Problem> problem = commonProblem(report.series);
    if (format == "json") {
        printJson(report, out);
    } else if (format != "text") {
        if (problem) {
            warnOfAssumptions(*problem);
        }
        printCsvAs(format, out, [&](std::ostream& own) { printCsv(report, own); });
    } else {
        out << (problem ? alignedTable(problemAsRows(*problem)) + "\n" : "")
            << SeriesText::caption(report).toStdString() << "\n\n"
            << alignedTable(SeriesText::table(report));
    }
}

} // namespace extremum::cli
