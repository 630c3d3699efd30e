#pragma once

#include <string>
#include <vector>

namespace extremum {

/// A letter of the formulas that stands for a number.
struct NamedConstant {
    std::string name;
    double value = 0;
};

using Constants = std::vector<NamedConstant>;

} // namespace extremum
