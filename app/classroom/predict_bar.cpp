#include "app/classroom/predict_bar.hpp"

#include "widgets/text.hpp"

#include <QtWidgets>

namespace extremum {

PredictBar::PredictBar(LabState& state, QWidget* parent)
    : QWidget(parent), state_(state), prompt_(new Remark("riddle")),
      field_(new NumberField("guess", tr("Or type your guess and press Enter"))),
      next_(flatButton("nextRiddle", tr("Next question"), tr("Next question"))), score_(heading({})) {
    setObjectName("predictBar");
    score_->setObjectName("score");
    next_->setAutoRaise(false);
    field_->setMaximumWidth(8 * fontMetrics().height());
    QToolButton* close = flatButton("endPredicting", "×", tr("Stop predicting"));
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(6, 3, 4, 0);
    layout->addWidget(prompt_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{field_, next_, score_, close}) {
        layout->addWidget(widget);
    }
    connect(close, &QToolButton::clicked, this, [this] { state_.setPredicting(false); });
    connect(next_, &QToolButton::clicked, this, [this] {
        state_.select(state_.active()->setup.style, std::nullopt);
        state_.inspectNode(std::nullopt);
        state_.setStep(riddle_->step - 1);
    });
    connect(field_, &NumberField::entered, this, &PredictBar::guessPoint);
    connect(&state, &LabState::trialRequested, this, &PredictBar::guessPoint);
    connect(&state, &LabState::cellChosen, this, [this](CellPlace place) {
        if (asking() && riddle_->kind == Riddle::Kind::Cell) {
            reveal(riddle_->judge(place), {});
        }
    });
    connect(&state, &LabState::resultsChanged, this, [this] {
        answered_.clear();
        right_ = 0;
    });
    connect(&state, &LabState::changed, this, &PredictBar::refresh);
    hide();
    refresh();
}

void PredictBar::refresh() {
    riddle_ = state_.predicting() && state_.active() != nullptr
                  ? Riddle::after(*state_.active(), state_.step())
                  : std::nullopt;
    if (parentWidget() != nullptr) {
        setVisible(state_.predicting());
    }
    prompt_->say(asking()  ? localized(riddle_->prompt)
                 : riddle_ ? tr("See why on the right.")
                           : tr("This method has nothing more to decide."));
    field_->setVisible(asking() && riddle_->kind != Riddle::Kind::Cell);
    next_->setVisible(riddle_ && !asking());
    score_->setText(tr("Score: %1 of %2").arg(right_).arg(answered_.size()));
}

void PredictBar::guessPoint(const std::vector<double>& x) {
    if (!state_.predicting() || !asking() || riddle_->kind == Riddle::Kind::Cell) {
        return;
    }
    if (x.size() != riddle_->answer.size()) {
        state_.setReply({localized(
            Text("The point needs %1 coordinates, not %2.").with(riddle_->answer.size(), x.size()))});
        return;
    }
    field_->clear();
    reveal(riddle_->judge(*state_.active(), x, state_.results().problem.view),
           riddle_->kind == Riddle::Kind::Point ? x : Location());
}

void PredictBar::reveal(const Riddle::Judgement& judgement, const Location& guess) {
    const std::size_t step = riddle_->step;
    right_ += answered_.emplace(state_.active()->setup.style, step).second && judgement.right ? 1 : 0;
    state_.setStep(step);
    state_.setReply({localized(judgement.text), judgement.right, guess});
}

} // namespace extremum
