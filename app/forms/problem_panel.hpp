#pragma once

#include "app/document/experiment_controller.hpp"
#include "app/forms/parameter_form.hpp"
#include "widgets/controls.hpp"

namespace extremum {

/// The parts of the problem that fold away with the forms: its seed, data, start and constraints.
class ProblemPanel : public QWidget {
    Q_OBJECT

public:
    explicit ProblemPanel(ExperimentController& controller, QWidget* parent = nullptr);

private:
    [[nodiscard]] const ProblemSpec& spec() const { return controller_.document().experiment().problem; }
    void editSeed(const QString& text);
    void showFamilyForm();
    void refresh();

    ExperimentController& controller_;
    QLineEdit* seed_;
    QWidget* seedRow_;
    QLineEdit* start_;
    QWidget* startRow_;
    Remark* remark_;
    QWidget* criteria_;
    QWidget* constraints_;
    QWidget* familyForm_;
    std::vector<Parameter> formParameters_;
    ParameterForm* form_ = nullptr;
    QToolButton* moreData_;
    /// The problem whose parameters the form shows, and whether it has a table of the user's own.
    std::pair<std::string, bool> formFor_;
};

/// Whether the field at fault is among the forms, rather than in the bar.
[[nodiscard]] bool isInForms(const ExperimentController::Mistake& mistake);

} // namespace extremum
