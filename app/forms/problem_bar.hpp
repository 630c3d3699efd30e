#pragma once

#include "app/document/experiment_controller.hpp"
#include "widgets/controls.hpp"
#include "widgets/typeset/formula_label.hpp"

#include <QDialog>
#include <QPointer>

namespace extremum {

class MistakeBalloon;

/// The row across the top of the window, where the problem is picked or typed, with how it was read.
class ProblemBar : public QWidget {
    Q_OBJECT

public:
    /// `first` and `last` stand at its ends. Its mistakes are shown over `parent`.
    ProblemBar(ExperimentController& controller, QWidget* first, QWidget* last, QWidget* parent);

    void focusFormula();
    void showGallery();
    /// Draws another function of the family, or of the first family if the problem is none.
    void drawFunction();

signals:
    /// The user is done with a field.
    void committed();
    void playRequested();

private:
    [[nodiscard]] const ProblemSpec& spec() const { return controller_.document().experiment().problem; }
    void connectFields();
    void choose(const std::string& id);
    void typeFormula(const QString& text);
    void editFormula(const QString& text);
    void finishFormula();
    /// Whether the text was a whole problem, and has filled the form.
    bool takeStatement(const QString& text);
    void editBounds();
    void editBox(const QString& text);
    void showBounds(const ProblemSpec& full);
    void showReading(const ProblemSpec& full);
    void refresh();

    ExperimentController& controller_;
    QToolButton* source_;
    QLineEdit* formula_;
    QLineEdit* lower_;
    QLabel* between_;
    QLineEdit* upper_;
    QLineEdit* box_;
    QComboBox* direction_;
    /// What a discrete problem has no use for.
    QWidget* functionFields_;
    QToolButton* draw_;
    QToolButton* editGrid_;
    FormulaLabel* echo_;
    Remark* notes_;
    MistakeBalloon* balloon_;
    /// Null while it is closed.
    QPointer<QDialog> grid_;
    std::size_t dimension_ = 1;
    /// The bounds and start last used with each number of variables.
    std::map<std::size_t, ProblemSpec> placed_;
    /// What was assumed in taking a whole problem apart; shown for as long as the form holds just that.
    QStringList statementNotes_;
    ProblemSpec statement_;
    /// Runs while the formula ends in what may become the name of a function.
    QTimer wordDue_;
};

} // namespace extremum
