#pragma once

#include "app/files/experiment_file.hpp"
#include "core/classroom/printed_points.hpp"
#include "core/engine/experiment.hpp"

#include <QCommandLineParser>

namespace extremum::cli {

/// A subcommand's options. Every method throws InputError on what it cannot accept.
class Arguments {
    Q_DECLARE_TR_FUNCTIONS(extremum::cli::Arguments)

public:
    /// `options` names those with a value; those without one end in '!'.
    Arguments(const QStringList& words, const QStringList& options);

    [[nodiscard]] bool has(const QString& option) const { return parser_.optionNames().contains(option); }
    /// For an option that may be given once.
    [[nodiscard]] std::string value(const QString& option, const std::string& otherwise = {}) const;
    [[nodiscard]] std::string required(const QString& option) const;
    [[nodiscard]] std::vector<std::string> values(const QString& option) const;
    [[nodiscard]] std::size_t count(const QString& option, std::size_t otherwise, std::size_t least,
                                    std::size_t most) const;
    /// The first of `allowed` if the option is left out.
    [[nodiscard]] QString choice(const QString& option, const QStringList& allowed) const;
    /// The words after the subcommand that are not options.
    [[nodiscard]] QStringList operands() const { return parser_.positionalArguments().mid(1); }

    /// `kind` says how to read a plain table. Unless another problem is stated, the options alter `saved`.
    [[nodiscard]] ProblemSpec problem(std::optional<ProblemKind> kind, const ProblemSpec* saved) const;
    /// A --method that `saved` has keeps its settings and trials; without any --method, all of those are
    /// taken.
    [[nodiscard]] std::vector<MethodSetup> methods(const std::vector<MethodSetup>& saved) const;
    /// The FILE, if one is named, with whatever the options change in it.
    [[nodiscard]] ExperimentFile experimentFile() const;
    /// Refuses a method that does not fit, which the window would only leave out. Then it computes, says on
    /// stderr if that differs from what was saved, and obeys --save.
    [[nodiscard]] std::shared_ptr<const Results> computed(const ExperimentFile& file) const;
    /// What was assumed in reading the data file, once problem() has read one.
    [[nodiscard]] const std::vector<Message>& fileNotes() const { return fileNotes_; }
    /// Those of --trials. They are read once, since the file may be a pipe.
    [[nodiscard]] const std::vector<PrintedPoint>& printedPoints(const Problem& problem) const;
    void saveIfAsked(const ExperimentFile& file) const;

    /// The options that problem() and methods() read, and those that experimentFile() reads.
    [[nodiscard]] static QStringList problemOptions();
    [[nodiscard]] static QStringList experimentOptions();

    [[noreturn]] static void refuse(const QString& cause, const QString& option = {});

    /// Those of --let, which change the values of `saved` or follow them.
    [[nodiscard]] std::vector<ConstantText> constants(std::vector<ConstantText> saved = {}) const;

private:
    /// That of --data, or the FILE if it is not an experiment. Empty if there is none.
    [[nodiscard]] QString dataPath() const;
    /// The capacity that --set or --method gives, if any.
    [[nodiscard]] std::optional<double> givenCapacity() const;

    QCommandLineParser parser_;
    mutable std::vector<Message> fileNotes_;
    mutable std::vector<PrintedPoint> printed_;
};

/// On stderr, unless it is empty.
void warn(const QString& text);

} // namespace extremum::cli
