#pragma once

#include "core/analysis/results.hpp"

namespace extremum {

/// What a student is asked to foresee: the next thing that a method decides.
struct PredictionQuestion {
    enum class Kind { Point, Cell, Number };

    struct Judgement {
        bool right = false;
        Message text;
    };

    /// The first one after `step` of the timeline, if any is near.
    [[nodiscard]] static std::optional<PredictionQuestion> after(const MethodResult& result,
                                                                 std::size_t step);

    /// For a method that splits intervals, a guess is right in the same interval. Otherwise it must be nearer
    /// the answer than a third of the method's move, or than a fiftieth of the view.
    [[nodiscard]] Judgement judge(const MethodResult& result, Point guess, const Box& view) const;
    [[nodiscard]] Judgement judge(CellPlace guess) const;

    Kind kind = Kind::Point;
    /// The step of the timeline that answers it. It is asked at the one before.
    std::size_t step = 0;
    Message prompt;
    /// A point, or one number.
    Location answer;
    CellChoice choice;
};

} // namespace extremum
