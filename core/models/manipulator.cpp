#include "core/models/models.hpp"
#include "core/text/input_error.hpp"

#include <numbers>
#include <numeric>

namespace extremum {
namespace {

/// A plane arm of turning joints, fixed at the origin. Each angle counts from the link before.
class Arm {
public:
    explicit Arm(const Parameters& parameters)
        : links_(parameters.numbers("links")), target_(exactly(parameters, "target", 3)),
          obstacles_(groupsOf(parameters, "obstacles", 3)), weight_(parameters.number("weight")) {
        target_[2] *= std::numbers::pi / 180;
        if (links_.size() < 2 || links_.size() > 10 || std::ranges::min(links_) <= 0) {
            throw InputError(Text("The arm needs from 2 to 10 links, each of positive length."), "links");
        }
        if (obstacles_.size() > 20 ||
            std::ranges::any_of(obstacles_, [](const std::vector<double>& disc) { return disc[2] < 0; })) {
            throw InputError(Text("There can be up to 20 obstacles, and a radius cannot be negative."),
                             "obstacles");
        }
    }

    [[nodiscard]] std::size_t linkCount() const { return links_.size(); }
    [[nodiscard]] const std::vector<std::vector<double>>& obstacles() const { return obstacles_; }

    /// The squared errors of the gripper's place and of the unit vector along it.
    [[nodiscard]] double misfit(Point angles) const {
        const Vertex tip = joints(angles).back();
        const double turn =
            2 * std::sin((std::accumulate(angles.begin(), angles.end(), 0.0) - target_[2]) / 2);
        return std::pow(tip.x - target_[0], 2) + std::pow(tip.y - target_[1], 2) + weight_ * turn * turn;
    }

    /// How deep the nearest link cuts into the disc; negative if all clear it.
    [[nodiscard]] double depth(Point angles, const std::vector<double>& disc) const {
        const std::vector<Vertex> at = joints(angles);
        double nearest = infinity;
        for (std::size_t i = 0; i < links_.size(); ++i) {
            const Vertex link{at[i + 1].x - at[i].x, at[i + 1].y - at[i].y};
            const Vertex centre{disc[0] - at[i].x, disc[1] - at[i].y};
            const double share =
                std::clamp((centre.x * link.x + centre.y * link.y) / (links_[i] * links_[i]), 0.0, 1.0);
            nearest = std::min(nearest, std::hypot(centre.x - share * link.x, centre.y - share * link.y));
        }
        return disc[2] - nearest;
    }

    [[nodiscard]] Illustration picture(Point angles, Point start) const {
        const double reach = std::accumulate(links_.begin(), links_.end(), 0.0);
        Illustration picture{Text("The arm, and its start dashed"),
                             {-0.3 * reach, 0.8 * reach},
                             {-0.2 * reach, 0.7 * reach},
                             std::string("x"),
                             std::string("y"),
                             true};
        for (const std::vector<double>& disc : obstacles_) {
            Chain circle{.ending = Chain::Ending::Filled};
            for (int piece = 0; piece < 48; ++piece) {
                const double angle = piece * std::numbers::pi / 24;
                circle.points.push_back(
                    {disc[0] + disc[2] * std::cos(angle), disc[1] + disc[2] * std::sin(angle)});
            }
            picture.shapes.push_back({std::move(circle),
                                      depth(angles, disc) > 1e-6 ? Role::Failure : Role::Discarded,
                                      Layer::Space});
        }
        const Location goal{target_[0], target_[1]};
        const Location ahead{goal[0] + 0.2 * reach * std::cos(target_[2]),
                             goal[1] + 0.2 * reach * std::sin(target_[2])};
        picture.shapes.push_back(
            {Chain{{goal, ahead}, Chain::Ending::Arrow}, Role::Discarded, Layer::Space, Text("target")});
        picture.shapes.push_back({Polyline{joints(start)}, Role::Guide});
        picture.shapes.push_back({Polyline{joints(angles)}, Role::Chosen, Layer::Graph, {}, 1.6});
        std::vector<Vertex> points = joints(angles);
        points.push_back({goal[0], goal[1]});
        for (const Vertex& point : points) {
            picture.shapes.push_back({Marker{point}});
            picture.x.include(point.x);
            picture.y.include(point.y);
        }
        return picture;
    }

private:
    /// From the base to the gripper.
    [[nodiscard]] std::vector<Vertex> joints(Point angles) const {
        std::vector<Vertex> at(links_.size() + 1);
        double heading = 0;
        for (std::size_t i = 0; i < links_.size(); ++i) {
            heading += angles[i];
            at[i + 1] = {at[i].x + links_[i] * std::cos(heading), at[i].y + links_[i] * std::sin(heading)};
        }
        return at;
    }

    std::vector<double> links_;
    std::vector<double> target_;
    std::vector<std::vector<double>> obstacles_;
    double weight_;
};

void buildManipulator(Problem& problem, std::uint64_t /*seed*/, const Parameters& parameters) {
    const auto arm = std::make_shared<const Arm>(parameters);
    problem.objective = [arm](Point x) { return arm->misfit(x); };
    for (const std::vector<double>& disc : arm->obstacles()) {
        if (disc[2] > 0) {
            problem.constraints.push_back(
                {[arm, disc](Point x) { return arm->depth(x, disc); }, false,
                 displayNumber(disc[2]) + " − dist" + displayPoint({disc.data(), 2}) + " ≤ 0"});
        }
    }
    problem.picture = [arm](Point x, Point start) { return arm->picture(x, start); };
    problem.view.assign(arm->linkCount(), {-std::numbers::pi, std::numbers::pi});
    problem.start.assign(arm->linkCount(), 0.1);
    for (std::size_t joint = 1; joint <= arm->linkCount(); ++joint) {
        problem.names.push_back(subscripted("q", joint));
    }
}

} // namespace

CatalogueEntry manipulatorProblem() {
    return {
        .id = "manipulator",
        .name = Text("An arm among obstacles"),
        .group = appliedGroup,
        .formula = "|P(q) − P*|² + w·|e(q) − e*|²",
        .parameters =
            {listParameter(
                 "links", "L", Text("Lengths of the links"),
                 Text("The lengths of the links. Each has a joint, whose angle in radians is a variable."),
                 "2; 1.5; 1"),
             listParameter("target", "P*", Text("Target"),
                           Text("Where the gripper should be: x; y; its direction in degrees."),
                           "3.2; 1.5; 0"),
             {.key = "obstacles",
              .symbol = "",
              .name = Text("Obstacles"),
              .help = Text("Discs that no link may enter: x; y; radius for each, with | between them. A "
                           "radius of 0 removes one."),
              .fallback = "1.6; -0.1; 0.45 | 2.6; 2.5; 0.4",
              .kind = Parameter::Kind::Points},
             {.key = "weight",
              .symbol = "w",
              .name = Text("Weight of the direction"),
              .help = Text("How much the gripper's direction matters beside its place."),
              .fallback = "1",
              .allowed = {0, 1e6},
              .slider = {0.01, 100}}},
        .methods = {{"multistart", {}}, {"penalty", {}}},
        .model = buildManipulator};
}

} // namespace extremum
