#pragma once

#include "widgets/state/line_viewport.hpp"
#include "widgets/state/plane_viewport.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/view_requests.hpp"

namespace extremum {

/// Owns the parts of what is on show, and saves and restores them. A view takes only the parts that it needs.
class LabState {
public:
    explicit LabState(std::shared_ptr<const Results> results);

    [[nodiscard]] TimelineState& timeline() { return timeline_; }
    [[nodiscard]] const TimelineState& timeline() const { return timeline_; }
    [[nodiscard]] SelectionState& selection() { return selection_; }
    [[nodiscard]] const SelectionState& selection() const { return selection_; }
    [[nodiscard]] QuizState& quiz() { return quiz_; }
    [[nodiscard]] const QuizState& quiz() const { return quiz_; }
    [[nodiscard]] LineViewport& lineViewport() { return line_; }
    [[nodiscard]] PlaneViewport& planeViewport() { return plane_; }
    /// The one of the two that suits the present problem.
    [[nodiscard]] Viewport& viewport();
    [[nodiscard]] ViewRequests& requests() { return requests_; }

    [[nodiscard]] ViewState view() const;
    /// Whatever does not fit the present results is left at its default.
    void setView(const ViewState& view);

private:
    Lens lens_;
    TimelineState timeline_;
    SelectionState selection_;
    QuizState quiz_;
    LineViewport line_;
    PlaneViewport plane_;
    ViewRequests requests_;
};

} // namespace extremum
