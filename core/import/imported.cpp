#include "core/import/imported.hpp"

#include "core/catalogue/discrete.hpp"
#include "core/kinds/instance.hpp"

namespace extremum {

ProblemSpec specOf(const Instance& instance) {
    ProblemSpec spec{.id = familyOf(instance.kind).id, .table = instance.text()};
    if (!std::isnan(instance.limit)) {
        spec.settings[std::string(limitKey(instance.kind))] = exactNumber(instance.limit);
    }
    return spec;
}

} // namespace extremum
