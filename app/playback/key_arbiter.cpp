#include "app/playback/key_arbiter.hpp"

#include "widgets/controls.hpp"

#include <QAction>
#include <QApplication>
#include <QComboBox>
#include <QKeyEvent>
#include <QTabBar>

namespace extremum {

namespace {

/// The Latin letter on the same key of a Russian or Ukrainian layout; 0 for any other key.
int latinTwinOf(int key) {
    static const QString cyrillic = QStringLiteral("ЙЦУКЕНГШЩЗФЫВАПРОЛДЯЧСМИТЬІ");
    static const QString latin = QStringLiteral("QWERTYUIOPASDFGHJKLZXCVBNMS");
    const qsizetype place = key > 0x400 && key < 0x500 ? cyrillic.indexOf(QChar(key).toUpper()) : -1;
    return place < 0 ? 0 : latin[place].unicode();
}

/// With no Latin layout installed, Ctrl and a letter arrive with the Cyrillic one, which no command has.
bool retype(QWidget& widget, const QKeyEvent& event) {
    const int twin = latinTwinOf(event.key());
    if (twin == 0 || !event.modifiers().testFlag(Qt::ControlModifier)) {
        return false;
    }
    QKeyEvent wanted(QEvent::ShortcutOverride, twin, event.modifiers());
    wanted.ignore();
    QCoreApplication::sendEvent(&widget, &wanted);
    for (QAction* action :
         wanted.isAccepted() ? QList<QAction*>() : widget.window()->findChildren<QAction*>()) {
        if (action->isEnabled() && action->shortcuts().contains(QKeySequence(wanted.keyCombination()))) {
            action->trigger();
            return true;
        }
    }
    QKeyEvent press(QEvent::KeyPress, twin, event.modifiers());
    QCoreApplication::sendEvent(&widget, &press);
    return true;
}

} // namespace

KeyArbiter::KeyArbiter(QWidget& window, QWidget& home) : QObject(&window), window_(window), home_(home) {
    QApplication::instance()->installEventFilter(this);
}

bool KeyArbiter::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::ShortcutOverride && event->type() != QEvent::KeyPress) {
        return false;
    }
    auto* widget = qobject_cast<QWidget*>(watched);
    if (widget != nullptr && event->type() == QEvent::KeyPress &&
        retype(*widget, *static_cast<QKeyEvent*>(event))) {
        return true;
    }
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
