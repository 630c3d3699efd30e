#pragma once

#include <array>
#include <cstddef>
#include <optional>

namespace extremum {

/// How the user looks at the space of the criteria.
struct CriteriaChoice {
    /// The two that are plotted.
    std::array<std::size_t, 2> axes{0, 1};
    /// The say of the first of them in the user's own level line, from 0 to 1; empty until its slider is
    /// moved.
    std::optional<double> share;
    /// Whether that line is the corner of the minimax, or straight as a sum's.
    bool corner = false;

    bool operator==(const CriteriaChoice&) const = default;
};

} // namespace extremum
