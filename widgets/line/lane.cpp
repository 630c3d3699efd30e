#include "widgets/line/lane.hpp"

#include "widgets/text.hpp"

#include <QCoreApplication>

namespace extremum {

Lane::Lane(const TimelineState& timeline, const SelectionState& selection, const QuizState& quiz,
           ViewState::Sequence sequence, const MethodResult& result, const QRect& area, Range across,
           int lineHeight)
    : timeline_(&timeline), selection_(&selection), quiz_(&quiz),
      showsValues_(sequence == ViewState::Sequence::Values), result_(&result),
      trials_(result.trialsAt(timeline.step())),
      spectrumRows_(showsValues() ? 1 : result.trace().objectiveIndex()), area_(area), across_(across) {
    const int height = area.height();
    // In a low lane the name is written over the polyline instead.
    const int caption = height >= 5 * lineHeight ? lineHeight + 1 : 0;
    const int bars = showsValues() || !result.drawsBars ? 0 : std::clamp(height / 6, 6, 30);
    const int row = std::max(1, std::min(std::clamp(height / 9, 6, lineHeight), height / 2 / spectrumRows_));
    bars_ = {area.left(), area.top() + caption, area.width(), bars};
    spectrum_ = {area.left(), bars_.top() + bars + 2, area.width(), row * spectrumRows_};
    sequence_ = area;
    sequence_.setTop(std::min(spectrum_.bottom() + 3, area.bottom() - 2));

    const std::size_t most = std::max<std::size_t>(timeline.results().mostTrialsAt(timeline.step()), 8);
    down_ = {static_cast<double>(most) * 1.04 + 0.5, 0.2};
}

const SortedTrials& Lane::sorted() const {
    return showsValues() ? result_->run->byValue : result_->run->byPlace;
}

double Lane::keyOf(TrialId trial) const {
    const Trace& trace = result_->trace();
    if (!showsValues()) {
        return trace.x(trial);
    }
    return trace.feasible(trial) ? trace.value(trial) : undefined;
}

void Lane::paint(QPainter& painter, const PlotPalette& colours, const Drawing& drawing,
                 const QString& caption) const {
    const auto gutterLabel = [&](const QRect& row, const QString& text) {
        if (row.height() >= painter.fontMetrics().ascent()) {
            painter.setPen(colours.muted);
            painter.drawText(QRect(0, row.top() - 4, row.left() - 6, row.height() + 8),
                             Qt::AlignRight | Qt::AlignVCenter,
                             painter.fontMetrics().elidedText(text, Qt::ElideRight, row.left() - 6));
        }
    };
    if (quiz_->conceals(*result_)) {
        const Canvas canvas(painter, area_, across_, {0, 1}, colours);
        canvas.notice(QCoreApplication::translate("extremum::Lane", "Out of sight while you search by hand"));
        paintCaption(canvas, caption);
        return;
    }
    for (const Shape& shape : drawing) {
        if (const auto* bars = std::get_if<Bars>(&shape.form); bars != nullptr && !showsValues()) {
            paintBars(Canvas(painter, bars_, across_, {0, 1}, colours), *bars, drawing);
            gutterLabel(bars_, "R");
        }
    }
    for (int row = 0; row < spectrumRows_; ++row) {
        const int height = spectrum_.height() / spectrumRows_;
        const QRect strip(spectrum_.left(), spectrum_.top() + row * height, spectrum_.width(),
                          std::max(1, height - (spectrumRows_ > 1 ? 1 : 0)));
        paintSpectrum(Canvas(painter, strip, across_, {0, 1}, colours), spectrumRows_ > 1 ? row + 1 : 0);
        const QString variable = timeline_->nameOf(0).size() == 1 ? timeline_->nameOf(0) : "x";
        const QString sequence = (showsValues() ? "z" : variable) + "ₖ";
        gutterLabel(strip, spectrumRows_ > 1 ? fromView(timeline_->names().function(row + 1)) : sequence);
    }
    painter.setPen(colours.muted);
    painter.drawText(sequence_.translated(4 - sequence_.left(), 0), Qt::AlignLeft | Qt::AlignVCenter, "k");
    paintHistogram(Canvas(painter, sequence_, across_, {0, 1}, colours));
    {
        const Canvas canvas(painter, sequence_, across_, down_, colours);
        for (const Shape& shape : drawing) {
            if (shape.layer == Layer::Sequence && !showsValues()) {
                canvas.shape(shape, colours.method(result_->setup.identity), true);
            }
        }
        paintPolyline(canvas);
    }
    paintCaption(Canvas(painter, area_, across_, {0, 1}, colours), caption);
}

void Lane::paintBars(const Canvas& canvas, const Bars& bars, const Drawing& drawing) const {
    std::vector<double> heights;
    heights.reserve(bars.bars.size());
    for (const Bars::Bar& bar : bars.bars) {
        heights.push_back(bar.height);
    }
    if (heights.empty()) {
        return;
    }
    // The contest is among the tallest, so the lowest tenth may not flatten them.
    std::ranges::sort(heights);
    const Range scale{heights[heights.size() / 10], heights.back()};
    const auto chosen = std::ranges::find_if(drawing, [](const Shape& shape) {
        return shape.role == Role::Chosen && std::holds_alternative<Span>(shape.form);
    });
    const QColor colour = canvas.colours().method(result_->setup.identity);
    const double pixel = across_.length() / canvas.area().width();
    for (const Bars::Bar& bar : bars.bars) {
        const double share =
            scale.length() > 0 ? std::max(0.0, (bar.height - scale.from) / scale.length()) : 1;
        const double gap = bar.x.length() > 4 * pixel ? pixel / 2 : 0;
        const bool isChosen =
            chosen != drawing.end() && bar.x.contains(std::get<Span>(chosen->form).x.middle());
        canvas.fill({bar.x.from + gap, bar.x.to - gap}, {0, 0.12 + 0.88 * share},
                    isChosen ? colour : faded(colour, 0.33));
    }
}

void Lane::paintSpectrum(const Canvas& canvas, int index) const {
    QPainter& painter = canvas.painter();
    const QRectF& area = canvas.area();
    painter.setRenderHint(QPainter::Antialiasing, false);
    painter.fillRect(area, canvas.colours().grid);
    const std::vector<std::size_t> counts =
        sorted().histogram(across_, static_cast<std::size_t>(area.width()), trials_, index);
    for (std::size_t column = 0; column < counts.size(); ++column) {
        if (counts[column] != 0) {
            painter.fillRect(QRectF(area.left() + column, area.top(), 1, area.height()),
                             canvas.colours().method(result_->setup.identity));
        }
    }
    if (const std::optional<TrialId> selected = selection_->selected();
        selected && result_ == selection_->active()) {
        if (index == 0 || index == result_->trace().outcome(*selected).index) {
            canvas.verticalLine(keyOf(*selected), QPen(canvas.colours().text, 3));
        }
    }
}

void Lane::paintHistogram(const Canvas& canvas) const {
    constexpr std::size_t bins = 32;
    const std::vector<std::size_t> counts = sorted().histogram(across_, bins, trials_);
    const auto most = static_cast<double>(std::max<std::size_t>(std::ranges::max(counts), 4));
    const double gap = 0.5 / canvas.area().width();
    for (std::size_t bin = 0; bin < bins; ++bin) {
        if (counts[bin] != 0) {
            const Range x{across_.at(static_cast<double>(bin) / bins + gap),
                          across_.at(static_cast<double>(bin + 1) / bins - gap)};
            canvas.fill(x, {0, std::max(static_cast<double>(counts[bin]) / most, 1 / canvas.area().height())},
                        faded(canvas.colours().muted, 0.3));
        }
    }
}

namespace {

/// A frame passes over every trial here. Two ranges at a time let the processor overlap the comparisons.
template <class Key>
Range sweptBy(std::size_t first, std::size_t last, Key key) {
    Range lower = Range::nothing();
    Range upper = Range::nothing();
    for (std::size_t i = 0; 2 * i <= last - first; ++i) {
        lower.include(key(static_cast<TrialId>(first + i)));
        upper.include(key(static_cast<TrialId>(last - i)));
    }
    return {std::min(lower.from, upper.from), std::max(lower.to, upper.to)};
}

} // namespace

void Lane::paintPolyline(const Canvas& canvas) const {
    const QColor colour = canvas.colours().method(result_->setup.identity);
    const double perRow = -down_.length() / canvas.area().height();
    if (perRow > 4) {
        // Several links to a pixel row: each row shows the stretch that they sweep.
        const auto stride = static_cast<std::size_t>(std::ceil(perRow));
        for (std::size_t first = 0; first < trials_; first += stride) {
            const std::size_t last = std::min(first + stride, trials_ - 1);
            const Range swept = showsValues()
                                    ? sweptBy(first, last, [this](TrialId trial) { return keyOf(trial); })
                                    : sweptBy(first, last, [&trace = result_->trace()](TrialId trial) {
                                          return trace.x(trial);
                                      });
            if (!swept.empty()) {
                canvas.fill(swept, {static_cast<double>(first + 1), static_cast<double>(last + 2)},
                            faded(colour, 0.6));
            }
        }
    } else {
        std::vector<Vertex> points;
        std::vector<QPointF> dots;
        for (TrialId trial = 0; trial < trials_; ++trial) {
            if (const double key = keyOf(trial); !std::isnan(key)) {
                points.push_back({key, trial + 1.0});
                dots.push_back(canvas.nearPixel(points.back()));
            }
        }
        canvas.line(points, QPen(faded(colour, perRow > 1 ? 0.6 : 0.9), 1));
        if (perRow < 0.5) {
            canvas.stamp(dots, markerShape(result_->setup.identity, 1.8), colour);
        }
    }
    const auto pixelOf = [&](TrialId trial) { return canvas.pixel({keyOf(trial), trial + 1.0}); };
    if (const auto latest = static_cast<TrialId>(trials_ - 1); trials_ > 0 && !std::isnan(keyOf(latest))) {
        canvas.mark(pixelOf(latest), markerShape(result_->setup.identity, 3.6), canvas.colours().paper,
                    colour);
    }
    if (const std::optional<TrialId> selected = selection_->selected();
        selected && result_ == selection_->active() && !std::isnan(keyOf(*selected))) {
        canvas.mark(pixelOf(*selected), markerShape(MarkerForm::Circle, 6), canvas.colours().text,
                    Qt::NoBrush, 1.6);
    }
}

void Lane::paintCaption(const Canvas& canvas, const QString& caption) const {
    if (caption.isEmpty()) {
        return;
    }
    const bool hasOwnRow = bars_.top() > area_.top();
    const QColor colour = canvas.colours().method(result_->setup.identity);
    const QPointF corner = hasOwnRow ? area_.topLeft() : area_.bottomLeft();
    const QRectF box =
        canvas.label(corner + QPointF(13, 0), caption,
                     result_ == selection_->active() ? canvas.colours().text : canvas.colours().muted,
                     Qt::AlignRight | Qt::AlignBottom);
    canvas.mark({area_.left() + 6.0, box.center().y()}, markerShape(result_->setup.identity, 3.5), colour,
                colour);
}

TrialId Lane::trialAt(QPointF position) const {
    if (trials_ == 0 || quiz_->conceals(*result_)) {
        return noTrial;
    }
    const double key = across_.at((position.x() - area_.left()) / area_.width());
    TrialId nearest = sorted().nearest(key, trials_);
    if (position.y() < sequence_.top()) {
        return nearest;
    }
    const double number = down_.at((sequence_.bottom() + 1 - position.y()) / sequence_.height());
    const auto distance = [&](TrialId trial) {
        return std::hypot((keyOf(trial) - key) / across_.length() * area_.width(),
                          (trial + 1 - number) / down_.length() * sequence_.height());
    };
    const double reach = -12 * down_.length() / sequence_.height();
    for (auto trial = static_cast<TrialId>(std::max(0.0, number - reach - 1));
         trial < trials_ && trial < number + reach; ++trial) {
        nearest = nearest == noTrial || distance(trial) < distance(nearest) ? trial : nearest;
    }
    return nearest != noTrial && !std::isnan(keyOf(nearest)) ? nearest : noTrial;
}

} // namespace extremum
