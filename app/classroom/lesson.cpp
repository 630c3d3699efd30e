#include "app/classroom/lesson.hpp"

#include "app/common/language.hpp"
#include "app/files/experiment_json.hpp"
#include "app/files/migration.hpp"
#include "app/files/text_file.hpp"
#include "core/engine/registry.hpp"
#include "core/text/input_error.hpp"
#include "widgets/text.hpp"

#include <QtCore>

namespace extremum {
namespace {

using Asks = Lesson::Page::Asks;
using Relation = Lesson::Condition::Relation;

Lesson::Words readWords(const JsonReader& value, bool required) {
    Lesson::Words words;
    for (const QString& language : value.isObject() ? value.keys() : QStringList()) {
        words.byLanguage[language] = fromView(value[language].requiredText());
    }
    if (words.byLanguage.isEmpty() && (required || value.exists())) {
        words.byLanguage["en"] = fromView(value.requiredText());
    }
    return words;
}

Lesson::Measure readMeasure(const JsonReader& object, const Experiment& experiment) {
    static const QRegularExpression known(
        R"(^(trials|calls|iterations|best|error|gap|hit|near|stop|x[1-9]\d?|trial[1-9]\d{0,5})$)");
    Lesson::Measure measure{fromView(object["measure"].requiredText()),
                            object["method"].count(1, 1, experiment.methods.size()) - 1};
    if (!known.match(measure.name).hasMatch()) {
        object["measure"].refuse(
            JsonReader::tr("one of these is needed: %1.")
                .arg("trials, calls, iterations, best, error, gap, hit, near, stop, x1, trial1"));
    }
    return measure;
}

std::vector<Lesson::Condition> readConditions(const JsonReader& list, std::size_t least,
                                              const Experiment& experiment) {
    std::vector<Lesson::Condition> conditions;
    for (const JsonReader& object : list.items(least, 20)) {
        Lesson::Condition condition{readMeasure(object, experiment),
                                    object["above"].exists() ? Relation::Above : Relation::Below};
        const JsonReader limit = object[condition.relation == Relation::Above ? "above" : "below"];
        if (condition.measure.name == "stop") {
            object.allow({"measure", "method", "is"});
            QStringList ids;
            for (int reason = 0; reason <= static_cast<int>(StopReason::Cancelled); ++reason) {
                ids << fromView(stopId(static_cast<StopReason>(reason)));
            }
            condition.relation = Relation::StopsAs;
            condition.stop = ids.at(object["is"].choice(ids));
        } else {
            object.allow({"measure", "method", condition.relation == Relation::Above ? "above" : "below"});
            condition.number = limit.isObject() ? limit["times"].numberOr(1) : limit.number();
            if (limit.isObject()) {
                limit.allow({"method", "times"});
                condition.rival = limit["method"].count(1, 1, experiment.methods.size()) - 1;
            }
        }
        conditions.push_back(condition);
    }
    return conditions;
}

void readQuestion(const JsonReader& object, Lesson::Page& page) {
    const Experiment& experiment = page.setup.experiment;
    page.expected = object["expected"].numberOr(undefined);
    if (object["options"].exists()) {
        object.allow({"options", "expected"});
        page.asks = Asks::Choice;
        for (const JsonReader& option : object["options"].items(2, 6)) {
            option.allow({"text", "when"});
            page.options.push_back(
                {readWords(option["text"], true), readConditions(option["when"], 0, experiment)});
        }
    } else if (object["goal"].exists()) {
        object.allow({"goal", "solution"});
        page.asks = Asks::Goal;
        page.goal = readConditions(object["goal"], 1, experiment);
        if (const JsonReader solution = object["solution"]; solution.exists()) {
            solution.allow({"methods", "start"});
            page.solution = experiment;
            page.solution->methods =
                solution["methods"].exists() ? readMethods(solution["methods"]) : experiment.methods;
            page.solution->problem.start =
                solution["start"].exists() ? solution["start"].text() : experiment.problem.start;
        }
    } else if (object.exists()) {
        object.allow({"measure", "method", "within", "expected"});
        page.asks = Asks::Number;
        page.measure = readMeasure(object, experiment);
        page.within = object["within"].numberOr(0);
    }
}

bool allHold(const std::vector<Lesson::Condition>& conditions, const Results& results) {
    return std::ranges::all_of(
        conditions, [&](const Lesson::Condition& condition) { return condition.holdsIn(results); });
}

/// The share of the trials that lie within a twentieth of the view from an optimum.
double shareNear(const Trace& trace, const Optimum& optimum, const Box& view) {
    double near = 0;
    for (TrialId trial = 0; trial < trace.trialCount(); ++trial) {
        near += optimum.distanceTo(trace.point(trial)) <= view[0].length() / 20 ? 1 : 0;
    }
    return near / static_cast<double>(trace.trialCount());
}

} // namespace

QString Lesson::Words::text() const {
    return byLanguage.value(currentLanguage(),
                            byLanguage.value("en", byLanguage.isEmpty() ? QString() : byLanguage.first()));
}

double Lesson::Measure::in(const Results& results) const {
    if (method >= results.methods.size()) {
        return undefined;
    }
    const MethodResult& result = results.methods[method];
    const Trace& trace = result.trace();
    const bool found = trace.foundFeasible();
    const Deviation* deviation =
        found && result.accuracy ? result.accuracy->after(trace.trialCount()) : nullptr;
    const std::optional<std::size_t> hit =
        deviation != nullptr ? result.accuracy->reachedAt(trace.trialCount()) : std::nullopt;
    const std::size_t number = name.mid(name.startsWith('x') ? 1 : 5).toULongLong();
    if (name == "iterations") {
        return static_cast<double>(trace.iterations());
    }
    if (name == "trials" || name == "calls") {
        return static_cast<double>(trace.trialCount() + (name == "calls" ? trace.derivativeCalls() : 0));
    }
    if (name.startsWith("trial")) {
        return number <= trace.trialCount() ? trace.x(static_cast<TrialId>(number - 1)) : undefined;
    }
    if (name == "hit") {
        return hit ? static_cast<double>(*hit) : infinity;
    }
    if (name == "error" || name == "gap") {
        if (deviation == nullptr) {
            return infinity;
        }
        return name == "gap" ? deviation->f : deviation->x;
    }
    if (name == "near") {
        return results.optimum() == nullptr ? undefined
                                            : shareNear(trace, *results.optimum(), results.problem.view);
    }
    if (!found) {
        return undefined;
    }
    if (name == "best") {
        return trace.value(trace.best());
    }
    return number >= 1 && number <= trace.bounds().size() ? trace.point(trace.best())[number - 1] : undefined;
}

bool Lesson::Condition::holdsIn(const Results& results) const {
    if (relation == Relation::StopsAs) {
        return measure.method < results.methods.size() &&
               fromView(stopId(results.methods[measure.method].trace().stop().reason)) == stop;
    }
    const double limit = number * (rival ? Measure{measure.name, *rival}.in(results) : 1);
    return relation == Relation::Below ? measure.in(results) < limit : measure.in(results) > limit;
}

std::optional<std::size_t> Lesson::Page::rightOption(const Results& results) const {
    const auto found = std::ranges::find_if(
        options, [&](const Option& option) { return allHold(option.conditions, results); });
    return found == options.end() ? std::nullopt : std::optional<std::size_t>(found - options.begin());
}

bool Lesson::Page::accepts(double guess, const Results& results) const {
    const double value = measure.in(results);
    return std::isfinite(value) && std::abs(guess - value) <= (within + 1e-9) * std::abs(value);
}

bool Lesson::Page::keepsToTheTask(const Experiment& experiment) const {
    const std::vector<MethodSetup>& own = setup.experiment.methods;
    return sameFunction(experiment.problem, setup.experiment.problem) &&
           experiment.methods.size() >= own.size() &&
           std::ranges::equal(own, std::span(experiment.methods).first(own.size()), {}, &MethodSetup::id,
                              &MethodSetup::id);
}

bool Lesson::Page::reachesGoal(const Results& results) const {
    return keepsToTheTask(results.experiment) && allHold(goal, results);
}

Lesson Lesson::fromText(const QString& text) {
    const JsonReader root = JsonReader::document(text, "extremum-lesson", version);
    root.allow({"format", "version", "id", "title", "pages"});
    const auto saved = static_cast<int>(root["version"].number());
    Lesson lesson{fromView(root["id"].text()), readWords(root["title"], true)};
    for (const JsonReader& object : root["pages"].items(1, 100)) {
        object.allow({"text", "problem", "methods", "maxTrials", "view", "question", "explanation"});
        static_cast<void>(object["methods"].items(1, 6));
        Page page{readWords(object["text"], true),
                  readWords(object["explanation"], false),
                  {readExperiment(object), readView(object["view"])}};
        migrate(page.setup.experiment, saved);
        try { // A student could not mend a mistake here.
            const Problem problem = problemOf(page.setup.experiment);
            for (const MethodSetup& setup : page.setup.experiment.methods) {
                static_cast<void>(checkedParameters(methodById(setup.id), problem, setup.settings));
            }
        } catch (const InputError& error) {
            object.refuse(fromView(error.field()) + ": " + localized(error.message()));
        }
        readQuestion(object["question"], page);
        if (page.solution) {
            migrate(*page.solution, saved);
        }
        lesson.pages.push_back(std::move(page));
    }
    return lesson;
}

Lesson Lesson::load(const QString& path) {
    const QString text = readTextFile(path);
    try {
        return fromText(text);
    } catch (const InputError& error) {
        throw InputError(Message::math("%1: %2", QFileInfo(path).fileName().toStdString(), error.message()));
    }
}

QStringList Lesson::builtIn() {
    QStringList paths;
    for (const QFileInfo& file : QDir(":/lessons").entryInfoList(QDir::Files, QDir::Name)) {
        paths << file.filePath();
    }
    return paths;
}

} // namespace extremum
