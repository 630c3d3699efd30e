#pragma once

#include <QPalette>

namespace extremum {

enum class Theme { System, Light, Dark };

/// The style, the font and the colours. Call it once the application exists.
void installLook();

/// The system only decides between our own light and dark.
void setTheme(Theme theme);

/// For paper, whatever the theme.
[[nodiscard]] QPalette lightPalette();

} // namespace extremum
