#pragma once

#include "core/engine/setup_id.hpp"
#include "core/engine/step.hpp"

#include <QObject>

namespace extremum {

/// What views ask of the experiment. Whoever owns it decides.
class ViewRequests : public QObject {
    Q_OBJECT

signals:
    void trialRequested(const std::vector<double>& x, bool isDirection = false);
    void startRequested(const std::vector<double>& x);
    /// In the first table of a step that offers a choice.
    void cellChosen(extremum::CellPlace place);
    void settingRequested(SetupId identity, const std::string& key, const std::string& text);
};

} // namespace extremum
