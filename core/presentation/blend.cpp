#include "core/presentation/blend.hpp"

#include <optional>

namespace extremum {
namespace {

using Vertices = std::vector<Vertex>;

Location between(const Location& from, const Location& to, double share) {
    Location result = to;
    for (std::size_t i = 0; i < std::min(from.size(), to.size()); ++i) {
        result[i] = std::lerp(from[i], to[i], share);
    }
    return result;
}

Vertex between(Vertex from, Vertex to, double share) {
    return {std::lerp(from.x, to.x, share), std::lerp(from.y, to.y, share)};
}

bool isGraph(const Vertices& line) {
    return line.size() > 1 && std::ranges::is_sorted(line, {}, &Vertex::x) && line.front().x < line.back().x;
}

/// Two graphs rise and sink into one another, with the corners of both. Other lines need as many points.
std::optional<Vertices> morph(const Vertices& from, const Vertices& to, double share) {
    Vertices result;
    if (isGraph(from) && isGraph(to)) {
        auto old = from.begin();
        for (const Vertex& corner : to) {
            for (; old != from.end() && old->x <= corner.x; ++old) {
                if (const double y = heightAt(to, old->x);
                    old->x < corner.x && !std::isunordered(y, old->y)) {
                    result.push_back({old->x, std::lerp(old->y, y, share)});
                }
            }
            const double y = heightAt(from, corner.x);
            result.push_back({corner.x, std::isnan(y) ? corner.y : std::lerp(y, corner.y, share)});
        }
    } else if (from.size() == to.size()) {
        std::ranges::transform(from, to, std::back_inserter(result),
                               [share](Vertex a, Vertex b) { return between(a, b, share); });
    } else {
        return std::nullopt;
    }
    return result;
}

Bars morph(const Bars& from, const Bars& to, double share) {
    const Bars old = scaled(from);
    Bars result = scaled(to);
    for (Bars::Bar& bar : result.bars) {
        const auto over = std::ranges::lower_bound(old.bars, bar.x.middle(), {},
                                                   [](const Bars::Bar& own) { return own.x.to; });
        bar.height = std::lerp(over == old.bars.end() ? 0 : over->height, bar.height, share);
    }
    return result;
}

/// The vertices that a simplex keeps stay where they are, so that the other one turns over their edge.
std::optional<Chain> morph(const Chain& from, const Chain& to, double share) {
    if (from.points.size() != to.points.size()) {
        return std::nullopt;
    }
    const bool unordered = to.ending == Chain::Ending::AllPairs;
    std::vector<Location> leaving = from.points;
    std::erase_if(leaving, [&](const Location& point) {
        return unordered && std::ranges::count(to.points, point) != 0;
    });
    Chain result = to;
    auto next = leaving.begin();
    for (Location& point : result.points) {
        if (next != leaving.end() && (!unordered || std::ranges::count(from.points, point) == 0)) {
            point = between(*next++, point, share);
        }
    }
    return result;
}

template <class Form>
std::optional<Shape> withForm(Shape shape, std::optional<Form> form) {
    if (!form) {
        return std::nullopt;
    }
    shape.form = std::move(*form);
    return shape;
}

/// Nothing if the two, which are of one form, cannot turn into one another.
std::optional<Shape> morph(const Shape& from, const Shape& to, double share) {
    Shape result = to;
    if (auto* line = std::get_if<Polyline>(&result.form)) {
        const std::optional<Vertices> points =
            morph(std::get<Polyline>(from.form).points, line->points, share);
        return withForm(to, points ? std::optional(Polyline{*points}) : std::nullopt);
    }
    if (auto* band = std::get_if<Band>(&result.form)) {
        const std::optional<Vertices> lower = morph(std::get<Band>(from.form).lower, band->lower, share);
        const std::optional<Vertices> upper = morph(std::get<Band>(from.form).upper, band->upper, share);
        return withForm(to, lower && upper ? std::optional(Band{*lower, *upper}) : std::nullopt);
    }
    if (auto* chain = std::get_if<Chain>(&result.form)) {
        return withForm(to, morph(std::get<Chain>(from.form), *chain, share));
    }
    if (auto* span = std::get_if<Span>(&result.form)) {
        const Range old = std::get<Span>(from.form).x;
        span->x = {std::lerp(old.from, span->x.from, share), std::lerp(old.to, span->x.to, share)};
    } else if (auto* bars = std::get_if<Bars>(&result.form)) {
        *bars = morph(std::get<Bars>(from.form), *bars, share);
    } else if (auto* quadric = std::get_if<Quadric>(&result.form)) {
        const auto& old = std::get<Quadric>(from.form);
        *quadric = {between(old.centre, quadric->centre, share), between(old.matrix, quadric->matrix, share),
                    between(old.levels, quadric->levels, share)};
    } else {
        return std::nullopt;
    }
    return result;
}

/// A method's model lasts from step to step. Its choices and guides are new each time.
bool goesOn(const Shape& from, const Shape& to) {
    const auto* chain = std::get_if<Chain>(&to.form);
    if (from.form.index() != to.form.index() || from.role != to.role || from.layer != to.layer ||
        to.role != Role::Model) {
        return false;
    }
    return chain == nullptr ||
           (chain->ending == std::get<Chain>(from.form).ending && chain->points.size() > 1 &&
            chain->ending != Chain::Ending::Arrow && chain->ending != Chain::Ending::Box);
}

bool sameLine(const Vertices& a, const Vertices& b) {
    return std::ranges::equal(
        a, b, [](Vertex p, Vertex q) { return p == q || (std::isnan(p.y) && std::isnan(q.y)); });
}

struct SameForm {
    bool operator()(const Polyline& a, const Polyline& b) const { return sameLine(a.points, b.points); }
    bool operator()(const Band& a, const Band& b) const {
        return sameLine(a.lower, b.lower) && sameLine(a.upper, b.upper);
    }
    bool operator()(const Span& a, const Span& b) const { return a.x == b.x; }
    bool operator()(const Marker& a, const Marker& b) const { return a.at == b.at; }
    bool operator()(const Chain& a, const Chain& b) const {
        return a.ending == b.ending && a.points == b.points;
    }
    bool operator()(const Quadric& a, const Quadric& b) const {
        return a.centre == b.centre && a.matrix == b.matrix && a.levels == b.levels;
    }
    /// Its probes are another matter: they come with the trials.
    bool operator()(const Ray& a, const Ray& b) const {
        return a.origin == b.origin && a.direction == b.direction;
    }
    template <class One, class Other>
    bool operator()(const One& /*a*/, const Other& /*b*/) const {
        return false;
    }
};

bool sameShape(const Shape& a, const Shape& b) {
    return a.role == b.role && a.layer == b.layer && std::visit(SameForm(), a.form, b.form);
}

/// After the first `known`, the probes come in turn, each sliding along the line from the one before.
void revealProbes(Ray& ray, std::size_t known, double share) {
    known = std::min(known, ray.probes.size());
    const double due = share * static_cast<double>(ray.probes.size() - known);
    const std::size_t whole = known + static_cast<std::size_t>(due);
    if (whole < ray.probes.size()) {
        ray.probes[whole] = between(ray.probes[whole - 1], ray.probes[whole], due - std::floor(due));
        ray.probes.resize(whole + (due > 0 ? 1 : 0));
    }
}

Shape appearing(Shape shape, double share) {
    auto* chain = std::get_if<Chain>(&shape.form);
    auto* band = std::get_if<Band>(&shape.form);
    if (chain != nullptr && chain->ending == Chain::Ending::Arrow && chain->points.size() > 1) {
        chain->points.back() = between(chain->points.end()[-2], chain->points.back(), share);
        shape.opacity = std::min(4 * share, 1.0);
    } else if (band != nullptr && shape.role == Role::Gain) {
        band->upper = morph(band->lower, band->upper, share).value_or(band->upper);
    } else if (auto* bars = std::get_if<Bars>(&shape.form)) {
        *bars = morph(Bars(), *bars, share);
    } else {
        shape.opacity = share;
    }
    return shape;
}

} // namespace

double heightAt(const std::vector<Vertex>& line, double x) {
    const auto right = std::ranges::lower_bound(line, x, {}, &Vertex::x);
    if (right == line.end() || (right == line.begin() && right->x != x)) {
        return undefined;
    }
    return right->x == x ? right->y
                         : std::lerp(right[-1].y, right->y, (x - right[-1].x) / (right->x - right[-1].x));
}

Phase phaseOf(const Shape& shape) {
    const auto* chain = std::get_if<Chain>(&shape.form);
    if (shape.layer == Layer::Sequence) {
        return Phase::Record;
    }
    if (shape.role == Role::Chosen || std::holds_alternative<Ray>(shape.form)) {
        return Phase::Choose;
    }
    const bool isKept = chain != nullptr && chain->points.size() > 1 &&
                        chain->ending != Chain::Ending::Arrow &&
                        (shape.role == Role::Model || shape.role == Role::Trail);
    return isKept || shape.role == Role::Gain || shape.role == Role::Failure ||
                   std::holds_alternative<Span>(shape.form)
               ? Phase::Update
               : Phase::Assess;
}

Phase phaseOf(const Cell& cell) {
    if (cell.phase) {
        return *cell.phase;
    }
    switch (cell.mark) {
    case Cell::Mark::Used: return Phase::Assess;
    case Cell::Mark::Chosen: return Phase::Choose;
    case Cell::Mark::Result: return Phase::Update;
    default: return Phase::Act;
    }
}

bool holds(const Drawing& drawing, const Shape& shape) {
    return std::ranges::any_of(drawing, [&](const Shape& own) { return sameShape(own, shape); });
}

Drawing blend(const Drawing& from, const Drawing& to, const PhaseShares& shares) {
    if (shares.over() || !shares.begun()) {
        return shares.over() ? to : from;
    }
    std::vector<bool> taken(from.size());
    std::vector<const Shape*> origins(to.size());
    // Shapes that stay are paired first, so that none of them is made to turn into another.
    for (const auto matches : {sameShape, goesOn}) {
        for (std::size_t i = 0; i < to.size(); ++i) {
            for (std::size_t j = 0; j < from.size() && origins[i] == nullptr; ++j) {
                if (!taken[j] && matches(from[j], to[i])) {
                    taken[j] = true;
                    origins[i] = &from[j];
                }
            }
        }
    }
    Drawing result;
    const auto fadeOut = [&](Shape shape, double share) {
        shape.opacity = 1 - share;
        result.push_back(std::move(shape));
    };
    for (std::size_t j = 0; j < from.size(); ++j) {
        if (!taken[j]) {
            fadeOut(from[j], shares.faded);
        }
    }
    for (std::size_t i = 0; i < to.size(); ++i) {
        const double share = shares[phaseOf(to[i])];
        if (origins[i] == nullptr) {
            result.push_back(appearing(to[i], share));
        } else if (share == 1 || sameShape(*origins[i], to[i])) {
            result.push_back(to[i]);
        } else if (std::optional<Shape> turning = morph(*origins[i], to[i], share)) {
            result.push_back(std::move(*turning));
        } else {
            fadeOut(*origins[i], share);
            result.push_back(appearing(to[i], share));
        }
        if (auto* ray = std::get_if<Ray>(&result.back().form)) {
            revealProbes(*ray, origins[i] == nullptr ? 1 : std::get<Ray>(origins[i]->form).probes.size(),
                         shares[Phase::Act]);
        }
    }
    std::erase_if(result, [](const Shape& shape) { return shape.opacity == 0; });
    return result;
}

Illustration blend(const Illustration& from, const Illustration& to, const PhaseShares& shares) {
    Illustration result = shares.begun() ? to : from;
    result.shapes = blend(from.shapes, to.shapes, shares);
    return result;
}

Bars scaled(Bars bars) {
    if (std::exchange(bars.isScaled, true) || bars.bars.empty()) {
        return bars;
    }
    std::vector<double> heights;
    std::ranges::transform(bars.bars, std::back_inserter(heights), &Bars::Bar::height);
    std::ranges::sort(heights);
    const Range scale{heights[heights.size() / 10], heights.back()};
    for (Bars::Bar& bar : bars.bars) {
        bar.height =
            0.12 +
            0.88 * (scale.length() > 0 ? std::max(0.0, (bar.height - scale.from) / scale.length()) : 1);
    }
    return bars;
}

BlendedCell blend(const Table* from, const Table& to, CellPlace place, const PhaseShares& shares) {
    Cell cell = to.cell(place);
    if (shares.over()) {
        return {.text = std::move(cell.text), .mark = cell.mark};
    }
    const Cell old = from != nullptr && place.row < from->rows && place.column < from->columns
                         ? from->cell(place)
                         : Cell();
    const double share = shares[phaseOf(cell)];
    BlendedCell result{std::move(cell.text), 1, old.mark, 1 - shares.faded, cell.mark, share};
    if (old.mark == cell.mark) {
        result.oldStrength = 0;
        result.strength = 1;
    }
    if (const std::string before = old.text.render(); before != result.text.render()) {
        // The old text fades out in the first half of the phase, and the new one in after it.
        result.textOpacity = before.empty() ? share : std::abs(2 * share - 1);
        result.text = before.empty() || share > 0.5 ? result.text : old.text;
    }
    return result;
}

const Table* forerunner(const std::vector<Table>& tables, const Table& table) {
    const auto found = std::ranges::find(tables, table.id, &Table::id);
    return found == tables.end() || !table.continues ? nullptr : &*found;
}

} // namespace extremum
