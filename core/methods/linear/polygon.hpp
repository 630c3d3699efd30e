#pragma once

#include "core/methods/linear/linear_program.hpp"

namespace extremum {

/// The feasible set of a program in two variables, drawn. An unbounded one runs out of the picture.
class PolygonPicture {
public:
    explicit PolygonPicture(const LinearProgram& program);

    /// The set, and each constraint's line with its name.
    [[nodiscard]] Illustration base() const;
    /// What is left of the set within the bounds of `part`.
    [[nodiscard]] Shape region(const LinearProgram& part, Role role) const;
    /// The objective's level line through a point, with an arrow the way it improves.
    void addLevel(Illustration& picture, const Location& x) const;
    /// The line a·x = b, within the picture.
    [[nodiscard]] Chain line(Vertex normal, double right) const;
    /// The points of the set at which the variables marked in `whole` are whole: dots, or segments if only
    /// one
    /// is marked. Nothing if there are too many to tell apart.
    void addLattice(Illustration& picture, const std::vector<bool>& whole) const;

private:
    /// normal·x ≤ right.
    struct HalfPlane {
        Vertex normal;
        double right;
        std::string name;

        [[nodiscard]] double excess(Vertex at) const { return normal.x * at.x + normal.y * at.y - right; }
        [[nodiscard]] bool holds(Vertex at) const {
            return excess(at) <=
                   1e-9 * (std::abs(right) + std::abs(normal.x * at.x) + std::abs(normal.y * at.y));
        }
    };

    [[nodiscard]] static std::vector<HalfPlane> halfPlanes(const LinearProgram& program);

    void addWholeSections(Illustration& picture, int axis) const;

    std::vector<std::string> axes_;
    std::vector<HalfPlane> sides_;
    Vertex ascent_;
    Range x_{0, 0};
    Range y_{0, 0};
    Shape whole_;
};

} // namespace extremum
