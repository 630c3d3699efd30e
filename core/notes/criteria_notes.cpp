#include "core/notes/method_note.hpp"

namespace extremum {

MethodNotes criteriaNotes() {
    using Line = MethodNote::Line;
    const Line cover{"cover starts", Text("Spread some trials over the box, and optimise each criterion "
                                          "alone to find the ends of the front.")};
    const Line solve{
        "*",
        Text(
            "Take the trial that is best for F of all those made so far, and improve it by a local search.")};
    const Line add{
        "point stop",
        Text("Add the result to the front. Repeat until no gap is wider than ε, or none can be filled.")};
    return {
        {"weighted-sum",
         {{cover,
           {"subproblem", Text("Choose weights that give both ends of the widest gap the same sum."),
            "F = Σ wᵢ·fᵢ"},
           solve,
           add},
          Text("The level lines of a sum are straight, so they touch the front only where it is convex. A "
               "concave part is never found, whatever the weights.")}},
        {"minimax",
         {{cover,
           {"subproblem",
            Text("Choose weights that aim at the middle of the widest gap. The ideal value fᵢ* is the least "
                 "value of that criterion."),
            "F = max wᵢ·(fᵢ − fᵢ*)"},
           solve,
           add},
          Text("F has a kink exactly at its minimum, which slows the local search. A piece of the front that "
               "no trial has come near can be missed.")}},
        {"epsilon-constraint",
         {{cover,
           {"subproblem",
            Text("Choose limits for the other criteria in the middle of the widest gap, and minimise the "
                 "first criterion within them."),
            "F = f₁,  fᵢ ≤ εᵢ"},
           solve,
           add},
          Text("The limits must suit the sizes of the criteria. With three criteria or more, many choices of "
               "limits admit no point or give the same one.")}},
        {"pareto-strongin",
         {{{"start", Text("Try both ends of the range, or of a curve that winds through the box.")},
           {"split",
            Text("Rate each trial x by the largest margin by which another trial y beats it in every "
                 "criterion. The ratings change as trials arrive."),
            "φ(x) = max_{y} min_{i} (fᵢ(x) − fᵢ(y))"},
           {"split", Text("Give each interval its characteristic, and take the largest."),
            "R = Δ + (zᵣ − zₗ)²/(m²Δ) − 2(zᵣ + zₗ)/m"},
           {"split", Text("Make the next trial in that interval."), "x = (xᵣ + xₗ)/2 − (zᵣ − zₗ)/(2m)"},
           {"stop", Text("Repeat until the front has no wide gap, or the interval chosen is short enough.")}},
          Text("φ is 0 at weakly efficient points too, so trials are spent wherever one criterion is at its "
               "best. The trials multiply with every variable, and criteria of very different sizes slow it "
               "down.")}},
        {"nsga2",
         {{{"sample", Text("Begin with a population of random points.")},
           {"generation",
            Text("Sort the parents and the children into ranks by dominance. Keep the best ranks, and of the "
                 "last one the points with the largest crowding distance."),
            "d = Σ (f_{next} − f_{previous})/(f_{max} − f_{min})"},
           {"child",
            Text("Choose each parent as the better of two random points, cross the parents and mutate the "
                 "child."),
            "c = (a + b)/2 + β·(a − b)/2 + δ"},
           {"stop", Text("Repeat until the front has not advanced for some generations.")}},
          Text("Its points only approach the front, and it proves nothing. With four or five criteria almost "
               "no point dominates another, so the ranks stop guiding it.")}},
    };
}

} // namespace extremum
