#pragma once

#include "app/forms/method_card.hpp"
#include "widgets/controls.hpp"

class QVBoxLayout;

namespace extremum {

/// The methods being compared, a card each, and their common budget.
class MethodsPanel : public QWidget {
    Q_OBJECT

public:
    explicit MethodsPanel(ExperimentController& controller, QWidget* parent = nullptr);

    /// Opens the list of methods under `anchor`, if there is room for another.
    void offerMethods(QWidget& anchor);

private:
    void add(std::string_view id);
    void editBudget(const QString& text);
    void refresh();

    ExperimentController& controller_;
    QToolButton* add_;
    QToolButton* suggestion_;
    QVBoxLayout* cardLayout_;
    QList<MethodCard*> cards_;
    QLineEdit* budget_;
    Remark* budgetRemark_;
    std::size_t shownBudget_ = 0;
};

} // namespace extremum
