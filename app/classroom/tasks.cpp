#include "app/classroom/tasks.hpp"

#include "app/export/document_file.hpp"
#include "app/export/export_job.hpp"
#include "app/export/report.hpp"
#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "core/import/linear_grid.hpp"
#include "core/kinds/instance.hpp"
#include "core/text/input_error.hpp"
#include "widgets/text.hpp"

#include <QDir>
#include <set>

namespace extremum {
namespace {

std::string wholeText(Random& random, int least, int most) {
    return std::to_string(least + static_cast<int>(random.below(most - least + 1)));
}

/// The text with each "[A:B]" replaced by a whole number from A to B. The draws go from left to right.
std::string filledIn(Random& random, std::string text) {
    for (std::size_t open = text.find('['); open != std::string::npos; open = text.find('[')) {
        const std::size_t colon = text.find(':', open);
        text.replace(open, text.find(']', open) - open + 1,
                     wholeText(random, std::stoi(text.substr(open + 1)), std::stoi(text.substr(colon + 1))));
    }
    return text;
}

Experiment onSegment(Random& random, const char* formula, const char* to, MethodSetup method,
                     std::size_t trials) {
    return {{.formula = filledIn(random, formula), .bounds = {{{"0", filledIn(random, to)}}}},
            {std::move(method)},
            trials};
}

/// A strictly convex quadratic.
Experiment inBowl(Random& random, MethodSetup method, std::size_t trials) {
    return {
        {.formula = filledIn(random, "[2:5]x^2 + [2:3]x y + [2:4]y^2 - [7:15]x - [7:15]y"), .start = "0; 0"},
        {std::move(method)},
        trials};
}

Experiment ofProgram(Random& random, const char* method) {
    ProblemSpec spec = readLinearGrid(
        filledIn(random, "[3:7] [3:7] max\n[1:2] [3:5] <= [14:24]\n[3:5] [1:2] <= [14:24]\n1 1 <= [6:9]"));
    spec.bounds = {{{"0", "inf"}, {"0", "inf"}}};
    if (methodById(method).needs.acceptsIntegers) {
        spec.constraints->emplace_back("x1, x2 integer");
    }
    return {spec, {{method}}};
}

Experiment ofFamily(Random& random, const char* id, Settings settings, const char* method) {
    return {{.id = id, .seed = random.below(1'000'000), .settings = std::move(settings)}, {{method}}};
}

} // namespace

std::vector<Tasks::Kind> Tasks::kinds() {
    const QString trials = tr("Make the first %1 trials by hand, and give the best point.");
    const QString iterations = tr("Make the first three iterations by hand.");
    const QString solve = tr("Solve it by hand, showing every table.");
    std::vector<Kind> all{
        {"strongin",
         {},
         trials.arg(6),
         [](Random& r) {
             return onSegment(r, "[2:9]sin x + [2:6]cos([2:4]x)", "[5:8]", {"strongin", {{"r", "2"}}}, 6);
         }},
        {"piyavskii",
         {},
         trials.arg(6),
         [](Random& r) {
             return onSegment(r, "[2:9]sin x + [2:6]cos([2:4]x)", "[5:8]", {"piyavskii", {{"r", "2"}}}, 6);
         }},
        {"golden",
         {},
         trials.arg(6),
         [](Random& r) { return onSegment(r, "[2:5]x^2 - [5:19]x + [1:9]", "[5:8]", {"golden"}, 6); }},
        {"dichotomy",
         {},
         trials.arg(6),
         [](Random& r) {
             return onSegment(r, "[2:5]x^2 - [5:19]x + [1:9]", "[5:8]",
                              {"dichotomy", {{"delta", "0.1"}, {"eps", "0.3"}}}, 6);
         }},
        {"nelder-mead",
         {},
         trials.arg(9),
         [](Random& r) { return inBowl(r, {"nelder-mead", {{"simplex", "0;0|1;0|0;1"}}}, 9); }},
        {"hooke-jeeves",
         {},
         trials.arg(12),
         [](Random& r) { return inBowl(r, {"hooke-jeeves", {{"step", "1"}}}, 12); }},
        {"steepest",
         {},
         iterations,
         [](Random& r) { return inBowl(r, {"steepest", {{"eta", "0"}, {"eps", "0.001"}}}, 200); }},
        {"penalty",
         {},
         tr("Find the minima of the first three stages, and their limit."),
         [](Random& r) {
             return Experiment{{.formula = filledIn(r, "(x - [3:8])^2 + [2:4](y - [3:8])^2"),
                                .constraints = {{filledIn(r, "x + [2:3]y = [1:6]")}},
                                .start = "0; 0"},
                               {{"penalty", {{"gamma", "1"}, {"growth", "10"}}}}};
         }},
        {"simplex-tableau", {}, solve, [](Random& r) { return ofProgram(r, "simplex-tableau"); }},
        {"integer-branch-bound", {}, solve, [](Random& r) { return ofProgram(r, "integer-branch-bound"); }},
        {"tsp-branch-bound",
         {},
         solve,
         [](Random& r) {
             return ofFamily(r, "salesman", {{"n", "5"}, {"kind", "random"}}, "tsp-branch-bound");
         }},
        {"knapsack-dp",
         {},
         solve,
         [](Random& r) { return ofFamily(r, "knapsack", {{"n", "5"}, {"capacity", "9"}}, "knapsack-dp"); }},
        {"assembly-dp",
         {},
         solve,
         [](Random& r) { return ofFamily(r, "assembly", {{"n", "5"}}, "assembly-dp"); }},
        {"partition-dp",
         {},
         solve,
         [](Random& r) { return ofFamily(r, "partition", {{"n", "6"}, {"parts", "3"}}, "partition-dp"); }},
        {"test-order", {}, solve, [](Random& r) {
             return ofFamily(r, "tests", {{"n", "5"}}, "test-order");
         }}};
    for (Kind& kind : all) {
        kind.method = localized(methodById(kind.id.toStdString()).name);
    }
    return all;
}

std::vector<ExperimentFile> Tasks::draw(const Kind& kind, std::size_t count, std::uint64_t seed) {
    Random random(seed);
    std::vector<ExperimentFile> files;
    std::set<std::string> seen;
    while (files.size() < std::min(count, most)) {
        const Experiment experiment = kind.draw(random);
        const Problem problem = problemOf(experiment);
        std::string statement = problem.instance ? tabSeparated(problem.instance->cells()) : problem.echo;
        for (const Constraint& constraint : problem.constraints) {
            statement += constraint.echo;
        }
        const MethodSetup& setup = experiment.methods.front();
        // One that is over at its first step would be no task.
        if (seen.insert(statement + exactNumber(problem.view[0].to)).second &&
            solve(problem, methodById(setup.id), setup.settings, experiment.optionsFor(setup, problem.bounds))
                    ->stepCount() >= 5) {
            files.push_back(
                {.experiment = experiment,
                 .notes = {tr("Task %1").arg(files.size() + 1), {}, kind.method + ". " + kind.demand}});
        }
    }
    return files;
}

QStringList Tasks::write(const Kind& kind, std::size_t count, std::uint64_t seed, const QString& folder,
                         const QString& format, const Progress& progress) {
    const std::vector<ExperimentFile> files = draw(kind, count, seed);
    const QDir place(folder);
    QStringList paths;
    for (std::size_t number = 1; number <= files.size(); ++number) {
        paths << place.filePath(QString("task-%1.extremum").arg(number, count < 100 ? 2 : 3, 10, QChar('0')));
    }
    paths << place.filePath("tasks." + format) << place.filePath("answers." + format);
    for (const QString& path : paths) {
        if (QFileInfo::exists(path)) {
            throw InputError(tr("“%1” is there already. Choose another folder.").arg(path).toStdString(),
                             "output");
        }
    }
    QMap<QString, QByteArray> contents;
    ReportDocument sheet(kind.method);
    ReportDocument key(tr("Answers: %1").arg(kind.method));
    sheet.paragraph(kind.demand);
    key.paragraph(tr("Seed %1.").arg(seed));
    QStringList settings;
    for (const auto& [name, value] : files.front().experiment.methods.front().settings) {
        settings << fromView(name) + " = " + fromView(value);
    }
    sheet.paragraph(settings.join(", "), ReportDocument::Words::Kind::Verbatim);
    for (std::size_t i = 0; i < files.size(); ++i) {
        const Results results = computeResults(files[i].experiment);
        reportProgress(progress, 9 * i, 10 * files.size());
        contents[paths[static_cast<qsizetype>(i)]] = files[i].toText();
        for (ReportDocument* document : {&sheet, &key}) {
            document->heading(files[i].notes.title, 3);
            Report::addProblem(*document, files[i].experiment.problem, results.problem);
        }
        Report::addRun(key, results.methods.front(), 14);
    }
    contents.insert(documentFiles(paths.end()[-2], sheet, progress));
    contents.insert(documentFiles(paths.back(), key, progress));
    static_cast<void>(place.mkpath(".")); // If it fails, so does the first file, with the cause.
    writeFiles(contents);
    return paths;
}

} // namespace extremum
