#pragma once

#include "app/document/experiment_controller.hpp"
#include "widgets/controls.hpp"

class QGridLayout;

namespace extremum {

/// A slider for each named constant. It takes no room while there are none.
class ConstantsBar : public QWidget {
    Q_OBJECT

public:
    ConstantsBar(ExperimentController& controller, QWidget* parent);

private:
    struct Row {
        QWidget* widget;
        QLabel* name;
        QLineEdit* value;
        NumberField* from;
        Slider* slider;
        NumberField* to;
    };

    void addRow();
    void change(std::size_t number, const void* source, const std::function<void(ConstantText&)>& edit);
    void refresh();

    ExperimentController& controller_;
    QGridLayout* grid_;
    std::vector<Row> rows_;
};

} // namespace extremum
