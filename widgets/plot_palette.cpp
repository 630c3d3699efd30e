#include "widgets/plot_palette.hpp"

#include <QPainter>

#include <QCoreApplication>
#include <array>
#include <cmath>
#include <numbers>

namespace extremum {
namespace {

/// Every second corner lies at `inner` times the radius; the first points up, turned by `turn` corners.
QPainterPath polygon(int corners, double radius, double turn = 0, double inner = 1) {
    QPolygonF outline;
    for (int corner = 0; corner < corners; ++corner) {
        const double angle = 2 * std::numbers::pi * (corner + turn) / corners;
        outline << radius * (corner % 2 == 0 ? 1 : inner) * QPointF(std::sin(angle), -std::cos(angle));
    }
    QPainterPath path;
    path.addPolygon(outline);
    path.closeSubpath();
    return path;
}

} // namespace

PlotPalette::PlotPalette(const QPalette& palette)
    : stroke(std::max(qApp->property("stroke").toDouble(), 1.0)),
      dark(palette.color(QPalette::Active, QPalette::Base).lightness() < 128),
      paper(palette.color(QPalette::Active, QPalette::Base)),
      text(palette.color(QPalette::Active, QPalette::Text)), muted(mixed(paper, text, 0.64F)),
      rule(mixed(paper, text, 0.3F)), grid(mixed(paper, text, 0.06F)), warning(dark ? 0xFF8A80 : 0xC62828),
      good(dark ? 0x81C784 : 0x2E7D32) {}

void PlotPalette::setStroke(double factor) {
    qApp->setProperty("stroke", factor);
}

MethodStyle styleOf(SetupId identity) {
    // The two blues change places on dark paper, where the deep one is hard to see.
    constexpr std::array<MethodStyle, 6> styles{{
        {0x0072B2, 0x56B4E9, MarkerForm::Circle},
        {0xD55E00, 0xD55E00, MarkerForm::Square},
        {0x009E73, 0x009E73, MarkerForm::Triangle},
        {0xCC79A7, 0xCC79A7, MarkerForm::Diamond},
        {0xE69F00, 0xF0E442, MarkerForm::InvertedTriangle},
        {0x56B4E9, 0x0072B2, MarkerForm::Cross},
    }};
    return styles[numberOf(identity) % styles.size()];
}

QColor PlotPalette::method(SetupId identity) const {
    return {dark ? styleOf(identity).onDark : styleOf(identity).onLight};
}

QColor PlotPalette::ofRole(Role role, const QColor& own) const {
    switch (role) {
    case Role::Failure: return warning;
    case Role::Discarded: return muted;
    case Role::Feasible: return good;
    case Role::Trail: return mixed(paper, QColor(0xE69F00), 0.55F);
    default: return own;
    }
}

QColor PlotPalette::ofShape(const Shape& shape, const QColor& own) const {
    // Apart from the methods' colours, and dark enough for letters.
    constexpr std::array<QRgb, 5> onLight{0x7B3FB5, 0xB8235A, 0x8A6100, 0x00787A, 0x4A52C8};
    constexpr std::array<QRgb, 5> onDark{0xC39BF0, 0xFF8FB3, 0xDDB85A, 0x5CD1CC, 0x9FA8FF};
    return shape.ink == 0 ? ofRole(shape.role, own)
                          : QColor((dark ? onDark : onLight).at((shape.ink - 1) % onLight.size()));
}

QColor mixed(const QColor& from, const QColor& to, float share) {
    return QColor::fromRgbF(std::lerp(from.redF(), to.redF(), share),
                            std::lerp(from.greenF(), to.greenF(), share),
                            std::lerp(from.blueF(), to.blueF(), share));
}

QColor faded(QColor colour, double opacity) {
    colour.setAlphaF(static_cast<float>(opacity));
    return colour;
}

QPainterPath markerShape(MarkerForm form, double radius) {
    switch (form) {
    case MarkerForm::Circle: {
        QPainterPath circle;
        circle.addEllipse(QPointF(), radius, radius);
        return circle;
    }
    case MarkerForm::Square: return polygon(4, radius * 1.25, 0.5);
    case MarkerForm::Triangle: return polygon(3, radius * 1.35);
    case MarkerForm::Diamond: return polygon(4, radius * 1.3);
    case MarkerForm::InvertedTriangle: return polygon(3, radius * 1.35, 0.5);
    default: return polygon(8, radius * 1.5, 1, 0.45);
    }
}

QPainterPath markerShape(SetupId identity, double radius) {
    return markerShape(styleOf(identity).marker, radius);
}

QPainterPath starShape(double radius) {
    return polygon(10, radius, 0, 0.42);
}

QIcon markerIcon(SetupId identity, const QPalette& palette) {
    QPixmap picture(48, 48);
    picture.fill(Qt::transparent);
    QPainter painter(&picture);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillPath(markerShape(identity, 14).translated(24, 24), PlotPalette(palette).method(identity));
    painter.end();
    QIcon icon(picture);
    icon.addPixmap(picture, QIcon::Selected);
    return icon;
}

} // namespace extremum
