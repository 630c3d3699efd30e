#include "app/forms/notes_page.hpp"

#include "widgets/controls.hpp"

#include <QtWidgets>

namespace extremum {

NotesPage::NotesPage(Document& document, QWidget* parent) : QWidget(parent) {
    QLineEdit* title = textField("notesTitle", tr("The title of the work"));
    QLineEdit* author = textField("notesAuthor", tr("Your name and group"));
    auto* text = new QPlainTextEdit;
    text->setObjectName("notesText");
    text->setTabChangesFocus(true);
    text->setMinimumHeight(2 * fontMetrics().height());
    describe(text, tr("Notes and conclusions, for the file and its report"));
    text->setPlaceholderText(text->accessibleName());
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2, 4, 2, 2);
    layout->setSpacing(3);
    const auto edit = [=, &document] {
        document.setNotes({title->text(), author->text(), text->toPlainText()});
    };
    for (QLineEdit* field : {title, author}) {
        field->setPlaceholderText(field->accessibleName());
        connect(field, &QLineEdit::textEdited, this, edit);
        layout->addWidget(field);
    }
    layout->addWidget(text);
    connect(text, &QPlainTextEdit::textChanged, this, edit);
    const auto show = [=, &document] {
        const Notes& notes = document.notes();
        const QSignalBlocker blocker(text);
        showText(title, notes.title.toStdString());
        showText(author, notes.author.toStdString());
        if (text->toPlainText() != notes.text) {
            text->setPlainText(notes.text);
        }
    };
    connect(&document, &Document::touched, this, show);
    show();
}

} // namespace extremum
