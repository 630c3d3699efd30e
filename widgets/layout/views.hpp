#pragma once

#include "widgets/state/lab_state.hpp"

#include <QWidget>

class QTabWidget;

namespace extremum {

/// A view of the workspace: what it is, when it has something to show, and how it is made.
struct ViewSpec {
    enum class Place { Stage, Under, Side };
    struct Parts {
        QWidget* content;
        QWidget* header = nullptr;
    };

    /// Stable, since the arrangement is saved under it.
    QString id;
    QString title;
    Place place;
    /// Whether the methods on show ever fill it.
    std::function<bool()> filled;
    std::function<Parts()> make;
    /// At the side, its height in lines: the least that it is shown with unasked, and its share of the
    /// column.
    int lines = 8;
    /// If set, whether it is shown unasked where there is room.
    std::function<bool()> usual;
};

/// Those at the side come in the order in which they get room.
[[nodiscard]] std::vector<ViewSpec> viewSpecs(LabState& state, QTabWidget* pages);

/// The explanation of the step, the method's note and the derivatives.
[[nodiscard]] QTabWidget* explanationPages(LabState& state);

} // namespace extremum
