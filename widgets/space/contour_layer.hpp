#pragma once

#include "core/analysis/basins.hpp"
#include "core/analysis/sampled_grid.hpp"
#include "widgets/plot/canvas.hpp"
#include "widgets/space/boundaries.hpp"

#include <QImage>

namespace extremum {

/// The contour map under the trajectories, prepared off the GUI thread.
class ContourLayer {
public:
    /// Null if cancelled. Without `bakesLines` the lines are left to paint(), to stay vectors.
    [[nodiscard]] static std::shared_ptr<const ContourLayer> make(const Problem& problem, const Plane& plane,
                                                                  QSize size, double pixelRatio,
                                                                  const PlotPalette& colours, bool bakesLines,
                                                                  const Progress& progress);

    [[nodiscard]] const Plane& plane() const { return plane_; }
    void paint(const Canvas& canvas, bool labelled = true) const;

    /// The place on an isoline that is nearest to `place`, with its level, if one is within `reach` on each
    /// axis.
    [[nodiscard]] std::optional<std::pair<Vertex, QString>> isolineNear(Vertex place, Vertex reach) const;

private:
    struct Isoline {
        QString text;
        std::vector<Vertex> ends;
        std::optional<Vertex> labelAt;
    };

    void shade(const SampledGrid& grid, const std::vector<double>& levels, const Problem& problem,
               const PlotPalette& colours);
    void placeLabels(QSize size);
    void paintLines(const Canvas& canvas) const;

    Plane plane_;
    QImage image_;
    std::vector<Isoline> lines_;
    /// For each further criterion, the ends of all its isolines.
    std::vector<std::vector<Vertex>> otherLines_;
    Boundaries boundaries_;
    bool baked_ = false;
};

/// The tint of a height, from 0 at the best values to 1 at the worst.
[[nodiscard]] QColor groundColour(const PlotPalette& colours, double height);

void paintBasins(const Canvas& canvas, const Basins& basins);

} // namespace extremum
