#include "core/methods/linear/linear_method.hpp"
#include "core/methods/linear/simplex_explainer.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

constexpr std::size_t mostListed = 8;

std::string exactOperand(const Rational& value) {
    return value < 0 || value.get_den() != 1 ? "(" + displayExact(value) + ")" : displayExact(value);
}

void explainEstimates(Step& step, const Tableau& tableau) {
    std::string all;
    for (std::size_t j = 0; j < std::min(tableau.columnCount(), mostListed); ++j) {
        all += (j == 0 ? "" : ",  ") + subscripted("Δ", j + 1) + " = " + displayExact(tableau.estimates()[j]);
    }
    step.rule(Message::math("Δⱼ = Σ cᵢ·aᵢⱼ − cⱼ"));
    step.work(all + (tableau.columnCount() > mostListed ? ",  …" : ""));
}

void explainRatios(Step& step, const Tableau& tableau, Pivot at) {
    std::string all;
    for (std::size_t i = 0, listed = 0; i < tableau.rowCount(); ++i) {
        if (tableau.ratio({i, at.column}) && ++listed <= mostListed + 1) {
            all += (listed == 1 ? "" : "; ") + (listed > mostListed
                                                    ? "…"
                                                    : exactOperand(tableau.row(i).back()) + "/" +
                                                          exactOperand(tableau.row(i)[at.column]));
        }
    }
    // An artificial variable may be driven out on a negative entry, where no ratio counts.
    if (const std::optional<Rational> least = tableau.ratio(at)) {
        step.rule(Message::math("θ = min_{aᵢₖ > 0} bᵢ/aᵢₖ"));
        step.work(Message::math("= min(%1) = %2", all, displayExact(*least)));
    }
}

class SimplexRun : public StepRecorder {
public:
    explicit SimplexRun(Search& search)
        : StepRecorder(search), explainer_(search.keep(SimplexExplainer(search.statement()))),
          tableau_(explainer_.current()), rule_(search.parameters().text("pivot")),
          given_(search.parameters().has("pivots") ? search.parameters().points("pivots")
                                                   : std::vector<std::vector<double>>()) {}

    Task<Stop> solve() {
        say([&explainer = explainer_](Step& step) { explainer.showCanonicalForm(step); });
        co_await note("canonical", Text("The canonical form"));
        co_await visitVertex();
        if (tableau_.inPhaseOne()) {
            if (const std::optional<Stop> stop = co_await pivotToOptimum()) {
                co_return *stop;
            }
            if (tableau_.estimates().back() < 0) {
                co_return co_await concludeInfeasible();
            }
            co_await endPhaseOne();
        }
        if (const std::optional<Stop> stop = co_await pivotToOptimum()) {
            co_return *stop;
        }
        co_return co_await concludeOptimal();
    }

private:
    Task<bool> visitVertex() {
        const Fractions x = explainer_.form().original(tableau_.vertex());
        const TrialId trial =
            co_await tryExact(search(), x, !tableau_.inPhaseOne() || tableau_.estimates().back() == 0);
        search().addIterate(search().trace().point(trial), search().trace().outcome(trial).z);
        co_return true;
    }

    /// The tableau as it stands, before anything in it is chosen.
    Task<bool> present(bool open, std::optional<Pivot> own) {
        say([&explainer = explainer_, number = explainer_.number(), made = explainer_.pivotCount(), open,
             own](Step& step) {
            const std::shared_ptr<const Tableau> tableau = explainer.tableau(number);
            const Fractions x = explainer.form().original(tableau->vertex());
            explainer.showTableau(step, number);
            step.say(tableau->inPhaseOne()
                         ? Text("The basis gives %3 = %1. The artificial variables add up to %2.")
                               .with(displayExact(x), displayExact(Rational(-tableau->estimates().back())),
                                     explainer.program().pointName())
                         : Text("The basis gives the vertex %3 = %1, where f = %2.")
                               .with(displayExact(x), displayExact(explainer.program().valueAt(x)),
                                     explainer.program().pointName()));
            explainEstimates(step, *tableau);
            step.say(
                open ? Text("The estimate Δ of a variable is how much the objective loses for each unit of "
                            "it. One is negative, so the objective can still grow.")
                     : Text("No estimate in the row Δ is negative, so this objective can grow no further."));
            if (open) {
                explainer.offerChoice(step, number, made, own);
            }
        });
        return note("tableau", Text("The tableau"));
    }

