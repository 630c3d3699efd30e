#pragma once

#include "app/document/experiment_controller.hpp"
#include "widgets/controls.hpp"

namespace extremum {

/// Names a mistake in the formula, the bounds or a constant, under its field. It floats, so the picture stays
/// where it is. Unknown letters are offered as constants.
class MistakeBalloon : public QWidget {
    Q_OBJECT

public:
    MistakeBalloon(ExperimentController& controller, QWidget* parent);

    /// Shows the document's mistake, if it has one of those.
    void follow(const QLineEdit& formula, const QLineEdit& bounds);
    /// False if no letters are on offer.
    bool addConstants();

signals:
    void constantsAdded();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    ExperimentController& controller_;
    Remark* remark_;
    QToolButton* offer_;
    std::vector<std::string> letters_;
};

} // namespace extremum
