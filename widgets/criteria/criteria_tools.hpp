#pragma once

#include "widgets/state/selection_state.hpp"

#include <QWidget>

class QComboBox;
class QSlider;

namespace extremum {

/// The row over the space of the criteria: the slider of the weights, the kind of level line, and with more
/// than two criteria the pair that is plotted.
class CriteriaTools : public QWidget {
    Q_OBJECT

public:
    explicit CriteriaTools(SelectionState& selection, QWidget* parent = nullptr);

private:
    /// Moves the level line, and selects the point that it touches.
    void slide();
    void follow();

    SelectionState& selection_;
    QComboBox* pair_;
    QComboBox* kind_;
    QSlider* weights_;
    std::vector<std::array<std::size_t, 2>> pairs_;
};

} // namespace extremum
