#include "widgets/space/space_painter.hpp"

#include "widgets/plot/front_marks.hpp"
#include "widgets/text.hpp"

#include <numbers>

namespace extremum {
namespace {

std::optional<MarkKind> markOf(const Chain& chain, Role role) {
    switch (chain.ending) {
    case Chain::Ending::Arrow: return role == Role::Chosen ? MarkKind::Move : MarkKind::Direction;
    case Chain::Ending::AllPairs:
        return role == Role::Model ? std::optional(MarkKind::Simplex) : std::nullopt;
    case Chain::Ending::Box: return role == Role::Chosen ? MarkKind::Choice : MarkKind::Boxes;
    case Chain::Ending::Filled: return MarkKind::Region;
    default: return role == Role::Chosen ? std::optional(MarkKind::Choice) : std::nullopt;
    }
}

} // namespace

QPointF SpacePainter::pixel(const Trace& trace, std::size_t trial) const {
    const auto own = static_cast<TrialId>(trial);
    if (space_ == Space::Variables) {
        return pixel(trace.point(own));
    }
    return trace.feasible(own) ? pixel(trace.withUsersSigns(trace.criteria(own)))
                               : QPointF(undefined, undefined);
}

void SpacePainter::run(const TimelineState& timeline, const SelectionState& selection,
                       const MethodResult& result) const {
    const Trace& trace = result.trace();
    const bool active = &result == selection.active();
    const std::size_t step = timeline.drawnStep();
    const PhaseShares shares = timeline.sharesOf(result);
    const SetupId identity = result.setup.identity;
    const PlotPalette& colours = canvas_.colours();

    // A local method's path tells its story, so only the active one shows its other trials too.
    const bool scattered = trace.iterates().empty() || !trace.iterates().front().onPath;
    const bool hasFront = trace.criterionCount() > 1;
    if (active || (scattered && !hasFront)) {
        trials(result, result.trialsAt(shares[Phase::Act] == 1 ? step : step - 1), scattered && active);
    }
    const double moved = shares[Phase::Record];
    const std::size_t iterates = trace.iteratesAfter(result.stepsAt(step));
    const std::size_t earlier = moved == 1 ? iterates : trace.iteratesAfter(result.stepsAt(step - 1));
    if (hasFront) {
        paintFrontPoints(canvas_, timeline, result, [&](TrialId trial) { return pixel(trace, trial); });
    }
    path(result, moved > 0 ? iterates : earlier, active, moved > 0 && earlier < iterates ? moved : 1);
    if (const Point current = result.pointAt(step); !current.empty() && !hasFront) {
        const Point old = moved == 1 ? current : result.pointAt(step - 1);
        const Fading fading(canvas_.painter(), old.empty() ? moved : 1);
        const QPointF at = partWay(pixel(old.empty() ? current : old), pixel(current), moved);
        canvas_.mark(at, markerShape(identity, 5.5), colours.paper, colours.method(identity), 1.2);
        canvas_.name(MarkKind::CurrentPoint, at);
    }
    newTrials(result, step, shares, active || (scattered && !hasFront));
    if (const std::optional<TrialId> selected = selection.selected();
        selected && active && !std::isnan(pixel(trace, *selected).x()) &&
        canvas_.area().contains(pixel(trace, *selected))) {
        canvas_.mark(pixel(trace, *selected), markerShape(MarkerForm::Circle, 9), colours.text, Qt::NoBrush,
                     1.6);
        canvas_.label(pixel(trace, *selected) - QPointF(0, 12), QString("k = %1").arg(*selected + 1),
                      colours.text, Qt::AlignTop);
    }
}

/// The step's own trial is hollow. While a step plays, its trials land in turn, each like a drop on water.
void SpacePainter::newTrials(const MethodResult& result, std::size_t step, const PhaseShares& shares,
                             bool all) const {
    const Trace& trace = result.trace();
    const SetupId identity = result.setup.identity;
    const QColor colour = canvas_.colours().method(identity);
    const auto ownTrial = [&](std::size_t at, double opacity) {
        const std::size_t steps = result.stepsAt(at);
        for (std::size_t trial = trace.firstTrialOf(steps); trial < trace.trialsAfter(steps); ++trial) {
            const Fading fading(canvas_.painter(), opacity);
            const QPointF place = pixel(trace, trial);
            if (std::isnan(place.x())) {
                continue;
            }
            canvas_.mark(place, markerShape(identity, 4), colour, canvas_.colours().paper, 1.6);
            canvas_.name(MarkKind::LatestTrial, place);
        }
    };
    const double acted = shares[Phase::Act];
    ownTrial(step, acted);
    if (acted == 1) {
        return;
    }
    ownTrial(step - 1, 1 - shares.faded);
    constexpr std::size_t mostPlayed = 300;
    const std::size_t last = result.trialsAt(step);
    const std::size_t first = std::max(result.trialsAt(step - 1), last - std::min(last, mostPlayed));
    // Those that one step of the method makes at once share a turn.
    const std::size_t latest = std::max(first, std::min(trace.firstTrialOf(result.stepsAt(step)), last - 1));
    const auto shareOf = [&](std::size_t trial) {
        return turnOf(std::min(trial, latest) - first, latest + 1 - first, acted);
    };
    for (std::size_t trial = first; all && trial < last && shareOf(trial) > 0; ++trial) {
        const double share = shareOf(trial);
        const QPointF place = pixel(trace, trial);
        if (std::isnan(place.x())) {
            continue;
        }
        canvas_.mark(place, markerShape(identity, 2.2), Qt::transparent, colour);
        if (share < 1) {
            canvas_.mark(place, markerShape(MarkerForm::Circle, 3 + 12 * share), faded(colour, 1 - share),
                         Qt::NoBrush, 1.6);
        }
    }
}

void SpacePainter::trials(const MethodResult& result, std::size_t count, bool prominent) const {
    const bool hasFront = result.trace().criterionCount() > 1;
    const std::vector<QPointF> places =
        canvas_.thinned(count, [&](std::size_t trial) { return pixel(result.trace(), trial); }, 3);
    if (!places.empty()) {
        canvas_.name(hasFront ? MarkKind::DominatedTrial : MarkKind::Trial, places[places.size() / 4]);
    }
    const double usual = prominent ? 0.85 : 0.5;
    canvas_.stamp(places, markerShape(result.setup.identity, 1.9),
                  faded(canvas_.colours().method(result.setup.identity), hasFront ? 0.2 : usual));
}

void SpacePainter::path(const MethodResult& result, std::size_t count, bool prominent, double share) const {
    const QColor colour = canvas_.colours().method(result.setup.identity);
    std::vector<Vertex> points;
    std::vector<QPointF> dots;
    double travel = 0;
    for (std::size_t k = 0; k < count && space_ == Space::Variables; ++k) {
        if (!result.trace().iterates()[k].onPath) {
            continue;
        }
        Vertex at = plane_.project(result.trace().iteratePoint(k));
        if (k + 1 == count && k > 0) {
            const Vertex from = plane_.project(result.trace().iteratePoint(k - 1));
            at = {std::lerp(from.x, at.x, share), std::lerp(from.y, at.y, share)};
        }
        const double gap =
            points.empty() ? 100 : (canvas_.pixel(at) - canvas_.pixel(points.back())).manhattanLength();
        if (gap > 1.5 || k + 1 == count) {
            points.push_back(at);
            const bool seen = canvas_.area().contains(canvas_.pixel(at));
            travel += seen ? std::min(gap, canvas_.area().width()) : 0;
            if (gap > 5 && seen && dots.size() < 2000) {
                dots.push_back(canvas_.pixel(at));
            }
        }
    }
    // A wide pen is ten times slower, and would only blot a path that zigzags this much.
    const bool thin = travel > 15 * canvas_.area().width();
    const double width = prominent ? 1.9 : 1.4;
    canvas_.line(points, QPen(colour, thin ? 1 : width, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    canvas_.name(MarkKind::Path, points, 0.3);
    canvas_.stamp(dots, markerShape(result.setup.identity, thin ? 1.5 : 2.5), colour);
}

void SpacePainter::shape(const Shape& shape, const QColor& colour, bool labelled) const {
    const Fading fading(canvas_.painter(), shape.opacity);
    const QColor tint = canvas_.colours().ofShape(shape, colour);
    const bool dashed = shape.role == Role::Guide || shape.role == Role::Discarded;
    // A hairline is drawn pale instead: a pen of one pixel is by far the quickest.
    const double width = shape.weight * (shape.role == Role::Chosen || shape.role == Role::Failure ? 1.8 : 1);
    const QPen pen(width < 1 ? faded(tint, width * tint.alphaF()) : tint, std::max(width, 1.0),
                   dashed ? Qt::DashLine : Qt::SolidLine);
    if (const auto* points = std::get_if<Chain>(&shape.form); points != nullptr && !points->points.empty()) {
        chain(*points, pen, shape.role);
        canvas_.nameSymbols(
            shape.symbols,
            shape.symbols.empty() || points->points.size() == 1
                ? std::vector{plane_.project(points->points.front())}
                : std::vector{plane_.project(points->points.front()), plane_.project(points->points.back())},
            tint);
        const QPointF end = pixel(points->points.back());
        const bool roomy =
            points->points.size() == 1 || QLineF(end, pixel(points->points.front())).length() > 18;
        const bool failure = shape.role == Role::Failure; // It is named even when it lies out of sight.
        if (!shape.label.empty() && (failure || (labelled && roomy && canvas_.area().contains(end)))) {
            // The top and bottom rows are left to the names of the axes.
            const double row = canvas_.painter().fontMetrics().height();
            const QPointF at = canvas_.nearPixel(plane_.project(points->points.back())) + QPointF(7, -5);
            canvas_.label({at.x(), std::max(std::min(at.y(), canvas_.area().bottom() - row),
                                            canvas_.area().top() + 2 * row)},
                          localized(shape.label), tint, Qt::AlignRight | Qt::AlignTop);
        }
    } else if (const auto* curves = std::get_if<Quadric>(&shape.form)) {
        quadric(*curves, pen);
    } else if (const auto* line = std::get_if<Ray>(&shape.form)) {
        ray(*line, pen);
        const Vertex from = plane_.project(line->origin);
        const Vertex along = plane_.project(line->direction);
        const double t = line->probes.back().x;
        canvas_.nameSymbols(shape.symbols,
                            std::array{from, Vertex{from.x + t * along.x, from.y + t * along.y}}, tint);
    }
}

void SpacePainter::chain(const Chain& chain, const QPen& pen, Role role) const {
    std::vector<Vertex> points;
    std::ranges::transform(chain.points, std::back_inserter(points),
                           [&](const Location& x) { return plane_.project(x); });
    if (role == Role::Failure || chain.ending == Chain::Ending::Dots) {
        canvas_.name(role == Role::Failure ? MarkKind::Failure : MarkKind::Population,
                     canvas_.pixel(points[0]));
    } else if (const std::optional<MarkKind> kind = markOf(chain, role)) {
        canvas_.name(*kind, points);
    }
    if (points.size() == 1) {
        const bool failure = role == Role::Failure;
        canvas_.mark(canvas_.pixel(points[0]), markerShape(MarkerForm::Circle, failure ? 9 : 3), pen.color(),
                     failure ? QBrush() : QBrush(canvas_.colours().paper), 1.6);
    } else if (chain.ending == Chain::Ending::Box) {
        std::vector<Vertex> edges;
        for (std::size_t i = 0; i + 1 < points.size(); i += 2) {
            const auto [a, b] = std::pair(points[i], points[i + 1]);
            edges.insert(edges.end(), {a, {b.x, a.y}, {b.x, a.y}, b, b, {a.x, b.y}, {a.x, b.y}, a});
        }
        canvas_.painter().setRenderHint(QPainter::Antialiasing, points.size() < 100);
        canvas_.segments(edges, pen);
        canvas_.painter().setRenderHint(QPainter::Antialiasing);
    } else if (chain.ending == Chain::Ending::Dots) {
        for (const Vertex& point : points) {
            canvas_.mark(canvas_.pixel(point),
                         markerShape(MarkerForm::Circle, role == Role::Discarded ? 1.6 : 3.2), pen.color(),
                         canvas_.colours().paper, 1.4);
        }
    } else if (chain.ending == Chain::Ending::Filled) {
        canvas_.fill(points, faded(pen.color(), 0.22));
        points.push_back(points.front());
        canvas_.line(points, QPen(pen.color(), pen.widthF()));
    } else if (chain.ending == Chain::Ending::AllPairs) {
        if (points.size() == 3 && role == Role::Model && std::ranges::all_of(points, [&](Vertex at) {
                return canvas_.area().contains(canvas_.pixel(at));
            })) {
            canvas_.fill(points, faded(pen.color(), 0.18));
        }
        // In many variables the edges from the best vertex are tangle enough.
        for (std::size_t i = 0; i < (points.size() > 8 ? 1 : points.size()); ++i) {
            for (std::size_t j = i + 1; j < points.size(); ++j) {
                canvas_.line(points[i], points[j], pen);
            }
        }
    } else {
        canvas_.line(points, pen);
        if (chain.ending == Chain::Ending::Arrow) {
            arrowHead(points[points.size() - 2], points.back(), pen.color());
        }
    }
}

void SpacePainter::arrowHead(Vertex from, Vertex to, const QColor& colour) const {
    const QLineF shaft(canvas_.pixel(from), canvas_.pixel(to));
    if (shaft.length() > 10) {
        const QPainterPath head = QTransform()
                                      .rotate(90 - shaft.angle())
                                      .scale(0.65, 1)
                                      .map(markerShape(MarkerForm::Triangle, 4.2).translated(0, 5.6));
        canvas_.mark(shaft.p2(), head, colour, colour);
    }
}

void SpacePainter::quadric(const Quadric& quadric, const QPen& pen) const {
    const std::size_t n = quadric.centre.size();
    const auto [i, j] = plane_.axes;
    const double a = quadric.matrix[i * n + i];
    const double b = quadric.matrix[i * n + j];
    const double c = quadric.matrix[j * n + j];
    const double angle = std::atan2(2 * b, a - c) / 2;
    const double larger = (a + c) / 2 + std::hypot((a - c) / 2, b);
    const double smaller = (a + c) - larger;
    const Vertex centre = plane_.project(quadric.centre);
    const auto at = [&](double u, double v) {
        return Vertex{centre.x + u * std::cos(angle) - v * std::sin(angle),
                      centre.y + u * std::sin(angle) + v * std::cos(angle)};
    };
    constexpr int pieces = 160;
    for (const double level : quadric.levels) {
        // The squared half-axes: one is negative for a hyperbola, and both if there is no curve.
        const double uu = level / larger;
        const double vv = level / smaller;
        const double u = std::sqrt(std::abs(uu));
        const double v = std::sqrt(std::abs(vv));
        for (const double branch : {1.0, -1.0}) {
            std::vector<Vertex> points;
            for (int piece = 0; piece <= pieces && (uu > 0 || vv > 0); ++piece) {
                const double share = 2.0 * piece / pieces - 1;
                const double turn = share * std::numbers::pi / 2;
                if (uu > 0 && vv > 0) {
                    points.push_back(at(branch * u * std::cos(turn), v * std::sin(turn)));
                } else if (uu > 0) {
                    points.push_back(at(branch * u * std::cosh(2.5 * share), v * std::sinh(2.5 * share)));
                } else {
                    points.push_back(at(u * std::sinh(2.5 * share), branch * v * std::cosh(2.5 * share)));
                }
            }
            canvas_.line(points, QPen(pen.color(), 1, pen.style()));
            canvas_.name(MarkKind::Quadric, points);
        }
    }
}

void SpacePainter::ray(const Ray& ray, const QPen& pen) const {
    const Vertex origin = plane_.project(ray.origin);
    const Vertex direction = plane_.project(ray.direction);
    const auto at = [&](double t) { return Vertex{origin.x + t * direction.x, origin.y + t * direction.y}; };
    const auto [least, most] = std::ranges::minmax(ray.probes, {}, &Vertex::x);
    canvas_.line(at(1.2 * least.x), at(1.2 * most.x), pen);
    canvas_.name(MarkKind::SearchLine, std::array{at(least.x), at(most.x)});
    for (const Vertex& probe : ray.probes) {
        canvas_.mark(canvas_.pixel(at(probe.x)),
                     markerShape(MarkerForm::Circle, &probe == &ray.probes.back() ? 3.4 : 2.2), pen.color(),
                     canvas_.colours().paper);
    }
}

} // namespace extremum
