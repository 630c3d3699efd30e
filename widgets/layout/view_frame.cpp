#include "widgets/layout/view_frame.hpp"

#include "widgets/controls.hpp"
#include "widgets/flat_style.hpp"
#include "widgets/plot_palette.hpp"

#include <QtWidgets>

namespace extremum {

void Card::paintEvent(QPaintEvent* /*event*/) {
    const PlotPalette colours(palette());
    QPainter painter(this);
    paintPatch(painter, rect(), colours.paper, mixed(colours.paper, colours.text, 0.11F), 7);
}

ViewFrame::ViewFrame(const QString& id, const QString& title, bool raised)
    : title_(title), raised_(raised), button_(iconButton(id + "Maximise", Glyph::Maximise, {})) {
    setObjectName(id + "Frame");
    button_->setParent(this);
    button_->setIconSize(button_->iconSize() * 0.85);
    button_->setFixedSize(button_->iconSize() + QSize(7, 7));
    showMaximised(false);
}

void ViewFrame::fill(QWidget* header, QWidget* content) {
    auto* layout = new QVBoxLayout(this);
    const int margin = raised_ ? 3 : 0;
    layout->setContentsMargins(margin, margin, margin, margin);
    layout->setSpacing(0);
    if (header != nullptr) {
        header->layout()->setContentsMargins(6, 0, button_->width() + 2, 0);
        layout->addWidget(header);
    }
    layout->addWidget(content, 1,
                      content->maximumHeight() < QWIDGETSIZE_MAX ? Qt::AlignTop : Qt::Alignment());
    content_ = content;
    button_->raise();
}

void ViewFrame::showMaximised(bool maximised) {
    button_->setIcon(iconOf(maximised ? Glyph::Restore : Glyph::Maximise));
    describe(button_,
             (maximised ? tr("%1: put it back among the others") : tr("%1: give it the whole window"))
                 .arg(title_));
}

void ViewFrame::paintEvent(QPaintEvent* event) {
    if (raised_) {
        Card::paintEvent(event);
    }
}

void ViewFrame::resizeEvent(QResizeEvent* /*event*/) {
    if (button_->parentWidget() == this) {
        button_->move(width() - button_->width() - 3, raised_ ? 3 : 0);
    }
}

void SwitchingView::follow() {
    const int chosen = choose_();
    QWidget*& view = made_[chosen];
    if (view == nullptr) {
        view = make_(chosen);
        addWidget(view);
    }
    setCurrentWidget(view);
}

} // namespace extremum
