#include "widgets/panels/note_view.hpp"

#include "core/notes/method_note.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"

#include <QScrollBar>

namespace extremum {

NoteView::NoteView(TimelineState& timeline, SelectionState& selection, QWidget* parent)
    : QTextBrowser(parent), timeline_(timeline), selection_(selection) {
    setObjectName("methodNote");
    setAccessibleName(tr("The method"));
    setOpenLinks(false);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::TabFocus);
    document()->setDocumentMargin(6);
    onChange({&timeline, &selection}, this, &NoteView::refresh);
}

void NoteView::showEvent(QShowEvent* event) {
    QTextBrowser::showEvent(event);
    refresh();
}

void NoteView::changeEvent(QEvent* event) {
    QTextBrowser::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void NoteView::refresh() {
    const MethodResult* result = selection_.active();
    if (!isVisible() || result == nullptr) {
        html_.clear();
        clear();
        return;
    }
    const MethodNote& note = noteOn(result->method->id);
    const bool stopped =
        !selection_.selected() && timeline_.step() > 0 && result->stoppedAt(timeline_.step());
    const std::vector<std::size_t> current =
        selection_.explainedSteps() == 0 ? std::vector<std::size_t>()
                                         : note.linesOf(stopped ? "stop" : selection_.explained().action);
    const PlotPalette colours(palette());
    const auto paragraph = [](const QString& rich) {
        return "<p style='margin: 0 0 4px 0'>" + rich + "</p>";
    };
    const auto heading = [&](const QString& text) {
        return "<p style='margin: 6px 0 2px 0'><b>" + text + "</b></p>";
    };
    QString html = paragraph(richText(localized(result->method->summary))) +
                   "<table width='100%' cellspacing='0' cellpadding='2'>";
    for (std::size_t number = 0; number < note.algorithm.size(); ++number) {
        const MethodNote::Line& line = note.algorithm[number];
        const bool now = std::ranges::count(current, number) != 0;
        html +=
            QString("<tr%1><td style='white-space: pre'>%2</td><td width='100%'>")
                .arg(now ? " bgcolor='" +
                               mixed(colours.paper, colours.method(result->setup.identity), 0.18F).name() +
                               "'"
                         : "",
                     now ? "▸" : QString("%1.").arg(number + 1)) +
            richText(localized(line.text)) +
            (line.formula.empty() ? "" : "<br>" + typeset(fromView(line.formula))) + "</td></tr>";
    }
    html += "</table>" + heading(tr("When it fails")) + paragraph(richText(localized(note.weakness)));
    html += result->method->parameters.empty() ? "" : heading(tr("Parameters"));
    for (const Parameter& parameter : result->method->parameters) {
        html += paragraph("<b>" + richText(localized(parameter.label())) + ".</b> " +
                          richText(localized(parameter.help)));
    }
    if (std::exchange(html_, html) != html) {
        const int scrolled = verticalScrollBar()->value();
        setHtml(html);
        verticalScrollBar()->setValue(scrolled);
    }
}

} // namespace extremum
