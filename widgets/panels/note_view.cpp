#include "widgets/panels/note_view.hpp"

#include "core/notes/method_note.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"

namespace extremum {

NoteView::NoteView(TimelineState& timeline, SelectionState& selection, QWidget* parent)
    : TypesetView("methodNote", NoteView::tr("The method"), parent), timeline_(timeline),
      selection_(selection) {
    onChange({&timeline, &selection}, this, &NoteView::refresh);
}

void NoteView::showEvent(QShowEvent* event) {
    TypesetView::showEvent(event);
    refresh();
}

void NoteView::changeEvent(QEvent* event) {
    TypesetView::changeEvent(event);
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void NoteView::refresh() {
    const MethodResult* result = selection_.active();
    if (!isVisible() || result == nullptr) {
        showPage({});
        return;
    }
    const MethodNote& note = noteOn(result->method->id);
    const bool stopped =
        !selection_.selected() && timeline_.step() > 0 && result->stoppedAt(timeline_.step());
    const std::vector<std::size_t> current =
        selection_.explainedSteps() == 0 ? std::vector<std::size_t>()
                                         : note.linesOf(stopped ? "stop" : selection_.explained().action);
    const PlotPalette colours(palette());
    ProseWriter writer;
    const auto paragraph = [](const QString& rich) { return "<p>" + rich + "</p>"; };
    const auto heading = [&](const QString& text) {
        return "<p style='margin: 6px 0 2px 0'><b>" + text + "</b></p>";
    };
    QString html = paragraph(writer.sentence(localized(result->method->summary)));
    for (std::size_t number = 0; number < note.algorithm.size(); ++number) {
        const MethodNote::Line& line = note.algorithm[number];
        const bool now = std::ranges::count(current, number) != 0;
        const QColor tint = mixed(colours.paper, colours.method(result->setup.identity), now ? 0.18F : 0);
        html += QString("<p style='background-color: %1'><b>%2</b> ")
                    .arg(tint.name(), now ? "▸" : QString("%1.").arg(number + 1)) +
                writer.sentence(localized(line.text)) + "</p>" +
                (line.formula.empty() ? "" : displayed(fromView(line.formula)));
    }
    html += heading(tr("When it fails")) + paragraph(writer.sentence(localized(note.weakness)));
    html += result->method->parameters.empty() ? "" : heading(tr("Parameters"));
    for (const Parameter& parameter : result->method->parameters) {
        html += paragraph("<b>" + richText(localized(parameter.label())) + ".</b> " +
                          writer.sentence(localized(parameter.help)));
    }
    showPage(html);
}

} // namespace extremum
