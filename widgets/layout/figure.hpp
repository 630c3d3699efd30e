#pragma once

#include "widgets/exportable.hpp"
#include "widgets/state/lab_state.hpp"

#include <QPalette>

namespace extremum {

class Plot;

/// Results at a step as one self-explaining picture.
class Figure : public Exportable {
public:
    Figure(std::shared_ptr<const Results> results, const ViewState& view, QSize size,
           const QPalette& palette);
    ~Figure() override;

    [[nodiscard]] LabState& state() { return state_; }
    [[nodiscard]] QSize exportSize() const override { return size_; }
    void paintInto(QCPPainter& painter, const QRect& area) override;

private:
    struct Pane {
        /// Null if it shows all the methods.
        std::unique_ptr<SelectionState> selection;
        std::vector<std::unique_ptr<Plot>> plots;
    };

    void paintSideBySide(QCPPainter& painter, const QRect& area);
    /// The constraints, bounds and assumptions, as far as a fifth of the area holds them. Returns their
    /// height.
    int paintConditions(QCPPainter& painter, const QRect& area, int top) const;

    LabState state_;
    QSize size_;
    QPalette palette_;
    /// One for all the methods, or one for each. They are kept, and with them the contours, for the frames of
    /// an animation.
    std::vector<Pane> panes_;
};

} // namespace extremum
