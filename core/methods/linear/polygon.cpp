#include "core/methods/linear/polygon.hpp"

namespace extremum {

std::vector<PolygonPicture::HalfPlane> PolygonPicture::halfPlanes(const LinearProgram& program) {
    std::vector<HalfPlane> sides;
    for (const LinearProgram::Row& row : program.rows) {
        const Location a = toDoubles(row.coefficients);
        if (row.sign != LinearProgram::Sign::AtLeast) {
            sides.push_back({{a[0], a[1]}, toDouble(row.right), row.name});
        }
        if (row.sign != LinearProgram::Sign::AtMost) {
            sides.push_back({{-a[0], -a[1]},
                             -toDouble(row.right),
                             row.sign == LinearProgram::Sign::Equal ? "" : row.name});
        }
    }
    for (const int axis : {0, 1}) {
        for (const int side : {-1, 1}) {
            if (const std::optional<Rational>& bound = (side < 0 ? program.lower : program.upper)[axis]) {
                sides.push_back({{axis == 0 ? side : 0.0, axis == 1 ? side : 0.0}, side * toDouble(*bound)});
            }
        }
    }
    return sides;
}

PolygonPicture::PolygonPicture(const LinearProgram& program)
    : axes_(program.names.variables()), sides_(halfPlanes(program)) {
    const int sign = program.maximize ? 1 : -1;
    ascent_ = {sign * toDouble(program.costs[0]), sign * toDouble(program.costs[1])};
    // The view holds the vertices or, if there are none, every crossing of two lines.
    std::vector<Vertex> crossings;
    std::vector<Vertex> vertices;
    for (const HalfPlane& a : sides_) {
        for (const HalfPlane& b : std::span(sides_.data(), &a)) {
            const double determinant = a.normal.x * b.normal.y - a.normal.y * b.normal.x;
            const Vertex at{(a.right * b.normal.y - a.normal.y * b.right) / determinant,
                            (a.normal.x * b.right - a.right * b.normal.x) / determinant};
            if (std::isfinite(at.x + at.y)) {
                (std::ranges::all_of(sides_, [at](const HalfPlane& side) { return side.holds(at); })
                     ? vertices
                     : crossings)
                    .push_back(at);
            }
        }
    }
    for (const Vertex& at : vertices.empty() ? crossings : vertices) {
        x_.include(at.x);
        y_.include(at.y);
    }
    const double longest = std::max(x_.length(), y_.length());
    const double fallback = longest > 0 ? longest : 4;
    for (Range* range : {&x_, &y_}) {
        const double length = range->length() > 0 ? range->length() : fallback;
        *range = {range->from - 0.08 * length, range->from + 1.3 * length};
    }
    whole_ = region(program, Role::Feasible);
    // Room to see that it goes on, on whichever side it does.
    const std::vector<Location>& corners = std::get<Chain>(whole_.form).points;
    const auto passes = [&](auto beyond) { return std::ranges::any_of(corners, beyond); };
    const bool above = passes([this](const Location& at) { return at[0] > x_.to || at[1] > y_.to; });
    x_ = {passes([this](const Location& at) { return at[0] < x_.from; }) ? x_.at(-0.6) : x_.from,
          above ? x_.at(1.6) : x_.to};
    y_ = {passes([this](const Location& at) { return at[1] < y_.from; }) ? y_.at(-0.6) : y_.from,
          above ? y_.at(1.6) : y_.to};
    whole_ = region(program, Role::Feasible);
}

Shape PolygonPicture::region(const LinearProgram& part, Role role) const {
    std::vector<Vertex> corners{
        {x_.at(-9), y_.at(-9)}, {x_.at(10), y_.at(-9)}, {x_.at(10), y_.at(10)}, {x_.at(-9), y_.at(10)}};
    for (const HalfPlane& side : halfPlanes(part)) {
        std::vector<Vertex> kept;
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const Vertex from = corners[i];
            const Vertex to = corners[(i + 1) % corners.size()];
            if (side.holds(from)) {
                kept.push_back(from);
            }
            if (side.holds(from) != side.holds(to)) {
                const double share =
                    std::clamp(side.excess(from) / (side.excess(from) - side.excess(to)), 0.0, 1.0);
                kept.push_back({std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)});
            }
        }
        corners = std::move(kept);
    }
    Chain outline{.ending = Chain::Ending::Filled};
    for (const Vertex& corner : corners) {
        outline.points.push_back({corner.x, corner.y});
    }
    return {std::move(outline), role, Layer::Space, {}, role == Role::Feasible ? 1.6 : 1};
}

