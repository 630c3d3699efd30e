#include "core/notes/method_note.hpp"

namespace extremum {
namespace {

using Line = MethodNote::Line;

constexpr Line smallSteps{"stop", Text("Repeat until the steps are no longer than ε.")};
constexpr Line smallGradient{"stop", Text("Repeat until the gradient is no longer than ε.")};
constexpr Line shrinkStep{"shrink", Text("If nothing is better, shrink the step.")};

void addDirect(MethodNotes& notes) {
    const Line build{"vertex simplex", Text("Build a simplex of N + 1 vertices.")};
    const Line reflect{"reflect", Text("Reflect the worst vertex w through the centroid c of the others."),
                       "r = c + (c − w)"};
    const Text slanted("It is very slow in a ravine that runs at a slant to the axes. If the floor of the "
                       "ravine is a sharp crease, it stops there, short of the minimum.");
    notes.insert({
        {"nelder-mead",
         {{build,
           reflect,
           {"expand", Text("If r is the best of all, try farther still."), "e = c + γ(r − c)"},
           {"contract", Text("If r would be the worst, try nearer to c."), "s = c ± β(c − w)"},
           {"shrink", Text("If that fails too, pull every vertex towards the best.")},
           smallSteps},
          Text("The simplex can flatten and stop where there is no minimum, the more readily the more "
               "variables there are.")}},
        {"simplex-search",
         {{build,
           reflect,
           {"reflect", Text("If the newest vertex is the worst, reflect the second worst instead.")},
           {"shrink", Text("If it keeps circling one vertex, shrink it towards the best.")},
           smallSteps},
          Text("The simplex can never grow. Once it has shrunk to fit a narrow ravine, it covers the rest of "
               "the way in tiny steps.")}},
        {"hooke-jeeves",
         {{{"explore", Text("Try a step each way along every axis, keeping what improves.")},
           {"base", Text("The point reached is the new base b₁.")},
           {"pattern return", Text("Repeat the whole move, and go back to the base if that fails."),
            "p = b₁ + (b₁ − b₀)"},
           shrinkStep,
           smallSteps},
          Text("On a sharp ravine floor no step along an axis helps, and it stops there.")}},
        {"coordinate",
         {{{"line axis", Text("Minimise along each axis in turn."), "x ← x + t·eᵢ"}, smallSteps}, slanted}},
        {"square-pattern",
         {{{"corner", Text("Try every corner of a square around the point."), "x ± h·e₁ ± h·e₂ ± …"},
           {"move", Text("Move to the best, if it is better.")},
           shrinkStep,
           smallSteps},
          Text("In N variables each step takes 2^N trials, and only diagonal directions are ever tried.")}},
        {"rosenbrock",
         {{{"axis",
            Text("Try a step along each axis: lengthen it after a success, and reverse and shorten it after "
                 "a failure."),
            "h ← α·h,  h ← β·h"},
           {"rotate", Text("When every axis has had a success and then a failure, turn the axes so that the "
                           "first one points along the way just made.")},
           smallSteps},
          Text("The axes turn only at the end of a stage. So a ravine that bends sharply, or has a crease "
               "for its floor, can still stop the method.")}},
        {"powell",
         {{{"line direction", Text("Minimise along each direction of the set in turn.")},
           {"conjugate",
            Text("The whole move is a new conjugate direction. Minimise along it, and put it in the place of "
                 "an old one."),
            "d = x_{N} − x₀"},
           smallSteps},
          Text("The directions come out conjugate only if the function is smooth and the line searches are "
               "exact. At a kink the method can get stuck.")}},
    });
}

void addRandom(MethodNotes& notes) {
    const Line keep{"move record", Text("Move there if it is better.")};
    const Text narrow("In a narrow ravine or in many variables few directions lead down, so the step shrinks "
                      "long before the minimum.");
    notes.insert({
        {"blind",
         {{{"random", Text("Try a random point of the box.")},
           keep,
           {"shrink stop", Text("After n points stop, or shrink the box around the best and go on.")}},
          Text("If the box does not shrink, each further correct digit takes 10^N times as many trials in N "
               "variables. If it does shrink, the minimum may be left outside it.")}},
        {"random-direction",
         {{{"random reverse forecast",
            Text("Try a step in a random direction ξ; after a failure a variant tries the opposite one."),
            "x + h·ξ"},
           keep,
           shrinkStep,
           smallSteps},
          narrow}},
        {"best-probe",
         {{{"random", Text("Try m steps in random directions, and take the best."), "x + h·ξᵢ"},
           keep,
           shrinkStep,
           smallSteps},
          narrow}},
    });
}

void addDescent(MethodNotes& notes) {
    const auto head = [](Text text, std::string_view formula) {
        return Line{"step line descent", text, formula};
    };
    const Line against = head(Text("Take the direction d opposite to the gradient g."), "d = −g");
    const Line search{"line descent", Text("Find the length t of the step by a line search along d."),
                      "f(x + t·d) → min"};
    const Line whole{"step descent", Text("Take the whole step."), "x ← x + d"};
    const Line newton =
        head(Text("Head for the stationary point of the quadratic model, whose matrix H is the Hessian."),
             "d = −H⁻¹·g");
    const Line estimate =
        head(Text("Make Newton's step with an estimate G of the Hessian, at first the unit matrix."),
             "d = −G⁻¹·g");
    const auto learn = [](std::string_view formula) {
        return Line{"descent",
                    Text("Correct G by the move s and the change y of the gradient, so that G·s = y."),
                    formula};
    };
    const auto scale = [&](std::string_view formula) {
        return head(Text("Divide each coordinate's step by the size of its past gradients."), formula);
    };
    const Text drawn("Where the Hessian is not positive definite it heads for a saddle or a peak, and a "
                     "singular one gives no step at all.");
    notes.insert({
        {"gradient",
         {{against,
           {"step descent",
            Text("Step by a multiple h, which is constant, or halved until the value improves."),
            "x ← x + h·d"},
           smallGradient},
          Text("With a constant h, the points run away if h is more than 2 divided by the greatest "
               "curvature. In a ravine, any h that is safe across it is far too short along its floor.")}},
        {"steepest",
         {{against, search, smallGradient},
          Text("It zigzags in a ravine. If the condition number is κ, each step may leave as much as (κ − "
               "1)/(κ + 1) of the error, which is nearly all of it when κ is large.")}},
        {"fletcher-reeves",
         {{head(Text("Add a share of the last direction to the antigradient, which makes the two conjugate."),
                "d ← −g + β·d,  β = |g|²/|g_{old}|²"),
           search, smallGradient},
          Text("If the line searches are rough, the directions are no longer conjugate. On a function that "
               "is not quadratic, it has to start afresh every few steps.")}},
        {"bfgs",
         {{estimate, search, learn("G ← G + y·y^{T}/(y^{T}s) − G·s·s^{T}G/(s^{T}G·s)"), smallGradient},
          Text("It keeps an N by N matrix, and kinks or noise make the gradients that it learns from "
               "misleading.")}},
        {"dfp",
         {{estimate, search, learn("B = G⁻¹:  B ← B + s·s^{T}/(s^{T}y) − B·y·y^{T}B/(y^{T}B·y)"),
           smallGradient},
          Text("It corrects a poor estimate of the Hessian only slowly, so it needs more exact line searches "
               "than BFGS does.")}},
        {"broyden",
         {{estimate, search, learn("u = y − G·s:  G ← G + u·u^{T}/(u^{T}s)"), smallGradient},
          Text("The denominator may vanish and G may lose its positive definiteness, so it needs repairs.")}},
        {"shor",
         {{{"step", Text("Step against the gradient of the dilated space until the function stops falling."),
            "d = −B·B^{T}g/|B^{T}g|"},
           {"dilate",
            Text("Dilate the space along the difference ξ of the last two gradients, which lies across the "
                 "ravine."),
            "B ← B·(I + (1/α − 1)·ξ·ξ^{T})"},
           smallSteps},
          Text("Its values do not fall steadily, and on a smooth function it is slower than BFGS.")}},
        {"momentum",
         {{head(Text("Keep a share β of the last move, and add the antigradient."), "d ← β·d − h·g"), whole,
           smallGradient},
          Text("It overshoots and swings about the minimum, and too large an h still diverges.")}},
        {"adagrad",
         {{scale("v ← v + g²,  d = −h·g/√v"), whole, smallGradient},
          Text("The sum v can only grow. After a few large gradients at the start, the steps stay tiny for "
               "the rest of the run.")}},
        {"rmsprop",
         {{scale("v ← ρ·v + (1 − ρ)·g²,  d = −h·g/√v"), whole, smallGradient},
          Text("Its steps stay about h long, so it swings around the minimum instead of settling.")}},
        {"adam",
         {{scale("m ← β₁m + (1 − β₁)g,  v ← β₂v + (1 − β₂)g²,  d ≈ −h·m/√v"), whole, smallGradient},
          Text("It changes the scale of each axis separately, which does not help in a ravine that runs at a "
               "slant. The last digits of the answer come slowly.")}},
        {"newton", {{newton, whole, smallGradient}, drawn}},
        {"newton-raphson", {{newton, search, smallGradient}, drawn}},
        {"newton-modified",
         {{head(Text("Make the Hessian positive definite, and take Newton's direction with that."),
                "d = −(H + E)⁻¹·g"),
           search, smallGradient},
          Text("In N variables the Hessian has N² entries to compute at every step. A start exactly on a "
               "ridge still leads to the saddle.")}},
        {"trust-region",
         {{{"step",
            Text("Minimise the quadratic model within the radius Δ, on a path from the gradient's step to "
                 "Newton's."),
            "|d| ≤ Δ"},
           {"descent reject", Text("Compare the gain with the model's promise: take or refuse the step, and "
                                   "widen or narrow Δ.")},
           smallGradient},
          Text("It needs a Hessian at every point, and at a kink the region shrinks to nothing.")}},
    });
}

} // namespace

MethodNotes localNotes() {
    MethodNotes notes;
    addDirect(notes);
    addRandom(notes);
    addDescent(notes);
    return notes;
}

} // namespace extremum
