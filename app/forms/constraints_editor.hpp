#pragma once

#include "app/document/experiment_controller.hpp"
#include "widgets/controls.hpp"

class QVBoxLayout;

namespace extremum {

/// The constraints, in the order that a trial checks them.
class ConstraintsEditor : public QWidget {
    Q_OBJECT

public:
    explicit ConstraintsEditor(ExperimentController& controller, QWidget* parent = nullptr);

private:
    using Lines = std::vector<std::string>;

    struct Row {
        QWidget* widget;
        QLineEdit* field;
        QToolButton* up;
        Remark* remark;
    };

    [[nodiscard]] Lines lines() const;
    void change(const QString& name, const std::function<void(Lines&)>& edit, const void* source = nullptr);
    void addRow();
    void refresh();
    void showReading(std::size_t number);

    ExperimentController& controller_;
    QVBoxLayout* rowLayout_;
    std::vector<Row> rows_;
    bool hidden_ = false;
};

} // namespace extremum
