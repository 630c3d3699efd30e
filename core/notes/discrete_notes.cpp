#include "core/notes/method_note.hpp"

namespace extremum {

MethodNotes discreteNotes() {
    using Line = MethodNote::Line;
    const auto fill = [](std::string_view formula) {
        return Line{"cell", Text("Fill each cell with the best way to come to it from the stage before."),
                    formula};
    };
    const Line back{"back solution stop", Text("Walk back from the last cell along the ways that won.")};
    const Line prune{"prune empty",
                     Text("Cut off a part that is empty, or whose bound is no better than the record.")};
    const Line closed{"done stop", Text("Go back to the open parts until none is left.")};
    const Line patience{"stop", Text("Repeat until the best solution has stopped improving.")};
    const Text grows("The tree can grow exponentially, above all when many solutions are nearly equal.");
    const Text unproved("It can settle on a solution that is not the best, and it cannot tell when it has.");
    return {
        {"simplex-tableau",
         {{{"canonical phase",
            Text("Bring the program to the canonical form. If no basis is at hand, phase 1 finds one."),
            "c·x → max,  A·x = b,  x ≥ 0"},
           {"tableau", Text("Look for a column with a negative estimate."), "Δ_{j} = Σ cᵢa_{ij} − c_{j} < 0"},
           {"pivot unbounded",
            Text("Pivot in the row of least ratio. With no positive entry, the program is unbounded."),
            "bᵢ/a_{ij} → min,  a_{ij} > 0"},
           {"optimal stop", Text("With no negative estimate, the vertex is optimal.")}},
          Text("At a degenerate vertex, some rules for choosing the pivot go round in a circle. Programs "
               "have been built on purpose that take 2^N pivots in N variables.")}},
        {"integer-branch-bound",
         {{{"branch record prune empty",
            Text("Solve this part of the problem without demanding whole numbers. No whole point in it can "
                 "do better, so this optimum is its bound.")},
           prune,
           {"record", Text("A whole solution becomes the record.")},
           {"branch", Text("Otherwise split the part at a fractional coordinate v."),
            "x ≤ ⌊v⌋,  x ≥ ⌊v⌋ + 1"},
           closed},
          grows}},
        {"tsp-branch-bound",
         {{{"reduce", Text("Subtract from each row its least cost, and then do the same for each column. Add "
                           "all that was subtracted to the lower bound.")},
           {"branch",
            Text("Find the road of cost 0 that would be the most costly to leave out. Split the tours into "
                 "those that take it and those that do not."),
            "θ = min_{k ≠ j} c_{ik} + min_{k ≠ i} c_{kj}"},
           {"record", Text("When two roads are left, they close a tour, which becomes the record.")},
           prune,
           closed},
          grows}},
        {"tsp-ants",
         {{{"choice tour", Text("Each ant builds a tour, choosing every road at random."),
            "P ∼ τ^{α}·(1/d)^{β}"},
           {"pheromone", Text("Some pheromone evaporates, and each tour of length L gets more."),
            "τ ← (1 − ρ)·τ + Σ Q/L"},
           patience},
          unproved}},
        {"knapsack-dp",
         {{fill("F(k; w) = max(F(k − 1; w); F(k − 1; w − wₖ) + vₖ)"), back},
          Text("The table has a column for every weight up to W, so one more digit in the weights makes it "
               "ten times larger.")}},
        {"knapsack-genetic",
         {{{"sample", Text("Begin with random sets of items that fit.")},
           {"child", Text("Pair parents, cross their genes, mutate the child, and make it fit.")},
           {"generation", Text("Select the next generation.")},
           patience},
          unproved}},
        {"assembly-dp",
         {{fill("f₁(k) = aₖ + min(f₁(k − 1); f₂(k − 1) + t)"), back},
          Text("The method is right only if the time at a station depends on nothing but the line that the "
               "part has just come from.")}},
        {"partition-dp",
         {{fill("Sₖ(y) = min_{x ≤ y} (S_{k−1}(x) + f(x; y))"), back},
          Text("The work grows as the square of the length, and the parts' costs must be independent.")}},
        {"test-order",
         {{{"exchange keep", Text("Exchange two neighbours a and b if the later has the smaller ratio."),
            "t_{b}/p_{b} < t_{a}/p_{a}"},
           {"stop", Text("When no exchange helps, the order is optimal.")}},
          Text("The method is right only if the tests are independent of each other and may be made in any "
               "order.")}},
    };
}

} // namespace extremum
