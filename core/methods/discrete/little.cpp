#include "core/kinds/kind.hpp"
#include "core/methods/common/branching.hpp"
#include "core/methods/discrete/city_map.hpp"
#include "core/methods/discrete/discrete_method.hpp"
#include "core/methods/discrete/reduced_matrix.hpp"

#include <queue>

namespace extremum {
namespace {

using Road = ReducedMatrix::Road;

std::string roadName(Road road) {
    return "(" + std::to_string(road.from + 1) + "; " + std::to_string(road.to + 1) + ")";
}

/// The decision that made each node. A node's matrix is worked out again from the root when it is needed.
class Decisions {
public:
    explicit Decisions(std::shared_ptr<const Instance> instance)
        : instance_(std::move(instance)), root_(*instance_) {}

    void add(std::size_t parent, Road road, bool included) { made_.push_back({parent, road, included}); }

    [[nodiscard]] ReducedMatrix matrixAt(std::size_t node) const {
        std::vector<std::size_t> path;
        for (; node != 0; node = made_[node].parent) {
            path.push_back(node);
        }
        ReducedMatrix matrix = root_;
        std::ranges::reverse(path);
        for (const std::size_t at : path) {
            (matrix.*
             (made_[at].included ? &ReducedMatrix::include : &ReducedMatrix::exclude))(made_[at].road);
        }
        return matrix;
    }

    /// With `marked`, each zero has its mark and the heaviest is picked out. Returns the matrix.
    std::shared_ptr<const ReducedMatrix> show(Step& step, std::size_t node, bool marked) const {
        auto matrix = std::make_shared<const ReducedMatrix>(matrixAt(node));
        const Road chosen = matrix->heaviestZero();
        const std::size_t side = matrix->rows().size() + 1;
        step.tables.push_back(
            {"matrix",
             Text("Node %1: the reduced matrix, bound %2").with(node + 1, displayCost(matrix->bound())), side,
             side, [matrix, marked, chosen](CellPlace at) -> Cell {
                 if (at.row == 0 || at.column == 0) {
                     return {at.row + at.column == 0
                                 ? Message()
                                 : Message(1 + (at.row == 0 ? matrix->columns()[at.column - 1]
                                                            : matrix->rows()[at.row - 1]))};
                 }
                 const Road road{matrix->rows()[at.row - 1], matrix->columns()[at.column - 1]};
                 if (matrix->cost(road) != 0) {
                     return {displayCost(matrix->cost(road)),
                             std::isinf(matrix->cost(road)) ? Cell::Mark::Discarded : Cell::Mark::None};
                 }
                 return {marked ? "0 (" + displayCost(matrix->mark(road)) + ")" : "0",
                         marked && road.from == chosen.from && road.to == chosen.to ? Cell::Mark::Chosen
                                                                                    : Cell::Mark::Used};
             }});
        step.quantities.push_back({"bound", matrix->bound()});
        CityMap map(*instance_);
        for (std::size_t at = node; at != 0; at = made_[at].parent) {
            map.road(made_[at].road.from, made_[at].road.to,
                     made_[at].included ? Role::Chosen : Role::Discarded);
        }
        if (matrix->rows().size() == 2 && !std::isinf(matrix->bound())) {
            map.tour(matrix->completedTour(), Role::Feasible);
        }
        step.pictures.push_back(map.picture());
        return matrix;
    }

    void explainBound(Step& step, std::size_t node, const ReducedMatrix& matrix) const {
        if (node != 0) {
            step.say((made_[node].included
                          ? Text("These tours take the road %1. Its row and column are struck out, and the "
                                 "road that would close a short loop is forbidden.")
                          : Text("These tours avoid the road %1, so it is forbidden."))
                         .with(roadName(made_[node].road)));
        }
        step.say(Text("A tour leaves and enters each city once, so it pays at least the smallest cost u of "
                      "each row, and then v of each column. They add up to %1 and %2, which raises the lower "
                      "bound b to %3.")
                     .with(displayCost(matrix.reduction()[0]), displayCost(matrix.reduction()[1]),
                           displayCost(matrix.bound())));
        const auto [rows, columns] = matrix.reduction();
        step.rule(Message::math("b = b_{old} + Σ uᵢ + Σ vⱼ"));
        step.work(Message::math("= %1 + %2 + %3 = %4",
                                displayCost(node == 0 ? 0 : matrixAt(made_[node].parent).bound()),
                                displayCost(rows), displayCost(columns), displayCost(matrix.bound())));
    }

private:
    struct Decision {
        std::size_t parent = 0;
        Road road;
        bool included = false;
    };

