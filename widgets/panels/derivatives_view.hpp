#pragma once

#include "core/problem/exact_derivatives.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"
#include "widgets/typeset/typeset_view.hpp"

namespace extremum {

/// The objective's derivatives as formulas, with their values at the active method's point.
class DerivativesView : public TypesetView {
    Q_OBJECT

public:
    DerivativesView(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                    QWidget* parent = nullptr);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QString text();
    [[nodiscard]] QString section(int order, Point x);

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    /// Of the first and the second order. Simplifying takes a while, so they are kept until the problem
    /// changes.
    std::array<std::optional<std::vector<DerivativeFormula>>, 2> formulas_;
    ProblemSpec formulasFor_;
};

} // namespace extremum
