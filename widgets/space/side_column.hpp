#pragma once

#include "widgets/lab_state.hpp"

#include <QSplitter>

namespace extremum {

/// The plots beside the map. Which of them show depends on the problem and on what the active method draws.
class SideColumn : public QSplitter {
    Q_OBJECT

public:
    explicit SideColumn(LabState& state, QWidget* parent = nullptr);

    enum Part { ModelPicture, Subproblems, MapLens, StepPicture, LineSection, Coordinates, PartCount };

    /// The share of the height for each part; 0 for one that is left out.
    [[nodiscard]] static QList<int> sharesFor(const LabState& state);

private:
    QList<int> shares_;
};

} // namespace extremum
