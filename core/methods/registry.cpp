#include "core/engine/registry.hpp"

#include "core/text/input_error.hpp"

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
    METHOD(manualMethod) \
    METHOD(goldenMethod) \
    METHOD(fibonacciMethod) \
    METHOD(dichotomyMethod) \
    METHOD(parabolicMethod) \
    METHOD(passiveMethod)
// clang-format on

namespace extremum {

#define EXTREMUM_DECLARE(describe) Method describe();
EXTREMUM_METHODS(EXTREMUM_DECLARE)

const std::vector<Method>& methods() {
#define EXTREMUM_CALL(describe) describe(),
    static const std::vector<Method> all{EXTREMUM_METHODS(EXTREMUM_CALL)};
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
