#include "widgets/space/boundaries.hpp"

#include "core/problem/names.hpp"
#include "widgets/text.hpp"

namespace extremum {

bool Boundaries::sample(const Problem& problem, const Plane& plane, int columns, int rows,
                        const Progress& progress) {
    const Names names(problem);
    for (const Constraint& constraint : problem.constraints) {
        const std::optional<SampledGrid> grid =
            SampledGrid::sample(constraint.g, problem.bounds, plane, columns, rows, progress);
        if (!grid) {
            return false;
        }
        lines_.push_back({fromView(names.constraint(lines_.size())) + (constraint.equality ? " = 0" : ""),
                          constraint.equality, grid->isoline(0)});
        if (!constraint.equality) {
            if (!worst_) {
                worst_ = grid;
            }
            std::ranges::transform(
                worst_->values, grid->values, worst_->values.begin(),
                [](double a, double b) { return std::isunordered(a, b) ? undefined : std::max(a, b); });
        }
    }
    placeNames(plane);
    return true;
}

/// Each name goes where its line is farthest from the other lines' names and crossings, and from the edges.
void Boundaries::placeNames(const Plane& plane) {
    const auto share = [&](Vertex at) {
        return QPointF((at.x - plane.x.from) / plane.x.length(), (at.y - plane.y.from) / plane.y.length());
    };
    for (Boundary& line : lines_) {
        double roomiest = -1;
        for (std::size_t i = 0; i < line.ends.size(); i += 1 + line.ends.size() / 60) {
            const QPointF at = share(line.ends[i]);
            double room = std::min({at.x(), 1 - at.x(), at.y(), 1 - at.y()});
            for (const Boundary& other : lines_) {
                for (std::size_t j = 0; &other != &line && j < other.ends.size();
                     j += 1 + other.ends.size() / 40) {
                    room = std::min(room, QLineF(at, share(other.ends[j])).length());
                }
            }
            if (room > roomiest) {
                roomiest = room;
                line.namedAt = line.ends[i];
            }
        }
    }
}

void Boundaries::tint(QImage& image, const PlotPalette& colours) const {
    const auto blend = [](int under, int over) { return (4 * under + over) / 5; };
    const QRgb green = QColor(colours.dark ? 0x66BB6A : 0x3FAE4A).rgb();
    for (int row = 0; worst_ && row < image.height(); ++row) {
        auto* pixels = reinterpret_cast<QRgb*>(image.scanLine(row));
        for (int column = 0; column < image.width(); ++column) {
            if (worst_->between((column + 0.5) / image.width(), 1 - (row + 0.5) / image.height()) <= 0) {
                const QRgb under = pixels[column];
                pixels[column] = qRgb(blend(qRed(under), qRed(green)), blend(qGreen(under), qGreen(green)),
                                      blend(qBlue(under), qBlue(green)));
            }
        }
    }
}

void Boundaries::paintLines(const Canvas& canvas) const {
    for (const Boundary& line : lines_) {
        canvas.segments(line.ends,
                        QPen(canvas.colours().good, line.equality ? 2.4 : 1.5, Qt::SolidLine, Qt::RoundCap));
    }
}

void Boundaries::paintNames(const Canvas& canvas) const {
    for (const Boundary& line : lines_) {
        if (line.namedAt && canvas.area().contains(canvas.pixel(*line.namedAt))) {
            canvas.label(canvas.pixel(*line.namedAt), line.name, canvas.colours().good, Qt::AlignCenter);
            canvas.name(MarkKind::Boundary, canvas.pixel(*line.namedAt));
        }
    }
}

} // namespace extremum
