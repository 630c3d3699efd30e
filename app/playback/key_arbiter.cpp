#include "app/playback/key_arbiter.hpp"

#include "widgets/controls.hpp"

#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QTabBar>

namespace extremum {

KeyArbiter::KeyArbiter(QWidget& window, QWidget& home) : QObject(&window), window_(window), home_(home) {
    QApplication::instance()->installEventFilter(this);
}

bool KeyArbiter::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
        return false;
    }
    const auto* widget = qobject_cast<QWidget*>(watched);
    if (widget == nullptr || widget->window() != &window_) {
        return false;
    }
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (event->type() == QEvent::KeyPress) {
        const bool finishes = (key == Qt::Key_Return || key == Qt::Key_Enter) &&
                              qobject_cast<const QLineEdit*>(widget) != nullptr &&
                              qobject_cast<const NumberField*>(widget) == nullptr;
        if (finishes) {
            emit static_cast<QLineEdit*>(watched)->returnPressed();
            home_.setFocus();
        }
        return finishes;
    }
    const bool presses = qobject_cast<const QAbstractButton*>(widget) != nullptr ||
                         qobject_cast<const QComboBox*>(widget) != nullptr;
    // A table of a step is walked with the arrows, to pick a cell in it.
    const bool slides = qobject_cast<const QSlider*>(widget) != nullptr ||
                        qobject_cast<const QTabBar*>(widget) != nullptr ||
                        widget->property("takesArrows").toBool();
    const bool needed =
        (presses && key == Qt::Key_Space) || (slides && (key == Qt::Key_Left || key == Qt::Key_Right ||
                                                         key == Qt::Key_Home || key == Qt::Key_End));
    if (needed) {
        event->accept();
    }
    return needed;
}

} // namespace extremum
