#include "widgets/space/section_plot.hpp"

#include "core/presentation/blend.hpp"
#include "core/problem/outcome.hpp"
#include "core/problem/penalised.hpp"
#include "widgets/plot/ticks.hpp"
#include "widgets/text.hpp"

namespace extremum {

SectionPlot::SectionPlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz, QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), quiz_(quiz) {
    setAccessibleName(tr("Line search"));
    setObjectName("section");
    follow(selection, true);
    setFocusPolicy(Qt::NoFocus);
    onChange({&timeline, &selection, &quiz}, this, &Plot::refresh);
}

/// Coarse points first, so that a slow formula gives a rough curve instead of a late frame.
void SectionPlot::sampleCurve(Range t) {
    const Problem& problem = timeline_.results().problem;
    const std::shared_ptr<const Penalised> penalty = ray_->function;
    std::vector<double> g(problem.constraints.size());
    const auto minimised = [&](Point x) {
        const double z = outcomeAt(problem, x, g, 0).z;
        return penalty ? penalty->value(z, g) : z;
    };
    const QDeadlineTimer deadline(4, Qt::PreciseTimer);
    constexpr int pieces = 128;
    Location x = ray_->origin;
    for (int stride = pieces; stride >= 1 && !deadline.hasExpired(); stride /= 2) {
        for (int i = stride == pieces ? 0 : stride; i <= pieces;
             i += stride == pieces ? stride : 2 * stride) {
            const double at = t.at(static_cast<double>(i) / pieces);
            std::ranges::transform(ray_->origin, ray_->direction, x.begin(),
                                   [at](double from, double along) { return from + at * along; });
            curve_.push_back(
                {at, std::ranges::equal(problem.bounds, x, &Range::contains) ? minimised(x) : undefined});
        }
    }
    std::ranges::sort(curve_, {}, &Vertex::x);
}

void SectionPlot::arrange() {
    ray_.reset();
    curve_.clear();
    for (const Shape& shape : selection_.drawn().geometry) {
        ray_ = std::holds_alternative<Ray>(shape.form) ? std::get<Ray>(shape.form) : ray_;
    }
    Range t{0, 1};
    Range values{0, 1};
    if (ray_) {
        // A first step that overshoots a thousandfold must not hide the valley.
        const Vertex best = std::ranges::min(
            ray_->probes, {}, [](Vertex probe) { return std::isnan(probe.y) ? infinity : probe.y; });
        t = values = Range::nothing();
        for (const Vertex& probe : ray_->probes) {
            if (best.x == 0 || std::abs(probe.x) <= 4 * std::abs(best.x)) {
                t.include(probe.x);
                values.include(probe.y);
            }
        }
        t.include(1.8 * best.x);
        t = padded(t, 0.08);
        if (!quiz_.functionHidden()) {
            sampleCurve(t);
        }
        for (const Vertex& point : curve_) {
            values.include(std::min(point.y, values.to));
        }
        values = padded(values, 0.18);
    }
    const int line = lineHeight();
    const QRect area = viewport().adjusted(gutterFor({}, 0, "+5·10⁻¹⁰"), line + 3, -line / 2, -line - 6);
    const QCPAxisRect* placed = placePane(0, area, t, values);
    setTicks(placed->axis(QCPAxis::atBottom), line * 5.5);
    origin_ = setTicks(placed->axis(QCPAxis::atLeft), line * 2.5);
    for (QCPAxis* axis : placed->axes(QCPAxis::atBottom | QCPAxis::atLeft)) {
        axis->setVisible(ray_.has_value());
    }
}

void SectionPlot::paintAccepted(const Canvas& canvas) const {
    const auto slopeAfter = [&](std::size_t i) {
        return (curve_[i + 1].y - curve_[i].y) / (curve_[i + 1].x - curve_[i].x);
    };
    const auto zero =
        static_cast<std::size_t>(std::ranges::lower_bound(curve_, 0.0, {}, &Vertex::x) - curve_.begin());
    if (curve_.size() < 4 || zero == 0 || zero >= curve_.size()) {
        return;
    }
    const double origin = ray_->probes.front().y;
    const double slope = std::isnan(ray_->slope) ? slopeAfter(zero - 1) : ray_->slope;
    const double allowed = ray_->eta * std::abs(slope);
    for (std::size_t i = 1; i + 1 < curve_.size(); ++i) {
        const auto [least, most] = std::minmax({slopeAfter(i - 1), slopeAfter(i)});
        if (least <= allowed && most >= -allowed &&
            curve_[i].y < origin - ray_->mu * std::abs(curve_[i].x * slope)) {
            canvas.fill({(curve_[i - 1].x + curve_[i].x) / 2, (curve_[i].x + curve_[i + 1].x) / 2},
                        canvas.y(), faded(colours().good, 0.22));
            canvas.name(MarkKind::Accepted, canvas.pixel({curve_[i].x, canvas.y().at(0.85)}));
        }
    }
    if (!std::isnan(ray_->slope)) {
        canvas.line({0, origin}, {canvas.x().to, origin + ray_->mu * slope * canvas.x().to},
                    QPen(colours().muted, 1, Qt::DashLine));
    }
}

std::optional<Readout> SectionPlot::readoutAt(QPointF position) const {
    const double t = paneAt(position) == 0 ? placeAt(0, position).x : undefined;
    Vertex point{t, std::isnan(t) ? undefined : heightAt(curve_, t)};
    for (const Vertex& probe : ray_ ? ray_->probes : std::vector<Vertex>()) {
        point = QLineF(pixelIn(0, probe), position).length() < 7 ? probe : point;
    }
    if (std::isnan(point.y)) {
        return std::nullopt;
    }
    return Readout{pixelIn(0, point), "t = " + shown(point.x, 4) + ",  φ(t) = " + shown(point.y, 8)};
}

void SectionPlot::paintData(QPainter& painter) {
    const QString name =
        QString("φ(t) = %1%2(x + t·d)")
            .arg(timeline_.results().problem.maximize ? "−" : "", ray_ && ray_->function ? "F" : "f");
    paintTitle(painter, 0,
               tr("Line search: %1").arg(origin_.isEmpty() ? name : "φ(t) = " + origin_ + " + …"));
    const Canvas canvas = canvasOn(painter, 0);
    if (!ray_) {
        canvas.notice(tr("The function along the line of search will be drawn here"));
        return;
    }
    paintAccepted(canvas);
    canvas.line(curve_, QPen(colours().text, 1.3));
    canvas.name(MarkKind::Section, curve_, 0.2);
    const SetupId identity = selection_.active()->setup.identity;
    std::vector<Vertex> probes = ray_->probes;
    if (const Transition* transition = selection_.transition()) {
        for (const Shape& shape :
             blend(transition->before().geometry, transition->after().geometry, selection_.shares())) {
            probes = std::holds_alternative<Ray>(shape.form) ? std::get<Ray>(shape.form).probes : probes;
        }
    }
    for (std::size_t i = 0; i < probes.size(); ++i) {
        const QPointF at = canvas.pixel(probes[i]);
        const bool latest = i + 1 == probes.size();
        if (!std::isnan(at.y()) && canvas.area().contains(at)) {
            canvas.mark(at, markerShape(identity, latest ? 4 : 2.6), colours().method(identity),
                        i == 0 ? colours().paper : colours().method(identity));
        }
    }
    canvas.label(canvas.area().bottomRight(), "t", colours().muted, Qt::AlignLeft | Qt::AlignTop);
}

} // namespace extremum