Chain PolygonPicture::line(Vertex normal, double right) const {
    Chain ends;
    for (const int end : {0, 1}) {
        const double y = (right - normal.x * x_.at(end)) / normal.y;
        const double x = (right - normal.y * y_.at(end)) / normal.x;
        if (y_.contains(y)) {
            ends.points.push_back({x_.at(end), y});
        }
        if (x_.contains(x)) {
            ends.points.push_back({x, y_.at(end)});
        }
    }
    std::ranges::sort(ends.points, {}, [](const Location& at) { return std::pair(at[1], at[0]); });
    return ends;
}

Illustration PolygonPicture::base() const {
    Illustration picture{Text("The feasible set"),
                         x_,
                         y_,
                         axes_[0],
                         axes_[1],
                         Range{0.4, 2.5}.contains(x_.length() / y_.length()),
                         {whole_}};
    for (const HalfPlane& side : sides_) {
        if (!side.name.empty()) {
            picture.shapes.push_back(
                {line(side.normal, side.right), Role::Feasible, Layer::Space, side.name, 0.7});
        }
    }
    return picture;
}

void PolygonPicture::addLevel(Illustration& picture, const Location& x) const {
    picture.shapes.push_back({line(ascent_, ascent_.x * x[0] + ascent_.y * x[1]), Role::Guide, Layer::Space});
    if (const double size = std::hypot(ascent_.x / x_.length(), ascent_.y / y_.length()); size > 0) {
        picture.shapes.push_back({Chain{{x, {x[0] + 0.12 * ascent_.x / size, x[1] + 0.12 * ascent_.y / size}},
                                        Chain::Ending::Arrow},
                                  Role::Guide, Layer::Space});
    }
    picture.shapes.push_back({Chain{{x}}, Role::Chosen, Layer::Space, displayPoint(x, 4)});
    picture.x.include(x[0]);
    picture.y.include(x[1]);
}

void PolygonPicture::addWholeSections(Illustration& picture, int axis) const {
    const Range across = axis == 0 ? x_ : y_;
    for (int i = 0; across.length() < 30 && i <= across.length(); ++i) {
        const double level = std::ceil(across.from) + i;
        const auto at = [&](double t) { return axis == 0 ? Vertex{level, t} : Vertex{t, level}; };
        Range along = axis == 0 ? y_ : x_;
        for (const HalfPlane& side : sides_) {
            const double slope = axis == 0 ? side.normal.y : side.normal.x;
            if (slope > 0) {
                along.to = std::min(along.to, -side.excess(at(0)) / slope);
            } else if (slope < 0) {
                along.from = std::max(along.from, -side.excess(at(0)) / slope);
            }
        }
        const Vertex from = at(along.from);
        const Vertex to = at(along.to);
        if (std::ranges::all_of(sides_,
                                [&](const HalfPlane& side) { return side.holds(from) && side.holds(to); })) {
            picture.shapes.push_back(
                {Chain{{{from.x, from.y}, {to.x, to.y}}}, Role::Discarded, Layer::Space, {}, 1});
        }
    }
}

void PolygonPicture::addLattice(Illustration& picture, const std::vector<bool>& whole) const {
    if (whole[0] != whole[1]) {
        addWholeSections(picture, whole[0] ? 0 : 1);
        return;
    }
    Chain dots{.ending = Chain::Ending::Dots};
    for (int i = 0; std::max(x_.length(), y_.length()) < 30 && i <= x_.length(); ++i) {
        for (int j = 0; j <= y_.length(); ++j) {
            const Vertex at{std::ceil(x_.from) + i, std::ceil(y_.from) + j};
            if (std::ranges::all_of(sides_, [at](const HalfPlane& side) { return side.holds(at); })) {
                dots.points.push_back({at.x, at.y});
            }
        }
    }
    picture.shapes.push_back({std::move(dots), Role::Discarded, Layer::Space, {}, 0.5});
}

} // namespace extremum
