#pragma once

#include "app/files/experiment_file.hpp"

namespace extremum {

/// A worked example, ready to run.
struct Example {
    QString group;
    QString name;
    ExperimentFile file;
};

/// In the current language.
[[nodiscard]] std::vector<Example> examples();

} // namespace extremum
