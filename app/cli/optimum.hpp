#pragma once

#include "core/engine/trace.hpp"

#include <QJsonValue>

namespace extremum::cli {

/// The best that can be said of the optimum, which is never worse than what the run has found.
[[nodiscard]] std::optional<Optimum> optimumOf(const Problem& problem, const Trace& trace);

[[nodiscard]] QJsonValue optimumAsJson(const std::optional<Optimum>& optimum);
[[nodiscard]] QString optimumAsText(const Names& names, const std::optional<Optimum>& optimum);

} // namespace extremum::cli
