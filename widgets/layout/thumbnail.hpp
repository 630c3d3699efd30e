#pragma once

#include "widgets/plot_palette.hpp"

#include <QImage>

namespace extremum {

struct CatalogueEntry;

/// A small picture of a problem: its graph, its map, or what its method first shows. Any thread may draw it.
[[nodiscard]] QImage thumbnailOf(const CatalogueEntry& entry, QSize size, double pixelRatio,
                                 const PlotPalette& colours);

} // namespace extremum
