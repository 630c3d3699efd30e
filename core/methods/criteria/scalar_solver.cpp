#include "core/methods/criteria/scalar_solver.hpp"

#include "core/engine/registry.hpp"
#include "core/methods/common/worked_rules.hpp"
#include "core/methods/explore/sobol.hpp"
#include "core/methods/local/local_search.hpp"

#include <numeric>

namespace extremum {
namespace {

/// The weight of the plain sum of the criteria in F. It only decides between points of equal F, of which all
/// but one may be dominated.
constexpr double tieWeight = 1e-9;
/// The first weight of a penalty, in scales of F for a typical violation. A larger one makes a sharper
/// ravine.
constexpr double firstGamma = 3;
/// Beyond this many variables a simplex costs more trials than it repays.
constexpr std::size_t mostForSimplex = 8;

double tieBreaker(const CriteriaFrame& frame, Point f) {
    double sum = 0;
    for (std::size_t i = 0; i < f.size(); ++i) {
        sum += (f[i] - frame.ideal[i]) / frame.extent[i];
    }
    return tieWeight * sum;
}

double excessOver(Point limits, const CriteriaFrame& frame, Point f) {
    double total = 0;
    for (std::size_t i = 0; i < limits.size(); ++i) {
        total += std::max(0.0, (f[i] - limits[i]) / frame.extent[i]);
    }
    return total;
}

/// From the least value to the median, which a few huge values do not disturb.
CriteriaFrame typicalSpread(const Trace& trace, const std::vector<TrialId>& trials) {
    CriteriaFrame frame = CriteriaFrame::around(trace, trials);
    for (std::size_t i = 0; i < frame.extent.size(); ++i) {
        std::vector<double> values(trials.size());
        std::ranges::transform(trials, values.begin(),
                               [&](TrialId trial) { return trace.criteria(trial)[i]; });
        std::ranges::sort(values);
        const double half = values[values.size() / 2] - values.front();
        frame.extent[i] = half > 0 ? std::min(half, frame.extent[i]) : frame.extent[i];
    }
    return frame;
}

std::string typedList(Point numbers) {
    std::string text;
    for (const double number : numbers) {
        text += text.empty() ? "" : ";";
        text += exactNumber(number);
    }
    return text;
}

/// Steps in proportion to the sides of the box, so that the units of a variable do not matter.
Settings localSettings(std::string_view methodId, const Box& box, Point start,
                       const ScalarSolver::Plan& plan) {
    Location steps(box.size());
    std::ranges::transform(box, steps.begin(), [&](Range side) { return plan.step * side.length(); });
    Settings settings{{"eps", exactNumber(plan.refinement * std::ranges::max(steps))}};
    if (methodId == "hooke-jeeves") {
        settings["step"] = typedList(steps);
        return settings;
    }
    std::string& simplex = settings["simplex"] = typedList(start);
    for (std::size_t i = 0; i < box.size(); ++i) {
        Location vertex(start.begin(), start.end());
        vertex[i] += box[i].contains(vertex[i] + steps[i]) ? steps[i] : -steps[i];
        simplex += "|";
        simplex += typedList(vertex);
    }
    return settings;
}

void drawLevel(const StepInTrace& at, const ScalarProblem& problem, TrialId through) {
    if (at.trace.criterionCount() == 2 && at.trace.outcome(through).defined()) {
        at.step.criteria.push_back({withUsersSigns(at.trace, problem.level(at.trace.criteria(through))),
                                    Role::Model,
                                    Layer::Space,
                                    {},
                                    1.6});
    }
}

} // namespace

ScalarSolver::ScalarSolver(Search& search)
    : box_(search), trace_(search.trace()), constraintSizes_(search.constraintCount()) {
    search.holdFront();
}

Task<bool> ScalarSolver::cover() {
    const double usual = std::min(32 * std::exp2(box_.dimension()), 512.0);
    const auto count = static_cast<std::size_t>(box_.search().parameters().numberOr("n", usual));
    box_.show([count](Step& step) {
        step.say(Text("The search opens with %1 {point|points} spread evenly over the box. They show the "
                      "sizes of the criteria, and where to begin.")
                     .with(count));
    });
    Sobol sobol(box_.dimension());
    std::vector<TrialId> defined;
    // If no point has a value, the cover goes on for a while.
    for (std::size_t made = 0; made < count || (defined.empty() && made < 16 * count); ++made) {
        box_.say([](const StepInTrace& at) { worked::pointOfBox(at, at.trace.bounds()); });
        const Location x = inBox(box_.bounds(), sobol.next());
        const Visit visit = co_await box_.evaluate(x, "cover", Text("A point of the cover"));
        if (visit.outcome.defined()) {
            defined.push_back(visit.trial);
            std::ranges::transform(constraintSizes_, box_.search().constraintValues(),
                                   constraintSizes_.begin(),
                                   [](double sum, double g) { return sum + std::abs(g); });
        }
    }
    if (defined.empty()) {
        co_return false;
    }
    for (double& size : constraintSizes_) {
        size = size > 0 ? size / static_cast<double>(defined.size()) : 1;
    }
    covered_ = static_cast<TrialId>(trace_.trialCount());
    spread_ = typicalSpread(trace_, defined);
    co_await box_.endRound("starts", Text("The cover is ready"));
    co_return true;
}

std::vector<TrialId> ScalarSolver::undominated() {
    for (; looked_ < (trace_.criterionCount() == 2 ? trace_.trialCount() : covered_); ++looked_) {
        if (trace_.feasible(looked_)) {
            undominated_.offer(looked_, trace_.criteria(looked_));
        }
    }
    return undominated_.members();
}

double ScalarSolver::excess(Point f) const {
    return excessOver(problem_->limits, frame_, f);
}

std::pair<double, double> ScalarSolver::rating(TrialId trial) const {
    const Point f = trace_.criteria(trial);
    return {excess(f), problem_->value(f) + problem_->scale * tieBreaker(frame_, f)};
}

std::vector<TrialId> ScalarSolver::separateStarts(std::size_t count) const {
    constexpr double apart = 0.15;
    std::vector<TrialId> trials(covered_);
    std::iota(trials.begin(), trials.end(), 0);
    std::erase_if(trials, [this](TrialId trial) { return !trace_.feasible(trial); });
    std::ranges::stable_sort(trials, {}, [this](TrialId trial) { return rating(trial); });
    std::vector<TrialId> starts;
    for (const TrialId trial : trials) {
        const auto isClose = [&](TrialId other) {
            return distanceInBox(box_.bounds(), trace_.point(trial), trace_.point(other)) < apart;
        };
        if (starts.size() < count && std::ranges::none_of(starts, isClose)) {
            starts.push_back(trial);
        }
    }
    return starts;
}

TrialId ScalarSolver::bestTrial(double tie) {
    // F never prefers a dominated trial.
    std::vector<TrialId> trials = undominated();
    for (TrialId trial = looked_; trial < trace_.trialCount(); ++trial) {
        if (trace_.feasible(trial)) {
            trials.push_back(trial);
        }
    }
    TrialId best = trace_.best();
    std::pair least{infinity, infinity};
    for (const TrialId trial : trials) {
        if (const std::pair own = rating(trial); own < least) {
            least = own;
            best = trial;
        }
    }
    const double level = least.second + tie * problem_->scale;
    const auto miss = [this](TrialId trial) {
        return frame_.distance(trace_.criteria(trial), problem_->preferred);
    };
    for (const TrialId trial : problem_->preferred.empty() ? std::span<const TrialId>() : std::span(trials)) {
        best = rating(trial).second <= level && miss(trial) < miss(best) ? trial : best;
    }
    return best;
}

/// A penalty in proportion to the violation has its minimum on the boundary itself, once γ is large enough.
std::shared_ptr<const Penalised> ScalarSolver::penalised(double gamma) const {
    const double weight = gamma * problem_->scale;
    return std::make_shared<const Penalised>(Penalised{
        .term =
            [weight, sizes = constraintSizes_](std::size_t i, double g) {
                return Penalised::Term{weight * std::max(g, 0.0) / sizes[i]};
            },
        .label = problem_->label,
        .scalarised =
            [weight, value = problem_->value, scale = problem_->scale, limits = problem_->limits,
             frame = frame_](Point f) {
                return value(f) + scale * tieBreaker(frame, f) + weight * excessOver(limits, frame, f);
            }});
}

Task<bool> ScalarSolver::refine(std::string_view methodId, TrialId first, double gamma, const Plan& plan) {
    if (box_.hasGivenDue()) {
        co_await box_.tryGiven();
    }
    Vector g = Vector::Zero(static_cast<Eigen::Index>(constraintSizes_.size()));
    if (!trace_.feasible(first)) { // The trace does not keep the constraints' values.
        box_.say([](Step& step) {
            step.say(Text(
                "No feasible point is known yet, so the search begins where the constraints fail least."));
        });
        const Location x(trace_.point(first).begin(), trace_.point(first).end());
        const Visit again = co_await box_.evaluate(x, startAction, Text("The starting point"));
        first = again.trial;
        g = asVector(box_.search().constraintValues());
    }
    const std::shared_ptr<const Penalised> function = penalised(gamma);
    const Method& method = methodById(methodId);
    box_.show([function, problem = problem_, first, name = method.name](const StepInTrace& at) {
        at.step.penalties.push_back(function);
        at.step.say(Text("A local search (%1) minimises F with %2.").with(name, problem->label));
        drawLevel(at, *problem, first);
    });
    const EvaluatedPoint start{asVector(trace_.point(first)), undefined, first,
                               function->scalarised(trace_.criteria(first)), g};
    LocalSearch local(
        box_,
        Parameters(method.parameters, localSettings(methodId, box_.bounds(), trace_.point(first), plan)),
        start, function);
    try {
        co_await local.improveBy(method);
    } catch (const LocalSearch::RanAway& runaway) {
        box_.search().warn(Text("A local search was given up: %1"), runaway.stop.message);
    }
    const EvaluatedPoint& end = local.answer();
    double outside = excess(trace_.criteria(end.trial));
    for (std::size_t i = 0; i < constraintSizes_.size(); ++i) {
        outside += std::max(asPoint(end.g)[i], 0.0) / constraintSizes_[i];
    }
    co_return outside <= 1e-4;
}

Task<bool> ScalarSolver::refineBest(double gamma, const Plan& plan) {
    constexpr double nearTie = 1e-4;
    constexpr int mostSimplices = 6;
    bool inside = co_await refine("hooke-jeeves", bestTrial(nearTie), gamma, plan);
    // Steps along the axes jam at a slanting kink of F. A simplex follows it until it collapses, and then a
    // fresh one goes on.
    for (int round = 0; round < mostSimplices && box_.dimension() > 1 && box_.dimension() <= mostForSimplex;
         ++round) {
        const TrialId first = bestTrial(nearTie);
        inside = co_await refine("nelder-mead", first, gamma, plan);
        if (!(rating(first).second - rating(bestTrial(0)).second > 10 * nearTie * problem_->scale)) {
            break;
        }
    }
    co_return inside;
}

Task<TrialId> ScalarSolver::solve(ScalarProblem problem, CriteriaFrame frame, Plan plan) {
    problem_ = &box_.search().keep(std::move(problem));
    frame_ = std::move(frame);
    box_.clearDetails();
    box_.say([own = problem_, function = penalised(firstGamma), reason = plan.reason, first = bestTrial(0),
              made = trace_.trialCount()](const StepInTrace& at) {
        Step& step = at.step;
        step.penalties.push_back(function);
        step.say(reason.empty() ? own->words : Message::math("%1 %2", reason, own->words));
        step.rule(own->rule);
        step.work(own->worked(at.trace.criteria(first)));
        step.say(Text("These are the numbers of trial %1. It is the best for this F of all the %2 "
                      "{trial|trials} so far, which are used again at no cost.")
                     .with(first + 1, made));
        explainSigns(at);
        drawLevel(at, *own, first);
    });
    co_await box_.note("subproblem", Text("A problem with one criterion"));
    if (!plan.guess.empty()) {
        box_.say([own = problem_, guess = plan.guess](const StepInTrace& at) {
            at.step.say(Text("The points a and b gave the two ends of the gap. A point between them is "
                             "likely to fall into it."));
            at.step.rule(Message::math("x = a + t·(b − a)"));
            at.step.work(Message::math("= %1", Message::point(guess)));
            drawLevel(at, *own, at.trial);
        });
        co_await box_.evaluate(plan.guess, "between", Text("Between the ends of the gap"));
    }
    const Plan rough{.step = plan.step / 2, .refinement = 0.03};
    for (const TrialId start : separateStarts(plan.starts)) {
        co_await refine("hooke-jeeves", start, firstGamma, rough);
    }
    bool inside = false;
    for (double gamma = firstGamma; !inside && gamma < 1e4; gamma *= 10) {
        inside = co_await refineBest(gamma, plan);
    }
    const TrialId best = bestTrial(1e-6);
    co_return trace_.feasible(best) && excess(trace_.criteria(best)) == 0 ? best : noTrial;
}

Task<bool> ScalarSolver::conclude(TrialId answer, Message verdict) {
    box_.clearDetails();
    box_.say([own = problem_, function = penalised(firstGamma), answer, verdict](const StepInTrace& at) {
        Step& step = at.step;
        step.penalties.push_back(function);
        step.say(Text("With %1, this problem with one criterion is solved.").with(own->label));
        step.rule(own->rule);
        if (answer != noTrial) {
            const Location f = at.trace.withUsersSigns(at.trace.criteria(answer));
            step.work(own->worked(at.trace.criteria(answer)));
            step.say(Text("The best point is %1, from trial %2, and its criteria are %3.")
                         .with(Message::point(at.trace.point(answer)), answer + 1, Message::point(f)));
            drawLevel(at, *own, answer);
            step.criteria.push_back({Chain{{f}}, Role::Chosen, Layer::Space});
        } else {
            step.work(own->label);
        }
        step.say(verdict);
        explainSigns(at);
    });
    box_.say([](Step& step) {
        step.captions.emplace_back(Phase::Assess,
                                   Text("The level line of F moves until it touches the front."));
    });
    co_return co_await box_.endRound("point", Text("A point of the front is sought"), answer);
}

} // namespace extremum
