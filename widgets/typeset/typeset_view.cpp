#include "widgets/typeset/typeset_view.hpp"

#include "core/notes/glossary.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"

#include <QtWidgets>

namespace extremum {

TypesetView::TypesetView(const QString& name, const QString& description, QWidget* parent)
    : QTextBrowser(parent), formulas_(new FormulaObjects(*document(), 1.16)) {
    setObjectName(name);
    setAccessibleName(description);
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    document()->setDocumentMargin(5);
    connect(this, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        define(link.toString(),
               underMouse() ? QCursor::pos() : viewport()->mapToGlobal(cursorRect().bottomLeft()));
    });
}

void TypesetView::showPage(const QString& html, const SymbolInks& inks) {
    if (html != html_ || inks != inks_) {
        html_ = html;
        inks_ = inks;
        layOut();
    }
}

void TypesetView::layOut() {
    const PlotPalette colours(palette());
    const int scrolled = verticalScrollBar()->value();
    formulas_->setHtml(
        QString(
            "<style>p {margin: 0 0 3px 0; line-height: 90%} .formula {margin-left: 6px; line-height: 100%; "
            "color: %4}"
            ".title {font-weight: bold} .warning {color: %1} .good {color: %2} .aside {color: %3}</style>")
                .arg(colours.warning.name(), colours.good.name(), colours.muted.name(), colours.text.name()) +
            html_,
        inks_);
    verticalScrollBar()->setValue(scrolled);
    setAccessibleDescription(plainText());
}

QString TypesetView::plainText() const {
    return formulas_->plainText(0, document()->characterCount());
}

void TypesetView::light(std::string_view symbols) {
    formulas_->light(symbols);
    viewport()->update();
}

std::string TypesetView::symbolAt(QPoint point) const {
    return formulas_->nameAt(point + QPoint(0, verticalScrollBar()->value()));
}

bool TypesetView::define(const QString& link, QPoint where) {
    if (!link.startsWith("term:")) {
        return false;
    }
    const GlossaryEntry& entry = glossary()[link.section(':', 1).toUInt()];
    QToolTip::showText(where,
                       "<b>" + richText(localized(entry.term)) + ".</b> " +
                           ProseWriter({}, false).sentence(localized(entry.definition)),
                       this, {}, 60'000);
    return true;
}

void TypesetView::mouseMoveEvent(QMouseEvent* event) {
    QTextBrowser::mouseMoveEvent(event);
    if (const std::string name = symbolAt(event->pos()); std::exchange(pointed_, name) != name) {
        emit symbolPointed(name);
    }
}

void TypesetView::leaveEvent(QEvent* /*event*/) {
    if (!std::exchange(pointed_, {}).empty()) {
        emit symbolPointed({});
    }
}

void TypesetView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        layOut();
    }
}

bool TypesetView::viewportEvent(QEvent* event) {
    const auto* help = event->type() == QEvent::ToolTip ? static_cast<QHelpEvent*>(event) : nullptr;
    return (help != nullptr && define(anchorAt(help->pos()), help->globalPos())) ||
           QTextBrowser::viewportEvent(event);
}

QMimeData* TypesetView::createMimeDataFromSelection() const {
    auto* data = new QMimeData;
    data->setText(formulas_->plainText(textCursor().selectionStart(), textCursor().selectionEnd()));
    return data;
}

} // namespace extremum
