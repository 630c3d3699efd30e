#pragma once

#include "core/analysis/sampled_grid.hpp"
#include "widgets/exportable.hpp"
#include "widgets/space/latest_result.hpp"
#include "widgets/state/plane_viewport.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"

#include <QImage>
#include <QWidget>

namespace extremum {

/// The function over the map's rectangle as a surface to rotate, with the paths on it. It is drawn
/// back to front by QPainter, so it needs no graphics card.
class SurfaceView : public QWidget, public Exportable {
    Q_OBJECT

public:
    SurfaceView(TimelineState& timeline, SelectionState& selection, QuizState& quiz, PlaneViewport& viewport,
                QWidget* parent = nullptr);

    /// Whether a hill stands between the eye and that place of the surface, in shares of the map's sides.
    [[nodiscard]] bool isBehindHill(QPointF place) const;
    [[nodiscard]] bool busy() const { return terrain_.busy(); }
    [[nodiscard]] QSize exportSize() const override { return size(); }
    void paintInto(QCPPainter& painter, const QRect& area) override;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    struct Terrain;

    void turn(double azimuth, double elevation);
    /// From the unit cube to the widget.
    [[nodiscard]] QPointF project(double across, double along, double height) const;
    void paintAll(QPainter& painter, bool onScreen);
    void paintSurface(QPainter& painter, const Terrain& terrain, bool onScreen) const;
    void paintFrame(QPainter& painter, const Terrain& terrain, bool onScreen) const;
    void paintHeightAxis(QPainter& painter, const Terrain& terrain) const;
    void paintPath(QPainter& painter, const Terrain& terrain, const MethodResult& result) const;

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    PlaneViewport& viewport_;
    ProblemSpec function_;
    LatestResult<std::pair<Plane, std::shared_ptr<const Penalised>>, Terrain> terrain_;
    /// The surface alone, and what it was drawn from.
    QImage picture_;
    std::tuple<std::shared_ptr<const Terrain>, QSize, double, double, QRgb> pictured_;
    double azimuth_ = 0.5;
    double elevation_ = 0.75;
    QPointF pointer_;
};

} // namespace extremum
