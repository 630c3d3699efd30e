#pragma once

#include "app/document/experiment_controller.hpp"
#include "widgets/controls.hpp"

class QVBoxLayout;

namespace extremum {

/// The constraints, in the order that a trial checks them, or the further criteria.
class FormulaList : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Constraints, Criteria };

    FormulaList(ExperimentController& controller, Kind kind, QWidget* parent = nullptr);

private:
    using Lines = std::vector<std::string>;

    /// All in which the two kinds of list differ.
    struct Terms {
        std::optional<Lines> ProblemSpec::* lines;
        std::string (*field)(std::size_t row);
        /// Of the widgets.
        QString name;
        QString addName;
        QString button;
        QString addTip;
        QString fieldTip;
        QString placeholder;
        QString removeTip;
        /// For the undo history.
        QString adding;
        QString changing;
        QString removing;
    };

    struct Row {
        QWidget* widget;
        QLineEdit* field;
        QToolButton* up;
        Remark* remark;
    };

    [[nodiscard]] static Terms termsOf(Kind kind);
    [[nodiscard]] Lines lines() const;
    void change(const QString& name, const std::function<void(Lines&)>& edit, const void* source = nullptr);
    void addRow();
    void refresh();
    void showReading(std::size_t number);

    ExperimentController& controller_;
    Kind kind_;
    Terms terms_;
    QVBoxLayout* rowLayout_;
    std::vector<Row> rows_;
    bool hidden_ = false;
};

} // namespace extremum
