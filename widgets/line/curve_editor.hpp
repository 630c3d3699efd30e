#pragma once

#include "widgets/plot/canvas.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/view_requests.hpp"

namespace extremum {

/// The handles by which a function of one variable is drawn: the points of its curve, or the tip and the edge
/// of each dip. It works in the graph's coordinates, and asks for each change through ViewRequests.
class CurveEditor {
public:
    CurveEditor(const TimelineState& timeline, const QuizState& quiz, ViewRequests& requests)
        : timeline_(timeline), quiz_(quiz), requests_(requests) {}

    [[nodiscard]] bool inUse() const { return quiz_.pencil() != QuizState::Pencil::None; }
    /// Takes the curve and the dips of the results, unless one is being dragged.
    void followResults();

    [[nodiscard]] std::vector<Vertex> handles() const;
    [[nodiscard]] std::optional<std::size_t> held() const { return held_; }
    [[nodiscard]] bool dragging() const { return dragging_; }

    /// Takes hold of a handle, until `release`.
    void grab(std::size_t handle);
    /// Makes a point of the curve there, or a dip that reaches there, and takes hold of it.
    void add(Vertex place);
    void moveTo(Vertex place);
    void release() { dragging_ = false; }
    void removeHeld();
    /// Passes to the next handle, or to the one before.
    void holdNext(bool forwards);

    void paint(const Canvas& canvas) const;

private:
    [[nodiscard]] bool ofCurve() const { return quiz_.pencil() == QuizState::Pencil::Curve; }
    [[nodiscard]] Range range() const { return timeline_.results().problem.view[0]; }
    /// The function with the dips as they are here, which the results may not have yet.
    [[nodiscard]] double valueAt(double x) const;
    void send();

    const TimelineState& timeline_;
    const QuizState& quiz_;
    ViewRequests& requests_;
    std::vector<Vertex> curve_;
    std::vector<Dip> dips_;
    std::optional<std::size_t> held_;
    bool dragging_ = false;
    /// Gestures take turns at these two addresses, so that each is undone by itself.
    std::array<char, 2> gestures_{};
    std::size_t gesture_ = 0;
};

} // namespace extremum
