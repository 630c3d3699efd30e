#include "core/engine/registry.hpp"

#include "core/methods/local/stop_criterion.hpp"
#include "core/text/input_error.hpp"

#include <array>

// One line a method, naming the function that its file defines.
// clang-format off
#define EXTREMUM_METHODS(METHOD) \
    METHOD(stronginMethod) \
    METHOD(piyavskiiMethod) \
    METHOD(scanMethod) \
    METHOD(localTuningMethod) \
    METHOD(hybridMethod) \
    METHOD(kushnerMethod) \
    METHOD(indexMethod) \
    METHOD(customMethod) \
    METHOD(goldenMethod) \
    METHOD(fibonacciMethod) \
    METHOD(dichotomyMethod) \
    METHOD(parabolicMethod) \
    METHOD(passiveMethod) \
    METHOD(nelderMeadMethod) \
    METHOD(hookeJeevesMethod) \
    METHOD(coordinateMethod) \
    METHOD(squarePatternMethod) \
    METHOD(simplexSearchMethod) \
    METHOD(rosenbrockMethod) \
    METHOD(powellMethod) \
    METHOD(blindMethod) \
    METHOD(randomDirectionMethod) \
    METHOD(bestProbeMethod) \
    METHOD(gradientMethod) \
    METHOD(steepestMethod) \
    METHOD(fletcherReevesMethod) \
    METHOD(bfgsMethod) \
    METHOD(dfpMethod) \
    METHOD(broydenMethod) \
    METHOD(shorMethod) \
    METHOD(momentumMethod) \
    METHOD(adagradMethod) \
    METHOD(rmspropMethod) \
    METHOD(adamMethod) \
    METHOD(newtonMethod) \
    METHOD(newtonRaphsonMethod) \
    METHOD(newtonModifiedMethod) \
    METHOD(trustRegionMethod) \
    METHOD(penaltyMethod) \
    METHOD(barrierMethod) \
    METHOD(mixedPenaltyMethod) \
    METHOD(augmentedLagrangianMethod) \
    METHOD(gradientProjectionMethod) \
    METHOD(stationaryPointsMethod) \
    METHOD(directMethod) \
    METHOD(nestedMethod) \
    METHOD(peanoMethod) \
    METHOD(multistartMethod) \
    METHOD(coverMethod) \
    METHOD(annealingMethod) \
    METHOD(differentialEvolutionMethod) \
    METHOD(particleSwarmMethod) \
    METHOD(weightedSumMethod) \
    METHOD(minimaxMethod) \
    METHOD(epsilonConstraintMethod) \
    METHOD(paretoStronginMethod) \
    METHOD(nsgaMethod) \
    METHOD(simplexTableauMethod) \
    METHOD(integerBranchBoundMethod) \
    METHOD(tspBranchBoundMethod) \
    METHOD(tspAntsMethod) \
    METHOD(knapsackDpMethod) \
    METHOD(knapsackGeneticMethod) \
    METHOD(assemblyDpMethod) \
    METHOD(partitionDpMethod) \
    METHOD(testOrderMethod) \
    METHOD(manualMethod)
// clang-format on

namespace extremum {

#define EXTREMUM_DECLARE(describe) Method describe();
EXTREMUM_METHODS(EXTREMUM_DECLARE)

namespace {

bool isAmong(const Method& method, Parameter::Among among) {
    if (among == Parameter::Among::OneVariableGlobal) {
        return method.family == MethodFamily::OneVariableGlobal;
    }
    return method.improve != nullptr &&
           (among == Parameter::Among::Local || !method.needs.acceptsInequalities);
}

std::vector<Parameter::Preset> offered(const std::vector<Method>& all, Parameter::Among among) {
    std::vector<Parameter::Preset> presets;
    for (const Method& method : all) {
        if (isAmong(method, among)) {
            presets.push_back({method.id, method.name});
        }
    }
    return presets;
}

bool mayUseDerivatives(const Method& method) {
    constexpr std::array families{MethodFamily::Gradient, MethodFamily::Newton, MethodFamily::Constrained};
    return std::ranges::count(families, method.family) != 0 ||
           std::ranges::any_of(method.parameters, [](const Parameter& parameter) {
               return parameter.kind == Parameter::Kind::Method && parameter.among == Parameter::Among::Local;
           });
}

Parameter derivativesParameter() {
    return advanced(choiceParameter(
        "derivatives", "", Text("Derivatives"),
        Text("How derivatives are found. A problem that is not a formula always uses differences."),
        {{"exact", Text("Exactly, from the formula")}, {"differences", Text("By differences of values")}}));
}

/// Labels each method by its family, lets it choose its stop rule and its derivatives, lets it hand its best
/// point to a local one, and fills in the parameters that name a method.
std::vector<Method> linked(std::vector<Method> all) {
    for (Method& method : all) {
        method.group = familyLabel(method.family);
        if (method.improve != nullptr && method.family != MethodFamily::Constrained) {
            method.parameters.push_back(stopParameter());
        }
        if (mayUseDerivatives(method)) {
            method.parameters.push_back(derivativesParameter());
        }
        if (!method.byHand && !method.onBoard() && method.needs.leastCriteria == 1) {
            method.parameters.push_back(
                {.key = "then",
                 .symbol = "",
                 .name = Text("Then hand over to"),
                 .help = Text("A local method that takes over from the best point when this one stops."),
                 .kind = Parameter::Kind::Method,
                 .advanced = true});
        }
        for (Parameter& parameter : method.parameters) {
            if (parameter.kind == Parameter::Kind::Method && parameter.presets.empty()) {
                parameter.presets = offered(all, parameter.among);
            }
        }
    }
    return all;
}

} // namespace

const std::vector<Method>& methods() {
#define EXTREMUM_CALL(describe) describe(),
    static const std::vector<Method> all = linked({EXTREMUM_METHODS(EXTREMUM_CALL)});
    return all;
}

const Method& methodById(std::string_view id) {
    const auto found = std::ranges::find(methods(), id, &Method::id);
    if (found == methods().end()) {
        throw InputError(
            Text("There is no method “%1”. “extremum list methods” shows them all.").with(std::string(id)),
            "method");
    }
    return *found;
}

} // namespace extremum
