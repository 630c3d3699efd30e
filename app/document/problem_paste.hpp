#pragma once

#include "app/document/experiment_controller.hpp"

namespace extremum {

/// If the text is a whole problem, fills the form with it in one undoable step and brings up a method that
/// fits. Returns what was assumed in taking it apart; nothing if it is only a formula, or cannot be read.
std::optional<QStringList> adoptStatement(ExperimentController& controller, QWidget& window,
                                          const std::string& text);

/// The objective without its "max" or "→ min", which would overrule the selector.
[[nodiscard]] std::string withoutDirection(const std::string& formula,
                                           const std::vector<ConstantText>& constants);

} // namespace extremum
