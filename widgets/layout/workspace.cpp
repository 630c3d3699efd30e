#include "widgets/layout/workspace.hpp"

#include "widgets/layout/caption_strip.hpp"
#include "widgets/layout/picture_tools.hpp"
#include "widgets/layout/view_frame.hpp"

#include <QtWidgets>

namespace extremum {

Workspace::Workspace(LabState& state, QVariantMap& arrangement, bool presenting)
    : state_(state), arrangement_(arrangement), presenting_(presenting), pages_(explanationPages(state)),
      main_(new QWidget), stage_(new Card), greater_(new QSplitter), lesser_(new QSplitter),
      side_(new QSplitter(Qt::Vertical)) {
    setObjectName("workspace");
    setFocusPolicy(Qt::ClickFocus);
    auto* column = new QVBoxLayout(main_);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(stage_, 1000);
    for (ViewSpec& spec : viewSpecs(state, pages_)) {
        addView(std::move(spec));
    }
    view("explanation").frame->fill(nullptr, pages_);
    greater_->addWidget(lesser_);
    tools_ = new PictureTools(state, view("picture").frame->button());
    auto* rows = new QVBoxLayout(stage_);
    rows->setContentsMargins(3, 1, 3, 1);
    rows->setSpacing(0);
    rows->addWidget(tools_);
    rows->addWidget(greater_, 1);
    rows->addWidget(new CaptionStrip(state, presenting ? 1.45 : 1.08));
    tools_->setVisible(!presenting);
    addWidget(main_);
    addWidget(side_);
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), greater_, lesser_, side_}) {
        splitter->setChildrenCollapsible(false);
        connect(splitter, &QSplitter::splitterMoved, this, [this, splitter] {
            const QList<int> sizes = splitter->sizes();
            arrangement_[keyOf(*splitter)] = QVariantList(sizes.begin(), sizes.end());
        });
    }
    onChange({&state.lineViewport(), &state.planeViewport()}, this, &Workspace::arrange);
    arrange();
}

void Workspace::addView(ViewSpec spec) {
    auto* frame = new ViewFrame(spec.id, spec.title, spec.place != ViewSpec::Place::Stage);
    auto* action = new QAction(spec.title, this);
    action->setObjectName(spec.id + "Shown");
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, [this, id = spec.id](bool on) { setShown(id, on); });
    connect(&frame->button(), &QToolButton::clicked, this,
            [this, id = spec.id] { maximise(maximised_.isEmpty() ? id : QString()); });
    if (spec.place == ViewSpec::Place::Side) {
        side_->addWidget(frame);
    } else if (spec.place == ViewSpec::Place::Under) {
        main_->layout()->addWidget(frame);
    } else {
        (spec.id == "drawing" || spec.id == "tables" ? lesser_ : greater_)->addWidget(frame);
    }
    views_.push_back({std::move(spec), frame, action});
}

const Workspace::View& Workspace::view(const QString& id) const {
    return *std::ranges::find(views_, id, [](const View& own) { return own.spec.id; });
}

QList<QAction*> Workspace::viewActions() const {
    QList<QAction*> actions;
    std::ranges::transform(views_, std::back_inserter(actions), &View::action);
    return actions;
}

const QList<QAction*>& Workspace::drawingActions() const {
    return tools_->drawingActions();
}

void Workspace::setShown(const QString& id, bool shown) {
    maximised_.clear();
    arrangement_["shown/" + id] = shown;
    // Whether the lens is open is saved with the experiment, and only its claim to room is kept here.
    if (id == "lens") {
        if (!shown) {
            arrangement_.remove("shown/lens");
        }
        Lens lens = state_.viewport().lens();
        lens.visible = shown;
        state_.viewport().setLens(lens);
    }
    arrange();
}

void Workspace::maximise(const QString& id) {
    maximised_ = id;
    arrange();
}

void Workspace::toggleMaximised() {
    const auto focused = std::ranges::find_if(
        views_, [](const View& own) { return own.frame->isAncestorOf(QApplication::focusWidget()); });
    const QString id = focused != views_.end() ? focused->spec.id : shown_.value(0);
    maximise(maximised_.isEmpty() ? id : QString());
}

void Workspace::reset() {
    arrangement_.clear();
    shown_.clear();
    setShown("lens", true);
    arrangement_.clear();
    arrange();
}

