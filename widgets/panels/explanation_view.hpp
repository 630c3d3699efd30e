#pragma once

#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"
#include "widgets/state/view_requests.hpp"

#include <QTextBrowser>

namespace extremum {

/// "Why this step": the active method's rule with the numbers of the selected or latest step.
class ExplanationView : public QTextBrowser {
    Q_OBJECT

public:
    ExplanationView(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                    ViewRequests& requests, QWidget* parent = nullptr);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    [[nodiscard]] QString hint(const MethodResult& result) const;
    [[nodiscard]] QString stepText(const MethodResult& result, std::size_t number) const;
    [[nodiscard]] QString stopText(const MethodResult& result) const;
    [[nodiscard]] QString contestText(const MethodResult& player) const;
    [[nodiscard]] QString convergenceText(const MethodResult& result, const Step& step) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    ViewRequests& requests_;
    QString html_;
};

} // namespace extremum
