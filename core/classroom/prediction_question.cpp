#include "core/classroom/prediction_question.hpp"

namespace extremum {
namespace {

/// Whether no trial made before `trials` lies between the two.
bool inOneGap(const Trace& trace, std::size_t trials, double a, double b) {
    const Range between{std::min(a, b), std::max(a, b)};
    for (TrialId trial = 0; trial < trials; ++trial) {
        if (between.contains(trace.x(trial))) {
            return false;
        }
    }
    return true;
}

PredictionQuestion::Judgement judgement(bool right, Message text) {
    Message::tellApart({&text});
    return {right, std::move(text)};
}

} // namespace

std::optional<PredictionQuestion> PredictionQuestion::after(const MethodResult& result, std::size_t step) {
    const Trace& trace = result.trace();
    constexpr std::size_t farthest = 600;
    for (std::size_t next = step + 1; next <= std::min(result.lastStep(), step + farthest); ++next) {
        const Step coming = result.stepAt(next);
        if (result.method->onBoard()) {
            if (const std::optional<CellChoice> choice = result.stepAt(next - 1).choice;
                choice && choice->own) {
                return PredictionQuestion{Kind::Cell, next, choice->prompt, {}, *choice};
            }
            if (coming.question) {
                return PredictionQuestion{
                    Kind::Number, next, coming.question->prompt, {coming.question->answer}};
            }
        } else if (coming.role == StepRole::Given) {
            continue;
        } else if (result.goesByIterations() &&
                   !std::ranges::equal(result.pointAt(next), result.pointAt(next - 1))) {
            const Point x = result.pointAt(next);
            return PredictionQuestion{Kind::Point,
                                      next,
                                      Text("Where will the next iteration end? Click there."),
                                      {x.begin(), x.end()}};
        } else if (result.trialsAt(next) == result.trialsAt(next - 1) + 1) {
            const Point x = trace.point(static_cast<TrialId>(result.trialsAt(next) - 1));
            return PredictionQuestion{
                Kind::Point, next, Text("Where will the next trial be? Click there."), {x.begin(), x.end()}};
        } else if (coming.role == StepRole::Split && result.trialsAt(next) > result.trialsAt(next - 1)) {
            const Point x = trace.point(static_cast<TrialId>(result.trialsAt(next - 1)));
            return PredictionQuestion{Kind::Point,
                                      next,
                                      Text("Where will the trial in the best interval be? Click there."),
                                      {x.begin(), x.end()}};
        }
    }
    return std::nullopt;
}

PredictionQuestion::Judgement PredictionQuestion::judge(const MethodResult& result, Point guess,
                                                        const Box& view) const {
    const double miss = separation(guess, answer);
    bool right = miss <= 0.005 * std::abs(answer[0]) + 1e-9;
    if (kind == Kind::Point) {
        const Point from = result.pointAt(step - 1);
        const double whole = std::ranges::max(view, {}, &Range::length).length();
        const bool splits = answer.size() == 1 && result.stepAt(step).role == StepRole::Split &&
                            result.trialsAt(step - 1) > 2;
        if (splits) {
            const Step coming = result.stepAt(step);
            const auto span = std::ranges::find_if(coming.geometry, [](const Shape& shape) {
                return shape.role == Role::Chosen && std::holds_alternative<Span>(shape.form);
            });
            const Range chosen =
                span == coming.geometry.end() ? Range{answer[0], answer[0]} : std::get<Span>(span->form).x;
            right = inOneGap(result.trace(), result.trialsAt(step - 1), guess[0], answer[0]) || miss == 0;
            return judgement(right, (right ? Text("Right: it is the interval that counts. Your point %1 lies "
                                                  "in [%3; %4], which the method splits, at %2.")
                                           : Text("Not quite: it is the interval that counts. You said %1, "
                                                  "but the method splits [%3; %4], at %2."))
                                        .with(guess[0], answer[0], chosen.from, chosen.to));
        }
        const double allowed = std::max(whole / 50, from.empty() ? 0 : separation(from, answer) / 3);
        right = miss <= allowed;
        return judgement(
            right,
            (right ? Text("Right: you said %1, and the method has %2. A guess within %3 of that counts.")
                   : Text("Not quite: you said %1, but the method has %2. A guess within %3 of that would "
                          "count."))
                .with(Message::point(guess), Message::point(answer), displayNumber(allowed, 2)));
    }
    return judgement(right, (right ? Text("Right: you said %1, and the method has %2.")
                                   : Text("Not quite: you said %1, but the method has %2."))
                                .with(guess[0], answer[0]));
}

PredictionQuestion::Judgement PredictionQuestion::judge(CellPlace guess) const {
    if (const std::optional<Message> objection = choice.objection(guess)) {
        return {false, *objection};
    }
    return {true, guess == *choice.own
                      ? Text("Right: that is the method's choice.")
                      : Text("That is allowed too, though the method's rule picks another.")};
}

} // namespace extremum
