#pragma once

#include "core/engine/setup_id.hpp"
#include "core/engine/step.hpp"
#include "core/problem/problem.hpp"

#include <QObject>

namespace extremum {

/// What views ask of the experiment. Whoever owns it decides.
class ViewRequests : public QObject {
    Q_OBJECT

signals:
    void trialRequested(const std::vector<double>& x, bool isDirection = false);
    void startRequested(const std::vector<double>& x);
    /// Changes made in one `gesture` are undone together.
    void drawingRequested(const std::vector<extremum::Vertex>& curve, const std::vector<extremum::Dip>& dips,
                          const void* gesture);
    /// To turn the function into a curve whose points can be dragged.
    void curveRequested();
    void foolingRequested();
    /// In the first table of a step that offers a choice.
    void cellChosen(extremum::CellPlace place);
    void settingRequested(SetupId identity, const std::string& key, const std::string& text);
};

} // namespace extremum
