#include "app/classroom/lesson_panel.hpp"

#include "core/formula/formula.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"
#include "widgets/typeset/typeset_view.hpp"

#include <QtWidgets>

namespace extremum {

LessonPanel::LessonPanel(std::optional<LessonProgress>& progress, ExperimentController& controller,
                         FileController& files, QWidget* parent)
    : Card(parent), progress_(progress), controller_(controller), files_(files), title_(heading({})),
      text_(new TypesetView("lessonText", LessonPanel::tr("The lesson"))), optionRow_(fieldRow({})),
      options_(new QButtonGroup(this)), number_(textField("lessonNumber", tr("Your answer"))),
      check_(new QPushButton(tr("Check"))),
      solution_(flatButton("lessonSolution", tr("Show a way"), tr("Show a way"))),
      back_(iconButton("lessonBack", Glyph::Back, tr("The page before"))),
      next_(flatButton("lessonNext", tr("Next ›"), tr("The next page"))) {
    setObjectName("lesson");
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    number_->setPlaceholderText(number_->accessibleName());
    number_->setMaximumWidth(9 * fontMetrics().height());
    check_->setObjectName("lessonCheck");
    check_->setFocusPolicy(Qt::TabFocus);
    next_->setAutoRaise(false);
    QToolButton* close = iconButton("lessonClose", Glyph::Close, tr("Leave the lesson"));
    QWidget* header = fieldRow({title_, back_, next_, close});
    static_cast<QBoxLayout*>(header->layout())->setStretch(0, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 4, 6, 6);
    layout->setSpacing(3);
    layout->addWidget(header);
    layout->addWidget(text_);
    layout->addWidget(fieldRow({optionRow_, number_, check_, solution_, nullptr}));

    const auto leave = [this] {
        progress_.reset();
        showPage();
    };
    const auto turnBy = [this](int pages) {
        if (mayLeavePage()) {
            turnTo(progress_->page + pages);
        }
    };
    connect(close, &QToolButton::clicked, this, leave);
    connect(back_, &QToolButton::clicked, this, [turnBy] { turnBy(-1); });
    connect(next_, &QToolButton::clicked, this, [turnBy] { turnBy(1); });
    connect(check_, &QPushButton::clicked, this, &LessonPanel::check);
    connect(solution_, &QToolButton::clicked, this, [this] {
        progress_->marks.emplace(progress_->page, false);
        controller_.document().edit(solution_->text(), *page().solution, nullptr,
                                    Document::StepChange{controller_.timeline().step(), SIZE_MAX});
        showText({}, false, true);
    });
    connect(&controller, &ExperimentController::opened, this, [this, leave] {
        if (!turning_) {
            leave();
        }
    });
    connect(&controller.job(), &BackgroundJob::busyChanged, this, [this] {
        if (checkDue_ && !controller_.job().busy()) {
            judge();
        }
    });
    showPage();
}

bool LessonPanel::start(Lesson lesson, const QString& path) {
    if (!mayLeavePage()) {
        return false;
    }
    progress_ = {std::move(lesson), path};
    turnTo(0);
    return true;
}

bool LessonPanel::mayLeavePage() {
    const Document& document = controller_.document();
    if (progress_ && !files_.hasFile() && document.notes() == page().setup.notes) {
        const bool exercise =
            page().asks == Lesson::Page::Asks::Goal && page().keepsToTheTask(document.experiment());
        if (exercise || document.experiment() == page().setup.experiment) {
            return true;
        }
    }
    return files_.mayDiscard();
}

void LessonPanel::turnTo(std::size_t page) {
    const QScopedValueRollback guard(turning_, true);
    checkDue_ = false;
    progress_->page = page;
    files_.replace(this->page().setup);
    showPage();
}

void LessonPanel::showPage() {
    checkDue_ = false;
    setVisible(progress_.has_value());
    controller_.quiz().setEndHidden(
        progress_ && !progress_->marks.contains(progress_->page) &&
        (page().asks == Lesson::Page::Asks::Choice || page().asks == Lesson::Page::Asks::Number));
    if (!progress_) {
        return;
    }
    qDeleteAll(options_->buttons());
    for (const Lesson::Option& option : page().options) {
        auto* button = new QRadioButton(option.words.text().replace("&", "&&"));
        button->setFocusPolicy(Qt::TabFocus);
        button->setMinimumWidth(3 * fontMetrics().height());
        options_->addButton(button, static_cast<int>(&option - page().options.data()));
        optionRow_->layout()->addWidget(button);
    }
    number_->clear();
    number_->setVisible(page().asks == Lesson::Page::Asks::Number);
    check_->setVisible(page().asks != Lesson::Page::Asks::Nothing);
    solution_->setVisible(page().solution.has_value());
    back_->setEnabled(progress_->page > 0);
    next_->setEnabled(progress_->page + 1 < progress_->lesson.pages.size());
    showText({}, false, page().asks == Lesson::Page::Asks::Nothing);
}

void LessonPanel::showText(const QString& verdict, bool right, bool explains) {
    const auto points = std::ranges::count_if(progress_->marks, [](const auto& mark) { return mark.second; });
    title_->setText(QString("%1  (%2/%3)")
                        .arg(progress_->lesson.title.text(), QString::number(progress_->page + 1),
                             QString::number(progress_->lesson.pages.size())) +
                    (progress_->marks.empty()
                         ? ""
                         : "    " + tr("Score: %1 of %2").arg(points).arg(progress_->marks.size())));
    const PlotPalette colours(palette());
    ProseWriter writer;
    QString html = writer.page(page().words.text());
    if (!verdict.isEmpty() || (explains && !page().explanation.text().isEmpty())) {
        html += "<p><b style='color: " + (right ? colours.good : colours.warning).name() + "'>" +
                richText(verdict) + "</b> " +
                (explains ? writer.sentence(page().explanation.text()).replace('\n', "<br>") : QString()) +
                "</p>";
    }
    text_->showPage(html);
    fitText();
}

void LessonPanel::fitText() {
    text_->document()->setTextWidth(text_->viewport()->width());
    text_->setFixedHeight(
        std::min(qCeil(text_->document()->size().height()) + 2, 9 * fontMetrics().height()));
}

void LessonPanel::resizeEvent(QResizeEvent* event) {
    Card::resizeEvent(event);
    fitText();
}

void LessonPanel::check() {
    if (page().asks !=
        Lesson::Page::Asks::Goal) { // A prediction is about the experiment as the page set it up.
        controller_.document().edit(check_->text(), page().setup.experiment);
    }
    checkDue_ = true;
    if (!controller_.job().busy()) {
        judge();
    }
}

void LessonPanel::judge() {
    checkDue_ = false;
    const Results& results = controller_.timeline().results();
    bool right = false;
    QString answer;
    if (page().asks == Lesson::Page::Asks::Goal) {
        if (!controller_.mistakes().empty() || !page().reachesGoal(results)) {
            showText(page().keepsToTheTask(controller_.document().experiment())
                         ? tr("Not yet. Keep trying.")
                         : tr("The problem and the methods must stay those of the lesson. Undo brings them "
                              "back."));
            return;
        }
        right = true;
    } else if (page().asks == Lesson::Page::Asks::Choice) {
        if (options_->checkedId() < 0) {
            showText(tr("Choose an answer first."));
            return;
        }
        const std::optional<std::size_t> own = page().rightOption(results);
        right = own == options_->checkedId();
        answer = own ? page().options[*own].words.text() : "—";
    } else {
        try {
            right = page().accepts(readNumber(number_->text().toStdString()), results);
        } catch (const InputError&) {
            showText(tr("Type a number first."));
            return;
        }
        answer = shown(page().measure.in(results), 7);
    }
    progress_->marks.emplace(progress_->page, right);
    controller_.quiz().setEndHidden(false);
    controller_.quiz().setFunctionHidden(false);
    controller_.timeline().setStep(SIZE_MAX);
    const QString form = right ? tr("Right: %1.") : tr("The run says otherwise: %1.");
    showText(answer.isEmpty() ? tr("Done.") : form.arg(answer), right, true);
}

} // namespace extremum
