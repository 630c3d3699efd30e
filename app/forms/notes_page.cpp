#include "app/forms/notes_page.hpp"

#include "widgets/controls.hpp"

#include <QtWidgets>

namespace extremum {
namespace {

/// The captions of the pinned views, to edit or to remove. It takes no room while there are none.
QWidget* pinList(Document& document) {
    auto* list = new QListWidget;
    list->setObjectName("pins");
    describe(list, NotesPage::tr("The views pinned to the report. Double-click a caption to change it."));
    list->setFixedHeight(4 * list->fontMetrics().height());
    list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    QToolButton* remove =
        iconButton("unpin", Glyph::Close, NotesPage::tr("Take the selected view out of the report"));
    QWidget* row = fieldRow({list, remove});
    QObject::connect(list, &QListWidget::itemChanged, row, [list, &document](const QListWidgetItem* item) {
        Notes notes = document.notes();
        notes.pins.at(list->row(item)).caption = item->text();
        document.setNotes(notes);
    });
    QObject::connect(remove, &QToolButton::clicked, row, [list, &document] {
        Notes notes = document.notes();
        notes.pins.erase(notes.pins.begin() + std::max(list->currentRow(), 0));
        document.setNotes(notes);
    });
    const auto show = [list, row, &document] {
        const std::vector<Pin>& pins = document.notes().pins;
        const QSignalBlocker blocker(list);
        while (list->count() > std::ssize(pins)) {
            delete list->takeItem(list->count() - 1);
        }
        for (int i = 0; i < std::ssize(pins); ++i) {
            QListWidgetItem* item = i < list->count() ? list->item(i) : new QListWidgetItem(list);
            item->setFlags(item->flags() | Qt::ItemIsEditable);
            item->setText(pins[i].caption);
        }
        row->setHidden(pins.empty());
    };
    QObject::connect(&document, &Document::touched, row, show);
    QTimer::singleShot(0, row, show);
    row->hide();
    return row;
}

} // namespace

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
        document.setNotes({title->text(), author->text(), text->toPlainText(), document.notes().pins});
    };
    for (QLineEdit* field : {title, author}) {
        field->setPlaceholderText(field->accessibleName());
        connect(field, &QLineEdit::textEdited, this, edit);
        layout->addWidget(field);
    }
    layout->addWidget(text, 1);
    layout->addWidget(pinList(document));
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
