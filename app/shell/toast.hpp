#pragma once

#include <QLabel>
#include <QTimer>

namespace extremum {

/// A remark that floats over the foot of its parent for a while. A click dismisses it.
class Toast : public QLabel {
    Q_OBJECT

public:
    explicit Toast(QWidget* parent);

    /// An empty text takes the last one away.
    void say(const QString& text);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    QTimer life_;
};

} // namespace extremum