QStringList Workspace::usualViews() const {
    const auto asked = [this](const ViewSpec& spec) { return arrangement_.value("shown/" + spec.id); };
    const auto wanted = [&](const ViewSpec& spec) {
        const bool usual = !spec.usual || spec.usual();
        const bool allowed = !presenting_ || spec.place == ViewSpec::Place::Stage;
        return allowed && spec.filled() &&
               (asked(spec).isValid() && spec.id != "lens" ? asked(spec).toBool() : usual);
    };
    int lines = height() / fontMetrics().height();
    for (const View& own : views_) {
        lines -= own.spec.place == ViewSpec::Place::Side && wanted(own.spec) && asked(own.spec).isValid()
                     ? own.spec.lines / 2
                     : 0;
    }
    QStringList ids;
    for (const View& own : views_) {
        const int needs =
            own.spec.place == ViewSpec::Place::Side && !asked(own.spec).isValid() ? own.spec.lines : 0;
        if (wanted(own.spec) && (needs == 0 || needs <= lines || own.spec.id == "explanation")) {
            ids << own.spec.id;
            lines -= needs;
        }
    }
    return ids;
}

void Workspace::arrange() {
    const QPointer<QWidget> focused = QApplication::focusWidget();
    const bool hadFocus = focused && isAncestorOf(focused);
    const QStringList usual = usualViews();
    maximised_ = usual.contains(maximised_) ? maximised_ : QString();
    const QStringList wanted = maximised_.isEmpty() ? usual : QStringList{maximised_};
    for (const View& own : views_) {
        own.action->setVisible(own.spec.filled());
        own.action->setChecked(usual.contains(own.spec.id));
        if (wanted.contains(own.spec.id) && own.frame->content() == nullptr) {
            const ViewSpec::Parts parts = own.spec.make();
            own.frame->fill(parts.header, parts.content);
        }
        if (auto* switching = qobject_cast<SwitchingView*>(own.frame->content());
            switching != nullptr && wanted.contains(own.spec.id)) {
            switching->follow();
        }
    }
    const auto* picture = qobject_cast<SwitchingView*>(view("picture").frame->content());
    if (QWidget* home = wanted.contains("picture") ? picture->currentWidget() : nullptr;
        focusProxy() != home) {
        setFocusProxy(home);
    }
    if (std::exchange(shown_, wanted) != wanted || property("maximised") != maximised_) {
        setProperty("maximised", maximised_);
        QList<int> heights;
        for (const View& own : views_) {
            own.frame->setVisible(wanted.contains(own.spec.id));
            own.frame->showMaximised(own.spec.id == maximised_);
            own.frame->button().setVisible(wanted.contains(own.spec.id) && !presenting_);
            if (own.spec.place == ViewSpec::Place::Side) {
                heights << (own.spec.id == "explanation" ? 1200 : 1000) * own.spec.lines;
            }
        }
        const auto anyAt = [&](ViewSpec::Place place) {
            return std::ranges::any_of(wanted,
                                       [&](const QString& id) { return view(id).spec.place == place; });
        };
        const bool hasStage = maximised_.isEmpty() || anyAt(ViewSpec::Place::Stage);
        stage_->setVisible(hasStage);
        main_->setVisible(hasStage || anyAt(ViewSpec::Place::Under));
        side_->setVisible(anyAt(ViewSpec::Place::Side));
        lesser_->setVisible(wanted.contains("drawing") || wanted.contains("tables"));
        greater_->setOrientation(wanted.contains("picture") && !wanted.contains("criteria") ? Qt::Vertical
                                                                                            : Qt::Horizontal);
        lesser_->setOrientation(wanted.contains("tree") ? Qt::Vertical : Qt::Horizontal);
        divide(*greater_, {7200, 7200, 3200, wanted.contains("picture") ? 2800 : 3200});
        divide(*lesser_, {4400, 5600});
        divide(*side_, heights);
        divideWidth();
    }
    if (hadFocus && (QApplication::focusWidget() != focused || !focused->isVisible())) {
        setFocus(); // Or it would stay with some field, and Space with it.
    }
}

/// The side keeps its width when the forms unfold, since text suffers more from narrowing than a picture.
void Workspace::divideWidth() {
    const int side = std::min(window()->width() / 4 - 4, 2 * width() / 5);
    divide(*this, {10 * (width() - side - handleWidth()), 10 * side});
}

QString Workspace::keyOf(const QSplitter& splitter) const {
    QString key = "sizes/";
    for (const View& own : views_) {
        key += &splitter != this && own.frame->parentWidget() == &splitter && shown_.contains(own.spec.id)
                   ? own.spec.id + "+"
                   : "";
    }
    return key;
}

void Workspace::divide(QSplitter& splitter, const QList<int>& usual) {
    QList<int> sizes;
    for (const QVariant& size : arrangement_.value(keyOf(splitter)).toList()) {
        sizes << 10 * size.toInt();
    }
    splitter.setSizes(sizes.size() == splitter.count() ? sizes : usual);
}

void Workspace::resizeEvent(QResizeEvent* event) {
    QSplitter::resizeEvent(event);
    arrange();
    divideWidth();
}

} // namespace extremum
