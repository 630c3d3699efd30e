#pragma once

#include "app/files/json_reader.hpp"
#include "core/analysis/series.hpp"
#include "widgets/state/view_state.hpp"

namespace extremum {

// The parts of docs/files.md. What the user typed is kept as typed, mistakes included.

/// The keys "problem", "methods", "maxTrials" and "continueTo" of `object`.
[[nodiscard]] Experiment readExperiment(const JsonReader& object);
[[nodiscard]] std::vector<MethodSetup> readMethods(const JsonReader& list);
[[nodiscard]] ViewState readView(const JsonReader& object);
[[nodiscard]] SeriesSpec readSeries(const JsonReader& object);

[[nodiscard]] QJsonObject toJson(const Experiment& experiment);
[[nodiscard]] QJsonObject toJson(const ViewState& view);
[[nodiscard]] QJsonObject toJson(const SeriesSpec& series);

} // namespace extremum
