#pragma once

#include "app/files/experiment_file.hpp"

#include <QImage>

/// Pictures for paper, in the light colours. They may be asked for on any thread.
namespace extremum {

[[nodiscard]] QImage figureImage(const std::shared_ptr<const Results>& results, const ViewState& view,
                                 QSize size);

/// The view of the workspace that was pinned, or the whole step if it has none such.
[[nodiscard]] QImage pinnedImage(const std::shared_ptr<const Results>& results, const Pin& pin);

[[nodiscard]] QImage seriesImage(const std::shared_ptr<const SeriesReport>& series);

} // namespace extremum
