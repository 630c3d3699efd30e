#pragma once

#include "core/analysis/results.hpp"
#include "core/problem/outcome.hpp"

#include <QFutureWatcher>

namespace extremum {

/// A one-variable problem as trials would find it, at evenly spaced points.
struct Curve {
    struct Sample {
        double x;
        /// As Outcome::rank.
        int rank;
        /// With the user's sign.
        double y;
    };

    std::vector<Sample> samples;

    void add(const Problem& problem, double x, Outcome outcome) {
        const bool negated = problem.maximize && std::cmp_greater(outcome.index, problem.constraints.size());
        samples.push_back({x, outcome.rank(), negated ? -outcome.z : outcome.z});
    }

    /// The values worth showing: all of them, unless a pole would flatten the rest.
    [[nodiscard]] Range usefulValues() const;
};

/// Keeps a view's curve up to date. A formula too slow for one frame is sampled in the background,
/// and the old curve stands in until it is ready.
class CurveSampler : public QObject {
    Q_OBJECT

public:
    explicit CurveSampler(QObject* parent = nullptr);
    ~CurveSampler() override;

    [[nodiscard]] const Curve& curve(const Results& results, Range x, int count, bool mayDefer);

signals:
    void ready();

private:
    struct Request {
        ProblemSpec problem;
        Range x;
        int count = 0;

        bool operator==(const Request&) const = default;
    };

    Request latest_;
    Curve curve_;
    QFutureWatcher<Curve> watcher_;
};

} // namespace extremum
