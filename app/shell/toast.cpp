#include "app/shell/toast.hpp"

#include "widgets/flat_style.hpp"
#include "widgets/plot_palette.hpp"

#include <QPainter>

namespace extremum {

Toast::Toast(QWidget* parent) : QLabel(parent) {
    setObjectName("notice");
    setTextFormat(Qt::PlainText);
    life_.setSingleShot(true);
    connect(&life_, &QTimer::timeout, this, [this] { say({}); });
    hide();
}

void Toast::say(const QString& text) {
    setText(text);
    setVisible(!text.isEmpty());
    const QSize size =
        fontMetrics()
            .boundingRect(QRect(0, 0, parentWidget()->width() * 3 / 5, 0), Qt::TextWordWrap, text)
            .size() +
        QSize(28, 16);
    setGeometry(
        {QPoint((parentWidget()->width() - size.width()) / 2, parentWidget()->height() - size.height() - 12),
         size});
    raise();
    life_.start(5000 + 50 * static_cast<int>(text.size()));
}

void Toast::paintEvent(QPaintEvent* /*event*/) {
    const PlotPalette colours(palette());
    QPainter painter(this);
    paintPatch(painter, rect(), mixed(colours.paper, colours.text, 0.9F), {}, 7);
    painter.setPen(colours.paper);
    painter.drawText(rect().adjusted(14, 0, -13, 0), Qt::AlignVCenter | Qt::TextWordWrap, text());
}

void Toast::mousePressEvent(QMouseEvent* /*event*/) {
    say({});
}

} // namespace extremum
