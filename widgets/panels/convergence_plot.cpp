#include "widgets/panels/convergence_plot.hpp"

#include "widgets/controls.hpp"
#include "widgets/text.hpp"

namespace extremum {
namespace {

constexpr std::array sampleMeasures{&Convergence::Sample::error, &Convergence::Sample::gap,
                                    &Convergence::Sample::gradient};

/// Below this a double shows nothing, so exact hits sit there too.
constexpr double lowestDecade = -17;

double decades(double value) {
    return std::isfinite(value) ? std::max(std::log10(value), lowestDecade) : undefined;
}

} // namespace

ConvergencePlot::ConvergencePlot(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                                 QWidget* parent)
    : Plot(parent), timeline_(timeline), selection_(selection), quiz_(quiz) {
    setObjectName("convergencePlot");
    setAccessibleName(tr("Convergence"));
    setFocusPolicy(Qt::NoFocus);
    onChange({&timeline, &selection, &quiz}, this, &Plot::refresh);
}

void ConvergencePlot::setByCalls(bool on) {
    byCalls_ = on;
    refresh();
}

std::span<const Convergence::Sample> ConvergencePlot::samplesSoFar(const MethodResult& result) const {
    if (!result.convergence || quiz_.functionHidden()) {
        return {};
    }
    const Trace& trace = result.trace();
    const std::size_t made = trace.iterates().empty() ? result.trialsAt(timeline_.step())
                                                      : trace.iteratesAfter(result.stepsAt(timeline_.step()));
    const std::vector<Convergence::Sample>& samples = result.convergence->samples;
    return {samples.begin(), std::ranges::lower_bound(samples, made, {}, &Convergence::Sample::iteration)};
}

QString ConvergencePlot::estimate() const {
    const MethodResult* active = selection_.active();
    if (active == nullptr || !active->convergence || std::isnan(active->convergence->order) ||
        quiz_.functionHidden()) {
        return {};
    }
    const Convergence& convergence = *active->convergence;
    const QString order = QString::number(convergence.order, 'f', 1);
    return convergence.order < 1.15
               ? tr("order ≈ %1, rate ≈ %2")
                     .arg(order, shown(convergence.rate, convergence.rate > 0.99 ? 5 : 2))
               : tr("order ≈ %1").arg(order);
}

void ConvergencePlot::arrange() {
    const int line = lineHeight();
    const QRect sheet = viewport().adjusted(5 * line / 2, 0, -line, -line - 6);
    Range across{0, 5};
    for (const MethodResult& result : timeline_.results().methods) {
        const auto samples = samplesSoFar(result);
        across.include(samples.empty() ? 0 : 1.04 * placeOf(samples.back()));
    }
    for (int i = 0; i < 3; ++i) {
        Range values = Range::nothing();
        for (const MethodResult& result : timeline_.results().methods) {
            for (const Convergence::Sample& sample : samplesSoFar(result)) {
                values.include(decades(sample.*sampleMeasures[i]));
            }
        }
        const QRect area(sheet.left(), sheet.top() + i * sheet.height() / 3 + line + 3, sheet.width(),
                         std::max(sheet.height() / 3 - line - 3, 8));
        const double margin = 0.1 * values.length() + 0.5;
        const QCPAxisRect* placed = placePane(
            i, area, across, values.empty() ? Range{-4, 1} : Range{values.from - margin, values.to + margin});
        setTicks(placed->axis(QCPAxis::atBottom), line * 4, 1);
        setTicks(placed->axis(QCPAxis::atLeft), line * 1.6, 1);
        placed->axis(QCPAxis::atBottom)->setTickLabels(i == 2);
    }
}

void ConvergencePlot::paintData(QPainter& painter) {
    const MethodResult* active = selection_.active();
    const bool local = active != nullptr && active->convergence && active->convergence->againstLocal &&
                       !quiz_.functionHidden();
    const QString symbol = fromView(timeline_.names().symbol());
    const QStringList titles{QString("log₁₀ |%1 − %1*|").arg(symbol), "log₁₀ |f − f*|",
                             timeline_.results().problem.constraints.empty() ? "log₁₀ |∇f|"
                                                                             : tr("log₁₀ of the violation")};
    const QStringList asides{estimate(), local ? tr("%1* is a local optimum").arg(symbol) : QString(),
                             QString()};
    for (int i = 0; i < 3; ++i) {
        const QRect area = pane(i)->rect();
        const QRect above(area.left(), area.top() - lineHeight() - 2, area.width(), lineHeight());
        painter.setPen(colours().text);
        painter.drawText(above, Qt::AlignLeft, titles[i]);
        painter.setPen(colours().method(active == nullptr ? SetupId() : active->setup.identity));
        // In a narrow plot it goes inside, where a falling curve leaves the corner free.
        const bool fits =
            painter.fontMetrics().horizontalAdvance(titles[i] + "  " + asides[i]) <= above.width();
        painter.drawText(fits ? above : area, Qt::AlignRight | Qt::AlignTop | Qt::TextWordWrap, asides[i]);
        const Canvas canvas = canvasOn(painter, i);
        if (quiz_.functionHidden()) {
            canvas.notice(tr("Hidden with the function"));
        }
        for (const MethodResult& result : timeline_.results().methods) {
            std::vector<Vertex> points;
            for (const Convergence::Sample& sample : samplesSoFar(result)) {
                points.push_back({placeOf(sample), decades(sample.*sampleMeasures[i])});
            }
            const QColor colour = colours().method(result.setup.identity);
            canvas.line(points, QPen(colour, &result == active && points.size() < 150 ? 1.7 : 1));
            if (!points.empty() && !std::isnan(points.back().y)) {
                const bool exact = samplesSoFar(result).back().*sampleMeasures[i] == 0;
                canvas.mark(canvas.pixel(points.back()),
                            exact ? starShape(6) : markerShape(result.setup.identity, 3), colour, colour);
            }
        }
    }
}

ConvergencePanel::ConvergencePanel(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                                   QWidget* parent)
    : QWidget(parent) {
    auto* plot = new ConvergencePlot(timeline, selection, quiz);
    QComboBox* axis = comboBox("convergenceAxis", tr("What convergence is plotted against"));
    axis->addItems({tr("by iterations"), tr("by function calls")});
    axis->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(axis, &QComboBox::activated, plot, [plot](int row) { plot->setByCalls(row == 1); });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(controlRow({heading(tr("Convergence")), axis}));
    layout->addWidget(plot, 1);
}

} // namespace extremum
