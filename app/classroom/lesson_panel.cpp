#include "app/classroom/lesson_panel.hpp"

#include "app/classroom/answer_form.hpp"
#include "app/classroom/student_dialog.hpp"
#include "core/formula/formula.hpp"
#include "widgets/plot_palette.hpp"
#include "widgets/text.hpp"
#include "widgets/typeset/typeset_view.hpp"

#include <QtWidgets>

namespace extremum {

LessonPanel::LessonPanel(std::optional<LessonProgress>& progress, ExperimentController& controller,
                         FileController& files, QWidget* parent)
    : Card(parent), progress_(progress), controller_(controller), files_(files),
      title_(new BriefLabel("lessonTitle", 1)), score_(new QLabel),
      contents_(comboBox("lessonContents", tr("The pages"))),
      text_(new TypesetView("lessonText", LessonPanel::tr("The lesson"))),
      check_(new QPushButton(tr("Check"))), hint_(flatButton("lessonHint", tr("Hint"), tr("Hint"))),
      solution_(flatButton("lessonSolution", tr("Show a way"),
                           tr("Shows the solution. The page then earns no mark."))),
      handIn_(flatButton("lessonHandIn", tr("Hand in…"),
                         tr("Saves your answers as one file for the instructor."))),
      back_(iconButton("lessonBack", Glyph::Back, tr("The page before"))),
      next_(flatButton("lessonNext", tr("Next ›"), tr("The next page"))), pause_(new QTimer(this)) {
    setObjectName("lesson");
    check_->setObjectName("lessonCheck");
    check_->setFocusPolicy(Qt::TabFocus);
    contents_->setMaxVisibleItems(25);
    pause_->setSingleShot(true);
    pause_->setInterval(500);
    connect(pause_, &QTimer::timeout, this, &LessonPanel::keepPending);
    next_->setAutoRaise(false);
    handIn_->setAutoRaise(false);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 4, 6, 6);
    layout->setSpacing(4);
    layout->addWidget(makeHeader());
    layout->addWidget(contents_);
    layout->addWidget(text_, 1);
    answerRow_ = new QBoxLayout(QBoxLayout::LeftToRight);
    answerRow_->addWidget(fieldRow({check_, hint_, solution_, nullptr, handIn_, back_, next_}));
    layout->addLayout(answerRow_);

    const auto goTo = [this](std::size_t number) {
        if (mayLeavePage()) {
            putPageAside();
            turnTo(number);
        } else {
            showStanding();
        }
    };
    connect(back_, &QToolButton::clicked, this, [this, goTo] { goTo(progress_->work.page - 1); });
    connect(next_, &QToolButton::clicked, this, [this, goTo] { goTo(progress_->work.page + 1); });
    connect(contents_, &QComboBox::activated, this, goTo);
    connect(check_, &QPushButton::clicked, this, &LessonPanel::check);
    connect(hint_, &QToolButton::clicked, this,
            [this] { showVerdict({.advice = tr("Hint: %1").arg(page().hint.text())}); });
    connect(solution_, &QToolButton::clicked, this, &LessonPanel::giveUp);
    connect(handIn_, &QToolButton::clicked, this, &LessonPanel::handIn);
    connect(&controller, &ExperimentController::opened, this, [this] {
        if (!turning_) {
            leave();
        }
    });
    showPage();
}

LessonPanel::~LessonPanel() {
    try {
        if (unkept_) {
            unkept_->keep();
        }
    } catch (const std::runtime_error& error) {
        qWarning("%s", error.what()); // There is no window left to say it in.
    }
}

QWidget* LessonPanel::makeHeader() {
    title_->setFont(boldFont());
    score_->setObjectName("lessonScore");
    QToolButton* more =
        iconButton("lessonMore", Glyph::Down, tr("Hand in, write the report, or start again"));
    auto* menu = new QMenu(more);
    addWorkActions(*menu);
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    QToolButton* close =
        iconButton("lessonClose", Glyph::Close, tr("Leave the lesson. Your answers are kept."));
    connect(close, &QToolButton::clicked, this, &LessonPanel::leave);
    QWidget* header = fieldRow({title_, score_, more, close});
    static_cast<QBoxLayout*>(header->layout())->setStretch(0, 1);
    return header;
}

void LessonPanel::begin(const Lesson& lesson) {
    keepPending();
    if (lesson.kind == Lesson::Kind::WarmUp && lesson.variants == 1) {
        resume(Submission::resumed(lesson, {}));
        return;
    }
    auto* dialog = new StudentDialog(lesson, window());
    connect(dialog, &StudentDialog::chosen, this, &LessonPanel::resume);
    dialog->open();
}

