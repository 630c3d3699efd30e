#include "widgets/layout/centre_view.hpp"

#include "widgets/controls.hpp"
#include "widgets/space/illustration_plot.hpp"
#include "widgets/tables/step_tables.hpp"
#include "widgets/tables/tree_view.hpp"
#include "widgets/text.hpp"

#include <QtWidgets>

namespace extremum {
namespace {

/// All but the last keep their height.
QWidget* column(std::initializer_list<QWidget*> rows) {
    auto* widget = new QWidget;
    auto* layout = new QVBoxLayout(widget);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* row : rows) {
        layout->addWidget(row, row == std::rbegin(rows)[0] ? 1 : 0);
    }
    return widget;
}

template <class Widget>
Widget* named(Widget* widget, const QString& name) {
    widget->setObjectName(name);
    return widget;
}

} // namespace

CentreView::CentreView(LabState& state, QWidget* parent)
    : QWidget(parent), state_(state), whole_(new QStackedWidget), lens_(new QStackedWidget),
      tables_(new StepTables(state.timeline(), state.selection(), state.requests())) {
    viewsOf(CentreKind::Graph);
    whole_->setMinimumSize(170, 220);
    lens_->setMinimumSize(170, 220);

    QWidget* left = wholeControls();
    QWidget* right = lensControls();
    // Equal heights keep the lanes of the two plots level.
    const int height = std::max(left->sizeHint().height(), right->sizeHint().height());
    left->setFixedHeight(height);
    right->setFixedHeight(height);

    auto* splitter = plots_ = new QSplitter;
    lensColumn_ = column({right, lens_});
    splitter->addWidget(column({left, mapControls(), whole_}));
    splitter->addWidget(lensColumn_);
    splitter->setChildrenCollapsible(false);
    splitter->setSizes({6400, 3600});
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    auto* rows = rows_ = new QSplitter(Qt::Vertical);
    rows->addWidget(splitter);
    rows->addWidget(tables_);
    rows->setChildrenCollapsible(false);
    rows->setSizes({7200, 2800});
    layout->addWidget(rows);
    onChange({&state.selection(), &state.lineViewport(), &state.planeViewport()}, this,
             &CentreView::showPages);
    showPages();
}

const Centre::Views& CentreView::viewsOf(CentreKind kind) {
    if (!views_.contains(kind)) {
        const Centre::Views& made = views_[kind] = centreOf(kind).makeViews(state_);
        for (QWidget* view : made.wholes) {
            whole_->addWidget(view);
        }
        if (made.side != nullptr) {
            lens_->addWidget(made.side);
        }
    }
    return views_[kind];
}

void CentreView::showBoard() {
    if (board_ == nullptr) {
        board_ = named(new QSplitter, "board");
        board_->addWidget(new TreeView(state_.selection()));
        board_->addWidget(
            new IllustrationPlot(state_.timeline(), state_.selection(), IllustrationPlot::Source::Step));
        board_->setSizes({5400, 4600});
        rows_->insertWidget(1, board_);
    }
    const MethodResult* active = state_.selection().active();
    board_->widget(0)->setVisible(active != nullptr && active->hasTree);
    board_->widget(1)->setVisible(active != nullptr && active->pictures > 0);
    board_->setVisible(active != nullptr && (active->hasTree || active->pictures > 0));
    tables_->show();
    setFocusProxy(nullptr);
    setFocusPolicy(Qt::ClickFocus);
}

