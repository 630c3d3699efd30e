#pragma once

#include <QPalette>

namespace extremum {

enum class Theme { System, Light, Dark };

void setTheme(Theme theme);

/// For paper, whatever the theme.
[[nodiscard]] QPalette lightPalette();

} // namespace extremum
