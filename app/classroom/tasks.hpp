#pragma once

#include "app/files/experiment_file.hpp"
#include "core/math/random.hpp"

#include <QCoreApplication>

namespace extremum {

/// Sets of different tasks of one kind, small enough to be done by hand.
class Tasks {
    Q_DECLARE_TR_FUNCTIONS(extremum::Tasks)

public:
    static constexpr std::size_t most = 200;

    struct Kind {
        QString id;
        QString method;
        /// What the student is to do.
        QString demand;
        Experiment (*draw)(Random& random);
    };

    /// In the current language.
    [[nodiscard]] static std::vector<Kind> kinds();

    /// The same seed gives the same tasks, and a larger count only adds to them.
    [[nodiscard]] static std::vector<ExperimentFile> draw(const Kind& kind, std::size_t count,
                                                          std::uint64_t seed);

    /// Writes task-01.extremum and so on, the sheet tasks.FORMAT and the key answers.FORMAT, and returns
    /// their paths. It overwrites nothing: it throws InputError if one is there already, and
    /// std::runtime_error if writing fails. If it is cancelled, it throws Cancelled before it writes
    /// anything.
    static QStringList write(const Kind& kind, std::size_t count, std::uint64_t seed, const QString& folder,
                             const QString& format, const Progress& progress = {});
};

} // namespace extremum