bool LessonPanel::resume(Submission work) {
    if (!mayLeavePage()) {
        return false;
    }
    keepPending();
    progress_ = {std::move(work)};
    for (const auto& [number, answer] : progress_->work.answers) {
        if (const std::optional<bool> mark = progress_->work.markOn(number)) {
            progress_->marks[number] = *mark;
        }
    }
    turnTo(progress_->work.page);
    return true;
}

void LessonPanel::leave() {
    keepPending();
    progress_.reset();
    showPage();
}

bool LessonPanel::isOpen() const {
    const auto mark = progress_->marks.find(progress_->work.page);
    return given() == nullptr ||
           (page().byHand && !given()->gaveUp && mark != progress_->marks.end() && !mark->second);
}

bool LessonPanel::mayLeavePage() {
    const Document& document = controller_.document();
    // A lesson invites changes to its experiment, so only another problem or notes count as work of one's
    // own.
    if (progress_ && !files_.hasFile() && document.notes() == page().setup.notes &&
        sameFunction(document.experiment().problem, page().setup.experiment.problem)) {
        return true;
    }
    return files_.mayDiscard();
}

const Answer* LessonPanel::draft() const {
    const auto found = progress_->drafts.find(progress_->work.page);
    return found != progress_->drafts.end() && isOpen() ? &found->second : nullptr;
}

void LessonPanel::putPageAside() {
    Answer answer = form_->answer();
    const Experiment& experiment = controller_.document().experiment();
    if (!page().byHand && experiment != page().setup.experiment && controller_.mistakes().empty() &&
        sameFunction(experiment.problem, page().setup.experiment.problem)) {
        answer.experiment = experiment;
    }
    progress_->drafts[progress_->work.page] = answer;
    if (page().asks == Lesson::Page::Asks::Goal && isOpen() && answer.experiment &&
        page().keepsToTheTask(experiment) && page().isRight(answer, page().resultsFor(answer))) {
        answer.attempts = 1;
        record(answer, true);
    }
}

QString LessonPanel::pagesLeft() const {
    const Submission& work = progress_->work;
    QStringList numbers;
    for (std::size_t number = 0; number < work.lesson.pages.size(); ++number) {
        if (work.lesson.pages[number].isMarked() && !work.answers.contains(number) && number != work.page) {
            numbers << QString::number(number + 1);
        }
    }
    return numbers.empty()
               ? QString()
               : tr("These pages earn a mark and have no answer yet: %1.").arg(numbers.join(", "));
}

void LessonPanel::turnTo(std::size_t number) {
    const QScopedValueRollback guard(turning_, true);
    progress_->work.page = number;
    ExperimentFile setup = page().setup;
    if (page().byHand && isOpen()) {
        setup.experiment.methods.clear();
    } else if (given() != nullptr && page().asks != Lesson::Page::Asks::Essay) {
        setup.experiment = page().experimentFor(*given());
        setup.view.step = SIZE_MAX;
        setup.view.functionHidden = false;
    } else if (draft() != nullptr && draft()->experiment) {
        setup.experiment = *draft()->experiment;
        setup.view.step = page().asks == Lesson::Page::Asks::Goal ? SIZE_MAX : setup.view.step;
    }
    files_.replace(setup);
    showPage();
    keep();
}

void LessonPanel::keep() {
    unkept_ = progress_->work;
    keepPending();
}

void LessonPanel::keepPending() {
    try {
        if (const std::optional<Submission> work = std::exchange(unkept_, std::nullopt)) {
            work->keep();
        }
    } catch (const std::runtime_error& error) {
        emit controller_.notice(
            tr("Your answers cannot be kept for the next launch, so use Hand in to save them. %1")
                .arg(error.what()));
    }
}

