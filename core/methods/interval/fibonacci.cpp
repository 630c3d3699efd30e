#include "core/engine/method.hpp"
#include "core/methods/interval/bracket.hpp"

namespace extremum {
namespace {

/// F₀ = F₁ = 1.
double fibonacci(int n) {
    double current = 1;
    for (double previous = 1; n > 1; --n) {
        current += std::exchange(previous, current);
    }
    return current;
}

/// The interval is F(n) units long, and n trials bring it down to one unit.
struct Plan {
    Plan(double length, double eps) {
        // Beyond the stop, or below what doubles resolve, the plan aims at a thousandth at a time.
        const double goal = length > eps && eps > length * 1e-15 ? eps : length / 1000;
        offset = goal / 100;
        while (length / fibonacci(n) + offset > goal) {
            ++n;
        }
        unit = length / fibonacci(n);
    }

    int n = 2;
    double unit;
    /// The last two points would coincide, so the last is moved by this much.
    double offset;
};

struct FibonacciPoint {
    FibonacciPoint(const Bracket& bracket, const Plan& plan)
        : range(bracket.range()), n(plan.n), offset(plan.offset) {
        const double best = bracket.best().x;
        numerator = best < range.middle() ? n - 1 : n - 2;
        x = range.at(fibonacci(numerator) / fibonacci(n));
        if (std::abs(x - best) < offset) {
            shifted = true;
            x = best + offset;
        }
    }

    void operator()(Step& step) const {
        const int digits = digitsToResolve(range.magnitude(), shifted ? offset : range.length());
        if (shifted) {
            step.say(Text("The last two points would coincide in the middle, so this one is moved by δ = %1, "
                          "to %2.")
                         .with(offset, displayNumber(x, digits)));
            step.rule(Message::math("x = (a + b)/2 + δ"));
            step.work(Message::math("= %1 + %2 = %3", displayNumber(x - offset, digits), offset,
                                    displayNumber(x, digits)));
            return;
        }
        step.say(
            Text(
                "The interval [a; b] is F_{%1} = %2 times as long as the one to be reached. Its two inner "
                "points lie F_{%3} and F_{%4} such lengths from a, where F stands for the Fibonacci numbers.")
                .with(n, fibonacci(n), n - 2, n - 1));
        step.rule(Message::math("x = a + (b − a)·F_{%1}/F_{%2}", numerator, n));
        step.work(Message::math("= %1 + %2·%3/%4 = %5", displayNumber(range.from, digits), range.length(),
                                fibonacci(numerator), fibonacci(n), displayNumber(x, digits)));
    }

    Range range;
    int n;
    double offset;
    int numerator;
    double x;
    bool shifted = false;
};

/// With a given n, the length that n trials leave, a hundredth of which is the last point's offset. The plan
/// for that length has n trials.
double fibonacciAccuracy(const Parameters& parameters, const Box& bounds) {
    return parameters.has("n")
               ? bounds[0].length() / fibonacci(static_cast<int>(parameters.number("n"))) / 0.99 * (1 + 1e-9)
               : parameters.number("eps");
}

Task<Stop> fibonacciSearch(Search& search) {
    const double eps = fibonacciAccuracy(search.parameters(), search.bounds());
    const auto planned = static_cast<std::size_t>(search.parameters().numberOr("n", 0));
    Bracket bracket(search);
    Plan plan(bracket.range().length(), eps);
    for (;;) {
        const bool disturbed = co_await bracket.admitOthers();
        if (disturbed || plan.n < 2) {
            plan = Plan(bracket.range().length(), eps);
        }
        // The count decides, since rounding may leave the last interval a little longer than planned.
        if (bracket.hasBest() && search.trace().trialCount() == planned) {
            const double length = bracket.range().length();
            const Stop stop{
                StopReason::Accuracy,
                Text("All the trials that were planned are made: n = %1. The interval left has length %2.")
                    .with(planned, length),
                length, eps};
            if (length <= 1.05 * eps && search.mayStop(stop)) {
                co_return stop;
            }
        }
        const FibonacciPoint point(bracket, plan);
        if (const std::optional<Stop> stop = bracket.stopBefore(point.x)) {
            co_return *stop;
        }
        plan.n -= bracket.hasBest() ? 1 : 0; // The first trial cuts nothing.
        bracket.add(co_await search.trial(point.x));
        bracket.narrow(plan.unit * fibonacci(plan.n) + (point.shifted ? plan.offset : 0));
        co_yield bracket.step("fibonacci", Text("Fibonacci section"), point);
    }
}

} // namespace

Method fibonacciMethod() {
    // Beyond 55 the last offset is lost in the rounding of the interval's ends.
    const Parameter trials{
        .key = "n",
        .symbol = "n",
        .name = Text("Number of trials"),
        .help =
            Text("A number of trials to plan for, in place of ε. They shorten the interval about Fₙ times."),
        .kind = Parameter::Kind::Integer,
        .allowed = {2, 55},
        .slider = {2, 40}};
    return {.id = "fibonacci",
            .name = Text("Fibonacci"),
            .summary = Text(
                "Plans its number of trials from ε, and divides the interval by ratios of Fibonacci numbers. "
                "No method can guarantee a shorter interval with as many trials."),
            .parameters = {bracketAccuracy(), trials},
            .run = fibonacciSearch,
            .family = MethodFamily::Unimodal,
            .accuracy = fibonacciAccuracy};
}

} // namespace extremum
