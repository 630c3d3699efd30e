#pragma once

#include "widgets/state/lab_state.hpp"

#include <QWidget>

class QLabel;

namespace extremum {

/// A picture for each method, on linked axes, under a line that says who is ahead.
class ComparisonView : public QWidget {
    Q_OBJECT

public:
    explicit ComparisonView(LabState& state);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    class Pane;
    /// What decides which views a pane has.
    using Contents = std::tuple<SetupId, CentreKind, bool, bool, bool, bool>;

    void follow();
    void arrange();

    LabState& state_;
    QLabel* standing_;
    std::vector<Pane*> panes_;
    std::vector<Contents> contents_;
};

} // namespace extremum
