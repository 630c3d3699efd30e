#include "widgets/line/curve_editor.hpp"

#include "core/math/limits.hpp"
#include "core/problem/drawn_function.hpp"

namespace extremum {

void CurveEditor::followResults() {
    if (!dragging_) {
        curve_ = timeline_.results().experiment.problem.curve;
        dips_ = timeline_.results().experiment.problem.dips;
    }
    if (held_ && *held_ >= handles().size()) {
        held_.reset();
    }
}

double CurveEditor::valueAt(double x) const {
    const Results& results = timeline_.results();
    return results.problem.objective({&x, 1}) + depthAt(results.experiment.problem.dips, x) -
           depthAt(dips_, x);
}

std::vector<Vertex> CurveEditor::handles() const {
    if (!inUse() || ofCurve()) {
        return inUse() ? curve_ : std::vector<Vertex>();
    }
    std::vector<Vertex> places;
    for (const Dip& dip : dips_) {
        for (const double x : {dip.centre, dip.centre + dip.reach}) {
            places.push_back({x, valueAt(x)});
        }
    }
    return places;
}

void CurveEditor::grab(std::size_t handle) {
    held_ = handle;
    dragging_ = true;
    ++gesture_;
}

void CurveEditor::add(Vertex place) {
    if (ofCurve()) {
        const auto after = std::ranges::upper_bound(curve_, place.x, {}, &Vertex::x);
        if (curve_.size() == limits::curvePoints || (after != curve_.begin() && after[-1].x == place.x)) {
            return;
        }
        const auto added = curve_.insert(after, place);
        grab(added - curve_.begin());
    } else {
        const double depth = valueAt(place.x) - place.y;
        if (dips_.size() == limits::dips || std::isnan(depth)) {
            return;
        }
        dips_.push_back({place.x, range().length() / 50, depth});
        grab(2 * dips_.size() - 2);
    }
    send();
}

void CurveEditor::moveTo(Vertex place) {
    if (!held_ || *held_ >= handles().size()) {
        return;
    }
    const double least = range().length() / 1000;
    place.x = std::clamp(place.x, range().from, range().to);
    if (ofCurve()) {
        Vertex& point = curve_[*held_];
        const Range room = *held_ == 0 || *held_ + 1 == curve_.size()
                               ? Range::nothing()
                               : Range{curve_[*held_ - 1].x + least, curve_[*held_ + 1].x - least};
        point = {room.empty() ? point.x : std::clamp(place.x, room.from, room.to), place.y};
    } else if (Dip& dip = dips_[*held_ / 2]; *held_ % 2 == 1) {
        dip.reach = std::max(place.x - dip.centre, least);
    } else if (const double without = valueAt(place.x) + depthAt({dip}, place.x); !std::isnan(without)) {
        dip = {place.x, dip.reach, without - place.y};
    }
    send();
}

void CurveEditor::removeHeld() {
    if (!held_ || *held_ >= handles().size() || (ofCurve() && curve_.size() <= 2)) {
        return;
    }
    if (ofCurve()) {
        curve_.erase(curve_.begin() + static_cast<std::ptrdiff_t>(*held_));
    } else {
        dips_.erase(dips_.begin() + static_cast<std::ptrdiff_t>(*held_ / 2));
    }
    held_.reset();
    dragging_ = false;
    ++gesture_;
    send();
}

void CurveEditor::holdNext(bool forwards) {
    if (const std::size_t count = handles().size(); count > 0) {
        held_ = held_ ? (*held_ + (forwards ? 1 : count - 1)) % count : 0;
        ++gesture_;
    }
}

void CurveEditor::send() {
    emit requests_.drawingRequested(curve_, dips_, &gestures_[gesture_ % gestures_.size()]);
}

void CurveEditor::paint(const Canvas& canvas) const {
    const std::vector<Vertex> places = handles();
    const PlotPalette& colours = canvas.colours();
    for (std::size_t i = 0; i < places.size(); ++i) {
        const QPointF at = canvas.pixel(places[i]);
        if (std::isnan(at.y())) {
            continue;
        }
        const bool isEdge = !ofCurve() && i % 2 == 1;
        canvas.mark(at, markerShape(MarkerForm::Circle, isEdge ? 8 : 11), Qt::transparent,
                    faded(colours.text, held_ == i ? 0.28 : 0.12));
        canvas.mark(at, markerShape(isEdge ? MarkerForm::Diamond : MarkerForm::Circle, isEdge ? 3.5 : 5),
                    colours.text, held_ == i ? colours.text : colours.paper, 1.8);
        canvas.name(MarkKind::Handle, at);
    }
}

} // namespace extremum
