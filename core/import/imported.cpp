#include "core/import/imported.hpp"

#include "core/kinds/instance.hpp"
#include "core/kinds/kind.hpp"

namespace extremum {

ProblemSpec specOf(const Instance& instance) {
    ProblemSpec spec{.id = std::string(kindOf(instance.kind).familyId()), .table = instance.text()};
    if (!std::isnan(instance.limit)) {
        spec.settings[std::string(kindOf(instance.kind).limitKey())] = exactNumber(instance.limit);
    }
    return spec;
}

} // namespace extremum
