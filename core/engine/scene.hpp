#pragma once

#include "core/engine/sorted_trials.hpp"

namespace extremum {

/// The part of a one-variable run that a view is about to show.
struct Scene {
    const Trace& trace;
    const SortedTrials& sorted;
    /// The step's own trial. A picture shows why it was chosen, so it is built on those before it.
    TrialId trial;
    Range x;
    /// The view's width in pixels: finer detail is merged.
    int columns;
    /// How many trials the step makes at once. `trial` is the first of them.
    TrialId count = 1;

    /// Calls `visit(x, outcome)` for the earlier trials worth drawing, left to right, and `skip()`
    /// wherever some are left out. See SortedTrials::stretchesToDraw.
    template <class Visit, class Skip>
    void forEachEarlierTrial(Visit visit, Skip skip) const {
        for (const auto& [first, last] : sorted.stretchesToDraw(x, columns, trial, trace.x(trial))) {
            for (std::size_t position = first; position < last; ++position) {
                if (sorted.id(position) < trial) {
                    visit(sorted.key(position), sorted.outcome(position));
                }
            }
            skip();
        }
    }

    [[nodiscard]] double columnWidth() const { return x.length() / columns; }
};

/// Builds a left-to-right line, keeping of each pixel column only its ends and its extremes.
class ThinnedLine {
public:
    explicit ThinnedLine(const Scene& scene) : width_(scene.columnWidth()) {}

    void add(Vertex vertex) {
        if (!(vertex.x < columnEnd_)) {
            startColumn(vertex);
        }
        lowest_ = vertex.y < lowest_.y ? vertex : lowest_;
        highest_ = vertex.y > highest_.y ? vertex : highest_;
        last_ = vertex;
    }

    void liftPen();
    [[nodiscard]] std::vector<Vertex> take();

private:
    void startColumn(Vertex vertex);
    void closeColumn();

    double width_;
    double columnEnd_ = -infinity;
    Vertex lowest_;
    Vertex highest_;
    Vertex last_;
    std::vector<Vertex> points_;
};

/// Builds left-to-right bars, merging those that share a pixel column into the tallest.
class ThinnedBars {
public:
    explicit ThinnedBars(const Scene& scene) : view_(scene.x), width_(scene.columnWidth()) {}

    void add(Range x, double height) {
        if (x.to <= view_.from || x.from >= view_.to || !std::isfinite(height)) {
            return;
        }
        if (!bars_.empty() && x.to - bars_.back().x.from < width_) {
            bars_.back().x.to = x.to;
            bars_.back().height = std::max(bars_.back().height, height);
        } else {
            bars_.push_back({x, height});
        }
    }

    [[nodiscard]] Shape take() { return {Bars{std::move(bars_)}, Role::Model, Layer::Characteristics}; }

private:
    Range view_;
    double width_;
    std::vector<Bars::Bar> bars_;
};

} // namespace extremum
