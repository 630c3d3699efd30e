#include "core/engine/registry.hpp"
#include "core/methods/constrained/penalty_sequence.hpp"
#include "core/methods/constrained/terms.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

/// One for each constraint.
Vector constraintWeights(const LocalSearch& local) {
    const auto count = static_cast<Eigen::Index>(local.search().constraintCount());
    const std::vector<double> given =
        local.parameters().has("weights") ? local.parameters().numbers("weights") : std::vector{1.0};
    return given.size() == 1 ? Vector(Vector::Constant(count, given[0])) : Vector(asVector(given));
}

/// The coefficient of each stage and, if it adapts, how closely the stage is solved.
class PenaltySchedule {
public:
    explicit PenaltySchedule(const Parameters& parameters)
        : parameters_(parameters), adaptive_(parameters.text("schedule") == "adaptive"),
          gamma_(parameters.number("gamma")),
          lastAccuracy_(
              Parameters(methodById(parameters.text("inner")).parameters, parameters.settingsOf("inner"))
                  .numberOr("eps", 0)),
          accuracy_(std::max(parameters.number("eps0"), lastAccuracy_)) {}

    [[nodiscard]] double gamma() const { return gamma_; }
    [[nodiscard]] std::optional<double> accuracy() const {
        return adaptive_ ? std::optional(accuracy_) : std::nullopt;
    }
    /// A rough stage cannot be the last, however small its violation.
    [[nodiscard]] bool isRough() const { return adaptive_ && accuracy_ > lastAccuracy_ * (1 + 1e-9); }

    /// `violation` is the weighted one at the end of the stage, and `enough` says that it is small enough.
    void advance(double violation, bool enough) {
        violations_ = {violations_[1], violation};
        gamma_ *=
            parameters_.number("growth") * (adaptive_ && fellSlowly() ? parameters_.number("beta1") : 1);
        accuracy_ = enough ? lastAccuracy_ : std::max(accuracy_ * parameters_.number("nu"), lastAccuracy_);
    }

    /// Why this stage has its coefficient.
    [[nodiscard]] StepDetail explanation() const {
        return [adaptive = adaptive_, slow = fellSlowly(), violations = violations_, gamma = gamma_,
                accuracy = accuracy_, alpha = parameters_.number("alpha"),
                beta = parameters_.number("growth"), extra = parameters_.number("beta1")](Step& step) {
            if (!adaptive) {
                return;
            }
            step.quantities.push_back({"accuracy", accuracy});
            step.say(Text("This stage is solved with the accuracy %1.").with(accuracy));
            if (std::isnan(violations[0]) || step.action != "stage") {
                return;
            }
            step.say((slow ? Text("The violation has gone from %1 to %2, which is not below α = %3 times the "
                                  "former. So γ grows faster.")
                           : Text("The violation has gone from %1 to %2, which is below α = %3 times the "
                                  "former. So γ grows as usual."))
                         .with(violations[0], violations[1], alpha));
            step.rule(slow ? Message::math("γ ← β₁·β·γ") : Message::math("γ ← β·γ"));
            step.work(slow ? Message::math("= %1·%2·%3 = %4", extra, beta, gamma / (extra * beta), gamma)
                           : Message::math("= %1·%2 = %3", beta, gamma / beta, gamma));
        };
    }

private:
    /// The text's step 4 prints β here, by which the test would always pass.
    [[nodiscard]] bool fellSlowly() const {
        return violations_[1] >= parameters_.number("alpha") * violations_[0];
    }

    const Parameters& parameters_;
    bool adaptive_;
    double gamma_;
    double lastAccuracy_;
    double accuracy_;
    /// At the ends of the last two stages, the older first.
    std::array<double, 2> violations_{undefined, undefined};
};

