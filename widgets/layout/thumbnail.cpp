#include "widgets/layout/thumbnail.hpp"

#include "core/engine/registry.hpp"
#include "core/engine/run.hpp"
#include "core/problem/catalogue.hpp"
#include "widgets/line/graph_painter.hpp"
#include "widgets/plot/ticks.hpp"
#include "widgets/space/contour_layer.hpp"
#include "widgets/space/space_painter.hpp"
#include "widgets/tables/table_painter.hpp"

namespace extremum {
namespace {

void sketchGraph(QPainter& painter, const QRect& area, const Problem& problem, const PlotPalette& colours) {
    Curve curve;
    for (int i = 0; i <= 3 * area.width(); ++i) {
        const double x = problem.view[0].at(i / (3.0 * area.width()));
        curve.add(problem, x, outcomeAt(problem, {&x, 1}));
    }
    paintCurve(Canvas(painter, area, problem.view[0], padded(curve.usefulValues(), 0.1), colours), curve,
               Names(problem));
}

void sketchMap(QPainter& painter, const QRect& area, const Problem& problem, bool costly,
               const PlotPalette& colours) {
    Plane plane{{0, 1},
                problem.view[0],
                problem.view[1],
                problem.start.empty() ? defaultStart(problem.bounds) : problem.start};
    if (std::isinf(problem.bounds[0].length())) {
        plane = plane.withEqualScales(area.width(), area.height());
    }
    const int coarser = costly ? 2 : 1;
    ContourLayer::make(problem, plane, area.size() / coarser, coarser * painter.device()->devicePixelRatio(),
                       colours, false, {})
        ->paint(Canvas(painter, area, plane.x, plane.y, colours), false);
}

/// What random trials and a short search show of the first two criteria.
void sketchFront(QPainter& painter, const QRect& area, const Problem& problem, const PlotPalette& colours) {
    const auto trace =
        solve(problem, methodById("nsga2"), {{"size", "60"}}, {.maxTrials = 1500, .assessed = false});
    const std::vector<TrialId> front = trace->front().members();
    const CriteriaFrame frame = CriteriaFrame::around(*trace, front);
    const auto side = [&](std::size_t i) {
        return padded({frame.ideal[i], frame.ideal[i] + 1.1 * frame.extent[i]}, 0.08);
    };
    const Canvas canvas(painter, area, side(0), side(1), colours);
    const auto pixelOf = [&](std::size_t trial) {
        const Point f = trace->criteria(static_cast<TrialId>(trial));
        return canvas.pixel({f[0], f[1]});
    };
    const QPainterPath dot = markerShape(MarkerForm::Circle, 1.5);
    canvas.stamp(canvas.thinned(trace->trialCount(), pixelOf, 2), dot, faded(colours.muted, 0.3));
    canvas.stamp(canvas.thinned(
                     front.size(), [&](std::size_t i) { return pixelOf(front[i]); }, 1),
                 dot, colours.method(SetupId()));
}

/// The picture of a step if one of the methods has such, and otherwise the data.
void sketchStep(QPainter& painter, const QRect& area, const CatalogueEntry& entry,
                const PlotPalette& colours) {
    const auto& [id, settings] = entry.methods.front();
    const auto trace =
        solve(problemOf({{.id = entry.id}, {{id, settings}}}), methodById(id), settings, {.maxTrials = 50});
    const Step last = trace->step(trace->stepCount() - 1);
    const Step first = trace->step(0);
    const QColor colour = colours.method(SetupId());
    if (const Step& step = last.pictures.empty() ? first : last; !step.pictures.empty()) {
        const Illustration& picture = step.pictures.front();
        const Plane plane{{0, 1}, padded(picture.x, 0.06), padded(picture.y, 0.08), {0, 0}};
        const Canvas canvas(painter, area, plane.x, plane.y, colours);
        for (const Shape& shape : picture.shapes) {
            shape.layer == Layer::Space ? SpacePainter(canvas, plane).shape(shape, colour, false)
                                        : canvas.shape(shape, colour, false);
        }
    } else if (!first.tables.empty()) {
        paintTable(painter, area.adjusted(4, 0, -4, -2), first.tables.front(), colours, colour);
    }
}

} // namespace

QImage thumbnailOf(const CatalogueEntry& entry, QSize size, double pixelRatio, const PlotPalette& colours) {
    QImage image(size * pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(colours.paper);
    QPainter painter(&image);
    const Problem problem = makeProblem({.id = entry.id});
    if (!entry.methods.empty() && methodById(entry.methods.front().first).onBoard()) {
        sketchStep(painter, {{}, size}, entry, colours);
    } else if (!problem.criteria.empty()) {
        sketchFront(painter, {{}, size}, problem, colours);
    } else if (problem.dimension() == 1) {
        sketchGraph(painter, {{}, size}, problem, colours);
    } else {
        sketchMap(painter, {{}, size}, problem, entry.model != nullptr, colours);
    }
    return image;
}

} // namespace extremum
