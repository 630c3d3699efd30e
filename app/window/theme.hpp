#pragma once

namespace extremum {

enum class Theme { System, Light, Dark };

void setTheme(Theme theme);

} // namespace extremum
