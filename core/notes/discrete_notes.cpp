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
          Text("At a degenerate vertex a careless rule can cycle, and contrived programs take 2^N pivots.")}},
        {"integer-branch-bound",
         {{{"branch record prune empty",
            Text("Solve the part without the demand for whole numbers. That is its bound.")},
           prune,
           {"record", Text("A whole solution becomes the record.")},
           {"branch", Text("Otherwise split the part at a fractional coordinate v."),
            "x ≤ ⌊v⌋,  x ≥ ⌊v⌋ + 1"},
           closed},
          grows}},
        {"tsp-branch-bound",
         {{{"reduce", Text("Reduce the rows and columns. What is taken from them adds to the bound.")},
           {"branch", Text("Branch on the zero that would cost most to leave out."),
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
          Text("It holds only while a station's time depends on nothing but the line just before it.")}},
        {"partition-dp",
         {{fill("Sₖ(y) = min_{x ≤ y} (S_{k−1}(x) + f(x; y))"), back},
          Text("The work grows as the square of the length, and the parts' costs must be independent.")}},
        {"test-order",
         {{{"exchange keep", Text("Exchange two neighbours a and b if the later has the smaller ratio."),
            "t_{b}/p_{b} < t_{a}/p_{a}"},
           {"stop", Text("When no exchange helps, the order is optimal.")}},
          Text("The argument needs independent tests that may come in any order.")}},
    };
}

} // namespace extremum
