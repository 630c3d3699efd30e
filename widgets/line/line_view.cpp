#include "widgets/line/line_view.hpp"

#include "widgets/controls.hpp"
#include "widgets/line/search_plot.hpp"
#include "widgets/text.hpp"

namespace extremum {
namespace {

QWidget* column(QWidget* controls, QWidget* plot) {
    auto* widget = new QWidget;
    auto* layout = new QVBoxLayout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(controls);
    layout->addWidget(plot, 1);
    plot->setMinimumSize(170, 220);
    return widget;
}

} // namespace

LineView::LineView(LabState& state, QWidget* parent) : QWidget(parent), state_(state) {
    auto* whole = new SearchPlot(state, SearchPlot::Scope::Whole);
    auto* lens = new SearchPlot(state, SearchPlot::Scope::Lens);
    whole->setObjectName("wholePlot");
    lens->setObjectName("lensPlot");
    setFocusProxy(whole);

    QWidget* left = wholeControls();
    QWidget* right = lensControls();
    // Equal heights keep the lanes of the two plots level.
    const int height = std::max(left->sizeHint().height(), right->sizeHint().height());
    left->setFixedHeight(height);
    right->setFixedHeight(height);

    auto* splitter = new QSplitter;
    QWidget* lensColumn = column(right, lens);
    splitter->addWidget(column(left, whole));
    splitter->addWidget(lensColumn);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({6400, 3600});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);
    connect(&state, &LabState::changed, this,
            [this, lensColumn] { lensColumn->setVisible(state_.lens().visible); });
}

QWidget* LineView::wholeControls() {
    QToolButton* place = toggleButton("place", tr("Place"),
                                      tr("Place trials by clicking. A double click places one at any time."));
    connect(place, &QToolButton::clicked, &state_, &LabState::setPlacing);

    auto* point = new NumberField("trialField", tr("Type a point and press Enter to make a trial there"));
    point->setPlaceholderText(tr("try x = …"));
    connect(point, &NumberField::entered, this, [this, point](double x) {
        point->selectAll();
        emit state_.trialRequested({x});
    });

    QToolButton* hide =
        toggleButton("hide", tr("Hide f"), tr("Hide the function, to see only what the method sees."));
    connect(hide, &QToolButton::clicked, &state_, &LabState::setFunctionHidden);

    QComboBox* sequence =
        comboBox("sequence", tr("Which sequence the spectrum, polyline and histogram show"));
    sequence->addItems({tr("Points xₖ"), tr("Values zₖ")});
    sequence->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(sequence, &QComboBox::activated, this,
            [this](int index) { state_.setSequence(static_cast<LabState::Sequence>(index)); });

    connect(&state_, &LabState::changed, this, [=, this] {
        place->setChecked(state_.placing());
        hide->setChecked(state_.functionHidden());
        sequence->setCurrentIndex(static_cast<int>(state_.sequence()));
    });
    return controlRow({place, point, nullptr, hide, sequence});
}

QWidget* LineView::lensControls() {
    auto* centre = new NumberField("lensCentre",
                                   tr("Where the lens is. Drag on the graph, or press Shift+← and Shift+→."));
    connect(centre, &NumberField::entered, this, [this](double x) {
        setFocus();
        state_.moveLens(x);
    });

    auto* power =
        new NumberField("lensPower", tr("Magnification, up to 1e12. Turn the wheel, or press + and −."));
    power->setMaximumWidth(fontMetrics().horizontalAdvance("8.8e12") + 12);
    connect(power, &NumberField::entered, this, [this](double magnification) {
        Lens lens = state_.lens();
        lens.magnification = magnification;
        setFocus();
        state_.setLens(lens);
    });

    QToolButton* follow = toggleButton("follow", tr("Follow"), tr("Keep the lens on the best point."));
    connect(follow, &QToolButton::clicked, this, [this](bool on) {
        Lens lens = state_.lens();
        lens.followsBest = on;
        state_.setLens(lens);
    });

    const auto show = [=, this] {
        const Lens lens = state_.lens();
        const Range range = state_.lensRange();
        centre->display(shown(range.middle(), digitsToResolve(range.middle(), range.length() * 10)));
        power->display(shown(lens.magnification, lens.magnification < 1e4 ? 4 : 2));
        follow->setChecked(lens.followsBest);
    };
    connect(&state_, &LabState::changed, this, show);
    show();
    return controlRow({new QLabel(tr("Lens")), centre, new QLabel("×"), power, follow});
}

} // namespace extremum
