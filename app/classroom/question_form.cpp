#include "app/classroom/question_form.hpp"

#include "app/common/language.hpp"
#include "core/math/limits.hpp"
#include "core/table/sheet.hpp"
#include "widgets/controls.hpp"

#include <QtWidgets>

namespace extremum {
namespace {

constexpr int mostOptions = 6;

} // namespace

QString wordsIn(const QJsonValue& value) {
    return value.isObject() ? value[currentLanguage()].toString(value["en"].toString()) : value.toString();
}

void setWords(QJsonObject& object, const QString& key, const QString& text) {
    if (text.trimmed().isEmpty()) {
        object.remove(key);
    } else if (object.value(key).isObject()) {
        QJsonObject words = object.value(key).toObject();
        words[currentLanguage()] = text;
        object[key] = words;
    } else {
        object[key] = text;
    }
}

QuestionForm::QuestionForm()
    : form_(new QFormLayout(this)), kind_(comboBox("questionKind", tr("Question"))),
      options_(new QTableWidget(mostOptions, 2)),
      right_(spinBox("questionRight", tr("The right answer"), 1, mostOptions)),
      measure_(comboBox("questionMeasure", tr("About"))),
      method_(spinBox("questionMethod", tr("Of method number"), 1, limits::methodsCompared)),
      within_(spinBox("questionWithin", tr("May miss by, %"), 0, 100)),
      relation_(comboBox("questionRelation", tr("Must be"))),
      limit_(textField("questionLimit", tr("This number"))), hint_(textField("questionHint", tr("Hint"))) {
    kind_->addItems({tr("None"), tr("Choose an answer"), tr("Give a number of the run"),
                     tr("Reach a goal by changing the parameters"), tr("Answer in one’s own words")});
    relation_->addItem(tr("less than"), "below");
    relation_->addItem(tr("greater than"), "above");
    for (const auto& [id, name] :
         QList<std::pair<QString, QString>>{{"trials", tr("The number of trials")},
                                            {"iterations", tr("The number of iterations")},
                                            {"best", tr("The best value")},
                                            {"x1", tr("The first coordinate of the best point")},
                                            {"x2", tr("The second coordinate of the best point")},
                                            {"error", tr("The distance from the optimum")}}) {
        measure_->addItem(name, id);
    }
    for (int trial = 3; trial <= 8; ++trial) {
        measure_->addItem(tr("The point of trial %1").arg(trial), QString("trial%1").arg(trial));
    }
    options_->setObjectName("questionOptions");
    options_->setAccessibleName(tr("Answers"));
    options_->setHorizontalHeaderLabels({tr("Answer"), tr("Why it is wrong")});
    options_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    options_->setTabKeyNavigation(false);
    options_->setMaximumHeight(9 * fontMetrics().height());
    form_->setContentsMargins({});
    for (QWidget* field : std::initializer_list<QWidget*>{kind_, options_, right_, measure_, method_, within_,
                                                          relation_, limit_, hint_}) {
        form_->addRow(field->accessibleName(), field);
    }
    const auto send = [this] {
        showRows();
        if (!displaying_) {
            emit edited(question());
        }
    };
    for (const QComboBox* box : {kind_, measure_, relation_}) {
        connect(box, &QComboBox::currentIndexChanged, this, send);
    }
    for (const QSpinBox* box : {right_, method_, within_}) {
        connect(box, &QSpinBox::valueChanged, this, send);
    }
    connect(limit_, &QLineEdit::textChanged, this, send);
    connect(hint_, &QLineEdit::textChanged, this, send);
    connect(options_, &QTableWidget::cellChanged, this, send);
    showRows();
}

void QuestionForm::showRows() {
    const auto kind = static_cast<Kind>(kind_->currentIndex());
    const bool measures = kind == Kind::Number || kind == Kind::Goal;
    for (const auto& [field, shown] :
         std::initializer_list<std::pair<QWidget*, bool>>{{options_, kind == Kind::Choice},
                                                          {right_, kind == Kind::Choice},
                                                          {measure_, measures},
                                                          {method_, measures},
                                                          {within_, kind == Kind::Number},
                                                          {relation_, kind == Kind::Goal},
                                                          {limit_, kind == Kind::Goal},
                                                          {hint_, kind != Kind::None}}) {
        form_->setRowVisible(field, shown);
    }
}

void QuestionForm::display(const QJsonObject& question) {
    const QScopedValueRollback guard(displaying_, true);
    shown_ = question;
    Kind kind = question.isEmpty() ? Kind::None : Kind::Number;
    for (const auto& [key, own] :
         {std::pair("options", Kind::Choice), {"goal", Kind::Goal}, {"essay", Kind::Essay}}) {
        kind = question.contains(key) ? own : kind;
    }
    kind_->setCurrentIndex(static_cast<int>(kind));
    for (int row = 0; row < mostOptions; ++row) {
        options_->setItem(row, 0, new QTableWidgetItem(wordsIn(question["options"][row]["text"])));
        options_->setItem(row, 1, new QTableWidgetItem(wordsIn(question["options"][row]["why"])));
    }
    right_->setValue(question["answer"].toInt(question["expected"].toInt(1)));
    const QJsonObject measured = kind == Kind::Goal ? question["goal"][0].toObject() : question;
    const QString measure = measured["measure"].toString("trials");
    if (measure_->findData(measure) < 0) {
        measure_->addItem(measure, measure);
    }
    measure_->setCurrentIndex(measure_->findData(measure));
    method_->setValue(measured["method"].toInt(1));
    within_->setValue(qRound(100 * question["within"].toDouble(0.05)));
    relation_->setCurrentIndex(measured.contains("above") ? 1 : 0);
    const QJsonValue limit = measured[relation_->currentData().toString()];
    limit_->setText(limit.isDouble() ? QString::number(limit.toDouble()) : limit.toString());
    hint_->setText(wordsIn(question["hint"]));
    // Editing a question with more in it than these rows would drop the rest.
    const bool fits =
        !question.contains("fields") && question["goal"].toArray().size() <= 1 && !limit.isObject();
    for (QWidget* field :
         std::initializer_list<QWidget*>{measure_, method_, within_, relation_, limit_, hint_}) {
        field->setEnabled(fits);
    }
}

QJsonArray QuestionForm::options() const {
    const auto cell = [this](int row, int column) {
        return options_->item(row, column) == nullptr ? QString() : options_->item(row, column)->text();
    };
    int count = mostOptions;
    while (count > 0 && cell(count - 1, 0).trimmed().isEmpty()) {
        --count;
    }
    QJsonArray list;
    for (int row = 0; row < count; ++row) {
        QJsonObject option = shown_["options"][row].toObject();
        setWords(option, "text", cell(row, 0));
        setWords(option, "why", cell(row, 1));
        list << option;
    }
    return list;
}

QJsonObject QuestionForm::question() const {
    QJsonObject own;
    const auto carry = [&](const QStringList& keys) {
        for (const QString& key : keys) {
            own.insert(key, shown_[key]); // One that is absent stays so.
        }
    };
    QJsonObject measured{{"measure", measure_->currentData().toString()}, {"method", method_->value()}};
    switch (static_cast<Kind>(kind_->currentIndex())) {
    case Kind::None: return own;
    case Kind::Choice:
        own = {{"options", options()}, {"answer", right_->value()}};
        carry({"prediction"});
        break;
    case Kind::Number:
        own = measured;
        own["within"] = within_->value() / 100.0;
        carry({"prediction", "label", "why", "margin", "axis", "byHand", "quantity", "row", "column"});
        break;
    case Kind::Goal: {
        // What is no number is kept as typed, and named when the lesson is tried or saved.
        const std::optional<double> limit = Sheet::Entry{limit_->text().toStdString()}.number();
        measured[relation_->currentData().toString()] =
            limit ? QJsonValue(*limit) : QJsonValue(limit_->text());
        own = {{"goal", QJsonArray{measured}}};
        carry({"solution"});
        break;
    }
    case Kind::Essay: own = {{"essay", true}}; break;
    }
    carry({"hint"});
    setWords(own, "hint", hint_->text());
    return own;
}

} // namespace extremum
