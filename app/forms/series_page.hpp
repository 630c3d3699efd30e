#pragma once

#include "app/document/experiment_controller.hpp"
#include "core/analysis/series.hpp"
#include "widgets/controls.hpp"

class QPushButton;

namespace extremum {

class SeriesView;

/// Sets up and runs a series with the methods of the experiment.
class SeriesPage : public QWidget {
    Q_OBJECT

public:
    explicit SeriesPage(ExperimentController& controller, QWidget* parent = nullptr);

signals:
    /// One run of the series has become the experiment.
    void runOpened();

private:
    void listCases();
    void listParameters();
    void suggestValues();
    [[nodiscard]] SeriesSpec typedSpec() const;
    /// Shows its settings in the form too, as a starting point for one's own.
    void startReady(const SeriesSpec& spec);
    /// Checks the series that `makeSpec` returns, and starts it or says what is wrong.
    void start(const std::function<SeriesSpec()>& makeSpec, bool isNew = true);
    void showSpec(const SeriesSpec& spec);

    ExperimentController& controller_;
    BackgroundJob* job_;
    QComboBox* cases_;
    QLineEdit* count_;
    QLineEdit* seed_;
    QLineEdit* tolerance_;
    QComboBox* varied_;
    QLineEdit* values_;
    QPushButton* run_;
    Remark* remark_;
    SeriesView* view_;
};

} // namespace extremum
