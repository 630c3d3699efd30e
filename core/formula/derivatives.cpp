#include "core/formula/derivatives.hpp"

#include <array>

namespace extremum {

Differentiator::Differentiator(const std::function<double(Point)>& function, std::span<const Range> bounds,
                               Point x, double value)
    : function_(function), bounds_(bounds), x_(x.begin(), x.end()), moved_(x_), value_(value) {}

/// A power of two, so that x + step is exact, pointing to a side with room.
double Differentiator::reachOf(std::size_t axis, double share) {
    const Range bounds = bounds_[axis];
    const double wanted = share * std::min(std::max(std::abs(x_[axis]), 1.0), 10 * bounds.length());
    const double reach = std::exp2(std::round(std::log2(wanted)));
    return bounds.contains(x_[axis] + 2 * reach) ? reach : -reach;
}

double Differentiator::valueAt(const Direction& direction, double t) {
    moved_[direction.first] += t * direction.firstReach;
    moved_[direction.second] += t * direction.secondReach;
    const bool inside = bounds_[direction.first].contains(moved_[direction.first]) &&
                        bounds_[direction.second].contains(moved_[direction.second]);
    const double value = inside ? function_(moved_) : undefined;
    moved_[direction.first] = x_[direction.first];
    moved_[direction.second] = x_[direction.second];
    outOfBounds_ = outOfBounds_ || !inside;
    size_ = std::fmax(size_, std::abs(value));
    change_ = std::fmax(change_, std::abs(value - value_));
    return std::isfinite(value) ? value : undefined;
}

double Differentiator::quotient(const Direction& direction, int order, bool central, double t) {
    size_ = std::abs(value_);
    change_ = 0;
    const double ahead = valueAt(direction, t);
    if (central) {
        const double behind = valueAt(direction, -t);
        return order == 1 ? (ahead - behind) / (2 * t) : ((ahead - value_) + (behind - value_)) / (t * t);
    }
    return order == 1 ? (ahead - value_) / t
                      : ((valueAt(direction, 2 * t) - ahead) - (ahead - value_)) / (t * t);
}

/// Richardson's extrapolation over steps that shrink fourfold, ending as soon as two estimates agree.
double Differentiator::derivative(const Direction& direction, int order) {
    // Near the edge of its domain a function bends sharply, so a smaller central step is tried first.
    outOfBounds_ = false;
    bool central = true;
    double t = 1;
    double first = quotient(direction, order, central, t);
    for (int attempt = 0; std::isnan(first) && !outOfBounds_ && attempt < 4; ++attempt) {
        t /= 16;
        first = quotient(direction, order, central, t);
    }
    for (const double side : {1.0, -1.0, 0x1p-10, -0x1p-10}) {
        if (std::isnan(first)) {
            central = false;
            t = side;
            first = quotient(direction, order, central, t);
        }
    }

    // Under a huge value the curvature drowns in rounding, until the step is long enough to move it.
    for (int attempt = 0; order == 2 && t >= 1 && change_ < 1e-6 * size_ && attempt < 4; ++attempt) {
        const double wider = quotient(direction, order, central, 16 * t);
        if (std::isnan(wider)) {
            break;
        }
        t *= 16;
        first = wider;
    }

    constexpr int depth = 4;
    const double accuracy = order == 1 ? 1e-9 : 1e-6;
    std::array<double, depth> row{first};
    double best = first;
    double bestError = infinity;
    // Errors are compared relatively; this keeps that meaningful for a derivative of 0.
    const double typical = order == 1 ? change_ / std::abs(t) : 1e-6 * change_ / (t * t);
    for (int level = 1; level <= 10 && !std::isnan(first); ++level) {
        t /= 4;
        const std::array<double, depth> above = row;
        row[0] = quotient(direction, order, central, t);
        const int last = std::min(level, depth - 1);
        for (int column = 1; column <= last; ++column) {
            row[column] = row[column - 1] + (row[column - 1] - above[column - 1]) /
                                                (std::pow(central ? 16.0 : 4.0, column) - 1);
        }
        // This measures the estimate before the last correction, which is far worse than after it.
        const double error = std::abs(row[last] - row[last - 1]);
        const double scale = order == 1 ? std::abs(t) : t * t;
        const double allowance = central && level == 1 ? 100 : 1;
        if (error <= allowance * accuracy * std::abs(row[last]) + roundingUnit(size_) / scale) {
            return row[last];
        }
        // An error that has been small and now grows is rounding. One that is still large is a kink
        // within the step, and shrinking goes on until it is left behind.
        const double relative = error / (std::abs(row[last]) + typical);
        if (std::isnan(relative) || (relative > bestError && bestError < 1e3 * accuracy)) {
            break;
        }
        if (relative < bestError) {
            bestError = relative;
            best = row[last];
        }
    }
    return best;
}

std::vector<double> Differentiator::gradient() {
    std::vector<double> result(x_.size());
    for (std::size_t i = 0; i < x_.size(); ++i) {
        const double reach = reachOf(i, 1e-3);
        result[i] = derivative({i, reach}, 1) / reach;
    }
    return result;
}

/// A mixed derivative follows from the curvature along the diagonal of its two axes.
std::vector<double> Differentiator::hessian() {
    const std::size_t n = x_.size();
    std::vector<double> result(n * n);
    std::vector<double> reaches(n);
    std::vector<double> curvatures(n);
    for (std::size_t i = 0; i < n; ++i) {
        reaches[i] = reachOf(i, 1e-2);
        curvatures[i] = derivative({i, reaches[i]}, 2);
        result[i * n + i] = curvatures[i] / (reaches[i] * reaches[i]);
        for (std::size_t j = 0; j < i; ++j) {
            const double diagonal = derivative({i, reaches[i], j, reaches[j]}, 2);
            result[i * n + j] = result[j * n + i] =
                (diagonal - curvatures[i] - curvatures[j]) / (2 * reaches[i] * reaches[j]);
        }
    }
    return result;
}

} // namespace extremum