void LessonPanel::showPage() {
    using Asks = Lesson::Page::Asks;
    setVisible(progress_.has_value());
    emit placeChanged();
    if (!progress_) {
        controller_.quiz().setEndHidden(false);
        controller_.quiz().setRunWithheld(false);
        return;
    }
    delete form_;
    const Answer* typed = draft() != nullptr ? draft() : given();
    form_ = new AnswerForm(page(), typed != nullptr ? *typed : Answer(), !wantsColumn());
    answerRow_->setDirection(wantsColumn() ? QBoxLayout::TopToBottom : QBoxLayout::LeftToRight);
    answerRow_->insertWidget(0, form_, wantsColumn() ? 0 : 1);
    QWidget* before = text_;
    for (QWidget* control : form_->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
        if (control->focusPolicy() != Qt::NoFocus) {
            setTabOrder(std::exchange(before, control), control);
        }
    }
    connect(form_, &AnswerForm::entered, this, &LessonPanel::check);
    connect(form_, &AnswerForm::essayChanged, this, [this] {
        if (progress_->work.answers.insert_or_assign(progress_->work.page, form_->answer()).second) {
            showStanding();
        }
        unkept_ = progress_->work;
        pause_->start();
    });
    contents_->setVisible(wantsColumn());
    check_->setVisible(page().asks != Asks::Nothing && page().asks != Asks::Essay);
    setMinimumWidth(wantsColumn() ? 24 * fontMetrics().height() : 0);
    text_->verticalScrollBar()->setValue(0);
    showStanding();
    if (given() != nullptr && check_->isVisibleTo(this)) {
        showVerdict(verdictOn(*given(), page().resultsFor(*given())));
    } else {
        const bool isEnd = wantsColumn() && handIn_->isVisibleTo(this);
        showVerdict({.advice = isEnd ? pagesLeft() : QString(), .explains = page().asks == Asks::Nothing});
    }
}

void LessonPanel::showStanding() {
    using Asks = Lesson::Page::Asks;
    const Submission& work = progress_->work;
    const std::vector<Lesson::Page>& pages = work.lesson.pages;
    const auto points = std::ranges::count_if(progress_->marks, [](const auto& mark) { return mark.second; });
    const auto marked = std::ranges::count_if(pages, &Lesson::Page::isMarked);
    title_->say(work.lesson.title.text() +
                (wantsColumn() ? QString() : QString("  (%1/%2)").arg(work.page + 1).arg(pages.size())));
    score_->setText(progress_->marks.empty() ? QString() : tr("Score: %1 of %2").arg(points).arg(marked));
    contents_->clear();
    for (std::size_t number = 0; number < pages.size(); ++number) {
        const auto mark = progress_->marks.find(number);
        const bool wrong = mark != progress_->marks.end() && !mark->second;
        const QString sign = wrong ? "  ✗" : "  ✓";
        contents_->addItem(QString("%1/%2. ").arg(number + 1).arg(pages.size()) + pages[number].title.text() +
                           (work.answers.contains(number) ? sign : QString()));
    }
    contents_->setCurrentIndex(static_cast<int>(work.page));
    back_->setEnabled(work.page > 0);
    next_->setEnabled(work.page + 1 < pages.size());
    handIn_->setVisible(work.page + 1 == pages.size());
    hint_->setVisible(!page().hint.text().isEmpty() && isOpen());
    solution_->setVisible(page().solution || (page().byHand && isOpen()));
    controller_.quiz().setEndHidden(isOpen() &&
                                    (page().asks == Asks::Choice || page().asks == Asks::Numbers) &&
                                    !page().statedOption && !page().byHand);
    controller_.quiz().setRunWithheld(isOpen() && page().byHand);
}

void LessonPanel::showVerdict(const Verdict& verdict) {
    const PlotPalette colours(palette());
    ProseWriter writer;
    QString html = writer.page(page().words.text()) + "<p><a name='verdict'></a>";
    if (!verdict.text.isEmpty()) {
        html += "<b style='color: " + (verdict.right ? colours.good : colours.warning).name() + "'>" +
                richText(verdict.text) + "</b> ";
    }
    // A low panel has room for one paragraph.
    const QString explanation = verdict.explains ? page().explanation.text() : QString();
    html += writer.sentence(verdict.advice) +
            (wantsColumn() ? "</p>" + writer.page(explanation)
                           : ' ' + writer.sentence(explanation).replace('\n', "<br>") + "</p>");
    if (wantsColumn()) { // A page to be read has more air than a step's explanation.
        html.replace("<p>", "<p style='margin-top: 7px'>")
            .replace("<p class='formula'>", "<p class='formula' style='margin-top: 5px'>");
    }
    text_->showPage(html);
    fitText();
    if (!verdict.text.isEmpty() || !verdict.advice.isEmpty()) {
        text_->scrollToAnchor("verdict");
    }
}

void LessonPanel::fitText() {
    if (wantsColumn()) {
        text_->setMinimumHeight(0);
        text_->setMaximumHeight(QWIDGETSIZE_MAX);
        return;
    }
    text_->document()->setTextWidth(text_->viewport()->width());
    text_->setFixedHeight(
        std::min(qCeil(text_->document()->size().height()) + 2, 9 * fontMetrics().height()));
}

