#pragma once

#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"
#include "widgets/state/view_requests.hpp"
#include "widgets/typeset/typeset_view.hpp"

namespace extremum {

/// "Why this step": the active method's rule with the numbers of the selected or latest step.
class ExplanationView : public TypesetView {
    Q_OBJECT

public:
    ExplanationView(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                    ViewRequests& requests, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void shrinkToFit();
    /// The variables of the explained step that have marks, in groups that share one, with their colours.
    [[nodiscard]] std::vector<std::pair<std::string_view, QColor>> symbolGroups() const;
    [[nodiscard]] QString paragraph(const QString& plain, const char* kind = "prose") const;
    [[nodiscard]] QString hint(const MethodResult& result) const;
    [[nodiscard]] QString stepText(const MethodResult& result, std::size_t number) const;
    [[nodiscard]] QString stopText(const MethodResult& result) const;
    [[nodiscard]] QString contestText(const MethodResult& player) const;
    [[nodiscard]] QString convergenceText(const MethodResult& result, const Step& step) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    ViewRequests& requests_;
    /// For the page that is being written.
    mutable ProseWriter writer_;
    /// Pixels taken off the size of the type. It only grows within a run, so that the text holds still.
    int shrinking_ = 0;
};

} // namespace extremum
