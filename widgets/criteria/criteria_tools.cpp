#include "widgets/criteria/criteria_tools.hpp"

#include "widgets/controls.hpp"
#include "widgets/criteria/level_line.hpp"
#include "widgets/text.hpp"

#include <QHBoxLayout>

namespace extremum {

CriteriaTools::CriteriaTools(SelectionState& selection, QWidget* parent)
    : QWidget(parent), selection_(selection),
      pair_(quiet(comboBox("criteriaPair", tr("The two criteria that are plotted")))),
      kind_(quiet(comboBox("levelKind", tr("How your level line combines the criteria: by their weighted "
                                           "sum, or by the largest weighted shortfall")))),
      weights_(new Slider("levelWeights",
                          tr("Move the slider to give one criterion more weight. The level line rolls along "
                             "the front, and the point that it touches is selected."))) {
    kind_->addItems({tr("Sum"), tr("Minimax")});
    weights_->setRange(0, 400);
    weights_->setValue(200);
    weights_->setSingleStep(4);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(6, 0, 0, 0);
    row->setSpacing(4);
    row->addWidget(new QLabel(tr("Weights")));
    row->addWidget(weights_, 1);
    for (QComboBox* box : {kind_, pair_}) {
        box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
        row->addWidget(box);
        connect(box, &QComboBox::activated, this, &CriteriaTools::slide);
    }
    connect(weights_, &QSlider::valueChanged, this, &CriteriaTools::slide);
    connect(&selection.timeline(), &TimelineState::groundReplaced, this,
            [this] { selection_.setCriteriaChoice({.corner = kind_->currentIndex() == 1}); });
    onChange({&selection}, this, &CriteriaTools::follow);
    follow();
}

void CriteriaTools::slide() {
    CriteriaChoice choice = selection_.criteriaChoice();
    choice.axes = pairs_.at(pair_->currentIndex());
    choice.corner = kind_->currentIndex() == 1;
    if (sender() != pair_) { // Moving the slider to the right moves the point to the right.
        choice.share = 1 - static_cast<double>(weights_->value()) / weights_->maximum();
    }
    selection_.together([&] {
        selection_.setCriteriaChoice(choice);
        if (const std::optional<LevelLine> line = LevelLine::of(selection_)) {
            selection_.select(selection_.active()->setup.identity, line->touched);
        }
    });
}

void CriteriaTools::follow() {
    const std::size_t count =
        std::max<std::size_t>(selection_.timeline().results().problem.criterionCount(), 2);
    if (pairs_.size() != count * (count - 1) / 2) {
        pairs_.clear();
        pair_->clear();
        for (std::size_t first = 0; first < count; ++first) {
            for (std::size_t second = first + 1; second < count; ++second) {
                pairs_.push_back({first, second});
                pair_->addItem(fromView(Names::criterion(first) + ", " + Names::criterion(second)));
            }
        }
        pair_->setVisible(count > 2);
    }
    pair_->setCurrentIndex(
        static_cast<int>(std::ranges::find(pairs_, selection_.criteriaChoice().axes) - pairs_.begin()));
}

} // namespace extremum
