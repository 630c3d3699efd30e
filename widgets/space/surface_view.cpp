#include "widgets/space/surface_view.hpp"

#include "widgets/plot/ticks.hpp"
#include "widgets/space/contour_layer.hpp"
#include "widgets/text.hpp"

#include <QMouseEvent>

#include <numbers>
#include <qcustomplot.h>

namespace extremum {

namespace {

/// The height of the box, as a share of its side.
constexpr double relief = 0.65;

} // namespace

/// Heights are logarithmic from the best value, or a ravine's walls would leave its floor flat.
struct SurfaceView::Terrain {
    SampledGrid grid;
    /// The same nodes, from 0 to 1.
    SampledGrid heights;
    Range values = Range::nothing();
    double knee = 1;
    bool maximum = false;

    Terrain(SampledGrid sampled, bool maximizes) : grid(std::move(sampled)), maximum(maximizes) {
        std::vector<double> sorted;
        std::ranges::copy_if(grid.values, std::back_inserter(sorted),
                             [](double z) { return !std::isnan(z); });
        std::ranges::sort(sorted);
        if (!sorted.empty()) {
            values = {sorted.front(), sorted.back()};
            knee = std::max(maximum ? values.to - sorted[sorted.size() * 3 / 4]
                                    : sorted[sorted.size() / 4] - values.from,
                            1e-6 * values.length());
        }
        heights = grid;
        std::ranges::transform(grid.values, heights.values.begin(), [this](double z) { return height(z); });
    }

    [[nodiscard]] double valueAt(double level) const {
        const double rise =
            knee * std::expm1((maximum ? 1 - level : level) * std::log1p(values.length() / knee));
        return maximum ? values.to - rise : values.from + rise;
    }

