#pragma once

#include "app/document/experiment_controller.hpp"
#include "widgets/exportable.hpp"

#include <QObject>

class QMenu;
class QTableView;

namespace extremum {

/// Saves or copies what the window shows: from a view's context menu, or from the menu that lists the views
/// in sight.
class Exporter : public QObject {
    Q_OBJECT

public:
    Exporter(ExperimentController& controller, QWidget& window);

    void fillMenu(QMenu& menu);
    /// Keeps a view of the workspace, or with no id the whole step, for the report.
    void pin(const QString& part);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Adds nothing for a widget that is neither a picture nor a table.
    void addActions(QMenu& menu, QWidget& view);
    void addPictureActions(QMenu& menu, const std::function<std::shared_ptr<Exportable>()>& picture);
    void addTableActions(QMenu& menu, const std::function<Table()>& table);
    [[nodiscard]] Table tableOf(const QTableView& view) const;
    void animate();
    void writeReplay();

    ExperimentController& controller_;
    QWidget& window_;
};

} // namespace extremum