void CentreView::showPages() {
    const Centre::Views& views = viewsOf(state_.selection().centre());
    const bool onBoard = views.wholes.isEmpty();
    if (const bool wasOnBoard = plots_->isHidden(); onBoard != wasOnBoard) {
        const bool hadFocus = isAncestorOf(QApplication::focusWidget());
        setFocusProxy(nullptr);
        if (hadFocus) {
            setFocus(); // Or it would pass to some field, and Space with it.
        }
        plots_->setVisible(wasOnBoard);
        if (wasOnBoard) {
            board_->hide();
        } else {
            showBoard();
        }
        rows_->setSizes({7200, 5600, wasOnBoard ? 2800 : 4400});
    }
    if (onBoard) {
        showBoard();
        return;
    }
    whole_->setCurrentWidget(views.wholes[currentCentre().wholeOnShow(state_)]);
    lens_->setCurrentWidget(views.side);
    lensColumn_->setVisible(state_.viewport().lens().visible);
    tables_->setVisible(state_.selection().active() != nullptr && state_.selection().active()->tables > 0);
    if (focusProxy() != whole_->currentWidget()) {
        setFocusProxy(whole_->currentWidget());
    }
}

QWidget* CentreView::wholeControls() {
    QToolButton* place =
        toggleButton("place", tr("Place"),
                     tr("Place trials by clicking. On a graph, a double click places one at any time."));
    QToolButton* aim = toggleButton(
        "aim", tr("Aim"),
        tr("Click to give a direction; a line search then goes along it from the current point."));
    const auto choose = [this](bool on, bool aiming) {
        state_.quiz().setAiming(on && aiming);
        state_.quiz().setPlacing(on);
    };
    connect(place, &QToolButton::clicked, this, [choose](bool on) { choose(on, false); });
    connect(aim, &QToolButton::clicked, this, [choose](bool on) { choose(on, true); });

    auto* point = new NumberField("trialField", tr("Type a point and press Enter to make a trial there"));

    connect(point, &NumberField::entered, this, [this, point](const std::vector<double>& x) {
        point->selectAll();
        emit state_.requests().trialRequested(x, state_.quiz().placing() && state_.quiz().aiming());
    });

    QToolButton* hide =
        toggleButton("hide", tr("Hide f"), tr("Hide the function, to see only what the method sees."));
    connect(hide, &QToolButton::clicked, &state_.quiz(), &QuizState::setFunctionHidden);

    QComboBox* sequence =
        comboBox("sequence", tr("Which sequence the spectrum, polyline and histogram show"));
    sequence->addItems({QString(), tr("Values zₖ")});
    sequence->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(sequence, &QComboBox::activated, this, [this](int index) {
        state_.lineViewport().setSequence(static_cast<ViewState::Sequence>(index));
    });

    QWidget* row = controlRow({place, aim, point, nullptr, hide, sequence});
    const auto show = [=, this] {
        aim->setVisible(currentCentre().controls().aim);
        sequence->setVisible(currentCentre().controls().sequence);
        const QString name = fromView(state_.timeline().names().point());
        point->setPlaceholderText(tr("try %1 = …").arg(name));
        sequence->setItemText(0, tr("Points %1ₖ").arg(name.size() == 1 ? name : "x"));
        place->setChecked(state_.quiz().placing() && !state_.quiz().aiming());
        aim->setChecked(state_.quiz().placing() && state_.quiz().aiming());
        hide->setChecked(state_.quiz().functionHidden());
        sequence->setCurrentIndex(static_cast<int>(state_.lineViewport().sequence()));
    };
    onChange({&state_.quiz(), &state_.lineViewport()}, this, show);
    show();
    return row;
}

