#pragma once

#include "widgets/exportable.hpp"
#include "widgets/plot/canvas.hpp"

#include <functional>
#include <qcustomplot.h>

namespace extremum {

/// QCustomPlot's axes, grids and export, in the palette's colours, with the data painted through
/// a Canvas: its own plottables take far too long over a million points.
class Plot : public QCustomPlot, public Exportable {
    Q_OBJECT

public:
    explicit Plot(QWidget* parent = nullptr);

    [[nodiscard]] QSize exportSize() const override { return size(); }
    void paintInto(QCPPainter& painter, const QRect& area) override;

    /// Repaints once control returns to the event loop, however often it is called before.
    void refresh();
    /// A plot that is hidden behind those of another kind of problem is still resized with them. While
    /// `condition` is false it is neither arranged nor painted.
    void drawOnlyWhile(std::function<bool()> condition) { awake_ = std::move(condition); }

protected:
    /// Places the panes and sets their ranges, for a plot of the size of viewport().
    virtual void arrange() = 0;
    virtual void paintData(QPainter& painter) = 0;

    /// The pane of that number, made if need be, with its data area at `area`.
    QCPAxisRect* placePane(int number, const QRect& area, Range x, Range y);
    /// Drops the panes from that number on.
    void keepPanes(int count);
    [[nodiscard]] QCPAxisRect* pane(int number) const { return panes_[number]; }

    /// Sets round ticks about `spacing` pixels apart. Returns the number that they count from, if any.
    static QString setTicks(QCPAxis* axis, double spacing, double finest = 0);

    [[nodiscard]] Canvas canvasOn(QPainter& painter, int number) const;
    /// In the line above a pane, cut short to fit.
    void paintTitle(QPainter& painter, int number, const QString& title) const;
    [[nodiscard]] const PlotPalette& colours() const { return colours_; }
    /// False while it is drawn for a file, which cannot wait for a background job and has no use for hints.
    [[nodiscard]] bool onScreen() const { return isVisible() && !exporting_; }
    [[nodiscard]] QFont smallFont() const;
    [[nodiscard]] int lineHeight() const { return QFontMetrics(smallFont()).height(); }

    void updateLayout() override;
    void changeEvent(QEvent* event) override;
    void showEvent(QShowEvent* event) override;

private:
    class DataLayer;

    PlotPalette colours_;
    QCPLayoutInset* sheet_;
    QList<QCPAxisRect*> panes_;
    bool exporting_ = false;
    std::function<bool()> awake_ = [] { return true; };
};

} // namespace extremum