void LessonPanel::resizeEvent(QResizeEvent* event) {
    Card::resizeEvent(event);
    fitText();
}

bool LessonPanel::isComplete(const Answer& answer) {
    if (page().asks == Lesson::Page::Asks::Choice && !answer.option) {
        showVerdict({tr("Choose an answer first.")});
        return false;
    }
    for (qsizetype field = 0; field < answer.numbers.size(); ++field) {
        try {
            static_cast<void>(readNumber(answer.numbers[field].toStdString()));
        } catch (const InputError&) {
            showVerdict({answer.numbers.size() == 1 ? tr("Type a number first.")
                                                    : tr("Type a number into every field first.")});
            form_->pointAt(field);
            return false;
        }
    }
    if (answer.experiment && !page().keepsToTheTask(*answer.experiment)) {
        showVerdict(
            {tr("The problem and the methods must stay those of the lesson. Undo brings them back.")});
        return false;
    }
    if (answer.experiment && !controller_.mistakes().empty()) {
        showVerdict({tr("Not yet. Keep trying.")});
        return false;
    }
    return true;
}

LessonPanel::Verdict LessonPanel::verdictOn(const Answer& answer, const Results& results) const {
    const Lesson::Page& own = page();
    const bool right = own.isRight(answer, results);
    if (own.asks == Lesson::Page::Asks::Goal) {
        return answer.gaveUp ? Verdict{.explains = true}
                             : Verdict{right ? tr("Done.") : tr("Not yet. Keep trying."), right, {}, right};
    }
    QStringList truth;
    QString why;
    if (const std::optional<std::size_t> option = own.rightOption(results)) {
        truth << own.options[*option].words.text();
        why = answer.option && !right ? own.options[*answer.option].why.text() : QString();
    }
    for (const Lesson::Field& field : own.fields) {
        truth << (own.fields.size() > 1 ? field.label.text() + " = " : QString()) +
                     shown(field.in(results), own.fields.size() > 1 ? 5 : 7);
    }
    if (const std::optional<std::size_t> wrong = own.firstWrongField(answer.numbers, results);
        wrong && !answer.gaveUp) {
        why = own.fields[*wrong].why.text();
        if (own.byHand) {
            return {own.fields.size() > 1
                        ? tr("The first number that is wrong is %1.").arg(own.fields[*wrong].label.text())
                        : tr("That is not the number yet."),
                    false, why};
        }
    }
    const QString otherwise = own.statedOption || answer.gaveUp ? tr("The right answer is: %1.")
                                                                : tr("The run says otherwise: %1.");
    QString text = truth.join("; ");
    text.chop(text.endsWith('.') ? 1 : 0);
    return {(right ? tr("Right: %1.") : otherwise).arg(text.isEmpty() ? "—" : text), right, why, true};
}

void LessonPanel::check() {
    Answer answer = form_->answer();
    if (page().asks == Lesson::Page::Asks::Goal) {
        answer.experiment = controller_.document().experiment();
    }
    if (!isComplete(answer)) {
        return;
    }
    const Results results = page().resultsFor(answer);
    const Verdict verdict = verdictOn(answer, results);
    // Once the answer has been shown, a later one no longer counts. A goal counts whenever it is reached.
    if (isOpen() && (verdict.right || !answer.experiment)) {
        answer.attempts = (given() != nullptr ? given()->attempts : 0) + 1;
        record(answer, verdict.right);
    }
    if (verdict.explains) {
        reveal(results.experiment);
    } else if (const std::optional<std::size_t> wrong = page().firstWrongField(answer.numbers, results)) {
        form_->pointAt(*wrong);
    }
    showVerdict(verdict);
}

void LessonPanel::giveUp() {
    Answer answer = given() != nullptr ? *given() : Answer();
    answer.gaveUp = true;
    if (isOpen()) {
        record(answer, false);
    }
    reveal(page().solution.value_or(page().setup.experiment));
    showVerdict(verdictOn(answer, page().resultsFor(answer)));
}

void LessonPanel::record(const Answer& answer, bool right) {
    progress_->work.answers[progress_->work.page] = answer;
    if (page().isMarked()) {
        progress_->marks[progress_->work.page] = right;
    }
    showStanding();
    keep();
}

void LessonPanel::reveal(const Experiment& experiment) {
    controller_.document().edit(check_->text(), experiment);
    controller_.quiz().setFunctionHidden(false);
    controller_.whenComputed([&timeline = controller_.timeline()] { timeline.setStep(SIZE_MAX); });
}

} // namespace extremum
