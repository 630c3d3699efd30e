#include "app/forms/gallery.hpp"

#include "core/catalogue/summaries.hpp"
#include "core/problem/catalogue.hpp"
#include "widgets/controls.hpp"
#include "widgets/flat_style.hpp"
#include "widgets/layout/thumbnail.hpp"
#include "widgets/text.hpp"

#include <QtWidgets>

namespace extremum {
namespace {

enum CardRole { CardId = Qt::UserRole, CardSummary, CardGroup, CardFormula, CardPicture, CardGlyph };

QSize pictureSize(const QFontMetrics& metrics) {
    return {23 * metrics.height() / 2, 9 * metrics.height() / 2};
}

class CardDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    [[nodiscard]] QSize sizeHint(const QStyleOptionViewItem& option,
                                 const QModelIndex& /*index*/) const override {
        return pictureSize(option.fontMetrics) + QSize(18, 5 * option.fontMetrics.height() + 12);
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const PlotPalette colours(option.palette);
        const float strength = option.state.testFlag(QStyle::State_MouseOver) ? 0.4F : 0.12F;
        paintPatch(*painter, option.rect, colours.paper,
                   mixed(colours.paper, colours.text,
                         option.state.testFlag(QStyle::State_Selected) ? 0.9F : strength),
                   7);
        const QRect picture(option.rect.topLeft() + QPoint(9, 8), pictureSize(option.fontMetrics));
        if (const QVariant glyph = index.data(CardGlyph); glyph.isValid()) {
            paintGlyph(*painter, QStyle::alignedRect(Qt::LeftToRight, Qt::AlignCenter, {44, 44}, picture),
                       static_cast<Glyph>(glyph.toInt()), colours.muted);
        } else {
            painter->drawImage(picture.topLeft(), index.data(CardPicture).value<QImage>());
        }
        const QRect words(picture.bottomLeft() + QPoint(0, 7), option.rect.bottomRight() - QPoint(7, 3));
        QFont bold = option.font;
        bold.setBold(true);
        QRect name;
        painter->setFont(bold);
        painter->setPen(colours.text);
        painter->drawText(words, Qt::TextWordWrap, index.data().toString(), &name);
        painter->setFont(scaledFont(option.font, 0.9));
        painter->setPen(colours.muted);
        painter->drawText(words.adjusted(0, name.height() + 2, 0, 0), Qt::TextWordWrap,
                          index.data(CardSummary).toString());
    }
};

} // namespace

Gallery::Gallery(const std::string& current, QWidget* parent)
    : QDialog(parent), search_(textField("gallerySearch", tr("Search by name, formula or idea"))),
      groups_(new QListWidget), cards_(new QListWidget) {
    setObjectName("gallery");
    setWindowTitle(tr("Choose a problem"));
    setAttribute(Qt::WA_DeleteOnClose);
    job_.setParent(this);
    search_->setPlaceholderText(search_->accessibleName());
    search_->addAction(iconOf(Glyph::Search), QLineEdit::LeadingPosition);
    search_->installEventFilter(this);
    groups_->setObjectName("galleryGroups");
    groups_->setAccessibleName(tr("Groups"));
    groups_->setWordWrap(true);
    groups_->setSpacing(3);
    groups_->setFixedWidth(12 * fontMetrics().height());
    cards_->setObjectName("galleryCards");
    cards_->setAccessibleName(tr("Problems"));
    cards_->setItemDelegate(new CardDelegate(this));
    cards_->setViewMode(QListView::IconMode);
    cards_->setMovement(QListView::Static);
    cards_->setResizeMode(QListView::Adjust);
    cards_->setSpacing(4);
    cards_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    cards_->viewport()->setAttribute(Qt::WA_Hover);
    for (QListWidget* list : {groups_, cards_}) {
        list->setFrameShape(QFrame::NoFrame);
        list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list->viewport()->setAutoFillBackground(false);
    }
    auto* layout = new QGridLayout(this);
    layout->addWidget(search_, 0, 0, 1, 2);
    layout->addWidget(groups_, 1, 0);
    layout->addWidget(cards_, 1, 1);
    addCards();
    groups_->setCurrentRow(0);
    connect(search_, &QLineEdit::textChanged, this, [this] {
        groups_->setCurrentRow(0);
        filter();
    });
    connect(groups_, &QListWidget::currentRowChanged, this, &Gallery::filter);
    connect(cards_, &QListWidget::itemClicked, this, &Gallery::take);
    connect(cards_, &QListWidget::itemActivated, this, &Gallery::take);
    resize(QSize(groups_->width() + 4 * (pictureSize(fontMetrics()).width() + 26) + 66, parent->height())
               .boundedTo(parent->size() - QSize(40, 50)));
    cards_->setAutoScroll(false);
    cards_->setCurrentIndex(
        cards_->model()
            ->match(cards_->model()->index(0, 0), CardId, fromView(current), 1, Qt::MatchExactly)
            .value(0));
    QTimer::singleShot(0, this, [this] { cards_->setAutoScroll(true); });
    search_->setFocus();
    QTimer::singleShot(0, this, &Gallery::drawNextThumbnail);
}

