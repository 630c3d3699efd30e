#include "widgets/space/contour_layer.hpp"

#include "widgets/plot/front_marks.hpp"
#include "widgets/text.hpp"

namespace extremum {
namespace {

void paintImage(const Canvas& canvas, const QImage& image, const Plane& plane) {
    const QRectF target(canvas.pixel({plane.x.from, plane.y.to}), canvas.pixel({plane.x.to, plane.y.from}));
    // An old picture from a far wider view would be one blurred pixel.
    if (target.width() < 30 * canvas.area().width() && target.height() < 30 * canvas.area().height()) {
        canvas.painter().drawImage(target, image);
    }
}

} // namespace

QColor groundColour(const PlotPalette& colours, double height) {
    return mixed(colours.paper, QColor(colours.dark ? 0x7A8FA8 : 0x6F8AA6),
                 static_cast<float>(0.02 + 0.36 * (1 - height) * (1 - height)));
}

std::shared_ptr<const ContourLayer> ContourLayer::make(const Problem& problem, const Plane& plane, QSize size,
                                                       double pixelRatio, const PlotPalette& colours,
                                                       bool bakesLines, const Progress& progress) {
    constexpr int pixelsPerNode = 2;
    constexpr int mostNodes = 400;
    const std::optional<SampledGrid> grid = SampledGrid::sample(
        problem.objective, problem.bounds, plane, std::clamp(size.width() / pixelsPerNode, 2, mostNodes),
        std::clamp(size.height() / pixelsPerNode, 2, mostNodes), progress);
    if (!grid) {
        return nullptr;
    }
    auto ground = std::make_shared<ContourLayer>();
    ground->plane_ = plane;
    if (!ground->boundaries_.sample(problem, plane, grid->columns, grid->rows, progress)) {
        return nullptr;
    }
    const std::vector<double> levels = grid->levels(std::clamp(size.width() / 30, 8, 16), problem.maximize);
    for (std::size_t i = 0; i < levels.size(); ++i) {
        const double gap =
            levels.size() < 2 ? 1
                              : levels[std::max<std::size_t>(i, 1)] - levels[std::max<std::size_t>(i, 1) - 1];
        ground->lines_.push_back(
            {shown(levels[i], digitsToResolve(levels[i], gap) - 1), grid->isoline(levels[i])});
    }
    for (const Criterion& criterion : problem.criteria) {
        const std::optional<SampledGrid> other =
            SampledGrid::sample(criterion.f, problem.bounds, plane, grid->columns, grid->rows, progress);
        if (!other) {
            return nullptr;
        }
        std::vector<Vertex>& ends = ground->otherLines_.emplace_back();
        for (const double level : other->levels(8, criterion.maximize)) {
            std::ranges::move(other->isoline(level), std::back_inserter(ends));
        }
    }
    ground->placeLabels(size);
    ground->image_ = QImage(size * pixelRatio, QImage::Format_RGB32);
    ground->shade(*grid, levels, problem, colours);
    ground->boundaries_.tint(ground->image_, colours);
    ground->image_.setDevicePixelRatio(pixelRatio);
    if (bakesLines) {
        QPainter painter(&ground->image_);
        ground->paintLines(Canvas(painter, QRect({}, size), plane.x, plane.y, colours));
        ground->baked_ = true;
    }
    return ground;
}

void ContourLayer::shade(const SampledGrid& grid, const std::vector<double>& levels, const Problem& problem,
                         const PlotPalette& colours) {
    std::vector<QRgb> tints(levels.size() + 1);
    for (std::size_t band = 0; band < tints.size(); ++band) {
        const double height =
            levels.empty() ? 1 : static_cast<double>(band) / static_cast<double>(levels.size());
        tints[band] = groundColour(colours, problem.maximize && !levels.empty() ? 1 - height : height).rgb();
    }
    const int hatch = qRound(8.0 * image_.width() / std::max(grid.columns * 2, 16)) + 1;
    const QRgb paper = colours.paper.rgb();
    const QRgb stroke = colours.rule.rgb();
    const QRgb beyond = mixed(colours.paper, colours.text, 0.13F).rgb();
    for (int row = 0; row < image_.height(); ++row) {
        auto* pixels = reinterpret_cast<QRgb*>(image_.scanLine(row));
        const double up = 1 - (row + 0.5) / image_.height();
        for (int column = 0; column < image_.width(); ++column) {
            const double across = (column + 0.5) / image_.width();
            const double z = grid.between(across, up);
            if (!std::isnan(z)) {
                pixels[column] = tints[std::ranges::lower_bound(levels, z) - levels.begin()];
                continue;
            }
            // A margin of one node keeps the cells that straddle a bound from being hatched.
            const auto within = [&](int side, Range range, double share, int nodes) {
                const Range bounds = problem.bounds[plane_.axes[side]];
                return bounds.contains(range.at(share - 1.0 / (nodes - 1))) &&
                       bounds.contains(range.at(share + 1.0 / (nodes - 1)));
            };
            const bool inside =
                within(0, plane_.x, across, grid.columns) && within(1, plane_.y, up, grid.rows);
            const QRgb hatched = (column + row) % hatch == 0 ? stroke : paper;
            pixels[column] = inside ? hatched : beyond;
        }
    }
}

/// Each label goes where its line is farthest from the other labels and from the edges.
void ContourLayer::placeLabels(QSize size) {
    std::vector<QPointF> taken;
    for (Isoline& line : lines_) {
        double roomiest = 22;
        QPointF chosen;
        for (std::size_t i = 0; i < line.ends.size(); i += 1 + line.ends.size() / 80) {
            const QPointF at((line.ends[i].x - plane_.x.from) / plane_.x.length() * size.width(),
                             (line.ends[i].y - plane_.y.from) / plane_.y.length() * size.height());
            double room =
                std::min({at.x(), size.width() - at.x(), 2 * at.y(), 2 * (size.height() - at.y()), 45.0});
            for (const QPointF& other : taken) {
                room = std::min(
                    room, std::hypot((at.x() - other.x()) * 3 / std::max<qsizetype>(line.text.size(), 5),
                                     at.y() - other.y()));
            }
            if (room > roomiest && line.ends.size() > 80) {
                roomiest = room;
                chosen = at;
                line.labelAt = line.ends[i];
            }
        }
        if (line.labelAt) {
            taken.push_back(chosen);
        }
    }
}

void ContourLayer::paintLines(const Canvas& canvas) const {
    for (const Isoline& line : lines_) {
        canvas.segments(line.ends, QPen(faded(canvas.colours().muted, 0.4), 1));
    }
    for (std::size_t i = 0; i < otherLines_.size(); ++i) {
        canvas.segments(otherLines_[i], QPen(faded(criterionColour(canvas.colours(), i + 1), 0.45), 1));
    }
    boundaries_.paintLines(canvas);
}

std::optional<std::pair<Vertex, QString>> ContourLayer::isolineNear(Vertex place, Vertex reach) const {
    std::optional<std::pair<Vertex, QString>> found;
    double nearest = 1;
    for (const Isoline& line : lines_) {
        for (const Vertex& end : line.ends) {
            const double across = (end.x - place.x) / reach.x;
            const double up = (end.y - place.y) / reach.y;
            if (across * across + up * up < nearest) {
                nearest = across * across + up * up;
                found = {end, line.text};
            }
        }
    }
    return found;
}

void ContourLayer::paint(const Canvas& canvas, bool labelled) const {
    paintImage(canvas, image_, plane_);
    if (!baked_) {
        paintLines(canvas);
    }
    if (!labelled) {
        return;
    }
    if (!lines_.empty() && !lines_.back().ends.empty()) {
        const std::vector<Vertex>& ends = lines_[2 * lines_.size() / 3].ends;
        canvas.name(MarkKind::Isoline,
                    canvas.pixel(ends.empty() ? lines_.back().ends[0] : ends[ends.size() / 3]));
    }
    for (const Isoline& line : lines_) {
        if (line.labelAt && canvas.area().contains(canvas.pixel(*line.labelAt))) {
            canvas.label(canvas.pixel(*line.labelAt), line.text, canvas.colours().muted, Qt::AlignCenter);
        }
    }
    boundaries_.paintNames(canvas);
}

void paintBasins(const Canvas& canvas, const Basins& basins) {
    // Steps of the golden angle keep any number of hues apart.
    const auto hue = [](int minimum) { return QColor::fromHsv((200 + 137 * minimum) % 360, 150, 230); };
    QImage image(basins.side, basins.side, QImage::Format_ARGB32);
    for (int row = 0; row < basins.side; ++row) {
        for (int column = 0; column < basins.side; ++column) {
            const int cell = basins.cells[static_cast<std::size_t>(row) * basins.side + column];
            image.setPixelColor(column, basins.side - 1 - row,
                                cell == Basins::outside
                                    ? QColor(Qt::transparent)
                                    : faded(cell == Basins::failed ? QColor(0x505050) : hue(cell), 0.5));
        }
    }
    paintImage(canvas, image, basins.plane);
    for (std::size_t i = 0; i < std::min<std::size_t>(basins.minima.size(), 200); ++i) {
        canvas.mark(canvas.pixel(basins.plane.project(basins.minima[i])), markerShape(MarkerForm::Circle, 5),
                    canvas.colours().text, hue(static_cast<int>(i)));
    }
}

} // namespace extremum
