#pragma once

#include "widgets/line/curve.hpp"
#include "widgets/line/lane.hpp"
#include "widgets/plot/plot.hpp"
#include "widgets/state/line_viewport.hpp"
#include "widgets/state/quiz_state.hpp"
#include "widgets/state/selection_state.hpp"
#include "widgets/state/timeline_state.hpp"
#include "widgets/state/view_requests.hpp"

namespace extremum {

/// The graph of a one-variable problem with a lane for each method under it, over the whole range
/// or through the lens.
class SearchPlot : public Plot {
    Q_OBJECT

public:
    SearchPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz, LineViewport& viewport,
               ViewRequests& requests, Scope scope, QWidget* parent = nullptr);

    [[nodiscard]] QRect graphArea() const { return pane(0)->rect(); }
    [[nodiscard]] Range shownX() const;
    /// Where a point of the graph is on the widget.
    [[nodiscard]] QPointF pixelOf(Vertex point) const;

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

    // Input is handled in search_plot_input.cpp.
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    struct Drag {
        QPointF origin;
        double lensCentre;
        bool moved = false;
    };

    [[nodiscard]] Range functionValues() const;
    [[nodiscard]] Range graphValues(Range values) const;
    void measurePictures();
    void paintGraph(const Canvas& canvas, const std::vector<Drawing>& drawings) const;
    void paintGuides(const Canvas& canvas) const;
    [[nodiscard]] QString caption(const Lane& lane) const;

    [[nodiscard]] double xAt(QPointF position) const;
    [[nodiscard]] bool hasXAxisAt(QPointF position) const;
    bool selectAt(QPointF position);

    TimelineState& timeline_;
    SelectionState& selection_;
    QuizState& quiz_;
    LineViewport& viewport_;
    ViewRequests& requests_;
    Scope scope_;
    CurveSampler sampler_;
    const Curve* curve_ = nullptr;
    std::vector<Lane> lanes_;
    /// The heights that the methods' pictures put labels at, early in the run and at its end.
    Range pictureValues_ = Range::nothing();
    bool picturesMeasured_ = false;
    QString xOrigin_;
    QString yOrigin_;
    QString valueOrigin_;
    std::optional<Drag> drag_;
    std::optional<QPointF> hover_;
};

} // namespace extremum
