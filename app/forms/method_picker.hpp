#pragma once

#include "core/engine/method.hpp"

#include <QDialog>

class QLineEdit;
class QTreeWidget;
class QTreeWidgetItem;

namespace extremum {

class Remark;

/// The methods in their groups, to be searched by name, id or idea. Those that fit the problem come first;
/// the others say why they do not.
class MethodPicker : public QDialog {
    Q_OBJECT

public:
    MethodPicker(const std::optional<Problem>& problem, QWidget* parent);

signals:
    void chosen(std::string_view id);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    void filter(const QString& text);
    void take(const QTreeWidgetItem* item);

    QLineEdit* search_;
    QTreeWidget* list_;
    Remark* about_;
};

} // namespace extremum
