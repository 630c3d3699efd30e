#pragma once

#include "core/analysis/series_report.hpp"
#include "widgets/plot/plot.hpp"

namespace extremum {

/// The operating characteristics of a series and, if a parameter is varied, the trials against it.
class SeriesPlot : public Plot {
    Q_OBJECT

public:
    explicit SeriesPlot(QWidget* parent = nullptr);

    void setReport(std::shared_ptr<const SeriesReport> report);
    void highlight(std::size_t variant);

protected:
    void arrange() override;
    void paintData(QPainter& painter) override;

private:
    void arrangeVaried(const QRect& area);
    void arrangeParallel(const QRect& sheet);
    void paintParallel(QPainter& painter) const;
    /// A line for each method through a figure of its variants.
    void paintFigure(const Canvas& canvas, const std::function<double(const VariantStatistics&)>& figure,
                     Qt::PenStyle style) const;
    void paintCharacteristic(const Canvas& canvas, std::size_t variant) const;
    void paintVaried(const Canvas& canvas) const;
    [[nodiscard]] double placeOf(double value) const { return logarithmic_ ? std::log10(value) : value; }
    void title(QPainter& painter, int number, const QString& above, const QString& below) const;

    std::shared_ptr<const SeriesReport> report_;
    std::size_t highlighted_ = 0;
    Range varied_ = Range::nothing();
    bool logarithmic_ = false;
};

} // namespace extremum
