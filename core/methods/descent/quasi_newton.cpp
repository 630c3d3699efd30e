#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

/// A correction that makes G·s = y, for a step s that changed the gradient by y.
struct Update {
    const char* formula;
    /// Empty where it would divide by next to nothing, or spoil a positive definite G.
    std::optional<Matrix> (*apply)(const Matrix& g, const Vector& s, const Vector& y);
};

bool curvesUp(const Vector& s, const Vector& y) {
    return y.dot(s) > 1e-10 * y.norm() * s.norm();
}

constexpr Update rankOne{"G ← G + v·vᵀ/(vᵀs),  v = y − G·s",
                         [](const Matrix& g, const Vector& s, const Vector& y) -> std::optional<Matrix> {
                             const Vector v = y - g * s;
                             if (std::abs(v.dot(s)) <= 1e-8 * v.norm() * s.norm()) {
                                 return std::nullopt;
                             }
                             return g + v * v.transpose() / v.dot(s);
                         }};

constexpr Update davidon{"G ← P·G·Pᵀ + y·yᵀ/(yᵀs),  P = I − y·sᵀ/(yᵀs)",
                         [](const Matrix& g, const Vector& s, const Vector& y) -> std::optional<Matrix> {
                             if (!curvesUp(s, y)) {
                                 return std::nullopt;
                             }
                             const Vector u = y / y.dot(s);
                             const Vector gs = g * s;
                             return g - u * gs.transpose() - gs * u.transpose() +
                                    (s.dot(gs) + y.dot(s)) * u * u.transpose();
                         }};

constexpr Update bfgs{"G ← G − G·s·sᵀ·G/(sᵀG·s) + y·yᵀ/(yᵀs)",
                      [](const Matrix& g, const Vector& s, const Vector& y) -> std::optional<Matrix> {
                          if (!curvesUp(s, y)) {
                              return std::nullopt;
                          }
                          const Vector gs = g * s;
                          return g - gs * gs.transpose() / s.dot(gs) + y * y.transpose() / y.dot(s);
                      }};

/// Newton's direction for an estimate G of the Hessian, learnt from the gradients met on the way.
class QuasiNewton : public DirectionRule {
public:
    QuasiNewton(const LocalSearch& local, Update update)
        : update_(update), period_(local.number("restart")),
          repairs_(local.parameters().text("repair") == "cholesky") {}

    SearchDirection choose(LocalSearch& local, const GradientState& state) override {
        std::vector<Text> events;
        const bool updated = learn(state, events);
        Matrix matrix = state.restricted(estimate_);
        std::optional<Matrix> spoilt;
        std::optional<Vector> direction = solvePositive(matrix, -state.gradient);
        if (!direction && repairs_) {
            events.emplace_back(Text(
                "G is not positive definite, so it is repaired by the modified Cholesky factorisation."));
            spoilt = std::exchange(matrix, choleskyRepaired(matrix));
            direction = solvePositive(matrix, -state.gradient);
        }
        if (!direction) {
            events.emplace_back(Text("Restart: G is not positive definite, so the antigradient is taken."));
            spoilt =
                std::exchange(matrix, estimate_ = Matrix::Identity(local.dimension(), local.dimension()));
            updates_ = 0;
            direction = -state.gradient;
        }
        return {*direction, updates_ > 0,
                [events, matrix, spoilt, updated, learnt = updates_ > 0, formula = update_.formula,
                 x = state.at.x, g = state.gradient, d = *direction](Step& step) {
                    if (updated) {
                        step.say(Text("The last step s changed the gradient by y, which corrects the "
                                      "estimate G of the Hessian."));
                        step.rule(std::string(formula));
                    }
                    for (const Text event : events) {
                        step.warn(event);
                    }
                    step.rule(Message::math("d = −G⁻¹·g"));
                    step.work(Message::math("G = %1,  d = %2", displayMatrix(matrix), display(d)));
                    if (spoilt) {
                        sketch::model(step, x, g, *spoilt, Role::Discarded);
                    }
                    if (learnt) {
                        sketch::model(step, x, g, matrix, Role::Model);
                    }
                }};
    }

    bool restart() override {
        last_.reset();
        return std::exchange(updates_, 0) > 0;
    }

private:
    bool learn(const GradientState& state, std::vector<Text>& events) {
        const std::optional<GradientState> last = std::exchange(last_, state);
        const bool due = period_ > 0 && updates_ + 1 >= period_ && last;
        if (!last || due) {
            estimate_ = Matrix::Identity(state.free.size(), state.free.size());
            updates_ = 0;
            if (due) {
                events.emplace_back(Text("Restart: G is the identity again."));
            }
            return false;
        }
        const Vector s = state.at.x - last->at.x;
        const Vector y = state.gradient - last->gradient;
        // The identity has no units; the first step shows the scale. The rank-one update would vanish with
        // it.
        if (updates_ == 0 && curvesUp(s, y) && update_.apply != rankOne.apply) {
            estimate_ *= y.dot(s) / s.squaredNorm();
        }
        const std::optional<Matrix> better = update_.apply(estimate_, s, y);
        if (!better || !better->allFinite()) {
            events.emplace_back(Text(
                "The update is skipped: the last step showed no curvature that G could safely take in."));
            return false;
        }
        estimate_ = *better;
        ++updates_;
        return true;
    }

    Update update_;
    double period_;
    bool repairs_;
    Matrix estimate_;
    double updates_ = 0;
    std::optional<GradientState> last_;
};

template <const Update& Rule>
Method quasiNewton(std::string_view id, Text name, Text summary, std::string_view eta) {
    const Parameter restart =
        countParameter("restart", "↺", Text("Iterations between restarts; 0 for none."), "0", 0);
    const Parameter repair = choiceParameter(
        "repair", "G", Text("What to do when the estimate G is not positive definite."),
        {{"cholesky", Text("Modified Cholesky")}, {"antigradient", Text("Take the antigradient")}});
    return localMethod(id, name, MethodFamily::Gradient, summary,
                       withLineSearch({gradientAccuracy(), advanced(restart), advanced(repair)}, eta),
                       [](LocalSearch& local) {
                           return descend(local, std::make_unique<QuasiNewton>(local, Rule),
                                          StepRule::LineSearch);
                       });
}

} // namespace

Method bfgsMethod() {
    return quasiNewton<bfgs>("bfgs", Text("BFGS"),
                             Text("Learns the Hessian from successive gradients by the update of Broyden, "
                                  "Fletcher, Goldfarb and Shanno. "
                                  "It does well even with a rough line search."),
                             "0.9");
}

Method dfpMethod() {
    return quasiNewton<davidon>("dfp", Text("DFP"),
                                Text("Learns the Hessian by the update of Davidon, Fletcher and Powell. It "
                                     "needs an accurate line search."),
                                "0.0001");
}

Method broydenMethod() {
    return quasiNewton<rankOne>("broyden", Text("Broyden"),
                                Text("Learns the Hessian by the simplest symmetric update, of rank one. The "
                                     "estimate may stop being positive definite."),
                                "0.0001");
}

} // namespace extremum
