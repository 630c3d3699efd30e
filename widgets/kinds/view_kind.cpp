#include "widgets/kinds/view_kind.hpp"

#include "widgets/text.hpp"

#include <QCoreApplication>

namespace extremum {
namespace {

class OneVariableKind : public ViewKind {
public:
    [[nodiscard]] CentreKind ownCentre() const override { return CentreKind::Graph; }

    [[nodiscard]] SummaryColumns summaryColumns(const Problem& problem) const override {
        return {.trials =
                    problem.constraints.empty()
                        ? QCoreApplication::translate("extremum::SummaryTable", "Trials")
                        : QCoreApplication::translate("extremum::SummaryTable", "Calls of each function"),
                .error = QCoreApplication::translate("extremum::SummaryTable", "Distance to optimum"),
                .progress = QCoreApplication::translate("extremum::SummaryTable", "Within ε since trial"),
                .progressTip = QCoreApplication::translate(
                    "extremum::SummaryTable",
                    "The trial since which the best point has been within ε of the true optimum"),
                .digits = 7};
    }

    [[nodiscard]] std::optional<std::size_t> progressOf(const MethodResult& result,
                                                        std::size_t step) const override {
        const std::size_t trials = result.trialsAt(step);
        return result.accuracy && result.accuracy->after(trials) != nullptr &&
                       !std::isnan(result.accuracy->after(trials)->f)
                   ? result.accuracy->reachedAt(trials)
                   : std::nullopt;
    }
};

SummaryColumns columnsWithIterations(const QString& error) {
    return {.trials = QCoreApplication::translate("extremum::SummaryTable", "Trials"),
            .error = error,
            .progress = QCoreApplication::translate("extremum::SummaryTable", "Iterations")};
}

class SeveralVariablesKind : public ViewKind {
public:
    [[nodiscard]] CentreKind ownCentre() const override { return CentreKind::Map; }
    [[nodiscard]] bool followsIterations() const override { return true; }

    [[nodiscard]] SummaryColumns summaryColumns(const Problem& /*problem*/) const override {
        return columnsWithIterations(
            QCoreApplication::translate("extremum::SummaryTable", "Distance to optimum"));
    }
};

class CriteriaKind : public ViewKind {
public:
    explicit CriteriaKind(CentreKind centre) : centre_(centre) {}

    [[nodiscard]] CentreKind ownCentre() const override { return centre_; }
    [[nodiscard]] bool followsIterations() const override { return true; }

    [[nodiscard]] SummaryColumns summaryColumns(const Problem& /*problem*/) const override {
        SummaryColumns columns = columnsWithIterations({});
        columns.best = QCoreApplication::translate("extremum::SummaryTable", "Points of the front");
        columns.value = QCoreApplication::translate("extremum::SummaryTable", "Hypervolume");
        return columns;
    }

private:
    CentreKind centre_;
};

class DiscreteViewKind : public ViewKind {
public:
    [[nodiscard]] CentreKind ownCentre() const override { return CentreKind::Tables; }
    [[nodiscard]] bool hasDistance() const override { return false; }

    [[nodiscard]] SummaryColumns summaryColumns(const Problem& /*problem*/) const override {
        return columnsWithIterations(QCoreApplication::translate("extremum::SummaryTable", "Gap to optimum"));
    }

    [[nodiscard]] QString errorText(const Deviation& deviation, const Optimum& optimum,
                                    bool /*functionHidden*/) const override {
        if (deviation.f == 0) {
            return QCoreApplication::translate("extremum::SummaryTable", "exact");
        }
        const double best = std::abs(optimum.value);
        return shown(100 * deviation.f / best, deviation.f < best ? 2 : 4) + "%";
    }
};

} // namespace

QString ViewKind::errorText(const Deviation& deviation, const Optimum& /*optimum*/,
                            bool functionHidden) const {
    if (functionHidden) {
        return {};
    }
    return deviation.x == 0 ? QCoreApplication::translate("extremum::SummaryTable", "exact")
                            : shown(deviation.x, 2);
}

std::optional<std::size_t> ViewKind::progressOf(const MethodResult& result, std::size_t step) const {
    const std::size_t steps = result.stepsAt(step);
    return result.trace().iteratesAfter(steps) > 0 ? std::optional(result.trace().iterationsAfter(steps))
                                                   : std::nullopt;
}

const ViewKind& viewKindOf(const Results& results) {
    static const OneVariableKind oneVariable;
    static const SeveralVariablesKind severalVariables;
    static const DiscreteViewKind discrete;
    static const CriteriaKind criteriaOnGraph(CentreKind::Graph);
    static const CriteriaKind criteriaOnMap(CentreKind::Map);
    if (results.hasCriteria()) {
        return results.inOneVariable() ? criteriaOnGraph : criteriaOnMap;
    }
    if (results.inOneVariable()) {
        return oneVariable;
    }
    if (results.inSeveralVariables()) {
        return severalVariables;
    }
    return discrete;
}

} // namespace extremum
