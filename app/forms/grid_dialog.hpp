#pragma once

#include "app/document/experiment_controller.hpp"
#include "core/import/imported.hpp"
#include "core/table/sheet.hpp"
#include "widgets/controls.hpp"

#include <QDialog>

class QTableWidget;

namespace extremum {

/// The data of a discrete problem, or a linear program, as a grid. Every edit takes effect at once.
class GridDialog : public QDialog {
    Q_OBJECT

public:
    explicit GridDialog(ExperimentController& controller, QWidget* parent = nullptr);

private:
    [[nodiscard]] bool isLinear() const;
    [[nodiscard]] Cells typedCells() const;
    void showProblem();
    void showCells(const Cells& cells);
    void apply(const QString& text);
    /// Makes what `read` gives the problem, and says how it was read or why it was refused.
    void take(const std::function<Imported()>& read);
    void paste();
    void openFile();
    /// Adds or removes an item, a city or a constraint; or with `column`, a variable.
    void resizeBy(int change, bool column);

    ExperimentController& controller_;
    QTableWidget* grid_;
    QWidget* variableButtons_;
    Remark* remark_;
    bool applying_ = false;
};

} // namespace extremum
