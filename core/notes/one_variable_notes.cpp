#include "core/notes/method_note.hpp"

namespace extremum {
namespace {

using Line = MethodNote::Line;

void addCharacteristic(MethodNotes& notes) {
    const Line ends{"start", Text("Try both ends, a and b.")};
    const Line slope{
        "split",
        Text("Find the steepest slope between neighbouring trials, and multiply it by the reliability r to "
             "be safe. An interval has the ends xₗ and xᵣ, the values zₗ and zᵣ there, and the length Δ."),
        "m = r·max |zᵣ − zₗ|/Δ"};
    const auto rate = [](std::string_view formula) {
        return Line{"split", Text("Give each interval its characteristic, and take the largest."), formula};
    };
    const auto place = [](std::string_view formula) {
        return Line{"split", Text("Make the next trial in that interval."), formula};
    };
    const Line stop{"stop", Text("Repeat until the interval chosen is no longer than ε.")};
    const Line information = rate("R = mΔ + (zᵣ − zₗ)²/(mΔ) − 2(zᵣ + zₗ)");
    const Line crossing = place("x = (xᵣ + xₗ)/2 − (zᵣ − zₗ)/(2m)");
    notes.insert({
        {"strongin",
         {{ends, slope, information, crossing, stop},
          Text("If r is too small, the slope is underestimated and the search settles in the wrong valley. A "
               "very large r turns it into scanning.")}},
        {"piyavskii",
         {{ends, slope, rate("R = mΔ/2 − (zᵣ + zₗ)/2"), crossing, stop},
          Text("The saw-tooth bound lies under the function only if m is at least the Lipschitz constant. "
               "Around a smooth minimum the method spends many trials, because the teeth stay steep while "
               "the function is nearly flat.")}},
        {"scan",
         {{ends, rate("R = Δ"), place("x = (xᵣ + xₗ)/2"), stop},
          Text("It needs about (b − a)/ε trials on any function, however simple.")}},
        {"local-tuning",
         {{ends,
           {"split",
            Text("Estimate each interval's own slope, from the slopes λ around it and the steepest, M."),
            "m = r·max(λ; M·Δ/Δ_{max})"},
           information,
           crossing,
           stop},
          Text("A narrow dip in a gentle stretch is missed more easily than under one global estimate.")}},
        {"hybrid",
         {{ends,
           information,
           crossing,
           {"parabola", Text("Try the vertex of the parabola through the best trial and its neighbours.")},
           stop},
          Text("At a kink the parabolas gain little, and an early good value can keep the search from a "
               "narrow deeper valley.")}},
        {"kushner",
         {{ends,
           {"split", Text("Set a goal y a little below the best value."),
            "y = z_{min} − δ·(z_{max} − z_{min})"},
           rate("R = −4(zₗ − y)(zᵣ − y)/Δ"),
           place("x = xₗ + Δ(zₗ − y)/(zₗ + zᵣ − 2y)"),
           stop},
          Text("Its trials grow dense everywhere in the end. A small δ makes it stop in the first good "
               "valley, and a large one wastes trials.")}},
        {"index",
         {{{"start", Text("Try the middle. A trial computes the constraints in order up to the first that "
                          "fails; that is its index ν.")},
           {"split",
            Text("For each index, find the steepest slope μ between its trials. Set a target z*: the best "
                 "value for the highest index, and minus the reserve for the others."),
            "m = r·μ"},
           rate("R = Δ + (zᵣ − zₗ)²/(m²Δ) − 2(zᵣ + zₗ − 2z*)/m"),
           {"split", Text("If the ends differ in index, only the higher counts and the middle is tried."),
            "R = 2Δ − 4(z − z*)/m"},
           stop},
          Text("Without reserves, many trials are wasted near every point where a constraint equals 0. With "
               "too large a reserve, a narrow feasible stretch may be missed. The method cannot take "
               "equalities.")}},
        {"custom",
         {{ends, slope, rate("R = R(xₗ; xᵣ; zₗ; zᵣ; m)"), place("xₗ < x < xᵣ"), stop},
          Text("If your characteristic ignores the length of an interval, the search never returns to a long "
               "one that it has passed by. If it ignores the values, the search is only a scan.")}},
        {"manual",
         {{{"*", Text("Choose a point, look at its value, and decide what it tells you.")}},
          Text("People refine the first good valley and forget the long gaps that they have never tried.")}},
    });
}

void addInterval(MethodNotes& notes) {
    const Line cut{"golden fibonacci dichotomy parabola",
                   Text("Cut away the part beyond the worse of the two inner points.")};
    const Line stop{"stop", Text("Repeat until the interval left is no longer than ε.")};
    const Text twoValleys("It assumes that the function has only one minimum. If there are several, it may "
                          "throw away the part with the best one and never notice.");
    notes.insert({
        {"golden",
         {{{"golden",
            Text("Keep two inner points at the golden ratio. After a cut one of them is already in place."),
            "x₁ = a + 0.382(b − a),  x₂ = a + 0.618(b − a)"},
           cut,
           stop},
          twoValleys}},
        {"fibonacci",
         {{{"fibonacci",
            Text("Plan the number of trials n, and place the points by ratios of Fibonacci's numbers."),
            "x₁ = a + (b − a)·F_{n−2}/F_{n}"},
           cut,
           stop},
          twoValleys}},
        {"dichotomy",
         {{{"dichotomy", Text("Try two points close to the middle."), "x = (a + b)/2 ∓ δ"}, cut, stop},
          Text("Dichotomy spends two trials to halve the interval, so each trial leaves about 71% of it. If "
               "δ is tiny, rounding errors decide which point seems better. It also assumes that the "
               "function has only one minimum.")}},
        {"parabolic",
         {{{"parabola", Text("Try the vertex of the parabola through the three best trials.")},
           {"golden",
            Text(
                "If that lies outside, or the moves shrink too slowly, make a golden section step instead.")},
           cut,
           stop},
          Text("At a kink or a very flat minimum it is no quicker than the golden section. It assumes one "
               "minimum.")}},
        {"passive",
         {{{"grid", Text("Try n evenly spaced points, all chosen in advance."), "xₖ = a + k(b − a)/(n + 1)"},
           {"stop", Text("The minimum lies between the best point's neighbours.")}},
          Text("It does not use the values that it has seen to place the next trial. So each further correct "
               "digit takes ten times as many trials.")}},
    });
}

} // namespace

MethodNotes oneVariableNotes() {
    MethodNotes notes;
    addCharacteristic(notes);
    addInterval(notes);
    return notes;
}

} // namespace extremum