void Gallery::addCards() {
    const auto addCard = [this](const QString& name, const QString& summary) {
        auto* card = new QListWidgetItem(name, cards_);
        card->setData(CardSummary, summary);
        card->setData(Qt::AccessibleDescriptionRole, summary);
        return card;
    };
    groups_->addItem(tr("All problems"));
    addCard(tr("Your own formula"), tr("Type any function, or paste a whole problem with its constraints."))
        ->setData(CardGlyph, static_cast<int>(Glyph::Add));
    addCard(tr("Your own drawing"), tr("Drag the points of a curve, and watch the methods run on it."))
        ->setData(CardGlyph, static_cast<int>(Glyph::Draw));
    for (const CatalogueEntry& entry : catalogue()) {
        QListWidgetItem* card = addCard(localized(entry.name), localized(summaryOf(entry.id)));
        card->setData(CardId, fromView(entry.id));
        card->setData(CardGroup, localized(entry.group));
        card->setData(CardFormula, fromView(entry.formula));
        card->setToolTip(tooltip(fromView(entry.formula)));
        if (groups_->findItems(localized(entry.group), Qt::MatchExactly).isEmpty()) {
            groups_->addItem(localized(entry.group));
        }
    }
}

void Gallery::filter() {
    const QStringList words = search_->text().split(' ', Qt::SkipEmptyParts);
    QListWidgetItem* best = nullptr;
    for (int row = 0; row < cards_->count(); ++row) {
        QListWidgetItem* card = cards_->item(row);
        QString text = card->text();
        for (const CardRole role : {CardId, CardSummary, CardGroup, CardFormula}) {
            text += " " + card->data(role).toString();
        }
        const bool inGroup =
            groups_->currentRow() <= 0 || card->data(CardGroup) == groups_->currentItem()->text();
        card->setHidden(!inGroup || !std::ranges::all_of(words, [&](const QString& word) {
            return text.contains(word, Qt::CaseInsensitive);
        }));
        const bool exact = card->data(CardId) == search_->text() ||
                           card->text().compare(search_->text(), Qt::CaseInsensitive) == 0;
        best = !card->isHidden() && (best == nullptr || exact) ? card : best;
    }
    cards_->setCurrentItem(best);
}

void Gallery::take(const QListWidgetItem* card) {
    if (card == nullptr || !isVisible()) {
        return;
    }
    accept();
    if (const QVariant id = card->data(CardId); id.isValid()) {
        emit chosen(id.toString().toStdString());
    } else if (card->data(CardGlyph) == static_cast<int>(Glyph::Draw)) {
        emit drawingChosen();
    } else {
        emit formulaChosen();
    }
}

bool Gallery::eventFilter(QObject* watched, QEvent* event) {
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    if (key == Qt::Key_Down) {
        cards_->setFocus();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        take(cards_->currentItem());
    } else {
        return QDialog::eventFilter(watched, event);
    }
    return true;
}

void Gallery::drawNextThumbnail() {
    QListWidgetItem* next = nullptr;
    for (int row = cards_->count() - 1, urgency = 0; row >= 0 && isVisible(); --row) {
        QListWidgetItem* card = cards_->item(row);
        const int own = cards_->visualItemRect(card).intersects(cards_->viewport()->rect()) ? 1 : 0;
        if (card->data(CardId).isValid() && !card->data(CardPicture).isValid() && own >= urgency) {
            next = card;
            urgency = own;
        }
    }
    if (next == nullptr) {
        return;
    }
    job_.start([entry = &catalogueEntry(next->data(CardId).toString().toStdString()),
                size = pictureSize(fontMetrics()), ratio = devicePixelRatioF(),
                colours = PlotPalette(palette())](
                   const Progress& /*progress*/) { return thumbnailOf(*entry, size, ratio, colours); },
               [this, next](const QImage& picture) {
                   next->setData(CardPicture, picture);
                   drawNextThumbnail();
               });
}

} // namespace extremum
