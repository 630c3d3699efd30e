#pragma once

#include "core/analysis/sampled_grid.hpp"
#include "widgets/plot/canvas.hpp"

namespace extremum {

/// The constraints on a map: the feasible set, and each boundary with its name.
class Boundaries {
public:
    /// False if cancelled.
    bool sample(const Problem& problem, const Plane& plane, int columns, int rows, const Progress& progress);

    /// Tints the pixels where all the inequalities hold. The image covers the plane.
    void tint(QImage& image, const PlotPalette& colours) const;
    void paintLines(const Canvas& canvas) const;
    void paintNames(const Canvas& canvas) const;

private:
    struct Boundary {
        QString name;
        bool equality;
        std::vector<Vertex> ends;
        std::optional<Vertex> namedAt;
    };

    void placeNames(const Plane& plane);

    std::vector<Boundary> lines_;
    /// The largest of the inequalities' values; empty if there are none.
    std::optional<SampledGrid> worst_;
};

} // namespace extremum
