#pragma once

#include <QWidget>

namespace extremum {

/// Space and the arrows drive the timeline from anywhere in the window, except in a control that
/// was reached by keyboard and needs them. Enter in a text field hands the focus back to `home`.
class KeyArbiter : public QObject {
    Q_OBJECT

public:
    KeyArbiter(QWidget& window, QWidget& home);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget& window_;
    QWidget& home_;
};

} // namespace extremum
