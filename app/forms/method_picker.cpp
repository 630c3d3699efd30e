#include "app/forms/method_picker.hpp"

#include "core/engine/registry.hpp"
#include "widgets/controls.hpp"
#include "widgets/text.hpp"

#include <QtWidgets>

namespace extremum {
namespace {

enum PickerRole { MethodId = Qt::UserRole, Summary, Misfit };

} // namespace

MethodPicker::MethodPicker(const std::optional<Problem>& problem, QWidget* parent)
    : QDialog(parent, Qt::Popup), search_(textField("methodSearch", tr("Search the methods"))),
      list_(new QTreeWidget), about_(new Remark("methodAbout")) {
    setAttribute(Qt::WA_DeleteOnClose);
    search_->setPlaceholderText(search_->accessibleName());
    list_->setObjectName("methodList");
    list_->setAccessibleName(tr("Methods"));
    list_->setHeaderHidden(true);
    list_->setRootIsDecorated(false);
    list_->setItemsExpandable(false);
    list_->setMouseTracking(true);
    list_->setFocusProxy(search_);
    about_->setAlignment(Qt::AlignTop);
    about_->setFixedHeight(5 * fontMetrics().height());
    for (const bool fitting : {true, false}) {
        QTreeWidgetItem* group = nullptr;
        for (const Method& method : methods()) {
            const std::optional<Message> reason = problem ? misfit(method, *problem) : std::nullopt;
            if (reason.has_value() == fitting) {
                continue;
            }
            const QString name = fitting ? localized(method.group)
                                         : tr("%1: not for this problem").arg(localized(method.group));
            if (group == nullptr || group->text(0) != name) {
                group = new QTreeWidgetItem(list_, {name});
                group->setFont(0, boldFont());
                group->setFlags(Qt::ItemIsEnabled);
            }
            auto* item = new QTreeWidgetItem(group, {localized(method.name)});
            item->setData(0, MethodId, fromView(method.id));
            item->setData(0, Summary, localized(method.summary));
            if (reason) {
                item->setData(0, Misfit, localized(*reason));
                item->setForeground(0, palette().brush(QPalette::Disabled, QPalette::Text));
            }
        }
    }
    list_->expandAll();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    for (QWidget* widget : std::initializer_list<QWidget*>{search_, list_, about_}) {
        layout->addWidget(widget);
    }
    connect(search_, &QLineEdit::textChanged, this, &MethodPicker::filter);
    connect(list_, &QTreeWidget::itemEntered, this,
            [this](QTreeWidgetItem* item) { list_->setCurrentItem(item); });
    connect(list_, &QTreeWidget::itemClicked, this, &MethodPicker::take);
    connect(list_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        if (item != nullptr && item->data(0, Misfit).isValid()) {
            about_->complain(item->data(0, Misfit).toString());
        } else {
            about_->say(item != nullptr && item->parent() != nullptr ? item->data(0, Summary).toString()
                                                                     : " ");
        }
    });
    filter({});
    search_->setFocus();
    resize(22 * fontMetrics().height(), 32 * fontMetrics().height());
}

void MethodPicker::filter(const QString& text) {
    QTreeWidgetItem* best = nullptr;
    int bestMatch = 0;
    for (int row = 0; row < list_->topLevelItemCount(); ++row) {
        QTreeWidgetItem* group = list_->topLevelItem(row);
        group->setHidden(true);
        for (int own = 0; own < group->childCount(); ++own) {
            QTreeWidgetItem* item = group->child(own);
            const auto has = [&](const QString& where) {
                return where.contains(text.trimmed(), Qt::CaseInsensitive);
            };
            const QString id = item->data(0, MethodId).toString();
            int match = 0;
            if (id == text) {
                match = 3;
            } else if (has(item->text(0)) || has(id)) {
                match = 2;
            } else if (has(item->data(0, Summary).toString()) || has(group->text(0))) {
                match = 1;
            }
            item->setHidden(match == 0);
            group->setHidden(group->isHidden() && match == 0);
            best = match > std::exchange(bestMatch, std::max(bestMatch, match)) ? item : best;
        }
    }
    list_->setCurrentItem(best);
}

void MethodPicker::take(const QTreeWidgetItem* item) {
    if (item != nullptr && item->parent() != nullptr && !item->data(0, Misfit).isValid()) {
        const std::string id = item->data(0, MethodId).toString().toStdString();
        close();
        emit chosen(id);
    }
}

void MethodPicker::keyPressEvent(QKeyEvent* event) {
    QTreeWidgetItem* item = list_->currentItem();
    if (item != nullptr && (event->key() == Qt::Key_Down || event->key() == Qt::Key_Up)) {
        do {
            item = event->key() == Qt::Key_Down ? list_->itemBelow(item) : list_->itemAbove(item);
        } while (item != nullptr && item->parent() == nullptr);
        list_->setCurrentItem(item != nullptr ? item : list_->currentItem());
    } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        take(item);
    } else {
        QDialog::keyPressEvent(event);
    }
}

} // namespace extremum
