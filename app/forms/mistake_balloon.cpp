#include "app/forms/mistake_balloon.hpp"

#include "app/forms/problem_panel.hpp"
#include "widgets/flat_style.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"

#include <QtWidgets>

namespace extremum {

MistakeBalloon::MistakeBalloon(ExperimentController& controller, QWidget* parent)
    : QWidget(parent), controller_(controller), remark_(new Remark("mistake")),
      offer_(iconButton("addSliders", Glyph::Settings,
                        tr("Make a constant of each of these letters, with a slider for its value"), "…")) {
    offer_->setAutoRaise(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 8, 10, 8);
    layout->addWidget(remark_);
    layout->addWidget(offer_, 0, Qt::AlignLeft);
    connect(offer_, &QToolButton::clicked, this, &MistakeBalloon::addConstants);
    hide();
}

void MistakeBalloon::follow(const QLineEdit& formula, const QLineEdit& bounds) {
    letters_.clear();
    remark_->say({});
    const QLineEdit* field = &formula;
    for (const ExperimentController::Mistake& mistake : controller_.mistakes()) {
        if (!mistake.error.unknownLetter().empty() && !mistake.method) {
            letters_ = unknownLetters(controller_.document().experiment().problem);
        }
        if (mistake.error.field() == "formula" && letters_.empty()) {
            remark_->complain(complaintAbout(mistake.error, formula.text()));
        } else if (!isInForms(mistake) && letters_.empty()) {
            remark_->complain(localized(mistake.error.cause()));
            field = mistake.error.field() == "bounds" ? &bounds : field;
        }
    }
    QStringList names;
    std::ranges::transform(letters_, std::back_inserter(names), fromView);
    if (!names.isEmpty()) {
        remark_->say(
            tr("These letters have no value yet: %1. Each can be a constant that you move with a slider.")
                .arg(names.join(", ")));
        offer_->setText(tr("Add a slider for %1 (Enter)").arg(names.join(", ")));
    }
    offer_->setVisible(!names.isEmpty());
    setVisible(!remark_->text().isEmpty());
    const int wide = 28 * fontMetrics().height();
    const QPoint corner =
        parentWidget()->mapFromGlobal(field->mapToGlobal(field->rect().bottomLeft())) + QPoint(0, 4);
    setGeometry(std::max(0, std::min(corner.x(), parentWidget()->width() - wide)), corner.y(), wide,
                std::max(layout()->totalHeightForWidth(wide), 0));
    raise();
    update();
}

bool MistakeBalloon::addConstants() {
    if (letters_.empty()) {
        return false;
    }
    ProblemSpec changed = controller_.document().experiment().problem;
    for (const std::string& letter : letters_) {
        changed.constants.push_back({letter, "1"});
    }
    controller_.document().editProblem(tr("adding a constant"), changed, nullptr);
    emit constantsAdded();
    return true;
}

void MistakeBalloon::paintEvent(QPaintEvent* /*event*/) {
    const PlotPalette colours(palette());
    QPainter painter(this);
    paintPatch(painter, rect(), colours.paper, letters_.empty() ? colours.warning : colours.muted, 7);
}

} // namespace extremum