QWidget* CentreView::mapControls() {
    QComboBox* mode =
        comboBox("mapMode",
                 tr("Isolines, a surface to rotate, or each start coloured by the minimum that it leads to"));
    mode->addItems({tr("Contours"), tr("Surface"), tr("Basins")});
    mode->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    connect(mode, &QComboBox::activated, this,
            [this](int row) { state_.planeViewport().setMapMode(static_cast<ViewState::MapMode>(row)); });

    const std::array pickers{comboBox("firstAxis", tr("The variable shown across")),
                             comboBox("secondAxis", tr("The variable shown upwards"))};
    for (int side = 0; side < 2; ++side) {
        pickers[side]->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        pickers[side]->setMaximumWidth(7 * fontMetrics().height()); // A long name must not widen the window.
        connect(pickers[side], &QComboBox::activated, this, [this, side](int row) {
            std::array<std::size_t, 2> axes = state_.planeViewport().plane().axes;
            axes[1 - side] = std::cmp_equal(axes[1 - side], row) ? axes[side] : axes[1 - side];
            axes[side] = row;
            state_.planeViewport().setAxes(axes);
        });
    }
    QToolButton* equal =
        toggleButton("equalScales", "1:1", tr("Equal scales on both axes, so that right angles look right"));
    connect(equal, &QToolButton::clicked, &state_.planeViewport(), &PlaneViewport::setEqualScales);
    QToolButton* reset = flatButton("resetMap", tr("Reset"), tr("Undo panning and zooming"));
    reset->setAutoRaise(false);
    connect(reset, &QToolButton::clicked, this,
            [this] { state_.planeViewport().setAxes(state_.planeViewport().plane().axes); });

    QWidget* row = controlRow({mode, pickers[0], pickers[1], nullptr, equal, reset});
    row->setParent(this);
    row->layout()->setContentsMargins(4, 0, 4, 3);
    const auto show = [=, this] {
        const std::size_t dimension = state_.timeline().results().problem.dimension();
        row->setVisible(currentCentre().controls().plane);
        mode->setCurrentIndex(static_cast<int>(state_.planeViewport().mapMode()));
        equal->setChecked(state_.planeViewport().equalScales());
        for (int side = 0; side < 2 && currentCentre().controls().plane; ++side) {
            QComboBox* picker = pickers[side];
            picker->setVisible(dimension > 2);
            picker->setMaxCount(static_cast<int>(dimension));
            while (std::cmp_less(picker->count(), dimension)) {
                picker->addItem({});
            }
            for (int axis = 0; axis < picker->count(); ++axis) {
                picker->setItemText(axis, state_.timeline().nameOf(axis));
            }
            picker->setCurrentIndex(static_cast<int>(state_.planeViewport().plane().axes[side]));
        }
    };
    onChange({&state_.planeViewport()}, this, show);
    show();
    return row;
}

QWidget* CentreView::lensControls() {
    auto* centre =
        new NumberField("lensCentre", tr("Where the lens is. Drag it, or press Shift and an arrow."));
    connect(centre, &NumberField::entered, this, [this](const std::vector<double>& x) {
        setFocus();
        state_.viewport().moveLens(x[0], x.size() > 1 ? x[1] : state_.viewport().lens().centreY);
    });

    auto* power =
        new NumberField("lensPower", tr("Magnification, up to 1e12. Turn the wheel, or press + and −."));
    power->setMaximumWidth(fontMetrics().horizontalAdvance("8.8e12") + 12);
    connect(power, &NumberField::entered, this, [this](const std::vector<double>& magnification) {
        Lens lens = state_.viewport().lens();
        lens.magnification = magnification[0];
        setFocus();
        state_.viewport().setLens(lens);
    });

    QToolButton* follow = toggleButton(
        "follow", tr("Follow"), tr("Keep the lens on the best point, or on a local method's current one."));
    connect(follow, &QToolButton::clicked, this, [this](bool on) {
        Lens lens = state_.viewport().lens();
        lens.followsBest = on;
        state_.viewport().setLens(lens);
    });

    const auto show = [=, this] {
        const Lens lens = state_.viewport().lens();
        centre->display(state_.viewport().lensCentreText());
        power->display(shown(lens.magnification, lens.magnification < 1e4 ? 4 : 2));
        follow->setChecked(lens.followsBest);
    };
    onChange({&state_.lineViewport(), &state_.planeViewport()}, this, show);
    show();
    return controlRow({new QLabel(tr("Lens")), centre, new QLabel("×"), power, follow});
}

} // namespace extremum