    Task<bool> pivotAt(Pivot at, Text why, bool chosen) {
        say([&explainer = explainer_, number = explainer_.number(), at, why](Step& step) {
            const std::shared_ptr<const Tableau> tableau = explainer.tableau(number);
            const Fractions& row = tableau->row(at.row);
            const std::vector<std::string>& names = explainer.form().names;
            explainer.showTableau(step, number, at.column, at.row);
            step.quantities = {{"row", at.row + 1.0}, {"column", at.column + 1.0}};
            step.say(why.with(names[at.column], displayExact(tableau->estimates()[at.column])));
            step.say(Text("The variable %1 leaves the basis. Its row has the least ratio θ = %2 of the right "
                          "side to the entry in that column, so it is the first to fall to 0.")
                         .with(names[tableau->basis()[at.row]],
                               displayExact(Rational(row.back() / row[at.column]))));
            explainRatios(step, *tableau, at);
            step.say(Text("Its row is divided by the pivot %1, and subtracted from the others so as to clear "
                          "the column.")
                         .with(displayExact(row[at.column])));
            step.captions = {
                {Phase::Assess,
                 Text("The column of %1 is chosen: its estimate is negative.").with(names[at.column])},
                {Phase::Choose, Text("Each right side is divided by its entry in that column.")},
                {Phase::Act,
                 Text("The row of %1 has the least ratio.").with(names[tableau->basis()[at.row]])},
                {Phase::Update,
                 Text("The pivot, %1, stands where the two cross.").with(displayExact(row[at.column]))}};
            step.rule(Message::math("aᵢⱼ ← aᵢⱼ − aᵢₖ·aᵣⱼ/aᵣₖ"));
            const Fractions& last = tableau->estimates();
            step.work(Message::math(
                "f ← %1 − %2·%3/%4 = %5", displayExact(last.back()), exactOperand(last[at.column]),
                exactOperand(row.back()), exactOperand(row[at.column]),
                displayExact(Rational(last.back() - last[at.column] * row.back() / row[at.column]))));
            if (row.back() == 0) {
                step.warn(Text("The ratio is 0: the vertex is degenerate, and the basis changes while the "
                               "point stays."));
            }
        });
        co_await note(StepAction("pivot", StepRole::Pivot), Text("The pivot"));
        explainer_.pivot(at, chosen);
        search().countIteration();
        co_return co_await visitVertex();
    }

    /// Empty once no estimate is negative.
    Task<std::optional<Stop>> pivotToOptimum() {
        for (CycleGuard guard;;) {
            const bool cycling = guard.cycles(tableau_);
            const bool byBland = cycling || rule_ == "bland";
            const std::optional<std::size_t> column = tableau_.entering(byBland);
            const std::optional<std::size_t> row = column ? tableau_.leaving(*column, byBland) : std::nullopt;
            co_await present(column.has_value(), row ? std::optional(Pivot{*row, *column}) : std::nullopt);
            if (!column) {
                co_return std::nullopt;
            }
            if (const std::size_t made = explainer_.pivotCount(); made < given_.size()) {
                const Pivot at{static_cast<std::size_t>(given_[made][0]) - 1,
                               static_cast<std::size_t>(given_[made][1]) - 1};
                const std::optional<Message> objection = explainer_.objection(tableau_, at);
                if (objection) {
                    co_return Stop{
                        StopReason::Stalled,
                        Text("Your pivot number %1 is not allowed. %2").with(made + 1, *objection)};
                }
                co_await pivotAt(at, Text("%1 enters by your choice; its estimate is %2."), true);
            } else if (!row) {
                co_return co_await concludeUnbounded(*column);
            } else if (rule_ == "manual") {
                co_return Stop{.reason = StopReason::Budget,
                               .message = Text("The next pivot is yours to choose."),
                               .awaitsUser = true};
            } else {
                if (cycling && rule_ != "bland") {
                    search().warn(Text("The pivots came round to an earlier basis. Bland's rule, which "
                                       "cannot cycle, takes over until the objective grows."));
                }
                co_await pivotAt({*row, *column},
                                 byBland ? Text("The variable %1 enters the basis by Bland's rule, because "
                                                "its estimate %2 is the first negative one.")
                                         : Text("The variable %1 enters the basis, because its estimate %2 "
                                                "is the most negative."),
                                 true);
            }
        }
    }

    Task<bool> endPhaseOne() {
        for (std::optional<Pivot> at = tableau_.expulsion(); at; at = tableau_.expulsion()) {
            co_await pivotAt(
                *at,
                Text("An artificial variable is still in the basis, with the value 0. %1 takes its place."),
                false);
        }
        explainer_.beginPhaseTwo();
        say([&explainer = explainer_, number = explainer_.number()](Step& step) {
            explainer.showTableau(step, number);
            step.say(Text("The artificial variables are all 0, so the vertex is feasible. Their columns are "
                          "dropped, and the estimates are computed anew for the true objective."));
            const std::shared_ptr<const Tableau> tableau = explainer.tableau(number);
            explainEstimates(step, *tableau);
            for (std::size_t i = 0; i < tableau->rowCount(); ++i) {
                if (const std::size_t basic = tableau->basis()[i];
                    basic >= explainer.form().firstArtificial) {
                    step.say(Text("The row of %1 is all zeros: that equality follows from the others.")
                                 .with(explainer.form().names[basic]));
                }
            }
        });
        co_return co_await note("phase", Text("Phase 2 begins"));
    }

