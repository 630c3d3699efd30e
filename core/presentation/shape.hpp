#pragma once

#include "core/math/numeric.hpp"
#include "core/text/message.hpp"

#include <cstdint>
#include <memory>
#include <variant>

namespace extremum {

struct Penalised;

struct Vertex {
    double x = 0;
    double y = 0;

    bool operator==(const Vertex&) const = default;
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
    /// The heights are shares of the room already; see `scaled`.
    bool isScaled = false;
};

/// A point in all the variables. Views project it on the two that they show.
using Location = std::vector<double>;

/// Points joined in order; one alone is a marker.
struct Chain {
    /// AllPairs is a simplex, Box takes the points in pairs of opposite corners, Filled is a polygon,
    /// and Dots are not joined.
    enum class Ending { Open, Arrow, AllPairs, Box, Filled, Dots };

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
    /// What is searched, if not the objective itself.
    std::shared_ptr<const Penalised> function;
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

/// What a shape means; views choose the ink from it. `Gain` is what the step's trial has added to the model.
enum class Role { Model, Chosen, Discarded, Guide, Failure, Feasible, Trail, Gain };

struct Shape {
    std::variant<Polyline, Band, Span, Marker, Bars, Chain, Quadric, Ray> form;
    Role role = Role::Model;
    Layer layer = Layer::Graph;
    Message label;
    /// Multiplies the width of its line.
    double weight = 1;
    /// Below 1 only while a step is played.
    double opacity = 1;
    /// The variables of the step's formulas that it shows, separated by spaces.
    std::string_view symbols;
    /// 0 for the colour of its role, or else the number of a colour that it shares with those variables.
    std::uint8_t ink = 0;
};

/// Whether `name` is among the words of `symbols`.
[[nodiscard]] inline bool listsSymbol(std::string_view symbols, std::string_view name) {
    return !name.empty() &&
           (" " + std::string(symbols) + " ").find(" " + std::string(name) + " ") != std::string::npos;
}

using Drawing = std::vector<Shape>;

/// A drawing on axes of its own. Its chains have two coordinates.
struct Illustration {
    Message title;
    Range x;
    Range y;
    /// Without names the axes are left out.
    Message xName;
    Message yName;
    bool equalScales = false;
    Drawing shapes;
};

} // namespace extremum
