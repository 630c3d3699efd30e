#include "widgets/line/search_plot.hpp"
#include "widgets/plot/ticks.hpp"

namespace extremum {

double SearchPlot::xAt(QPointF position) const {
    const Range shown = shownX();
    const double exact = shown.at((position.x() - graphArea().left()) / graphArea().width());
    return std::clamp(roundedToPixel(exact, shown.length() / graphArea().width()), shown.from, shown.to);
}

bool SearchPlot::hasXAxisAt(QPointF position) const {
    const QRect area = graphArea();
    return position.x() >= area.left() - 6 && position.x() <= area.right() + 6 &&
           (position.y() <= area.bottom() || viewport_.sequence() == ViewState::Sequence::Places);
}

bool SearchPlot::selectAt(QPointF position) {
    for (const Lane& lane : lanes_) {
        if (lane.area().contains(position.toPoint())) {
            const TrialId trial = lane.trialAt(position);
            if (!quiz_.conceals(lane.result())) {
                selection_.select(lane.result().setup.identity,
                                  trial == noTrial ? std::nullopt : std::optional(trial));
            }
            return true;
        }
    }
    double nearest = 9;
    std::optional<std::pair<SetupId, TrialId>> found;
    for (const MethodResult& result : timeline_.results().methods) {
        const TrialId trial = result.run->byPlace.nearest(xAt(position), result.trialsAt(timeline_.step()));
        if (trial == noTrial || quiz_.conceals(result)) {
            continue;
        }
        const QPointF at = pixelOf({result.trace().x(trial), result.trace().value(trial)});
        // Methods often share a trial, and then the active one should get it.
        const double distance = QLineF(at, position).length() - (&result == selection_.active() ? 1 : 0);
        if (distance < nearest) {
            nearest = distance;
            found = {result.setup.identity, trial};
        }
    }
    if (found) {
        selection_.select(found->first, found->second);
    }
    return found.has_value();
}

void SearchPlot::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        drag_ = {event->position(), viewport_.lensRange().middle()};
    }
}

void SearchPlot::mouseMoveEvent(QMouseEvent* event) {
    const QPointF position = event->position();
    if (drag_ && hasXAxisAt(drag_->origin) &&
        (drag_->moved || std::abs(position.x() - drag_->origin.x()) >= 4)) {
        drag_->moved = true;
        const double shift = (position.x() - drag_->origin.x()) / graphArea().width() * shownX().length();
        viewport_.moveLens(scope_ == Scope::Whole ? xAt(position) : drag_->lensCentre - shift);
    }
    hover_ = hasXAxisAt(position) ? std::optional(position) : std::nullopt;
    if (quiz_.placing()) {
        refresh();
    }
}

void SearchPlot::mouseReleaseEvent(QMouseEvent* event) {
    const std::optional<Drag> drag = std::exchange(drag_, std::nullopt);
    const QPointF position = event->position();
    if (!drag || drag->moved) {
        return;
    }
    if (quiz_.placing() && hasXAxisAt(position)) {
        emit requests_.trialRequested({xAt(position)});
    } else if (!selectAt(position) && selection_.active() != nullptr) {
        selection_.select(selection_.active()->setup.identity, std::nullopt);
    }
}

void SearchPlot::mouseDoubleClickEvent(QMouseEvent* event) {
    // While placing, the first click of the two has made the trial already.
    if (event->button() == Qt::LeftButton && !quiz_.placing() && hasXAxisAt(event->position())) {
        emit requests_.trialRequested({xAt(event->position())});
    }
}

void SearchPlot::wheelEvent(QWheelEvent* event) {
    const double factor = std::pow(2.0, event->angleDelta().y() / 120.0);
    const Range lens = viewport_.lensRange();
    const double x = xAt(event->position());
    if (hasXAxisAt(event->position())) {
        // A lens that follows the best point stays on it, unless the pointer is clearly elsewhere.
        const double reach = 12 * shownX().length() / graphArea().width();
        if (scope_ == Scope::Whole && lens.distanceTo(x) > reach) {
            viewport_.moveLens(x);
        } else if (scope_ == Scope::Lens && !viewport_.lens().followsBest) {
            const double magnification = viewport_.lens().magnification;
            viewport_.moveLens(x + (lens.middle() - x) * magnification /
                                       std::clamp(magnification * factor, 1.0, Lens::strongest));
        }
    }
    viewport_.magnify(factor);
}

void SearchPlot::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (quiz_.placing()) {
            emit requests_.trialRequested({viewport_.lensRange().middle()});
        }
    } else {
        Plot::keyPressEvent(event);
    }
}

void SearchPlot::leaveEvent(QEvent* event) {
    hover_.reset();
    refresh();
    Plot::leaveEvent(event);
}

} // namespace extremum
