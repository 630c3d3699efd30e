#include "app/classroom/glossary_dialog.hpp"

#include "core/notes/glossary.hpp"
#include "widgets/controls.hpp"
#include "widgets/text.hpp"
#include "widgets/typeset/typeset_view.hpp"

#include <QtWidgets>

namespace extremum {

GlossaryDialog::GlossaryDialog(QWidget* parent) : QDialog(parent) {
    setWindowTitle(tr("Glossary"));
    setAttribute(Qt::WA_DeleteOnClose);
    QLineEdit* search = textField("glossarySearch", tr("Search for a term"));
    search->setPlaceholderText(search->accessibleName());
    auto* text = new TypesetView("glossaryText", windowTitle());
    QMap<QString, const GlossaryEntry*> sorted;
    for (const GlossaryEntry& entry : glossary()) {
        // In Unicode these Ukrainian letters stand after the whole alphabet.
        sorted[localized(entry.term).toLower().replace("і", "и\uFFFF").replace("є", "е\uFFFF")] = &entry;
    }
    const auto list = [sorted, text](const QString& wanted) {
        std::array<QString, 2> pages; // Terms that match come before definitions that do.
        for (const GlossaryEntry* entry : sorted) {
            const QString term = localized(entry->term);
            const QString definition = localized(entry->definition);
            if ((term + " " + definition).contains(wanted.trimmed(), Qt::CaseInsensitive)) {
                pages.at(term.contains(wanted.trimmed(), Qt::CaseInsensitive) ? 0 : 1) +=
                    "<p class='title' style='margin-top: 8px'>" + richText(term) + "</p><p>" +
                    ProseWriter({}, false).sentence(definition) + "</p>";
            }
        }
        const QString html = pages[0] + pages[1];
        text->showPage(html.isEmpty()
                           ? "<p class='aside'>" + tr("No term or definition has these letters.") + "</p>"
                           : html);
    };
    connect(search, &QLineEdit::textChanged, this, list);
    list({});
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(search);
    layout->addWidget(text);
    resize(30 * fontMetrics().height(), 32 * fontMetrics().height());
}

} // namespace extremum
