#pragma once

#include <QRect>

class QCPPainter;

namespace extremum {

/// A view that can draw itself for a file: complete, at once, and the same on any screen.
class Exportable {
public:
    virtual ~Exportable() = default;

    /// In logical pixels.
    [[nodiscard]] virtual QSize exportSize() const = 0;
    /// As vectors, if the device keeps them.
    virtual void paintInto(QCPPainter& painter, const QRect& area) = 0;
};

} // namespace extremum
