#include "widgets/line/lane.hpp"

#include "core/presentation/blend.hpp"
#include "widgets/line/graph_painter.hpp"
#include "widgets/text.hpp"

#include <QCoreApplication>

namespace extremum {

namespace {

constexpr std::size_t histogramBins = 40;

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

Lane::Lane(const SelectionState& selection, const QuizState& quiz, ViewState::Sequence sequence,
           const MethodResult& result, const Room& room)
    : timeline_(&selection.timeline()), selection_(&selection), quiz_(&quiz),
      showsValues_(sequence == ViewState::Sequence::Values), result_(&result),
      trials_(result.trialsAt(timeline_->drawnStep())),
      spectrumRows_(showsValues() ? 1 : result.trace().objectiveIndex()), area_(room.area),
      across_(room.across), down_(room.down), scope_(room.scope) {
    const int height = area_.height();
    const int line = room.lineHeight;
    if (height < 2 * line) {
        spectrumRows_ = 1;
        spectrum_ = area_;
        return;
    }
    const int caption = room.hasCaption ? line + 1 : 0;
    const int bars = showsValues() || !result.drawsBars ? 0 : std::clamp(height / 5, 6, 40);
    const int row = std::max(1, std::min(std::clamp(height / 9, 6, line), height / 2 / spectrumRows_));
    bars_ = {area_.left(), area_.top() + caption, area_.width(), bars};
    spectrum_ = {area_.left(), bars_.top() + bars + 2, area_.width(), row * spectrumRows_};
    sequence_ = area_;
    sequence_.setTop(std::min(spectrum_.bottom() + 3, area_.bottom() - 2));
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

QRect Lane::stripOf(int row) const {
    const int height = spectrum_.height() / spectrumRows_;
    return {spectrum_.left(), spectrum_.top() + row * height, spectrum_.width(),
            std::max(1, height - (spectrumRows_ > 1 ? 1 : 0))};
}

void Lane::paintBackdrop(QPainter& painter, const PlotPalette& colours, const QString& caption) const {
    const auto gutterLabel = [&](const QRect& row, const QString& text) {
        if (row.height() + 3 >= painter.fontMetrics().ascent() && hasSequence()) {
            painter.setPen(colours.muted);
            painter.drawText(QRect(0, row.top() - 4, row.left() - 6, row.height() + 8),
                             Qt::AlignRight | Qt::AlignVCenter,
                             painter.fontMetrics().elidedText(text, Qt::ElideRight, row.left() - 6));
        }
    };
    paintCaption(Canvas(painter, area_, across_, {0, 1}, colours), caption);
    if (quiz_->conceals(*result_)) {
        Canvas(painter, area_, across_, {0, 1}, colours)
            .notice(hasSequence() ? QCoreApplication::translate("extremum::Lane",
                                                                "Out of sight while you search by hand")
                                  : QString());
        return;
    }
    gutterLabel(bars_, "R");
    const QString variable = timeline_->nameOf(0).size() == 1 ? timeline_->nameOf(0) : "x";
    for (int row = 0; row < spectrumRows_; ++row) {
        painter.fillRect(stripOf(row), colours.grid);
        gutterLabel(stripOf(row), spectrumRows_ > 1 ? fromView(timeline_->names().function(row + 1))
                                                    : (showsValues() ? "z" : variable) + "ₖ");
    }
    if (hasSequence()) {
        painter.setPen(colours.muted);
        painter.drawText(sequence_.translated(6 - sequence_.left(), 0), Qt::AlignLeft | Qt::AlignVCenter,
                         "k");
    }
}

void Lane::paint(QPainter& painter, const PlotPalette& colours, const Drawing& drawing) const {
    if (quiz_->conceals(*result_)) {
        return;
    }
    for (int row = 0; row < spectrumRows_; ++row) {
        paintSpectrum(Canvas(painter, stripOf(row), across_, {0, 1}, colours),
                      spectrumRows_ > 1 ? row + 1 : 0);
    }
    if (!hasSequence()) {
        return;
    }
    paintHistogram(Canvas(painter, sequence_, across_, {0, 1}, colours));
    for (const Shape& shape : drawing) {
        if (const auto* bars = std::get_if<Bars>(&shape.form); bars != nullptr && !showsValues()) {
            const Fading fading(painter, shape.opacity);
            paintBars(Canvas(painter, bars_, across_, {0, 1}, colours), scaled(*bars), drawing);
        }
    }
    const Canvas canvas(painter, sequence_, across_, down_, colours);
    for (const Shape& shape : drawing) {
        if (shape.layer == Layer::Sequence && !showsValues()) {
            canvas.shape(shape, colours.method(result_->setup.identity), true);
        }
    }
    paintPolyline(canvas);
}

void Lane::paintBars(const Canvas& canvas, const Bars& bars, const Drawing& drawing) const {
    const QColor colour = canvas.colours().method(result_->setup.identity);
    const double pixel = across_.length() / canvas.area().width();
    canvas.painter().setRenderHint(QPainter::Antialiasing, bars.bars.size() < 200);
    for (const Bars::Bar& bar : bars.bars) {
        double chosen = 0;
        for (const Shape& shape : drawing) {
            const auto* span = shape.role == Role::Chosen ? std::get_if<Span>(&shape.form) : nullptr;
            if (span != nullptr && (bar.x.contains(span->x.middle()) || span->x.surrounds(bar.x.middle()))) {
                chosen = std::max(chosen, shape.opacity);
            }
        }
        const double gap = bar.x.length() > 4 * pixel ? pixel / 2 : 0;
        canvas.fill({bar.x.from + gap, bar.x.to - gap}, {0, bar.height},
                    faded(colour, std::lerp(0.3, 1.0, chosen)));
        if (chosen == 1 && result_ == selection_->active()) {
            canvas.nameSymbols("R", std::array<Vertex, 2>{{{bar.x.from, 0.5}, {bar.x.to, 0.5}}}, colour);
        }
        canvas.name(MarkKind::Characteristic, canvas.pixel({bar.x.middle(), bar.height / 2}));
    }
}

void Lane::paintSpectrum(const Canvas& canvas, int index) const {
    QPainter& painter = canvas.painter();
    const QRectF& area = canvas.area();
    const QColor colour = canvas.colours().method(result_->setup.identity);
    painter.setRenderHint(QPainter::Antialiasing, false);
    const auto strokes = [&](std::size_t trials, double share) {
        const std::vector<std::size_t> counts =
            sorted().histogram(across_, static_cast<std::size_t>(area.width()), trials, index);
        for (std::size_t column = 0; column < counts.size(); ++column) {
            if (counts[column] != 0) {
                painter.fillRect(QRectF(area.left() + column, area.top(), 1, share * area.height()), colour);
            }
        }
    };
    strokes(settled(), 1);
    if (settled() < trials_) {
        strokes(trials_, recorded());
    }
    if (trials_ > 0) {
        canvas.name(MarkKind::Spectrum, canvas.pixel({keyOf(std::min<TrialId>(2, trials_ - 1)), 0.5}));
    }
    if (const std::optional<TrialId> selected = selection_->selected();
        selected && result_ == selection_->active()) {
        if (index == 0 || index == result_->trace().outcome(*selected).index) {
            canvas.verticalLine(keyOf(*selected), QPen(canvas.colours().text, 3));
        }
    }
}

void Lane::paintHistogram(const Canvas& canvas) const {
    const auto heightsAfter = [this](std::size_t trials) {
        const std::vector<std::size_t> counts = sorted().histogram(across_, histogramBins, trials);
        const auto most = static_cast<double>(std::max<std::size_t>(std::ranges::max(counts), 4));
        std::vector<double> heights;
        heights.reserve(counts.size());
        for (const std::size_t count : counts) {
            heights.push_back(
                count == 0 ? 0 : std::max(static_cast<double>(count) / most, 1.0 / sequence_.height()));
        }
        return heights;
    };
    const std::vector<double> before = heightsAfter(settled());
    const std::vector<double> after = settled() == trials_ ? before : heightsAfter(trials_);
    const double gap = 0.5 / canvas.area().width();
    const double share = recorded();
    for (std::size_t bin = 0; bin < histogramBins; ++bin) {
        if (const double height = std::lerp(before[bin], after[bin], share); height > 0) {
            const Range x{across_.at(static_cast<double>(bin) / histogramBins + gap),
                          across_.at(static_cast<double>(bin + 1) / histogramBins - gap)};
            canvas.fill(x, {0, height}, faded(canvas.colours().muted, 0.24));
            canvas.name(MarkKind::Histogram, canvas.pixel({x.middle(), height / 2}));
        }
    }
}

/// Several links to a pixel row: each row shows the stretch that they sweep.
void Lane::paintSweeps(const Canvas& canvas, std::size_t stride) const {
    const QColor colour = faded(canvas.colours().method(result_->setup.identity), 0.6);
    const Trace& trace = result_->trace();
    const std::size_t trials = settled();
    for (std::size_t first = 0; first < trials; first += stride) {
        const std::size_t last = std::min(first + stride, trials - 1);
        Range swept;
        if (showsValues()) {
            swept = sweptBy(first, last, [this](TrialId trial) { return keyOf(trial); });
        } else if (scope_ == Scope::Lens) {
            swept = sweptBy(first, last, [&trace, seen = across_](TrialId trial) {
                return seen.contains(trace.x(trial)) ? trace.x(trial) : undefined;
            });
        } else {
            swept = sweptBy(first, last, [&trace](TrialId trial) { return trace.x(trial); });
        }
        if (!swept.empty()) {
            canvas.fill(swept, {static_cast<double>(first + 1), static_cast<double>(last + 2)}, colour);
            canvas.name(MarkKind::Polyline, canvas.pixel({swept.middle(), static_cast<double>(first + 1)}));
        }
    }
}

/// In the lens, a link that only passes through is left out, and one that leaves is a short stub. In full
/// they would merge into stripes.
void Lane::paintLinks(const Canvas& canvas, double perRow) const {
    const QColor colour = canvas.colours().method(result_->setup.identity);
    const double stub = 12 * across_.length() / area_.width();
    const auto inSight = [this](Vertex point) { return scope_ == Scope::Whole || across_.contains(point.x); };
    const std::size_t made = settled();
    const double share = recorded();
    std::vector<Vertex> points;
    std::vector<QPointF> dots;
    std::optional<Vertex> last;
    for (TrialId trial = 0; trial < trials_; ++trial) {
        Vertex next{keyOf(trial), trial + 1.0};
        const double turn = trial < made ? 1 : turnOf(trial - made, trials_ - made, share);
        if (std::isnan(next.x) || turn == 0) {
            continue;
        }
        const Vertex from = last.value_or(next);
        next = {std::lerp(from.x, next.x, turn), std::lerp(from.y, next.y, turn)};
        if (inSight(from) && !inSight(next)) {
            points.insert(points.end(),
                          {{from.x + std::copysign(stub, next.x - from.x), from.y}, {from.x, undefined}});
        } else if (inSight(next)) {
            if (!inSight(from)) {
                points.push_back({next.x + std::copysign(stub, from.x - next.x), next.y});
            }
            points.push_back(next);
            dots.push_back(canvas.nearPixel(next));
        }
        last = next;
    }
    canvas.line(points, QPen(faded(colour, perRow > 1 ? 0.6 : 0.9), 1));
    canvas.name(MarkKind::Polyline, points, 0.15);
    if (perRow < 0.5 || scope_ == Scope::Lens) {
        canvas.stamp(dots, markerShape(result_->setup.identity, 1.8), colour);
    }
}

void Lane::paintPolyline(const Canvas& canvas) const {
    const QColor colour = canvas.colours().method(result_->setup.identity);
    const double perRow = -down_.length() / canvas.area().height();
    if (perRow > 4) {
        paintSweeps(canvas, static_cast<std::size_t>(std::ceil(perRow)));
    } else {
        paintLinks(canvas, perRow);
    }
    const auto pixelOf = [&](std::size_t trial) {
        return canvas.pixel({keyOf(static_cast<TrialId>(trial)), static_cast<double>(trial + 1)});
    };
    if (trials_ > 0 && (settled() > 0 || recorded() > 0)) {
        const QPointF at =
            partWay(pixelOf(std::max<std::size_t>(settled(), 1) - 1), pixelOf(trials_ - 1), recorded());
        if (!std::isnan(at.x())) {
            canvas.mark(at, markerShape(result_->setup.identity, 3.6), canvas.colours().paper, colour);
        }
    }
    if (const std::optional<TrialId> selected = selection_->selected();
        selected && result_ == selection_->active() && !std::isnan(keyOf(*selected))) {
        canvas.mark(pixelOf(*selected), markerShape(MarkerForm::Circle, 6), canvas.colours().text,
                    Qt::NoBrush, 1.6);
    }
}

std::optional<Readout> Lane::readoutAt(QPointF position, const Drawing& drawing) const {
    if (!area_.contains(position.toPoint()) || quiz_->conceals(*result_)) {
        return std::nullopt;
    }
    const double key = across_.at((position.x() - area_.left()) / area_.width());
    for (const Shape& shape :
         bars_.contains(position.toPoint()) ? std::span(drawing) : std::span<const Shape>()) {
        const auto* bars = std::get_if<Bars>(&shape.form);
        for (const Bars::Bar& bar : bars != nullptr ? std::span(bars->bars) : std::span<const Bars::Bar>()) {
            if (const int digits = digitsToResolve(bar.x.magnitude(), bar.x.length()); bar.x.contains(key)) {
                return Readout{
                    position,
                    QCoreApplication::translate("extremum::Readout",
                                                "The interval [%1; %2] has the characteristic R = %3")
                        .arg(shown(bar.x.from, digits), shown(bar.x.to, digits), shown(bar.height))};
            }
        }
    }
    const bool onSequence = sequence_.contains(position.toPoint());
    if (const TrialId trial = trialAt(position); trial != noTrial && position.y() >= spectrum_.top()) {
        const QPointF at(across(keyOf(trial)),
                         onSequence
                             ? sequence_.top() + (trial + 1 - down_.to) / -down_.length() * sequence_.height()
                             : position.y());
        if (QLineF(at, position).length() < 8) {
            return Readout{at, trialReadout(*result_, trial)};
        }
    }
    const auto bin =
        std::min(static_cast<std::size_t>((position.x() - area_.left()) / area_.width() * histogramBins),
                 histogramBins - 1);
    const Range x{across_.at(static_cast<double>(bin) / histogramBins),
                  across_.at(static_cast<double>(bin + 1) / histogramBins)};
    const std::size_t count = onSequence ? sorted().histogram(across_, histogramBins, trials_)[bin] : 0;
    const int digits = digitsToResolve(x.magnitude(), x.length()) - 2;
    return count == 0 ? std::nullopt
                      : std::optional(Readout{
                            position,
                            QCoreApplication::translate("extremum::Readout", "Trials between %1 and %2: %3")
                                .arg(shown(x.from, digits), shown(x.to, digits), QString::number(count))});
}

void Lane::paintCaption(const Canvas& canvas, const QString& caption) const {
    if (caption.isEmpty() || bars_.top() <= area_.top()) {
        return;
    }
    const QColor colour = canvas.colours().method(result_->setup.identity);
    const QPointF corner = area_.topLeft();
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
    if (!hasSequence() || position.y() < sequence_.top()) {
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
