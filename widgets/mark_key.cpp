#include "widgets/mark_key.hpp"

#include "widgets/flat_style.hpp"
#include "widgets/plot_palette.hpp"

#include <QCoreApplication>
#include <QPainter>

#include <numbers>

namespace extremum {
namespace {

struct MarkNames {
    Q_DECLARE_TR_FUNCTIONS(extremum::MarkNames)
};

QSizeF balloonSize(const QPainter& painter, const QString& text, double widest) {
    return painter.fontMetrics()
               .boundingRect(QRect(0, 0, static_cast<int>(widest) - 12, 1000), Qt::TextWordWrap, text)
               .size() +
           QSizeF(12, 4);
}

QRectF movedInto(QRectF box, const QRectF& area) {
    box.moveLeft(std::max(area.left(), std::min(box.left(), area.right() - box.width())));
    box.moveTop(std::max(area.top(), std::min(box.top(), area.bottom() - box.height())));
    return box;
}

void paintBalloon(QPainter& painter, const QRectF& box, const QString& text, const PlotPalette& colours) {
    paintPatch(painter, box, faded(mixed(colours.paper, colours.text, 0.88F), 0.95), {}, 4);
    painter.setPen(colours.paper);
    painter.drawText(box.adjusted(6, 2, -5, -2), Qt::TextWordWrap | Qt::AlignVCenter, text);
}

/// The nearest place round `at` that covers least of what is `taken`.
QRectF freePlace(QPointF at, QSizeF size, const QRectF& area, const std::vector<QRectF>& taken) {
    QRectF best;
    double least = infinity;
    for (int ring = 0; ring < 8 && least > 0; ++ring) {
        for (int turn = 0; turn < 12; ++turn) {
            const double angle = (turn - 2) * std::numbers::pi / 6;
            const double distance = 14 + 18 * ring;
            QRectF box({}, size);
            box.moveCenter(at + QPointF((distance + size.width() / 2) * std::cos(angle),
                                        (distance + size.height() / 2) * std::sin(angle)));
            box = movedInto(box, area);
            double covered = 0;
            for (const QRectF& other : taken) {
                const QRectF common = box.adjusted(-2, -2, 2, 2) & other;
                covered += common.width() * common.height();
            }
            best = covered < std::exchange(least, std::min(least, covered)) ? box : best;
        }
    }
    return best;
}

} // namespace

QString nameOf(MarkKind kind) {
    switch (kind) {
    case MarkKind::Function: return MarkNames::tr("The function");
    case MarkKind::ConstraintCurve: return MarkNames::tr("A constraint, where it fails");
    case MarkKind::Undefined: return MarkNames::tr("No value here");
    case MarkKind::Feasible: return MarkNames::tr("Feasible points");
    case MarkKind::Optimum: return MarkNames::tr("The true optimum");
    case MarkKind::Trial: return MarkNames::tr("A trial: one value of the function");
    case MarkKind::BestTrial: return MarkNames::tr("The best trial so far");
    case MarkKind::LatestTrial: return MarkNames::tr("The latest trial");
    case MarkKind::Lens: return MarkNames::tr("What the lens shows");
    case MarkKind::Characteristic: return MarkNames::tr("Characteristics: how much each interval promises");
    case MarkKind::Spectrum: return MarkNames::tr("Spectrum: a stroke for each trial");
    case MarkKind::Polyline: return MarkNames::tr("Polyline: the trials in order, downwards");
    case MarkKind::Histogram: return MarkNames::tr("Histogram: how many trials fell here");
    case MarkKind::Model: return MarkNames::tr("The method's model of the function");
    case MarkKind::Uncertainty: return MarkNames::tr("Where the model expects the function");
    case MarkKind::Gain: return MarkNames::tr("Ruled out by the latest trial");
    case MarkKind::ChosenInterval: return MarkNames::tr("The chosen interval");
    case MarkKind::KeptInterval: return MarkNames::tr("The interval that is left");
    case MarkKind::DiscardedInterval: return MarkNames::tr("The part that is thrown away");
    case MarkKind::Choice: return MarkNames::tr("The method's choice");
    case MarkKind::Penalised: return MarkNames::tr("The function with its penalty");
    case MarkKind::Start: return MarkNames::tr("The start, which can be dragged");
    case MarkKind::Path: return MarkNames::tr("The path: a dot for each iteration");
    case MarkKind::CurrentPoint: return MarkNames::tr("The current point");
    case MarkKind::Isoline: return MarkNames::tr("An isoline: f has one value along it");
    case MarkKind::Boundary: return MarkNames::tr("The boundary of a constraint");
    case MarkKind::Simplex: return MarkNames::tr("The simplex");
    case MarkKind::FirstSimplex: return MarkNames::tr("The first simplex, which can be dragged");
    case MarkKind::Move: return MarkNames::tr("The move of this step");
    case MarkKind::Direction: return MarkNames::tr("A direction that the step uses");
    case MarkKind::Quadric: return MarkNames::tr("The method's model nearby");
    case MarkKind::SearchLine: return MarkNames::tr("The line of search");
    case MarkKind::Boxes: return MarkNames::tr("The boxes that are searched");
    case MarkKind::Population: return MarkNames::tr("The method's points");
    case MarkKind::Region: return MarkNames::tr("The feasible region");
    case MarkKind::Failure: return MarkNames::tr("What has gone wrong");
    case MarkKind::Error: return MarkNames::tr("The error of the best point");
    case MarkKind::Accuracy: return MarkNames::tr("The accuracy asked for");
    case MarkKind::Surplus: return MarkNames::tr("Trials made after reaching it");
    case MarkKind::Section: return MarkNames::tr("The function along the line");
    case MarkKind::Accepted: return MarkNames::tr("Steps that would be accepted");
    case MarkKind::Coordinate: return MarkNames::tr("One coordinate of the point");
    case MarkKind::Handle: return MarkNames::tr("Drag this to change the function");
    case MarkKind::Criterion: return MarkNames::tr("A further criterion");
    case MarkKind::FrontPoint: return MarkNames::tr("A point of the method's front");
    case MarkKind::DominatedTrial: return MarkNames::tr("A trial that is not on the front");
    case MarkKind::TrueFront: return MarkNames::tr("The true front");
    case MarkKind::EfficientSet: return MarkNames::tr("The truly efficient points");
    case MarkKind::Hypervolume: return MarkNames::tr("What the front dominates: its hypervolume");
    case MarkKind::LevelLine: return MarkNames::tr("A level line of the combined criterion");
    }
    return {};
}

void paintKey(QPainter& painter, const QRectF& area, const MarkKey& key, const PlotPalette& colours) {
    std::vector<QRectF> taken;
    for (const auto& [kind, at] : key) {
        taken.emplace_back(at - QPointF(7, 7), QSizeF(14, 14));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    for (const auto& [kind, at] : key) {
        const QRectF box = freePlace(at, balloonSize(painter, nameOf(kind), area.width()), area, taken);
        taken.push_back(box);
        painter.setPen(QPen(colours.text, 1));
        painter.setBrush(colours.text);
        painter.drawLine(at, QPointF(std::clamp(at.x(), box.left(), box.right()),
                                     std::clamp(at.y(), box.top(), box.bottom())));
        painter.drawEllipse(at, 1.5, 1.5);
    }
    auto box = taken.begin() + std::ssize(key);
    for (const auto& [kind, at] : key) {
        paintBalloon(painter, *box++, nameOf(kind), colours);
    }
}

std::string_view symbolsAt(const SymbolMarks& marks, QPointF point) {
    std::string_view found;
    double nearest = 7;
    for (const SymbolMark& mark : marks) {
        for (qsizetype i = 0; i < mark.line.size(); ++i) {
            const QPointF from = mark.line[std::max<qsizetype>(i - 1, 0)];
            const QPointF along = mark.line[i] - from;
            const double share =
                along.isNull() ? 0
                               : QPointF::dotProduct(point - from, along) / QPointF::dotProduct(along, along);
            const double distance = QLineF(point, from + std::clamp(share, 0.0, 1.0) * along).length() -
                                    (mark.line.size() == 1 ? 3 : 0);
            if (distance < nearest) {
                nearest = distance;
                found = mark.symbols;
            }
        }
    }
    return found;
}

void paintGlow(QPainter& painter, const SymbolMarks& marks, std::string_view symbols) {
    painter.setRenderHint(QPainter::Antialiasing);
    for (const SymbolMark& mark : marks) {
        if (mark.symbols == symbols) {
            painter.setPen(QPen(faded(mark.colour, 0.35), mark.line.size() == 1 ? 26 : 9, Qt::SolidLine,
                                Qt::RoundCap, Qt::RoundJoin));
            mark.line.size() == 1 ? painter.drawPoints(mark.line) : painter.drawPolyline(mark.line);
        }
    }
}

void paintReadout(QPainter& painter, const QRectF& area, const Readout& readout, const PlotPalette& colours) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(colours.text, 1.4));
    painter.setBrush(Qt::NoBrush);
    painter.drawEllipse(readout.at, 5, 5);
    const QSizeF size = balloonSize(painter, readout.text, area.width());
    const bool roomAbove = readout.at.y() - size.height() - 10 >= area.top();
    const QPointF corner = readout.at + QPointF(-size.width() / 2, roomAbove ? -size.height() - 10 : 18);
    paintBalloon(painter, movedInto({corner, size}, area), readout.text, colours);
}

} // namespace extremum
