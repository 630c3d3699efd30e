#include "core/methods/local/local_method.hpp"

#include "core/math/limits.hpp"
#include "core/text/input_error.hpp"

namespace extremum {

Method localMethod(std::string_view id, Text name, MethodFamily family, Text summary,
                   std::vector<Parameter> parameters, Task<Stop> (*improve)(LocalSearch&)) {
    return {.id = id,
            .name = name,
            .summary = summary,
            .parameters = std::move(parameters),
            .run = runLocal,
            .needs = {.mostVariables = limits::variables, .finiteBounds = false},
            .check = [](const Parameters& checked,
                        const Problem& /*problem*/) { static_cast<void>(shrinkFactor(checked)); },
            .improve = improve,
            .random = family == MethodFamily::RandomSearch,
            .family = family};
}

Parameter stepAccuracy() {
    return {.key = "eps",
            .symbol = "ε",
            .name = Text("Accuracy"),
            .help = Text("The search stops when its steps are no longer than this."),
            .fallback = "1e-6",
            .slider = {1e-12, 0.1}};
}

Parameter gradientAccuracy() {
    Parameter accuracy = stepAccuracy();
    accuracy.help = Text(
        "The search stops when the gradient is no longer than this, leaving out what a bound holds back.");
    return accuracy;
}

Parameter positiveParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                            std::string_view fallback, Range slider) {
    return {.key = key,
            .symbol = symbol,
            .name = name,
            .help = help,
            .fallback = fallback,
            .strict = true,
            .slider = slider};
}

Parameter shareParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                         std::string_view fallback) {
    return {.key = key,
            .symbol = symbol,
            .name = name,
            .help = help,
            .fallback = fallback,
            .allowed = {0, 1},
            .strict = true,
            .slider = {0.05, 0.999}};
}

Parameter countParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                         std::string_view fallback, double least) {
    return {.key = key,
            .symbol = symbol,
            .name = name,
            .help = help,
            .fallback = fallback,
            .kind = Parameter::Kind::Integer,
            .allowed = {least, limits::trials},
            .slider = {std::max(least, 1.0), 1000}};
}

Parameter firstStep(std::string_view fallback) {
    return positiveParameter("step", "h", Text("First step"), Text("The length of the first steps."),
                             fallback, {0.001, 10});
}

Parameter shrinkParameter(std::string_view fallback) {
    return positiveParameter("shrink", "", Text("Shrink factor"),
                             Text("How the step shrinks after a failure: both 0.5 and 2 halve it."), fallback,
                             {0.05, 0.95});
}

double shrinkFactor(const Parameters& parameters) {
    const double given = parameters.numberOr("shrink", 0.5);
    if (given == 1) {
        throw InputError(Text("A factor of 1 would never shrink anything."), "shrink");
    }
    return std::min(given, 1 / given);
}

} // namespace extremum
