#pragma once

#include "core/methods/local/local_search.hpp"

namespace extremum {

/// N + 1 vertices, best first. A vertex may lie outside the bounds: it is then tried at the nearest
/// point inside and pays for the squared distance. Clipping the vertex itself would flatten the simplex.
class Simplex {
public:
    struct Corner {
        Vector x;
        /// The trial that gave it its value.
        EvaluatedPoint trial;
        /// With the penalty; undefined if the trial is.
        double z;
        /// The iteration that made it.
        std::size_t born = 0;

        [[nodiscard]] bool betterThan(const Corner& other) const {
            return z < other.z || (!std::isnan(z) && std::isnan(other.z));
        }
    };
    /// Shared with the pictures of past steps.
    using CornerPointer = std::shared_ptr<const Corner>;

    explicit Simplex(LocalSearch& local) : local_(local) {}

    /// Builds it on `first` with the other vertices at `first` + each column of `edges`.
    Task<bool> build(CornerPointer first, Matrix edges);
    [[nodiscard]] CornerPointer cornerAtCurrent() const;
    Task<CornerPointer> tryCorner(Vector x, StepAction action, Text title);

    [[nodiscard]] std::size_t size() const { return corners_.size(); }
    [[nodiscard]] const Corner& operator[](std::size_t rank) const { return *corners_[rank]; }
    [[nodiscard]] const CornerPointer& best() const { return corners_.front(); }
    [[nodiscard]] Vector centroidWithout(std::size_t rank) const;
    /// From the best vertex to each of the others.
    [[nodiscard]] Matrix edges() const;
    [[nodiscard]] double extent() const { return edges().colwise().norm().maxCoeff(); }

    /// Draws it, with the vertex about to go, until the iteration ends.
    void show(std::size_t leaving) const;
    /// Ends an iteration by putting `corner` in the place of the vertex of that rank.
    Task<bool> replace(std::size_t rank, CornerPointer corner, StepAction action, Text title);
    /// Ends an iteration by pulling every vertex towards the best.
    Task<bool> shrink(double factor);
    [[nodiscard]] std::size_t iteration() const { return iteration_; }

    /// The stop, which names a collapse of the simplex as the cause if the point is no minimum.
    [[nodiscard]] Stop withSuspicion(Stop stop) const;

private:
    [[nodiscard]] StepDetail outline(Role role, std::string_view parameterKey = {}) const;
    void sort();

    LocalSearch& local_;
    std::vector<CornerPointer> corners_;
    std::size_t iteration_ = 0;
};

[[nodiscard]] Parameter simplexSize();

} // namespace extremum
