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

/// The plane that a shape's coordinates belong to.
enum class Layer {
    /// x and the minimised value z.
    Graph,
    /// x and a characteristic.
    Characteristics,
    /// x and the trial number.
    Sequence,
};

/// What a shape means; views choose the ink from it.
enum class Role { Model, Chosen, Discarded, Guide };

struct Shape {
    std::variant<Polyline, Band, Span, Marker, Bars> form;
    Role role = Role::Model;
    Layer layer = Layer::Graph;
    Message label;
};

using Drawing = std::vector<Shape>;

} // namespace extremum
