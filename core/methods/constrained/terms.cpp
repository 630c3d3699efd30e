#include "core/methods/constrained/terms.hpp"

#include "core/methods/local/local_method.hpp"

namespace extremum {

Penalised::Term exteriorTerm(double g, bool equality, double gamma, double power) {
    const double excess = equality ? std::abs(g) : g;
    if (excess <= 0) {
        return {0, 0, equality && power == 2 ? 2 * gamma : 0};
    }
    const double slope = gamma * power * std::pow(excess, power - 1);
    return {slope * excess / power, std::copysign(slope, g), slope * (power - 1) / excess};
}

Penalised::Term barrierTerm(double g, bool logarithmic, double r) {
    if (g >= 0) {
        return {undefined, undefined, undefined};
    }
    return logarithmic ? Penalised::Term{-r * std::log(-g), -r / g, r / (g * g)}
                       : Penalised::Term{-r / g, r / (g * g), -2 * r / (g * g * g)};
}

Parameter gammaParameter() {
    return positiveParameter("gamma", "γ", Text("First coefficient"),
                             Text("The penalty's coefficient at the first stage."), "1", {0.001, 1000});
}

Parameter growthParameter() {
    Parameter growth = positiveParameter(
        "growth", "", Text("Growth factor"),
        Text("How many times the coefficient grows from one stage to the next."), "10", {1.2, 100});
    growth.allowed.from = 1;
    return growth;
}

Parameter powerParameter() {
    return {.key = "power",
            .symbol = "p",
            .name = Text("Exponent"),
            .help = Text("The exponent of the penalty. At 1 a finite coefficient is enough, but F has a "
                         "kink; above 1 it is smooth."),
            .fallback = "2",
            .allowed = {1, 10},
            .slider = {1, 4}};
}

Parameter barrierKind() {
    return choiceParameter("kind", "B", Text("Kind of barrier"),
                           Text("How the barrier grows towards the boundary."),
                           {{"log", Text("Logarithmic")}, {"inverse", Text("Inverse")}});
}

Parameter barrierWeight() {
    return positiveParameter("r", "r", Text("First coefficient"),
                             Text("The barrier's coefficient at the first stage."), "1", {0.001, 1000});
}

Parameter barrierShrink() {
    return positiveParameter(
        "shrink", "", Text("Shrink factor"),
        Text("How r shrinks from one stage to the next: both 0.1 and 10 divide it by ten."), "0.1",
        {0.01, 0.9});
}

} // namespace extremum
