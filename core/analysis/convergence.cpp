#include "core/analysis/convergence.hpp"

#include "core/analysis/polish.hpp"
#include "core/formula/derivatives.hpp"
#include "core/problem/exact_derivatives.hpp"

namespace extremum {
namespace {

double gradientNorm(const Problem& problem, Point x) {
    const std::optional<std::vector<double>> exact = exactDerivatives(problem.objective, x, 1);
    const std::vector<double> gradient =
        exact ? *exact
              : Differentiator(problem.objective, problem.bounds, x, problem.objective(x)).gradient();
    double total = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        const double downhill = problem.maximize ? gradient[i] : -gradient[i];
        const bool held = (x[i] == problem.bounds[i].from && downhill < 0) ||
                          (x[i] == problem.bounds[i].to && downhill > 0);
        total += held ? 0 : gradient[i] * gradient[i];
    }
    return std::sqrt(total);
}

double violationAt(const Problem& problem, Point x) {
    return outcomeAt(problem, x, {}, 0).violation;
}

/// Fits a line to log eₖ₊₁ against log eₖ over the last three quarters of the fall. Early steps say
/// nothing of the order, and errors near `floor` show only the reference's own.
void fitOrder(const std::vector<double>& errors, double floor, Convergence& result) {
    const auto end = std::ranges::find_if(errors, [&](double error) { return !(error > floor); });
    if (end - errors.begin() < 3 || *(end - 1) > errors.front() / 100) {
        return;
    }
    const double threshold = std::pow(errors.front(), 0.75) * std::pow(*(end - 1), 0.25);
    const auto first = std::min(
        std::find_if(errors.begin(), end, [&](double error) { return error <= threshold; }), end - 3);
    const auto pairs = static_cast<double>(end - first - 1);
    double meanBefore = 0;
    double meanAfter = 0;
    for (auto error = first; error + 1 != end; ++error) {
        meanBefore += std::log(error[0]) / pairs;
        meanAfter += std::log(error[1]) / pairs;
    }
    // The ratio of spreads, not least squares, which noise in both logarithms would pull under 1.
    double before = 0;
    double after = 0;
    for (auto error = first; error + 1 != end; ++error) {
        before += std::pow(std::log(error[0]) - meanBefore, 2);
        after += std::pow(std::log(error[1]) - meanAfter, 2);
    }
    result.order = before > 0 ? std::sqrt(after / before) : undefined;
    result.rate = std::exp(meanAfter - meanBefore);
}

} // namespace

Convergence::Convergence(const Problem& problem, const Trace& trace, const Optimum* global,
                         const Progress& progress) {
    if (trace.best() == noTrial) {
        return;
    }
    const Point end = trace.point(trace.best());
    const bool ranAway =
        trace.stop().reason == StopReason::Diverged || trace.stop().reason == StopReason::Unbounded;
    std::optional<Optimum> target = global != nullptr ? std::optional(*global) : std::nullopt;
    const double nearness = 0.01 * problem.view[0].length();
    const auto fromGlobal = [&](Point x) { return global != nullptr ? global->distanceTo(x) : infinity; };
    const bool onPath = !trace.iterates().empty() && trace.iterates().front().onPath;
    if (!ranAway && onPath && trace.feasible(trace.best()) && fromGlobal(end) >= nearness / 100) {
        const std::optional<Optimum> own = polishFrom(problem, end, progress);
        againstLocal = own && fromGlobal(middleOf(own->places[0])) >= nearness;
        target = againstLocal ? own : target;
    }

    const bool byRecords = trace.iterates().empty();
    const std::size_t count = byRecords ? trace.records().size() : trace.iterates().size();
    const std::size_t stride = 1 + count / 300;
    std::vector<double> errors;
    errors.reserve(count);
    for (std::size_t k = 0; k < count; ++k) {
        const TrialId record = byRecords ? trace.records()[k] : 0;
        const Point x = byRecords ? trace.point(record) : trace.iteratePoint(k);
        errors.push_back(target ? target->distanceTo(x) : undefined);
        if ((k < 60 || k % stride == 0 || k + 1 == count) && (!progress || progress(k, count))) {
            const double value = problem.objective(x);
            samples.push_back(
                {byRecords ? record : k,
                 byRecords ? record + 1 : trace.iterates()[k].trials + trace.iterates()[k].derivativeCalls,
                 errors.back(), target ? std::abs(value - target->value) : undefined,
                 problem.constraints.empty() ? gradientNorm(problem, x) : violationAt(problem, x)});
        }
    }
    if (target && onPath) {
        fitOrder(errors,
                 (target->estimated || target->proved ? 1e-7 : 1e-11) * std::max(1.0, std::abs(end[0])),
                 *this);
    }
}

} // namespace extremum