    [[nodiscard]] double height(double z) const {
        const double share =
            values.length() > 0
                ? std::log1p(std::max(0.0, maximum ? values.to - z : z - values.from) / knee) /
                      std::log1p(values.length() / knee)
                : 0;
        return std::isnan(z) ? z : std::clamp(maximum ? 1 - share : share, 0.0, 1.0);
    }
};

SurfaceView::SurfaceView(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                         PlaneViewport& viewport, QWidget* parent)
    : QWidget(parent), timeline_(timeline), selection_(selection), quiz_(quiz), viewport_(viewport),
      terrain_([this] { update(); }) {
    setAccessibleName(tr("Surface"));
    setFocusPolicy(Qt::StrongFocus);
    setCursor(Qt::OpenHandCursor);
    onChange({&timeline, &selection, &quiz, &viewport}, this, qOverload<>(&QWidget::update));
}

QPointF SurfaceView::project(double across, double along, double height) const {
    const double u = across - 0.5;
    const double v = along - 0.5;
    const double depth = u * std::sin(azimuth_) + v * std::cos(azimuth_);
    const double scale = std::min(width(), this->height()) / 1.55;
    return QRectF(rect()).center() +
           scale * QPointF(u * std::cos(azimuth_) - v * std::sin(azimuth_),
                           -depth * std::sin(elevation_) - relief * (height - 0.5) * std::cos(elevation_));
}

void SurfaceView::paintSurface(QPainter& painter, const Terrain& terrain, bool onScreen) const {
    const PlotPalette colours(palette());
    const SampledGrid& grid = terrain.grid;
    painter.setFont(font());
    paintFrame(painter, terrain, onScreen);
    const double cell = 1.0 / (grid.columns - 1);
    for (int i = 0; i + 1 < grid.rows; ++i) {
        for (int j = 0; j + 1 < grid.columns; ++j) {
            // From the far corner to the near one.
            const int row = std::cos(azimuth_) > 0 ? grid.rows - 2 - i : i;
            const int column = std::sin(azimuth_) > 0 ? grid.columns - 2 - j : j;
            std::array<QPointF, 4> corners;
            std::array<double, 4> heights{};
            for (int corner = 0; corner < 4; ++corner) {
                const int c = column + (corner == 1 || corner == 2 ? 1 : 0);
                const int r = row + corner / 2;
                heights[corner] = terrain.height(grid.value(c, r));
                corners[corner] = project(c * cell, r * cell, heights[corner]);
            }
            const double mean = (heights[0] + heights[1] + heights[2] + heights[3]) / 4;
            if (std::isnan(mean)) {
                continue;
            }
            // Lit from above and to one side.
            const double slopeAcross = (heights[1] + heights[2] - heights[0] - heights[3]) / (3 * cell);
            const double slopeAlong = (heights[2] + heights[3] - heights[0] - heights[1]) / (3 * cell);
            const double light =
                (0.8 + 0.45 * slopeAcross + 0.4 * slopeAlong) / std::hypot(1.0, slopeAcross, slopeAlong);
            const QColor tint =
                mixed(QColor(colours.dark ? 0x4E6A8A : 0x8FB0D0), QColor(colours.dark ? 0x8A8578 : 0xF6F1E3),
                      static_cast<float>(terrain.maximum ? 1 - mean : mean));
            const QColor face = tint.darker(qRound(128 - 30 * std::clamp(light, -0.5, 1.0)));
            painter.setPen(QPen(face.darker(106), 0));
            painter.setBrush(face);
            painter.drawConvexPolygon(corners.data(), 4);
        }
    }
}

void SurfaceView::paintFrame(QPainter& painter, const Terrain& terrain, bool onScreen) const {
    const PlotPalette colours(palette());
    const Plane& plane = terrain.grid.plane;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours.rule);
    painter.drawPolygon(QPolygonF{project(0, 0, 0), project(1, 0, 0), project(1, 1, 0), project(0, 1, 0)});
    painter.setPen(colours.muted);
    const auto write = [&](QPointF at, const QString& text) {
        painter.drawText(QRectF(at - QPointF(60, 20), QSizeF(120, 40)), Qt::AlignCenter, text);
    };
    const double nearAlong = std::cos(azimuth_) > 0 ? -0.07 : 1.07;
    const double nearAcross = std::sin(azimuth_) > 0 ? -0.07 : 1.07;
    for (const double share : {0.1, 0.5, 0.9}) {
        write(project(share, nearAlong, 0),
              share == 0.5 ? timeline_.nameOf(plane.axes[0]) : shown(plane.x.at(share), 3));
        write(project(nearAcross, share, 0),
              share == 0.5 ? timeline_.nameOf(plane.axes[1]) : shown(plane.y.at(share), 3));
    }
    paintHeightAxis(painter, terrain);
    painter.drawText(rect().adjusted(6, 4, -6, -4), Qt::AlignLeft | Qt::AlignTop | Qt::TextWordWrap,
                     tr("Heights are on a logarithmic scale. A path behind a hill is dotted."));
    painter.drawText(rect().adjusted(6, 4, -6, -4), Qt::AlignLeft | Qt::AlignBottom | Qt::TextWordWrap,
                     onScreen ? tr("Drag, or press W A S D, to rotate") : QString());
    painter.restore();
}

/// At the corner that is leftmost on the screen, where the surface cannot cover it.
void SurfaceView::paintHeightAxis(QPainter& painter, const Terrain& terrain) const {
    const double across = std::cos(azimuth_) > 0 ? 0 : 1;
    const double along = std::sin(azimuth_) > 0 ? 1 : 0;
    const QLineF axis(project(across, along, 0), project(across, along, 1));
    const double line = painter.fontMetrics().height();
    if (axis.length() < 2 * line || terrain.values.length() <= 0) {
        return;
    }
    painter.drawLine(axis);
    painter.drawText(QRectF(axis.p2() - QPointF(line, 1.6 * line), QSizeF(2 * line, line)), Qt::AlignCenter,
                     "f");
    const int count = std::min(static_cast<int>(axis.length() / (1.8 * line)), 6);
    for (int tick = 0; tick <= count; ++tick) {
        const double level = static_cast<double>(tick) / count;
        const double span = terrain.valueAt(level + 0.2 / count) - terrain.valueAt(level - 0.2 / count);
        const double value = roundedToPixel(terrain.valueAt(level), std::abs(span));
        const QPointF at = axis.pointAt(terrain.height(value));
        painter.drawLine(at, at - QPointF(4, 0));
        painter.drawText(QRectF(at - QPointF(8 * line + 7, line / 2), QSizeF(8 * line, line)),
                         Qt::AlignRight | Qt::AlignVCenter, tickLabel(value, 8));
    }
}

