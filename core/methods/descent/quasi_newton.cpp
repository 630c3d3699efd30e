#include "core/methods/descent/descent.hpp"

namespace extremum {
namespace {

// Each update corrects the estimate G of the Hessian so that G·s = y, for a step s that changed the gradient
// by y.

Matrix rankOneUpdate(const Matrix& g, const Vector& s, const Vector& y) {
    const Vector v = y - g * s;
    return g + v * v.transpose() / v.dot(s);
}

/// P·G·Pᵀ + y·yᵀ/(yᵀs), multiplied out.
Matrix dfpUpdate(const Matrix& g, const Vector& s, const Vector& y) {
    const Vector u = y / y.dot(s);
    const Vector gs = g * s;
    return g - u * gs.transpose() - gs * u.transpose() + (s.dot(gs) + y.dot(s)) * u * u.transpose();
}

Matrix bfgsUpdate(const Matrix& g, const Vector& s, const Vector& y) {
    const Vector gs = g * s;
    return g - gs * gs.transpose() / s.dot(gs) + y * y.transpose() / y.dot(s);
}

/// yᵀs > 0, with a margin for rounding. Otherwise an update of rank two would spoil a positive definite G.
bool curvesUp(const Matrix& /*g*/, const Vector& s, const Vector& y) {
    return y.dot(s) > 1e-10 * y.norm() * s.norm();
}

/// The rank-one update must not divide by next to nothing.
bool hasDivisor(const Matrix& g, const Vector& s, const Vector& y) {
    const Vector v = y - g * s;
    return std::abs(v.dot(s)) > 1e-8 * v.norm() * s.norm();
}

struct Update {
    const char* formula;
    Matrix (*apply)(const Matrix& g, const Vector& s, const Vector& y);
    bool (*isSafe)(const Matrix& g, const Vector& s, const Vector& y);
    /// The identity has no units, so the first step sets its scale. The rank-one update would vanish then.
    bool scalesIdentity;
};

constexpr Update rankOne{"G ← G + v·vᵀ/(vᵀs),  v = y − G·s", rankOneUpdate, hasDivisor, false};
constexpr Update davidon{"G ← P·G·Pᵀ + y·yᵀ/(yᵀs),  P = I − y·sᵀ/(yᵀs)", dfpUpdate, curvesUp, true};
constexpr Update bfgs{"G ← G − G s sᵀG/(sᵀG s) + y yᵀ/(yᵀs)", bfgsUpdate, curvesUp, true};

/// What became of G in one iteration.
struct EstimateReport {
    /// Set if G was updated.
    const char* formula = nullptr;
    Vector s;
    Vector y;
    std::vector<Text> warnings;
    /// The matrix that gave the direction, and the one that it replaced for not being positive definite.
    Matrix used;
    std::optional<Matrix> rejected;
};

StepDetail explainQuasiNewton(const GradientState& state, EstimateReport report, const Vector& d,
                              bool learnt) {
    return [x = state.at.x, g = state.gradient, report = std::move(report), d, learnt](Step& step) {
        if (report.formula != nullptr) {
            step.say(Text("The last step s = %1 changed it by y = %2, which corrects the estimate G of the "
                          "Hessian.")
                         .with(display(report.s, 4), display(report.y, 4)));
            step.rule(std::string(report.formula));
        }
        for (const Text warning : report.warnings) {
            step.warn(warning);
        }
        step.rule(Message::math("d = −G⁻¹·g"));
        step.work(Message::math("= −%1⁻¹·g = %2", displayMatrix(report.used), display(d)));
        if (report.rejected) {
            sketch::model(step, x, g, *report.rejected, Role::Discarded);
        }
        if (learnt) {
            sketch::model(step, x, g, report.used, Role::Model);
        }
    };
}

/// Newton's direction for an estimate G of the Hessian, learnt from the gradients met on the way.
class QuasiNewton : public DirectionRule {
public:
    QuasiNewton(const LocalSearch& local, Update update)
        : update_(update), dimension_(local.dimension()), period_(local.number("restart")),
          repairs_(local.parameters().text("repair") == "cholesky") {}

    SearchDirection choose(LocalSearch& local, const GradientState& state) override {
        EstimateReport report;
        if (!previous_) {
            resetEstimate();
        } else if (period_ > 0 && updates_ + 1 >= period_) {
            resetEstimate();
            report.warnings.emplace_back(Text("Restart: G is the identity again."));
        } else {
            const Vector s = state.at.x - previous_->at.x;
            const Vector y = state.gradient - previous_->gradient;
            updateEstimate(s, y, report);
        }
        previous_ = state;

        report.used = state.restricted(estimate_);
        const std::optional<Vector> solved = solvePositive(report.used, -state.gradient);
        const Vector d = solved ? *solved : directionIfIndefinite(state.gradient, report);
        const bool learnt = updates_ > 0;
        return {.d = d,
                .scaled = learnt,
                .explanation = local.keep(explainQuasiNewton(state, std::move(report), d, learnt))};
    }

    bool restart() override {
        previous_.reset();
        return std::exchange(updates_, 0) > 0;
    }

private:
    void resetEstimate() {
        estimate_ = Matrix::Identity(dimension_, dimension_);
        updates_ = 0;
    }

    void updateEstimate(const Vector& s, const Vector& y, EstimateReport& report) {
        if (updates_ == 0 && update_.scalesIdentity && curvesUp(estimate_, s, y)) {
            estimate_ *= y.dot(s) / s.squaredNorm();
        }
        const Matrix updated = update_.apply(estimate_, s, y);
        if (!update_.isSafe(estimate_, s, y) || !updated.allFinite()) {
            report.warnings.emplace_back(Text("The estimate G is left as it was, because correcting it by "
                                              "the last step would not be safe."));
            return;
        }
        estimate_ = updated;
        ++updates_;
        report.formula = update_.formula;
        report.s = s;
        report.y = y;
    }

    Vector directionIfIndefinite(const Vector& gradient, EstimateReport& report) {
        if (repairs_) {
            report.warnings.emplace_back(Text(
                "G is not positive definite, so it is repaired by the modified Cholesky factorisation."));
            report.rejected = std::exchange(report.used, choleskyRepaired(report.used));
            if (const std::optional<Vector> solved = solvePositive(report.used, -gradient)) {
                return *solved;
            }
        }
        report.warnings.emplace_back(
            Text("Restart: G is not positive definite, so the antigradient is taken."));
        resetEstimate();
        report.rejected = std::exchange(report.used, estimate_);
        return -gradient;
    }

    Update update_;
    Eigen::Index dimension_;
    double period_;
    bool repairs_;
    Matrix estimate_;
    double updates_ = 0;
    std::optional<GradientState> previous_;
};

template <const Update& Rule>
Method quasiNewton(std::string_view id, Text name, Text summary, std::string_view eta) {
    const Parameter restart = countParameter("restart", "", Text("Restart period"),
                                             Text("Iterations between restarts; 0 for none."), "0", 0);
    const Parameter repair = choiceParameter(
        "repair", "G", Text("Repair of the estimate"),
        Text("What to do when the estimate G is not positive definite."),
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
