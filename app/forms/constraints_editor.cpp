#include "app/forms/constraints_editor.hpp"

#include "core/problem/names.hpp"
#include "widgets/text.hpp"

#include <QVBoxLayout>

namespace extremum {

ConstraintsEditor::ConstraintsEditor(ExperimentController& controller, QWidget* parent)
    : QWidget(parent), controller_(controller), rowLayout_(new QVBoxLayout) {
    QToolButton* add =
        iconButton("addConstraint", Glyph::Add, tr("Add a constraint. They are checked from the top down."),
                   tr("Constraint"));
    connect(add, &QToolButton::clicked, this, [this] {
        change(tr("adding a constraint"), [](Lines& all) { all.emplace_back(); });
        rows_[lines().size() - 1].field->setFocus();
    });
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    layout->addLayout(rowLayout_);
    layout->addWidget(add, 0, Qt::AlignLeft);
    connect(&controller, &ExperimentController::checked, this, &ConstraintsEditor::refresh);
    onChange({&controller.quiz()}, this, [this] {
        if (hidden_ != controller_.quiz().functionHidden()) {
            refresh();
        }
    });
    refresh();
}

ConstraintsEditor::Lines ConstraintsEditor::lines() const {
    return spelledOut(controller_.document().experiment().problem).constraints.value_or(Lines());
}

void ConstraintsEditor::change(const QString& name, const std::function<void(Lines&)>& edit,
                               const void* source) {
    ProblemSpec changed = controller_.document().experiment().problem;
    changed.constraints = lines();
    edit(*changed.constraints);
    controller_.document().editProblem(name, changed, source);
}

void ConstraintsEditor::addRow() {
    const std::size_t number = rows_.size();
    const Row row{
        new QWidget,
        textField("text", tr("A constraint, such as x^2 <= 4 or 1 < x < 2, or a declaration, such as “x, y "
                             "integer” or “x free”. An expression g with no sign means g ≤ 0.")),
        iconButton("up", Glyph::Up, tr("Check this constraint earlier")), new Remark("remark")};
    QToolButton* remove = iconButton("remove", Glyph::Close, tr("Remove this constraint"));
    row.widget->setObjectName(QString("constraint%1").arg(number));
    row.field->setPlaceholderText("g(x) <= 0");
    row.up->setEnabled(number > 0);
    auto* layout = new QVBoxLayout(row.widget);
    layout->setContentsMargins({});
    layout->setSpacing(1);
    QWidget* controls = fieldRow({row.field, row.up, remove});
    controls->layout()->setSpacing(0);
    layout->addWidget(controls);
    layout->addWidget(row.remark);
    rowLayout_->addWidget(row.widget);
    rows_.push_back(row);

    connect(row.field, &QLineEdit::textEdited, this, [this, number](const QString& text) {
        change(
            tr("change of a constraint"), [&](Lines& all) { all[number] = text.toStdString(); },
            rows_[number].field);
    });
    connect(row.up, &QToolButton::clicked, this, [this, number] {
        change(tr("reordering the constraints"),
               [&](Lines& all) { std::swap(all[number], all[number - 1]); });
    });
    connect(remove, &QToolButton::clicked, this, [this, number] {
        change(tr("removing a constraint"),
               [&](Lines& all) { all.erase(all.begin() + static_cast<std::ptrdiff_t>(number)); });
    });
}

void ConstraintsEditor::refresh() {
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

void ConstraintsEditor::showReading(std::size_t number) {
    const Row& row = rows_[number];
    for (const ExperimentController::Mistake& mistake : controller_.mistakes()) {
        if (mistake.error.field() == constraintField(number)) {
            row.remark->complain(complaintAbout(mistake.error, row.field->text()));
            return;
        }
    }
    QStringList reading;
    if (const std::optional<Problem>& problem = controller_.problem(); problem && !hidden_) {
        const Names names(*problem);
        for (std::size_t i = 0; i < problem->constraints.size(); ++i) {
            if (problem->constraints[i].row == number) {
                reading << fromView(names.constraint(i) + ": " + problem->constraints[i].echo);
            }
        }
    }
    row.remark->say(reading.join('\n'));
}

} // namespace extremum