bool SurfaceView::isBehindHill(QPointF place) const {
    if (!terrain_.value()) { // It is still being sampled.
        return false;
    }
    const SampledGrid& heights = terrain_.value()->heights;
    constexpr double stride = 0.015;
    const QPointF towardsEye = -stride * QPointF(std::sin(azimuth_), std::cos(azimuth_));
    const double climb = stride * std::tan(elevation_) / relief;
    // A little above the surface, or a path along a slope would hide behind itself.
    for (double sight = heights.between(place.x(), place.y()) + 0.015 + climb; sight < 1; sight += climb) {
        place += towardsEye;
        if (!QRectF(0, 0, 1, 1).contains(place)) {
            break;
        }
        if (heights.between(place.x(), place.y()) > sight) {
            return true;
        }
    }
    return false;
}

void SurfaceView::paintPath(QPainter& painter, const Terrain& terrain, const MethodResult& result) const {
    const PlotPalette colours(palette());
    const Plane& plane = terrain.grid.plane;
    const Trace& trace = result.trace();
    const auto inSquare = [&](Point x) {
        const Vertex at = plane.project(x);
        return QPointF((at.x - plane.x.from) / plane.x.length(), (at.y - plane.y.from) / plane.y.length());
    };
    const auto onSurface = [&](QPointF at) {
        const QPointF pixel =
            project(at.x(), at.y(),
                    QRectF(0, 0, 1, 1).contains(at) ? terrain.heights.between(at.x(), at.y()) : undefined);
        return Vertex{pixel.x(), pixel.y()};
    };
    // Each link is draped over the surface, or it would cut through the hills.
    std::vector<Vertex> points;
    std::vector<Vertex> hidden;
    std::vector<QPointF> dots;
    QPointF last;
    for (std::size_t k = 0, count = trace.iteratesAfter(result.stepsAt(timeline_.step()));
         k < count && points.size() < 20'000; ++k) {
        const QPointF at = inSquare(trace.iteratePoint(k));
        const double gap = k == 0 ? 0.01 : (at - last).manhattanLength();
        const int pieces = gap < 0.003 ? 0 : static_cast<int>(std::min(gap * 80 + 1, 200.0));
        for (int piece = 1; piece <= pieces; ++piece) {
            const QPointF place = last + (at - last) * piece / pieces;
            const Vertex pixel = onSurface(place);
            const bool behind = !std::isnan(pixel.y) && isBehindHill(place);
            points.push_back(behind ? Vertex{pixel.x, undefined} : pixel);
            hidden.push_back(behind ? pixel : Vertex{pixel.x, undefined});
        }
        if (pieces > 0 && gap >= 0.01 && !std::isnan(points.back().y)) {
            dots.emplace_back(points.back().x, points.back().y);
        }
        last = pieces > 0 ? at : last;
    }
    const QColor colour = colours.method(result.setup.identity);
    const Canvas canvas(painter, rect(), {0, static_cast<double>(width())},
                        {static_cast<double>(height()), 0}, colours);
    canvas.line(hidden, QPen(faded(colour, 0.45), 1, Qt::DotLine));
    canvas.line(points, QPen(colour, points.size() > 2000 ? 1 : 2));
    canvas.stamp(dots, markerShape(result.setup.identity, 2.5), colour);
    if (const Point current = result.pointAt(timeline_.step());
        !current.empty() && !std::isnan(onSurface(inSquare(current)).y)) {
        canvas.mark(canvas.pixel(onSurface(inSquare(current))), markerShape(result.setup.identity, 5),
                    colours.paper, faded(colour, isBehindHill(inSquare(current)) ? 0.35 : 1));
    }
}

