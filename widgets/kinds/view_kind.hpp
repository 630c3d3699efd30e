#pragma once

#include "core/analysis/results.hpp"

#include <QString>
#include <QStringList>

namespace extremum {

/// What fills the middle of the window.
enum class CentreKind { Graph, Map, Tables };

/// The wording of those columns of the summary that depend on the kind of problem.
struct SummaryColumns {
    QString trials;
    QString error;
    /// How far a method has come.
    QString progress;
    QString progressTip;
    /// Of a coordinate of the best point.
    int digits = 5;
    /// Empty for the best point and its value.
    QString best;
    QString value;
};

/// All in which the views of a problem in one variable, in several, and of a discrete one differ. Ask this,
/// rather than testing which it is.
class ViewKind {
public:
    virtual ~ViewKind() = default;

    /// A method that works on tables shows them whatever the problem. `active` may be null.
    [[nodiscard]] CentreKind centreFor(const MethodResult* active) const {
        return active != nullptr && active->method->onBoard() ? CentreKind::Tables : ownCentre();
    }
    [[nodiscard]] virtual CentreKind ownCentre() const = 0;
    /// Whether runs are followed by iterations, with their convergence, rather than trial by trial.
    [[nodiscard]] virtual bool followsIterations() const { return false; }
    /// Whether it means anything how far one solution is from another.
    [[nodiscard]] virtual bool hasDistance() const { return true; }

    [[nodiscard]] virtual SummaryColumns summaryColumns(const Problem& problem) const = 0;
    /// The error of a best point; empty if it would give a hidden function away.
    [[nodiscard]] virtual QString errorText(const Deviation& deviation, const Optimum& optimum,
                                            bool functionHidden) const;
    /// For the column of progress at that step of the timeline.
    [[nodiscard]] virtual std::optional<std::size_t> progressOf(const MethodResult& result,
                                                                std::size_t step) const;
};

[[nodiscard]] const ViewKind& viewKindOf(const Results& results);

} // namespace extremum
