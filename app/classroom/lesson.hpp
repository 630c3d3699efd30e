#pragma once

#include "app/files/experiment_file.hpp"

namespace extremum {

/// A guided lesson, as docs/lessons.md gives its file. It holds no answers: the engine's runs decide them.
struct Lesson {
    static constexpr int version = 2;

    /// The same text by language.
    struct Words {
        QMap<QString, QString> byLanguage;

        /// In the current language, or else in English, or else in any.
        [[nodiscard]] QString text() const;
    };

    /// A number that a method's run yields.
    struct Measure {
        QString name;
        /// Its place among the page's methods.
        std::size_t method = 0;

        /// Undefined if the run has no such number.
        [[nodiscard]] double in(const Results& results) const;
    };

    struct Condition {
        enum class Relation { Below, Above, StopsAs };

        Measure measure;
        Relation relation = Relation::Below;
        /// The limit, or with `rival` the multiple of its measure.
        double number = 1;
        std::optional<std::size_t> rival;
        QString stop;

        [[nodiscard]] bool holdsIn(const Results& results) const;
    };

    struct Option {
        Words words;
        std::vector<Condition> conditions;
    };

    struct Page {
        enum class Asks { Nothing, Choice, Number, Goal };

        Words words;
        Words explanation;
        ExperimentFile setup;
        Asks asks = Asks::Nothing;
        std::vector<Option> options;
        /// For a number: which, and the share of it by which a guess may miss.
        Measure measure;
        double within = 0;
        std::vector<Condition> goal;
        /// An experiment that reaches the goal.
        std::optional<Experiment> solution;
        /// The option, from 1, or the number that the explanation speaks of. Tests hold it against the
        /// engine.
        double expected = undefined;

        /// The first whose conditions hold.
        [[nodiscard]] std::optional<std::size_t> rightOption(const Results& results) const;
        [[nodiscard]] bool accepts(double guess, const Results& results) const;
        /// Whether the problem, but for its start, and the methods are still the page's.
        [[nodiscard]] bool keepsToTheTask(const Experiment& experiment) const;
        [[nodiscard]] bool reachesGoal(const Results& results) const;
    };

    QString id;
    Words title;
    std::vector<Page> pages;

    /// These two throw InputError with the cause.
    [[nodiscard]] static Lesson fromText(const QString& text);
    [[nodiscard]] static Lesson load(const QString& path);
    /// The paths of those that come with the program, in the order of the course.
    [[nodiscard]] static QStringList builtIn();
};

} // namespace extremum