Task<Stop> exteriorPenalty(LocalSearch& local) {
    PenaltySequence sequence(local, "γ");
    PenaltySchedule schedule(local.parameters());
    const double power = local.number("power");
    const Vector c = constraintWeights(local);
    for (;;) {
        const double gamma = schedule.gamma();
        const Penalised penalty{[=, equalities = equalitiesOf(local.search())](std::size_t i, double g) {
            const double weight = asPoint(c)[i];
            return exteriorTerm(weight * g, equalities[i], gamma, power).scaledBy(weight);
        }};
        const StepDetail why = [=, scheduled = schedule.explanation(),
                                weighted = local.parameters().has("weights")](Step& step) {
            scheduled(step);
            step.say(Text("A point outside the feasible set pays a penalty, whose weight γ grows from stage "
                          "to stage."));
            step.rule(weighted ? Message::math("F = f + γ·(Σ max(0; cᵢ·gᵢ)^p + Σ |cᵢ·hᵢ|^p)")
                               : Message::math("F = f + γ·(Σ max(0; gᵢ)^p + Σ |hᵢ|^p)"));
            step.work(weighted ? Message::math("γ = %1,  p = %2,  c = %3", gamma, power, display(c))
                               : Message::math("γ = %1,  p = %2", gamma, power));
        };
        const std::optional<double> accuracy = schedule.accuracy();
        const bool solved = co_await sequence.solve(penalty, gamma, why, accuracy);
        const double weighted = Violation(local.search(), local.current().g.cwiseProduct(c)).size;
        // A small weight must not pass off an infeasible point as feasible.
        const double violation = std::max(weighted, Violation(local.search(), local.current().g).size);
        const bool enough = solved && violation <= local.eps();
        if (!enough || !schedule.isRough()) {
            if (const std::optional<Stop> stop = sequence.stopAfterStage(
                    violation, Text("The constraints fail by at most %1 ≤ ε = %2."))) {
                co_return co_await sequence.conclude(*stop);
            }
        }
        schedule.advance(solved ? weighted : undefined, enough);
    }
}

void checkPenalty(const Parameters& parameters, const Problem& problem) {
    checkSequence(parameters, problem);
    if (const std::size_t given = parameters.has("weights") ? parameters.numbers("weights").size() : 1;
        given != 1 && given != problem.constraints.size()) {
        throw InputError(Text("Give one weight for all the constraints, or one for each. The problem has %1 "
                              "{constraint|constraints}, and the list has %2 {number|numbers}.")
                             .with(problem.constraints.size(), given),
                         "weights");
    }
    if (parameters.number("beta1") * parameters.number("growth") <= 1) {
        throw InputError(Text("β₁ times the growth factor must exceed 1, or γ would not grow."), "beta1");
    }
}

std::vector<Parameter> penaltyParameters() {
    Parameter weights = positiveParameter("weights", "c", Text("Weights of the constraints"),
                                          Text("A factor for each constraint, separated by semicolons. They "
                                               "bring constraints of different sizes to one scale."),
                                          "", {});
    weights.kind = Parameter::Kind::RealList;
    return {
        gammaParameter(),
        growthParameter(),
        powerParameter(),
        advanced(weights),
        advanced(
            choiceParameter("schedule", "", Text("Schedule of γ"),
                            Text("Whether γ always grows by the same factor, or faster when the violation "
                                 "falls slowly. The adaptive schedule also solves the early stages roughly."),
                            {{"geometric", Text("By a constant factor")},
                             {"adaptive", Text("By the fall of the violation")}})),
        advanced(shareParameter(
            "alpha", "α", Text("Expected fall"),
            Text("In the adaptive schedule, the share of the violation that a stage is expected to leave."),
            "0.5")),
        advanced(positiveParameter("beta1", "β₁", Text("Extra growth"),
                                   Text("In the adaptive schedule, a further factor for γ after a stage that "
                                        "has left more than expected."),
                                   "2", {1, 20})),
        advanced(shareParameter("nu", "ν", Text("Tightening"),
                                Text("In the adaptive schedule, what the inner method's ε is multiplied by "
                                     "after each stage, until it is down to that method's own."),
                                "0.1")),
        advanced(positiveParameter("eps0", "ε₀", Text("First accuracy"),
                                   Text("In the adaptive schedule, the inner method's ε at the first stage."),
                                   "0.001", {1e-6, 1}))};
}

} // namespace

Method penaltyMethod() {
    Method method = sequentialMethod("penalty", Text("Exterior penalty"),
                                     Text("Adds a penalty for leaving the feasible set and minimises the "
                                          "sum, again and again with a heavier penalty. "
                                          "The minima approach from outside, along an ever narrower ravine."),
                                     penaltyParameters(),
                                     Text("The search stops when no constraint fails by more than this."),
                                     exteriorPenalty);
    method.check = checkPenalty;
    return method;
}

} // namespace extremum
