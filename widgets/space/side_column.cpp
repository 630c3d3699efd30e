#include "widgets/space/side_column.hpp"

#include "widgets/space/coordinates_plot.hpp"
#include "widgets/space/illustration_plot.hpp"
#include "widgets/space/map_plot.hpp"
#include "widgets/space/section_plot.hpp"
#include "widgets/space/subproblem_plot.hpp"

namespace extremum {

SideColumn::SideColumn(TimelineState& timeline, SelectionState& selection, QuizState& quiz,
                       PlaneViewport& viewport, ViewRequests& requests, QWidget* parent)
    : QSplitter(Qt::Vertical, parent) {
    addWidget(new IllustrationPlot(timeline, selection, IllustrationPlot::Source::Model));
    addWidget(new SubproblemPlot(timeline, selection, quiz));
    addWidget(new MapPlot(timeline, selection, quiz, viewport, requests, Scope::Lens));
    addWidget(new IllustrationPlot(timeline, selection, IllustrationPlot::Source::Step));
    addWidget(new SectionPlot(timeline, selection, quiz));
    addWidget(new CoordinatesPlot(timeline, selection, viewport));
    for (int part = 0; part < PartCount; ++part) {
        static_cast<Plot*>(widget(part))->drawOnlyWhile([&viewport] { return viewport.inUse(); });
    }
    widget(MapLens)->setObjectName("mapLens");
    widget(LineSection)->setObjectName("section");
    widget(Coordinates)->setObjectName("coordinates");
    const auto follow = [this, &timeline, &selection] {
        if (const QList<int> shares = sharesFor(timeline, selection);
            std::exchange(shares_, shares) != shares) {
            for (int part = 0; part < PartCount; ++part) {
                widget(part)->setVisible(shares[part] > 0);
            }
            setSizes(shares);
        }
    };
    onChange({&timeline, &selection}, this, follow);
    follow();
}

QList<int> SideColumn::sharesFor(const TimelineState& timeline, const SelectionState& selection) {
    const MethodResult* active = selection.active();
    const auto inner = static_cast<int>(active == nullptr ? 0 : active->subproblems);
    QList<int> shares(PartCount);
    shares[ModelPicture] = timeline.results().problem.picture ? 5000 : 0;
    shares[Subproblems] = 4400 * inner;
    shares[StepPicture] = active != nullptr && active->pictures > 0 ? 3600 : 0;
    // The others fill what room is left; the tables under the map take some.
    qsizetype room = (active != nullptr && active->tables > 0 ? 2 : 3) -
                     2 * (shares[ModelPicture] > 0 ? 1 : 0) - (inner > 0 ? inner + 1 : 0) -
                     (shares[StepPicture] > 0 ? 1 : 0);
    shares[MapLens] = room-- > 0 ? 4400 : 0;
    shares[LineSection] = (active == nullptr || !active->method->explores) && room-- > 0 ? 2900 : 0;
    shares[Coordinates] = room > 0 ? 2700 : 0;
    return shares;
}

} // namespace extremum
