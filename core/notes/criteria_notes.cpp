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
    };
}

} // namespace extremum
