#pragma once

#include "core/numeric.hpp"
#include "core/text/message.hpp"

#include <variant>

namespace extremum {

struct Vertex {
    double x = 0;
    double y = 0;
};

/// An undefined y lifts the pen.
struct Polyline {
    std::vector<Vertex> points;
};

/// The area between two lines that run from left to right.
struct Band {
    std::vector<Vertex> lower;
    std::vector<Vertex> upper;
};

/// A stretch of x, over the whole height.
struct Span {
    Range x;
};

struct Marker {
    Vertex at;
};

/// A height over each of some intervals. Only the order of the heights means anything.
struct Bars {
    struct Bar {
        Range x;
        double height;
    };
    std::vector<Bar> bars;
};

/// A point in all the variables. Views project it on the two that they show.
using Location = std::vector<double>;

/// Points joined in order; one alone is a marker.
struct Chain {
    /// AllPairs is a simplex; Box has two opposite corners.
    enum class Ending { Open, Arrow, AllPairs, Box };

    std::vector<Location> points;
    Ending ending = Ending::Open;
    /// The parameter that lists these points, if the user may drag them.
    std::string_view parameterKey;
};

/// The curves (x − centre)ᵀ·matrix·(x − centre) = level: ellipses, or hyperbolas at a saddle.
struct Quadric {
    Location centre;
    /// Symmetric, row by row.
    std::vector<double> matrix;
    std::vector<double> levels;
};

/// A line search: the section φ(t) of the function along origin + t·direction.
struct Ray {
    Location origin;
    Location direction;
    /// t and φ(t), in the order tried, beginning with t = 0.
    std::vector<Vertex> probes;
    /// φ′(0), or undefined for a search without derivatives.
    double slope = undefined;
    /// A step is accepted where |φ′(t)| ≤ η·|φ′(0)| and φ(t) ≤ φ(0) + μ·t·φ′(0).
    double eta = 0;
    double mu = 0;
};

/// The plane that a shape's coordinates belong to.
enum class Layer {
    /// x and the minimised value z.
    Graph,
    /// x and a characteristic.
    Characteristics,
    /// x and the trial number.
    Sequence,
    /// All the variables.
    Space,
};

/// What a shape means; views choose the ink from it.
enum class Role { Model, Chosen, Discarded, Guide, Failure };

struct Shape {
    std::variant<Polyline, Band, Span, Marker, Bars, Chain, Quadric, Ray> form;
    Role role = Role::Model;
    Layer layer = Layer::Graph;
    Message label;
};

using Drawing = std::vector<Shape>;

} // namespace extremum
