#pragma once

#include <QString>

namespace extremum {

/// Every method of the registry with its note and parameters, as Markdown.
[[nodiscard]] QString methodReference();

} // namespace extremum