    std::shared_ptr<const Instance> instance_;
    ReducedMatrix root_;
    /// By node; the root's means nothing.
    std::vector<Decision> made_{1};
};

CellChoice choiceOfZero(const std::shared_ptr<const ReducedMatrix>& matrix) {
    const Road own = matrix->heaviestZero();
    const auto place = [](const std::vector<std::size_t>& cities, std::size_t city) {
        return static_cast<std::size_t>(std::ranges::find(cities, city) - cities.begin()) + 1;
    };
    return {.prompt = Text("Double-click the zero to branch on."),
            .objection = [matrix, own](CellPlace at) -> std::optional<Message> {
                const Road road{matrix->rows()[at.row - 1], matrix->columns()[at.column - 1]};
                if (matrix->cost(road) != 0) {
                    return Text("The road %1 does not cost 0, and the method branches on zeros only.")
                        .with(roadName(road));
                }
                if (matrix->mark(road) < matrix->mark(own)) {
                    return Text("Leaving out the road %1 would add only %2 to the bound.")
                        .with(roadName(road), displayCost(matrix->mark(road)));
                }
                return std::nullopt;
            },
            .own = CellPlace{place(matrix->rows(), own.from), place(matrix->columns(), own.to)}};
}

class LittleRun : public Branching {
public:
    LittleRun(Search& search, Decisions& decisions)
        : Branching(search,
                    [&decisions](std::size_t node) {
                        Step step{"node", Text("Node %1").with(node + 1)};
                        decisions.explainBound(step, node, *decisions.show(step, node, true));
                        return step;
                    }),
          decisions_(decisions) {}

    Task<Stop> solve() {
        say(presentData(search()));
        co_await note("data", Text("The data"));
        co_await tryOwnTours();
        leave(add(0, {}, decisions_.matrixAt(0).bound()));
        while (!waiting_.empty() && beats(waiting_.top().first)) {
            if (const std::optional<Stop> spent = stopIfSpent(2)) {
                co_return *spent;
            }
            const std::size_t node = waiting_.top().second;
            waiting_.pop();
            co_await dive(node);
        }
        for (; !waiting_.empty(); waiting_.pop()) {
            settle(waiting_.top().second, Tree::Fate::Pruned);
        }
        say([&decisions = decisions_, node = bestNode_](Step& step) {
            decisions.show(step, node, false);
            step.say(Text("No set that is left has a bound below the record, so all are cut off."));
        });
        co_await stepAt(bestNode_, "done", Text("The tree is closed"));
        const Trace& trace = search().trace();
        co_return trace.best() == noTrial
            ? Stop{StopReason::Infeasible,
                   Text("The roads that are allowed make no tour through all the cities.")}
            : Stop{StopReason::Optimal,
                   Text("The shortest tour is %1, of length %2.")
                       .with(kindOf(ProblemKind::Salesman).display(trace.point(trace.best())),
                             displayCost(record()))};
    }

private:
    [[nodiscard]] double record() const {
        return search().trace().best() == noTrial ? infinity
                                                  : search().trace().value(search().trace().best());
    }
    [[nodiscard]] bool beats(double bound) const { return bound < record() && !ties(bound, record()); }

    void leave(std::size_t node) {
        if (beats((*this)[node].bound)) {
            waiting_.emplace((*this)[node].bound, node);
        } else {
            settle(node, std::isinf((*this)[node].bound) ? Tree::Fate::Empty : Tree::Fate::Pruned);
        }
    }

    /// A tour of the user's is a first record, which cuts the tree down.
    Task<bool> tryOwnTours() {
        for (const ManualTrial* own = search().takeManualTrial(); own != nullptr;
             own = search().takeManualTrial()) {
            const Trial trial = co_await search().trial(own->x);
            say(presentData(search()));
            say([z = trial.z](Step& step) {
                step.say(std::isnan(z) ? Text("Your tour is not a valid one.")
                                       : Text("Your tour has length %1.").with(z));
            });
            co_await note(manualAction, Text("Placed by hand"));
        }
        co_return true;
    }

