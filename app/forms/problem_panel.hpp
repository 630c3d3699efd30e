#pragma once

#include "app/document/experiment_controller.hpp"
#include "app/forms/parameter_form.hpp"
#include "widgets/controls.hpp"

#include <QDialog>
#include <QPointer>

namespace extremum {

/// Where the problem is picked from the catalogue, drawn at random, or typed.
class ProblemPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProblemPanel(ExperimentController& controller, QWidget* parent = nullptr);

    void focusFormula();
    /// Draws another function of the family, or of the first family if the problem is none.
    void drawFunction();
    /// Lets `filter` see the events of every field that takes drops.
    void filterDrops(QObject& filter);

signals:
    /// The user is done with a field.
    void committed();
    void playRequested();

private:
    [[nodiscard]] const ProblemSpec& spec() const { return controller_.document().experiment().problem; }
    void fillCatalogue();
    void connectFields();
    void choose(int row);
    void typeFormula(const QString& text);
    void editFormula(const QString& text);
    /// Whether the text was a whole problem, and has filled the form.
    bool takeStatement(const QString& text);
    void editBounds();
    void editBox(const QString& text);
    void showBounds(const ProblemSpec& full);
    void editSeed(const QString& text);
    void showFamilyForm();
    void refresh();
    [[nodiscard]] QStringList readingOf(const Problem& problem) const;
    void showMistakes();

    ExperimentController& controller_;
    QComboBox* source_;
    QLineEdit* formula_;
    Remark* echo_;
    QLineEdit* lower_;
    QLineEdit* upper_;
    QComboBox* direction_;
    Remark* boundsRemark_;
    QWidget* seedRow_;
    QToolButton* draw_;
    QToolButton* editGrid_;
    /// Null while it is closed.
    QPointer<QDialog> grid_;
    QLineEdit* seed_;
    QLabel* between_;
    QLineEdit* box_;
    std::size_t dimension_ = 1;
    /// The bounds and start last used with each number of variables.
    std::map<std::size_t, ProblemSpec> placed_;
    QWidget* startRow_;
    /// Those that a discrete problem has no use for.
    QList<QWidget*> functionRows_;
    QLineEdit* start_;
    QWidget* familyForm_;
    std::vector<Parameter> formParameters_;
    ParameterForm* form_ = nullptr;
    QToolButton* moreData_;
    /// The problem whose parameters the form shows, and whether it has a table of the user's own.
    std::pair<std::string, bool> formFor_;
    /// What was assumed in taking a whole problem apart; shown for as long as the form holds just that.
    QStringList statementNotes_;
    ProblemSpec statement_;
    /// Runs while the formula ends in what may become the name of a function.
    QTimer wordDue_;
};

} // namespace extremum
