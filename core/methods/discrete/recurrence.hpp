#pragma once

#include "core/methods/discrete/discrete_method.hpp"

namespace extremum {

/// A dynamic program: a table of stages by states, each cell the best of some ways to come from the stage
/// before.
class Recurrence {
public:
    struct Way {
        /// The state of the stage before; it means nothing at stage 0, which starts from nothing.
        std::size_t from;
        double gain;
    };

    struct Layout {
        std::size_t stages;
        std::size_t states;
        /// The state of the last stage that holds the answer.
        std::size_t goal;
        bool maximize;
        /// Whether a stage is a column of the table, rather than a row.
        bool stagesAcross;
        Message title;
        Message formula;
    };

    virtual ~Recurrence() = default;

    [[nodiscard]] virtual Layout layout() const = 0;
    /// Appends them, the one to be preferred on ties first.
    virtual void ways(std::size_t stage, std::size_t state, std::vector<Way>& found) const = 0;
    [[nodiscard]] virtual Message stageName(std::size_t stage) const = 0;
    [[nodiscard]] virtual Message stateName(std::size_t state) const = 0;
    /// What the cell stands for, and what taking a way into it means.
    [[nodiscard]] virtual Message meaning(std::size_t stage, std::size_t state) const = 0;
    [[nodiscard]] virtual Message wayName(std::size_t stage, std::size_t state, std::size_t way,
                                          std::size_t from) const = 0;
    /// From the state and the number of the way taken at each stage.
    [[nodiscard]] virtual Location
    solution(const std::vector<std::pair<std::size_t, std::size_t>>& path) const = 0;
};

/// Fills the table cell by cell, then walks back from the goal. The recurrence must live as long as the
/// trace.
[[nodiscard]] Task<Stop> fillAndWalkBack(Search& search, const Recurrence& recurrence);

} // namespace extremum
