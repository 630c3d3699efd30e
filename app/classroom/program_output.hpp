#pragma once

#include "app/document/experiment_controller.hpp"

namespace extremum {

/// Puts the points that a student's program has printed beside the active method, and goes to the step where
/// the two part. Undo takes them away. Throws InputError.
void compareProgramOutput(ExperimentController& controller, const std::string& table);

} // namespace extremum