    /// Takes road after road, until it has a tour or its bound reaches the record.
    Task<bool> dive(std::size_t node) {
        ReducedMatrix matrix = decisions_.matrixAt(node);
        for (bool returned = node != 0;; returned = false) {
            const bool open = beats(matrix.bound());
            const bool complete = open && matrix.rows().size() == 2;
            say([&decisions = decisions_, node, returned, open, complete, best = record()](Step& step) {
                if (returned) {
                    step.say(Text("Back to node %1, the open set of least bound. It may hold a tour shorter "
                                  "than %2.")
                                 .with(node + 1, displayCost(best)));
                }
                const std::shared_ptr<const ReducedMatrix> own = decisions.show(step, node, false);
                decisions.explainBound(step, node, *own);
                if (complete) {
                    step.say(Text("Two roads are left, and they close the tour %1. It becomes the record.")
                                 .with(kindOf(ProblemKind::Salesman).display(own->completedTour())));
                } else if (open) {
                    step.choice = choiceOfZero(own);
                } else {
                    step.say(Text("That is no better than the record %1, so the part is cut off.")
                                 .with(displayCost(best)));
                }
            });
            if (complete) {
                const Location tour = matrix.completedTour();
                co_await search().trial(tour);
                bestNode_ = node;
                settle(node, Tree::Fate::Solved);
                co_await stepAt(node, "record", Text("A new record"));
            } else if (open) {
                co_await stepAt(node, "reduce", Text("Reduction"));
            } else {
                leave(node);
                co_await stepAt(node, "prune", Text("Cut off by its bound"));
            }
            if (complete || !open) {
                co_return co_await tryOwnTours();
            }
            node = co_await branch(node, matrix);
        }
    }

    /// Returns the node that takes the road, whose matrix `matrix` becomes.
    Task<std::size_t> branch(std::size_t node, ReducedMatrix& matrix) {
        const Road road = matrix.heaviestZero();
        const double without = matrix.bound() + matrix.mark(road);
        say([&decisions = decisions_, node, road, without, mark = matrix.mark(road),
             parts = matrix.runnersUp(road)](Step& step) {
            decisions.show(step, node, true);
            step.quantities.insert(step.quantities.end(),
                                   {{"from", road.from + 1.0}, {"to", road.to + 1.0}, {"without", without}});
            step.say(Text("Each zero is marked with what leaving it out would cost: the least other entry of "
                          "its row plus that of its column."));
            step.say(Text("The road %1 has the greatest mark, %2. The tours without it have the bound %3 and "
                          "are set aside; the search goes on with those that take it.")
                         .with(roadName(road), displayCost(mark), displayCost(without)));
            step.rule(Message::math("θ = min_{k ≠ j} cᵢₖ + min_{k ≠ i} cₖⱼ"));
            step.work(Message::math("= %1 + %2 = %3", displayCost(parts[0]), displayCost(parts[1]),
                                    displayCost(mark)));
        });
        matrix.include(road);
        decisions_.add(node, road, true);
        const std::size_t with = add(node, roadName(road), matrix.bound());
        decisions_.add(node, road, false);
        leave(add(node, "¬" + roadName(road), without));
        settle(node, Tree::Fate::Branched);
        co_await stepAt(node, "branch", Text("Branching"));
        co_return with;
    }

    Decisions& decisions_;
    std::priority_queue<std::pair<double, std::size_t>, std::vector<std::pair<double, std::size_t>>,
                        std::greater<>>
        waiting_;
    std::size_t bestNode_ = 0;
};

Task<Stop> littleSearch(Search& search) {
    LittleRun run(search, search.keep(Decisions(search.statement().instance)));
    co_return co_await run.solve();
}

} // namespace

Method tspBranchBoundMethod() {
    return discreteMethod("tsp-branch-bound", Text("Little's method"),
                          Text("Branch and bound for the salesman: splits the tours into those that take a "
                               "road and those that avoid it, and bounds each set by reducing its matrix."),
                          ProblemKind::Salesman, {}, littleSearch);
}

} // namespace extremum