    Task<Stop> concludeInfeasible() {
        // The rows with a multiplier in the last tableau add up to a contradiction.
        const CanonicalForm& form = explainer_.form();
        std::string culprits;
        for (std::size_t i = 0; i < form.rows.size(); ++i) {
            if (tableau_.estimates()[form.unit[i]] != (form.unit[i] >= form.firstArtificial ? 1 : 0)) {
                culprits += (culprits.empty() ? "" : ", ") + form.stated[i].name;
            }
        }
        co_return Stop{StopReason::Infeasible,
                       Text("The artificial variables cannot be brought below %1, so there is no feasible "
                            "point. These constraints cannot all be met within the bounds: %2.")
                           .with(displayExact(Rational(-tableau_.estimates().back())), culprits),
                       -toDouble(tableau_.estimates().back()), 0};
    }

    Task<Stop> concludeUnbounded(std::size_t column) {
        const Fractions from = explainer_.form().original(tableau_.vertex());
        const Fractions along = explainer_.form().original(tableau_.edge(column), true);
        say([&explainer = explainer_, number = explainer_.number(), column, x = toDoubles(from),
             d = toDoubles(along)](Step& step) {
            explainer.showTableau(step, number, column);
            step.say(Text("%1 would improve the objective, and no entry of its column is positive, so "
                          "nothing stops its growth.")
                         .with(explainer.form().names[column]));
            for (Illustration& picture : step.pictures) {
                const double t = 0.4 / std::hypot(d[0] / picture.x.length(), d[1] / picture.y.length());
                picture.shapes.push_back(
                    {Chain{{x, {x[0] + t * d[0], x[1] + t * d[1]}}, Chain::Ending::Arrow}, Role::Failure,
                     Layer::Space, Text("No bottom")});
            }
        });
        co_await note("unbounded", Text("No ratio exists"));
        co_return Stop{StopReason::Unbounded,
                       Text("The objective improves without end along %3 = %1 + t·%2.")
                           .with(displayExact(from), displayExact(along), explainer_.program().pointName())};
    }

    Task<Stop> concludeOptimal() {
        const Fractions x = explainer_.form().original(tableau_.vertex());
        Message message = Text("The optimum is f = %1, at %3 = %2.")
                              .with(displayExact(explainer_.program().valueAt(x)), displayExact(x),
                                    explainer_.program().pointName());
        const std::optional<Fractions> other = explainer_.otherOptimum();
        if (other) {
            message = Message::math("%1 %2", message,
                                    Text("There are alternative optima: %1, and every point between the two.")
                                        .with(displayExact(*other)));
        }
        for (std::size_t i = 0; i < tableau_.rowCount(); ++i) {
            if (tableau_.row(i).back() == 0 && tableau_.basis()[i] < explainer_.form().firstArtificial) {
                message = Message::math("%1 %2", message,
                                        Text("The vertex is degenerate, as the basic variable %1 is 0, so "
                                             "the dual values may not be unique.")
                                            .with(explainer_.form().names[tableau_.basis()[i]]));
                break;
            }
        }
        say([&explainer = explainer_, number = explainer_.number(),
             ends =
                 other ? std::vector{toDoubles(x), toDoubles(*other)} : std::vector<Location>()](Step& step) {
            explainer.showTableau(step, number);
            explainer.showDuals(step, number);
            for (Illustration& picture : step.pictures) {
                picture.shapes.push_back({Chain{ends}, Role::Feasible, Layer::Space, Text("optima"), 4});
            }
        });
        co_await note("optimal", Text("The optimum and the dual values"));
        co_return Stop{StopReason::Optimal, message};
    }

    SimplexExplainer& explainer_;
    const Tableau& tableau_;
    std::string rule_;
    std::vector<std::vector<double>> given_;
};

Task<Stop> simplexMethod(Search& search) {
    SimplexRun run(search);
    co_return co_await run.solve();
}

} // namespace

Method simplexTableauMethod() {
    Method method = linearMethod(
        "simplex-tableau", Text("Simplex method"),
        Text("Goes from vertex to vertex of the feasible set, each time along an edge that "
             "improves the objective. The tableau is kept in exact fractions."),
        {choiceParameter("pivot", "", Text("Pivot rule"), Text("Who chooses the pivot, and how."),
                         {{"dantzig", Text("Most negative estimate")},
                          {"bland", Text("Bland's rule")},
                          {"manual", Text("By hand")}}),
         {.key = "pivots",
          .symbol = "",
          .name = Text("First pivots"),
          .help = Text("The first pivots, each as row; column, with | between them."),
          .kind = Parameter::Kind::Points,
          .advanced = true}},
        simplexMethod);
    method.check = [](const Parameters& parameters, const Problem& /*problem*/) {
        for (const std::vector<double>& pivot :
             parameters.has("pivots") ? parameters.points("pivots") : std::vector<std::vector<double>>()) {
            if (pivot.size() != 2 || std::ranges::any_of(pivot, [](double place) {
                    return place != std::floor(place) || !Range{1, 1000}.contains(place);
                })) {
                throw InputError(Text("A pivot is two whole numbers from 1: its row and its column."),
                                 "pivots");
            }
        }
    };
    return method;
}

} // namespace extremum
