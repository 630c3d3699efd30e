#include "app/playback/transport_icons.hpp"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>
#include <QPalette>

namespace extremum {
namespace {

/// In a square from −8 to 8.
QPainterPath outline(TransportIcon which) {
    QPainterPath path;
    const auto polygon = [&](std::initializer_list<QPointF> corners) {
        path.addPolygon(QPolygonF(corners));
        path.closeSubpath();
    };
    switch (which) {
    case TransportIcon::Play: polygon({{-4.5, -7}, {7, 0}, {-4.5, 7}}); break;
    case TransportIcon::Pause:
        path.addRect(-5, -6, 3.5, 12);
        path.addRect(1.5, -6, 3.5, 12);
        break;
    case TransportIcon::Back:
    case TransportIcon::Forward:
        polygon({{-2, -6}, {4, 0}, {-2, 6}, {-3.6, 4.4}, {0.8, 0}, {-3.6, -4.4}});
        break;
    case TransportIcon::ToStart:
    case TransportIcon::ToEnd:
        polygon({{-5.5, -5.5}, {3, 0}, {-5.5, 5.5}});
        path.addRect(3, -5.5, 2.2, 11);
        break;
    }
    const bool backwards = which == TransportIcon::Back || which == TransportIcon::ToStart;
    return QTransform::fromScale(backwards ? -1 : 1, 1).map(path);
}

class PathIcon : public QIconEngine {
public:
    explicit PathIcon(TransportIcon which) : which_(which) {}

    [[nodiscard]] QIconEngine* clone() const override { return new PathIcon(which_); }

    void paint(QPainter* painter, const QRect& area, QIcon::Mode mode, QIcon::State /*state*/) override {
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(QRectF(area).center());
        painter->scale(area.width() / 18.0, area.height() / 18.0);
        painter->fillPath(
            outline(which_),
            QApplication::palette().color(mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active,
                                          QPalette::ButtonText));
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

private:
    TransportIcon which_;
};

} // namespace

QIcon transportIcon(TransportIcon which) {
    return QIcon(new PathIcon(which));
}

} // namespace extremum