void SurfaceView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintAll(painter, true);
}

void SurfaceView::paintInto(QCPPainter& painter, const QRect& /*area*/) {
    paintAll(painter, false);
}

void SurfaceView::paintAll(QPainter& painter, bool onScreen) {
    const PlotPalette colours(palette());
    painter.fillRect(rect(), colours.paper);
    if (quiz_.functionHidden()) {
        Canvas(painter, rect(), {0, 1}, {0, 1}, colours).notice(tr("Hidden with the function"));
        return;
    }
    if (!sameFunction(function_, timeline_.results().experiment.problem)) {
        function_ = timeline_.results().experiment.problem;
        terrain_.forget();
    }
    const auto& terrain = terrain_.get({viewport_.plane(), selection_.penalty()}, onScreen, [&] {
        return [problem = selection_.landscape(), plane = viewport_.plane()](const Progress& progress) {
            constexpr int nodes = 71;
            std::optional<SampledGrid> grid =
                SampledGrid::sample(problem.objective, problem.bounds, plane, nodes, nodes, progress);
            return grid ? std::make_shared<const Terrain>(std::move(*grid), problem.maximize) : nullptr;
        };
    });
    if (!terrain) {
        return;
    }
    if (const std::tuple wanted{terrain, size(), azimuth_, elevation_, colours.paper.rgb()};
        std::exchange(pictured_, wanted) != wanted) {
        picture_ = QImage(size() * devicePixelRatioF(), QImage::Format_RGB32);
        picture_.setDevicePixelRatio(devicePixelRatioF());
        picture_.fill(colours.paper);
        QPainter cached(&picture_);
        paintSurface(cached, *terrain, true);
    }
    onScreen ? painter.drawImage(0, 0, picture_) : paintSurface(painter, *terrain, false);
    for (const MethodResult& result : selection_.shown()) {
        paintPath(painter, *terrain, result);
    }
}

void SurfaceView::turn(double azimuth, double elevation) {
    azimuth_ += azimuth;
    elevation_ = std::clamp(elevation_ + elevation, 0.05, std::numbers::pi / 2);
    update();
}

void SurfaceView::mousePressEvent(QMouseEvent* event) {
    pointer_ = event->position();
}

void SurfaceView::mouseMoveEvent(QMouseEvent* event) {
    const QPointF move = event->position() - std::exchange(pointer_, event->position());
    turn(move.x() / 120, move.y() / 160);
}

void SurfaceView::keyPressEvent(QKeyEvent* event) {
    // The same four keys of a Russian or Ukrainian layout too.
    const auto pressed = [&](QStringView letters) {
        return static_cast<int>(event->text().size() == 1 &&
                                letters.contains(event->text(), Qt::CaseInsensitive));
    };
    const int across = pressed(u"dв") - pressed(u"aф");
    const int up = pressed(u"sыі") - pressed(u"wц");
    event->setAccepted(across != 0 || up != 0);
    turn(0.1 * across, 0.1 * up);
}

void SurfaceView::wheelEvent(QWheelEvent* event) {
    const double half = std::pow(0.8, event->angleDelta().y() / 120.0) / 2;
    const Plane plane = viewport_.plane();
    viewport_.setPlane({plane.x.at(0.5 - half), plane.x.at(0.5 + half)},
                       {plane.y.at(0.5 - half), plane.y.at(0.5 + half)});
}

} // namespace extremum
