#include "core/notes/method_note.hpp"

namespace extremum {
namespace {

using Line = MethodNote::Line;

void addCharacteristic(MethodNotes& notes) {
    const Line ends{"start", Text("Try both ends, a and b.")};
    const Line slope{"split", Text("Estimate the steepest slope, with a margin r."), "m = r·max |zᵣ − zₗ|/Δ"};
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
          Text("The saw-tooth is a true lower bound only if m is at least the Lipschitz constant. Around a "
               "smooth minimum it spends many trials, since its teeth stay steep.")}},
        {"scan",
         {{ends, rate("R = Δ"), place("x = (xᵣ + xₗ)/2"), stop},
          Text("It needs about (b − a)/ε trials on any function, however simple.")}},
        {"local-tuning",
         {{ends,
           {"split",
            Text("Estimate each interval's own slope, from the slopes λ around it and the steepest, M."),
            "m = r·max(λ; M·Δ/Δmax)"},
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
           {"split", Text("Set a goal y a little below the best value."), "y = zmin − δ·(zmax − zmin)"},
           rate("R = −4(zₗ − y)(zᵣ − y)/Δ"),
           place("x = xₗ + Δ(zₗ − y)/(zₗ + zᵣ − 2y)"),
           stop},
          Text("Its trials grow dense everywhere in the end. A small δ makes it stop in the first good "
               "valley, and a large one wastes trials.")}},
        {"index",
         {{{"start", Text("Try the middle. A trial computes the constraints in order up to the first that "
                          "fails; that is its index ν.")},
           {"split", Text("For each index, estimate the slope μ and set the target z*."), "m = r·μ"},
           rate("R = Δ + (zᵣ − zₗ)²/(m²Δ) − 2(zᵣ + zₗ − 2z*)/m"),
           {"split", Text("If the ends differ in index, only the higher counts and the middle is tried."),
            "R = 2Δ − 4(z − z*)/m"},
           stop},
          Text("Without reserves its trials crowd at every zero of a constraint. Too large a reserve hides a "
               "narrow feasible stretch. It cannot take equalities.")}},
        {"custom",
         {{ends, slope, rate("R = R(xₗ; xᵣ; zₗ; zᵣ; m)"), place("xₗ < x < xᵣ"), stop},
          Text("A characteristic that ignores length never returns to a long interval, and one that ignores "
               "values only scans.")}},
        {"manual",
         {{{"*", Text("Choose a point, look at its value, and decide what it tells you.")}},
          Text("People refine the first good valley and forget the long gaps that they have never tried.")}},
    });
}

void addInterval(MethodNotes& notes) {
    const Line cut{"golden fibonacci dichotomy parabola",
                   Text("Cut away the part beyond the worse of the two inner points.")};
    const Line stop{"stop", Text("Repeat until the interval left is no longer than ε.")};
    const Text twoValleys("It assumes one minimum. With several it may cut the best away and never know.");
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
          Text("Each halving costs two trials. If δ is tiny, rounding decides which point is better. It "
               "assumes one minimum.")}},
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
          Text("It learns nothing as it goes, so one more digit costs ten times the trials.")}},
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
