#pragma once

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

    /// `kind` says how to read --data.
    [[nodiscard]] ProblemSpec problem(ProblemKind kind) const;
    [[nodiscard]] std::vector<MethodSetup> methods() const;
    [[nodiscard]] Experiment experiment() const;

    /// The options that problem() and methods() read, and those that experiment() reads.
    [[nodiscard]] static QStringList problemOptions();
    [[nodiscard]] static QStringList experimentOptions();

    [[noreturn]] static void refuse(const QString& cause, const QString& option = {});

private:
    QCommandLineParser parser_;
};

} // namespace extremum::cli
