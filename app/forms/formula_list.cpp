#include "app/forms/formula_list.hpp"

#include "core/problem/names.hpp"
#include "widgets/text.hpp"

#include <QVBoxLayout>

namespace extremum {

FormulaList::Terms FormulaList::termsOf(Kind kind) {
    if (kind == Kind::Criteria) {
        return {&ProblemSpec::criteria,
                criterionField,
                "criterion%1",
                "addCriterion",
                tr("Criterion"),
                tr("Add a further criterion: a second function to optimise at the same time."),
                tr("A further criterion, such as (x - 2)^2. Write “-> max” or “-> min” after it if its "
                   "direction differs from the first one's."),
                "f(x) -> min",
                tr("Remove this criterion"),
                tr("adding a criterion"),
                tr("change of a criterion"),
                tr("removing a criterion")};
    }
    return {&ProblemSpec::constraints,
            constraintField,
            "constraint%1",
            "addConstraint",
            tr("Constraint"),
            tr("Add a constraint. They are checked from the top down."),
            tr("A constraint, such as x^2 <= 4 or 1 < x < 2, or a declaration, such as “x, y integer” or “x "
               "free”. An expression g with no sign means g ≤ 0."),
            "g(x) <= 0",
            tr("Remove this constraint"),
            tr("adding a constraint"),
            tr("change of a constraint"),
            tr("removing a constraint")};
}

FormulaList::FormulaList(ExperimentController& controller, Kind kind, QWidget* parent)
    : QWidget(parent), controller_(controller), kind_(kind), terms_(termsOf(kind)),
      rowLayout_(new QVBoxLayout) {
    QToolButton* add = iconButton(terms_.addName, Glyph::Add, terms_.addTip, terms_.button);
    connect(add, &QToolButton::clicked, this, [this] {
        change(terms_.adding, [](Lines& all) { all.emplace_back(); });
        rows_[lines().size() - 1].field->setFocus();
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(rowLayout_);
    layout->addWidget(add, 0, Qt::AlignLeft);
    connect(&controller, &ExperimentController::checked, this, &FormulaList::refresh);
    onChange({&controller.quiz()}, this, [this] {
        if (hidden_ != controller_.quiz().functionHidden()) {
            refresh();
        }
    });
    refresh();
}

FormulaList::Lines FormulaList::lines() const {
    return (spelledOut(controller_.document().experiment().problem).*terms_.lines).value_or(Lines());
}

void FormulaList::change(const QString& name, const std::function<void(Lines&)>& edit, const void* source) {
    ProblemSpec changed = controller_.document().experiment().problem;
    changed.*terms_.lines = lines();
    edit(*(changed.*terms_.lines));
    controller_.document().editProblem(name, changed, source);
}

void FormulaList::addRow() {
    const std::size_t number = rows_.size();
    const Row row{new QWidget, textField("text", terms_.fieldTip),
                  iconButton("up", Glyph::Up, tr("Check this constraint earlier")), new Remark("remark")};
    QToolButton* remove = iconButton("remove", Glyph::Close, terms_.removeTip);
    row.widget->setObjectName(terms_.name.arg(number));
    row.field->setPlaceholderText(terms_.placeholder);
    row.up->setEnabled(number > 0);
    auto* layout = new QVBoxLayout(row.widget);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    QWidget* controls = fieldRow({row.field, row.up, remove});
    controls->layout()->setSpacing(0);
    row.up->setVisible(kind_ == Kind::Constraints);
    layout->addWidget(controls);
    layout->addWidget(row.remark);
    rowLayout_->addWidget(row.widget);
    rows_.push_back(row);

    connect(row.field, &QLineEdit::textEdited, this, [this, number](const QString& text) {
        change(terms_.changing, [&](Lines& all) { all[number] = text.toStdString(); }, rows_[number].field);
    });
    connect(row.up, &QToolButton::clicked, this, [this, number] {
        change(tr("reordering the constraints"),
               [&](Lines& all) { std::swap(all[number], all[number - 1]); });
    });
    connect(remove, &QToolButton::clicked, this, [this, number] {
        change(terms_.removing,
               [&](Lines& all) { all.erase(all.begin() + static_cast<std::ptrdiff_t>(number)); });
    });
}

void FormulaList::refresh() {
    const Lines all = lines();
    hidden_ = controller_.quiz().functionHidden();
    while (rows_.size() < all.size()) {
        addRow();
    }
    // Spare rows are hidden, not deleted: one of them may be in the middle of its own click.
    for (std::size_t number = 0; number < rows_.size(); ++number) {
        rows_[number].widget->setVisible(number < all.size());
        if (number < all.size()) {
            showText(rows_[number].field, all[number]);
            rows_[number].field->setEchoMode(hidden_ ? QLineEdit::Password : QLineEdit::Normal);
            showReading(number);
        }
    }
}

void FormulaList::showReading(std::size_t number) {
    const Row& row = rows_[number];
    for (const ExperimentController::Mistake& mistake : controller_.mistakes()) {
        if (mistake.error.field() == terms_.field(number)) {
            row.remark->complain(complaintAbout(mistake.error, row.field->text()));
            return;
        }
    }
    QStringList reading;
    if (const std::optional<Problem>& problem = controller_.problem(); problem && !hidden_) {
        const Names names(*problem);
        for (std::size_t i = 0; i < problem->constraints.size(); ++i) {
            if (kind_ == Kind::Constraints && problem->constraints[i].row == number) {
                reading << fromView(names.constraint(i) + ": " + problem->constraints[i].echo);
            }
        }
        for (std::size_t i = 0; i < problem->criteria.size(); ++i) {
            if (const Criterion& own = problem->criteria[i]; kind_ == Kind::Criteria && own.row == number) {
                reading << fromView(Names::criterion(i + 1) + ": " + own.echo +
                                    (own.maximize ? " → max" : " → min"));
            }
        }
    }
    row.remark->say(reading.join('\n'));
}

} // namespace extremum
