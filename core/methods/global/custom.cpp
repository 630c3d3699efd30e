#include "core/engine/method.hpp"
#include "core/formula/formula.hpp"
#include "core/methods/global/characteristic_search.hpp"
#include "core/methods/global/lipschitz.hpp"
#include "core/typeset/math_reader.hpp"

#include <mutex>

namespace extremum {
namespace {

std::vector<std::string> variableNames() {
    return {"xl", "xr", "zl", "zr", "m", "zbest"};
}

/// The student's two formulas.
class CustomRule : public Rule {
public:
    explicit CustomRule(const Parameters& parameters)
        : rating_(Formula::over(parameters.text("R"), variableNames())),
          placement_(Formula::over(parameters.text("point"), variableNames())), r_(parameters.number("r")) {}

    [[nodiscard]] Uses uses() const override {
        // zbest is the last variable, so only a formula that mentions it has them all.
        return {.slope = true,
                .best = std::max(rating_.dimension(), placement_.dimension()) == variableCount};
    }

    [[nodiscard]] double characteristic(const Interval& interval, const Estimates& estimates) const override {
        return evaluate(rating_, interval, estimates);
    }

    [[nodiscard]] double nextPoint(const Interval& interval, const Estimates& estimates) const override {
        return evaluate(placement_, interval, estimates);
    }

    void explain(const Interval& interval, const Estimates& estimates, Step& step) const override {
        const IntervalText text(interval);
        lipschitz::explainBound(r_, estimates.slope, step);
        step.say(Message::math(
            "xl = %1, xr = %2, zl = %3, zr = %4%5", displayNumber(interval.xl, text.xDigits),
            displayNumber(interval.xr, text.xDigits), displayNumber(interval.zl, text.zDigits),
            displayNumber(interval.zr, text.zDigits),
            uses().best ? ", zbest = " + displayNumber(estimates.best, text.zDigits) : std::string()));
        step.rule("R = " + enclosedEcho(rating_.echo()));
        step.work(Message::math("= %1", characteristic(interval, estimates)));
        step.rule("x = " + enclosedEcho(placement_.echo()));
        step.work(Message::math("= %1", displayNumber(nextPoint(interval, estimates), text.xDigits)));
    }

    [[nodiscard]] bool stopsOnStrayPoint() const override { return true; }

private:
    static constexpr std::size_t variableCount = 6;

    [[nodiscard]] double evaluate(const Formula& formula, const Interval& interval,
                                  const Estimates& estimates) const {
        const std::array<double, variableCount> variables{
            interval.xl,   interval.xr, interval.zl, interval.zr, lipschitz::bound(r_, estimates.slope),
            estimates.best};
        const std::scoped_lock lock(*evaluating_);
        return formula(variables);
    }

    /// A formula has working memory, and the finished trace that holds this rule may be drawn by any thread.
    std::unique_ptr<std::mutex> evaluating_ = std::make_unique<std::mutex>();
    Formula rating_;
    Formula placement_;
    double r_;
};

Parameter formulaParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                           std::vector<Parameter::Preset> presets) {
    return {.key = key,
            .symbol = symbol,
            .name = name,
            .help = help,
            .fallback = presets.front().value,
            .kind = Parameter::Kind::Formula,
            .presets = presets,
            .variables = variableNames()};
}

} // namespace

Method customMethod() {
    constexpr std::string_view crossing = "(xr + xl)/2 - (zr - zl)/(2m)";
    const Parameter rating =
        formulaParameter("R", "R", Text("Characteristic"),
                         Text("The characteristic of an interval with ends xl, xr and values zl, zr; m is "
                              "r·M and zbest the best value. The interval with the largest R is split."),
                         {{"m(xr - xl) + (zr - zl)^2/(m(xr - xl)) - 2(zr + zl)", Text("Strongin")},
                          {"m(xr - xl)/2 - (zr + zl)/2", Text("Piyavskii")},
                          {"-4(zl - zbest + 0.1)(zr - zbest + 0.1)/(xr - xl)", Text("Kushner")},
                          {"xr - xl", Text("Scanning")}});
    const Parameter placement = formulaParameter(
        "point", "x", Text("Point of the split"),
        Text("Where the chosen interval is split, in the same variables. It must lie between xl and xr."),
        {{crossing, Text("Strongin")},
         {crossing, Text("Piyavskii")},
         {"xl + (xr - xl)(zl - zbest + 0.1)/(zl + zr - 2zbest + 0.2)", Text("Kushner")},
         {"(xr + xl)/2", Text("Scanning")}});
    return {.id = "custom",
            .name = Text("Your own rule"),
            .summary = Text("You write the two formulas that make a characteristic method: how to rate an "
                            "interval, and where to split the best one."),
            .parameters = {rating, placement, lipschitz::reliability(), accuracyParameter()},
            .run =
                [](Search& search) {
                    return searchByCharacteristics(search, search.keep(CustomRule(search.parameters())));
                },
            .family = MethodFamily::OneVariableGlobal};
}

} // namespace extremum
