#pragma once

#include "core/engine/criteria_frame.hpp"
#include "core/math/progress.hpp"

namespace extremum {

/// A dense estimate of the true front, against which runs are measured. Methods never see it.
struct ReferenceFront {
    struct Member {
        Location x;
        /// Minimised.
        Location f;
    };

    /// In the order of the first criterion. Empty if no feasible point was met.
    std::vector<Member> members;
    CriteriaFrame frame;

    /// Empty if cancelled.
    [[nodiscard]] static std::optional<ReferenceFront> of(const Problem& problem,
                                                          const Progress& progress = {});
    /// With the points of those runs that it does not dominate, so that no run can beat it. The frame stays.
    [[nodiscard]] ReferenceFront including(const std::vector<const Trace*>& runs) const;
};

} // namespace extremum
