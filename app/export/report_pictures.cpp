#include "app/export/report_pictures.hpp"

#include "app/export/export_job.hpp"
#include "app/export/picture_file.hpp"
#include "widgets/layout/figure.hpp"
#include "widgets/layout/view_frame.hpp"
#include "widgets/layout/views.hpp"
#include "widgets/series/series_plot.hpp"
#include "widgets/theme.hpp"

namespace extremum {
namespace {

constexpr double printScale = 2;

/// Null if there is no such view, or it is no picture.
QImage workspaceImage(const std::shared_ptr<const Results>& results, const Pin& pin) {
    LabState state(results);
    state.setView(pin.view);
    const std::vector<ViewSpec> specs = viewSpecs(state, nullptr);
    const auto spec = std::ranges::find(specs, pin.part, &ViewSpec::id);
    if (spec == specs.end() || spec->id == "explanation" || !spec->filled()) {
        return {};
    }
    const ViewSpec::Parts parts = spec->make();
    const std::unique_ptr<QWidget> content(parts.content);
    const std::unique_ptr<QWidget> header(parts.header);
    QWidget* view = content.get();
    if (auto* switching = qobject_cast<SwitchingView*>(view)) {
        switching->follow();
        view = switching->currentWidget();
    }
    auto* picture = dynamic_cast<Exportable*>(view);
    if (picture == nullptr) {
        return {};
    }
    content->setPalette(lightPalette());
    view->resize(spec->place == ViewSpec::Place::Stage ? QSize(760, 460) : QSize(660, 340));
    return imageOf(*picture, printScale);
}

} // namespace

QImage figureImage(const std::shared_ptr<const Results>& results, const ViewState& view, QSize size) {
    QImage image;
    onWindowThread([&] {
        Figure figure(results, view, size, lightPalette());
        image = imageOf(figure, printScale);
    });
    return image;
}

QImage pinnedImage(const std::shared_ptr<const Results>& results, const Pin& pin) {
    QImage image;
    onWindowThread([&] { image = workspaceImage(results, pin); });
    return image.isNull() ? figureImage(results, pin.view, {900, 500}) : image;
}

QImage seriesImage(const std::shared_ptr<const SeriesReport>& series) {
    QImage image;
    onWindowThread([&] {
        SeriesPlot plot;
        plot.setPalette(lightPalette());
        plot.resize(900, 380);
        plot.setReport(series);
        image = imageOf(plot, printScale);
    });
    return image;
}

} // namespace extremum
