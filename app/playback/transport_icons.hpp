#pragma once

#include <QIcon>

namespace extremum {

enum class TransportIcon { ToStart, Back, Play, Pause, Forward, ToEnd };

/// Drawn in the text colour of whatever palette is current, sharp at any scale.
[[nodiscard]] QIcon transportIcon(TransportIcon which);

} // namespace extremum
