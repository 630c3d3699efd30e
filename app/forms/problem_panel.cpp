#include "app/forms/problem_panel.hpp"

#include "app/document/problem_paste.hpp"
#include "app/forms/constraints_editor.hpp"
#include "app/forms/grid_dialog.hpp"
#include "app/forms/parameter_form.hpp"
#include "core/analysis/problem_statement.hpp"
#include "core/engine/registry.hpp"
#include "core/formula/formula.hpp"
#include "core/formula/lexicon/functions.hpp"
#include "core/kinds/discrete_kind.hpp"
#include "core/kinds/instance.hpp"
#include "core/problem/catalogue.hpp"
#include "core/problem/names.hpp"
#include "widgets/text.hpp"

#include <QClipboard>
#include <QComboBox>
#include <QGridLayout>
#include <QGuiApplication>
#include <QRandomGenerator>
#include <QStandardItemModel>

namespace extremum {
namespace {

std::vector<double> usualStart(const Problem& problem) {
    return problem.start.empty() ? defaultStart(problem.bounds) : problem.start;
}

} // namespace

ProblemPanel::ProblemPanel(ExperimentController& controller, QWidget* parent)
    : QWidget(parent), controller_(controller),
      source_(comboBox("catalogue", tr("A problem from the catalogue, or a family of random ones"))),
      formula_(textField(
          "formula",
          tr("The function, as on paper: sin 2x + x²/4. You can also paste a whole problem, or a formula "
             "from LaTeX, Python, MATLAB, Excel or Word. Press Enter, then Space to run."))),
      echo_(new Remark("echo")), lower_(textField("lower", tr("The lower bound a"))),
      upper_(textField("upper", tr("The upper bound b"))),
      direction_(comboBox("direction", tr("Whether to seek the minimum or the maximum"))),
      boundsRemark_(new Remark("boundsRemark")),
      seed_(textField("seed", tr("The same seed always gives the same function and the same random steps"))) {
    fillCatalogue();
    direction_->addItems({"min", "max"});
    direction_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    seed_->setValidator(new QRegularExpressionValidator(QRegularExpression(R"(\d{0,15})"), this));

    draw_ = flatButton("newFunction", tr("New function"), tr("Draw another function of this family"));
    draw_->setAutoRaise(false);
    connect(draw_, &QToolButton::clicked, this, &ProblemPanel::drawFunction);
    seedRow_ = fieldRow({new QLabel(tr("Seed")), seed_, draw_});

    start_ = textField("start", tr("The first trial. Leave it empty to let each method choose."));
    start_->setPlaceholderText(tr("the method's choice"));
    startRow_ = fieldRow({new QLabel(tr("Start")), start_});
    box_ = textField(
        "box",
        tr("Bounds such as -2:2; 0:inf, or one range for all the variables. Leave it empty for none."));
    box_->setPlaceholderText(tr("no bounds"));
    between_ = new QLabel("≤ x ≤");
    familyForm_ = new QWidget;
    (new QVBoxLayout(familyForm_))->setContentsMargins({});
    moreData_ = flatButton("moreData", tr("More data"), tr("More parameters"));
    moreData_->setCheckable(true);
    connect(moreData_, &QToolButton::toggled, this, &ProblemPanel::showFamilyForm);
    familyForm_->layout()->addWidget(moreData_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(5);
    editGrid_ =
        flatButton("editGrid", tr("Table…"),
                   tr("Edit or paste the data of a discrete problem, or a linear program, in a grid"));
    editGrid_->setAutoRaise(false);
    connect(editGrid_, &QToolButton::clicked, this, [this] {
        if (grid_.isNull()) {
            grid_ = new GridDialog(controller_, this);
        }
        grid_->show();
    });
    functionRows_ = {formula_, fieldRow({lower_, between_, upper_, box_, direction_}),
                     new ConstraintsEditor(controller)};
    for (QWidget* row : std::initializer_list<QWidget*>{
             fieldRow({heading(tr("Problem")), nullptr, editGrid_}), source_, seedRow_, familyForm_, formula_,
             echo_, functionRows_[1], startRow_, boundsRemark_, functionRows_[2]}) {
        layout->addWidget(row);
    }

    connectFields();
    connect(&controller, &ExperimentController::checked, this, &ProblemPanel::refresh);
    onChange({&controller.quiz()}, this, [this] {
        if (controller_.quiz().functionHidden() != (formula_->echoMode() == QLineEdit::Password)) {
            refresh();
        }
    });
    refresh();
}

void ProblemPanel::fillCatalogue() {
    auto* model = new QStandardItemModel(this);
    source_->setModel(model);
    source_->setMaxVisibleItems(24);
    source_->addItem(tr("Your own formula"), QString());
    std::string_view group;
    for (const CatalogueEntry& entry : catalogue()) {
        if (std::exchange(group, entry.group.source()) != entry.group.source()) {
            auto* title = new QStandardItem(localized(entry.group));
            title->setFont(boldFont());
            title->setFlags(Qt::NoItemFlags);
            model->appendRow(title);
        }
        source_->addItem(localized(entry.name), QString::fromStdString(entry.id));
        source_->setItemData(source_->count() - 1, tooltip(QString::fromStdString(entry.formula)),
                             Qt::ToolTipRole);
    }
}

void ProblemPanel::connectFields() {
    connect(source_, &QComboBox::activated, this, &ProblemPanel::choose);
    connect(formula_, &QLineEdit::textEdited, this, &ProblemPanel::typeFormula);
    wordDue_.setSingleShot(true);
    wordDue_.setInterval(800);
    connect(&wordDue_, &QTimer::timeout, this, [this] { editFormula(formula_->text()); });
    connect(formula_, &QLineEdit::returnPressed, this, [this] {
        if (!takeStatement(formula_->text()) && wordDue_.isActive()) {
            editFormula(formula_->text());
        }
    });
    connect(lower_, &QLineEdit::textEdited, this, &ProblemPanel::editBounds);
    connect(upper_, &QLineEdit::textEdited, this, &ProblemPanel::editBounds);
    connect(box_, &QLineEdit::textEdited, this, &ProblemPanel::editBox);
    connect(seed_, &QLineEdit::textEdited, this, &ProblemPanel::editSeed);
    connect(start_, &QLineEdit::textEdited, this, [this](const QString& text) {
        ProblemSpec changed = spec();
        changed.start = text.toStdString();
        controller_.document().editProblem(tr("change of start"), changed, start_);
    });
    connect(direction_, &QComboBox::activated, this, [this](int row) {
        ProblemSpec changed = spec();
        changed.maximize = row == 1;
        changed.formula = withoutDirection(changed.formula);
        controller_.document().editProblem(tr("change of direction"), changed, nullptr);
    });
}

void ProblemPanel::filterDrops(QObject& filter) {
    for (QWidget* field : findChildren<QWidget*>()) {
        if (field->acceptDrops()) {
            field->installEventFilter(&filter);
        }
    }
}

void ProblemPanel::focusFormula() {
    formula_->setFocus();
    formula_->selectAll();
}

void ProblemPanel::choose(int row) {
    const std::string id = source_->itemData(row).toString().toStdString();
    if (id.empty()) {
        editFormula(formula_->text());
        focusFormula();
    } else {
        controller_.document().replaceProblem({.id = id, .seed = spec().seed}, controller_.timeline().step(),
                                              controller_.timeline().kind().ownCentre() == CentreKind::Map);
        emit committed();
    }
}

void ProblemPanel::drawFunction() {
    const auto isFamily = [](const CatalogueEntry& entry) { return entry.draw != nullptr; };
    const bool inFamily = !spec().id.empty() && isFamily(catalogueEntry(spec().id)) && controller_.problem();
    ProblemSpec drawn =
        inFamily ? spec() : ProblemSpec{.id = std::ranges::find_if(catalogue(), isFamily)->id};
    drawn.table.clear();
    while (drawn.seed == spec().seed || drawn.seed == 1) {
        drawn.seed = QRandomGenerator::global()->bounded(100'000);
    }
    controller_.document().replaceProblem(drawn, controller_.timeline().step(),
                                          controller_.timeline().kind().ownCentre() == CentreKind::Map);
}

void ProblemPanel::typeFormula(const QString& text) {
    // A problem that is being typed is taken apart only on Enter, when it is complete.
    const QString clipboard = QGuiApplication::clipboard()->text();
    if ((text.contains('\n') || (clipboard.size() > 1 && text == clipboard)) && takeStatement(text)) {
        return;
    }
    // The "si" of a sine would be read as two variables, and change the whole picture for one keystroke.
    static const QRegularExpression lastWord("[A-Za-z]+$");
    if (notation::beginsFunctionName(
            lastWord.match(text.left(formula_->cursorPosition())).captured().toLower().toStdString())) {
        wordDue_.start();
    } else {
        editFormula(text);
    }
}

void ProblemPanel::editFormula(const QString& text) {
    wordDue_.stop();
    // Space belongs to formulas too, but a second one at the end can only mean "run".
    if (text.endsWith("  ") && controller_.mistakes().empty() &&
        text.chopped(1).toStdString() == spelledOut(spec()).formula) {
        formula_->setText(text.chopped(1));
        emit committed();
        emit playRequested();
        return;
    }
    ProblemSpec changed = spelledOut(spec());
    changed.id.clear();
    changed.table.clear();
    changed.settings.clear();
    changed.formula = text.toStdString();
    try {
        const Problem bare = makeProblem({.formula = changed.formula, .constraints = changed.constraints});
        changed.maximize = Formula::objective(changed.formula).maximize().value_or(changed.maximize);
        // Retyping a formula passes through fewer variables, which must not cost the bounds and the start.
        if (bare.dimension() != dimension_) {
            placed_[dimension_] = changed;
            const ProblemSpec earlier =
                placed_.contains(bare.dimension()) ? placed_[bare.dimension()] : ProblemSpec();
            changed.bounds = earlier.bounds.value_or(
                bare.dimension() == 1 ? std::vector<BoundsText>{{"-5", "5"}} : std::vector<BoundsText>());
            changed.start = earlier.start;
            dimension_ = bare.dimension();
        }
    } catch (const InputError&) {
        changed.maximize = spec().maximize; // The check of the document will name the mistake.
    }
    controller_.document().editProblem(tr("change of formula"), changed, formula_);
}

bool ProblemPanel::takeStatement(const QString& text) {
    const std::optional<QStringList> notes = adoptStatement(controller_, *window(), text.toStdString());
    if (notes) {
        wordDue_.stop();
        statementNotes_ = *notes;
        statement_ = spec();
        refresh();
        emit committed();
    }
    return notes.has_value();
}

void ProblemPanel::editBounds() {
    ProblemSpec changed = spec();
    changed.bounds = {{lower_->text().toStdString(), upper_->text().toStdString()}};
    controller_.document().editProblem(tr("change of bounds"), changed, lower_);
}

void ProblemPanel::editBox(const QString& text) {
    ProblemSpec changed = spec();
    changed.start = spelledOut(spec()).start;
    changed.bounds.emplace();
    for (const std::string& range :
         text.trimmed().isEmpty() ? std::vector<std::string>() : splitList(text.toStdString(), ';')) {
        const std::size_t colon = range.find(':');
        changed.bounds->push_back(
            {range.substr(0, colon), colon == std::string::npos ? "" : range.substr(colon + 1)});
    }
    if (changed.bounds->size() == 1) {
        changed.bounds->resize(dimension_, changed.bounds->front());
    }
    controller_.document().editProblem(tr("change of bounds"), changed, box_);
}

void ProblemPanel::showBounds(const ProblemSpec& full) {
    const std::vector<BoundsText> bounds = full.bounds.value_or(std::vector<BoundsText>());
    for (QWidget* widget : std::initializer_list<QWidget*>{lower_, between_, upper_, box_}) {
        widget->setVisible((widget == box_) == (dimension_ > 1));
    }
    showText(lower_, bounds.empty() ? "-inf" : bounds.front().from);
    showText(upper_, bounds.empty() ? "inf" : bounds.front().to);
    QStringList ranges;
    for (const BoundsText& range : bounds) {
        ranges << fromView(range.from).trimmed() + ":" + fromView(range.to).trimmed();
    }
    const bool implied =
        bounds.empty() && controller_.problem() && std::isfinite(controller_.problem()->bounds[0].length());
    box_->setPlaceholderText(implied ? shown(controller_.problem()->bounds[0].from, 3) + ":" +
                                           shown(controller_.problem()->bounds[0].to, 3)
                                     : tr("no bounds"));
    if (!box_->hasFocus()) {
        showText(box_, ranges.join("; ").toStdString());
    }
}

void ProblemPanel::editSeed(const QString& text) {
    if (!text.isEmpty()) {
        ProblemSpec changed = spec();
        changed.seed = text.toULongLong();
        controller_.document().editProblem(tr("change of seed"), changed, seed_);
    }
}

void ProblemPanel::showFamilyForm() {
    const bool ownTable = !spec().table.empty();
    if (std::exchange(formFor_, {spec().id, ownTable}) != std::pair(spec().id, ownTable)) {
        delete std::exchange(form_, nullptr);
        formParameters_ = spec().id.empty() ? std::vector<Parameter>() : catalogueEntry(spec().id).parameters;
        // The others are for drawing data, and say nothing of a table of the user's own.
        std::erase_if(formParameters_, [&](const Parameter& parameter) {
            return ownTable && parameter.key != kindOf(catalogueEntry(spec().id).kind).limitKey();
        });
        if (!formParameters_.empty()) {
            form_ = new ParameterForm(formParameters_);
            connect(form_, &ParameterForm::edited, this,
                    [this](const Settings& settings, const QString& key, const void* source) {
                        ProblemSpec changed = spec();
                        changed.settings = settings;
                        controller_.document().editProblem(tr("change of %1").arg(key), changed, source);
                    });
            static_cast<QBoxLayout*>(familyForm_->layout())->insertWidget(0, form_);
        }
    }
    familyForm_->setVisible(form_ != nullptr);
    if (form_ != nullptr) {
        moreData_->setVisible(form_->canExpand());
        form_->display(spec().settings, moreData_->isChecked());
    }
}

void ProblemPanel::refresh() {
    const ProblemSpec full = spelledOut(spec());
    const bool random = !full.id.empty() && catalogueEntry(full.id).draw != nullptr;
    const bool described = !full.id.empty() && !catalogueEntry(full.id).isTyped();
    source_->setCurrentIndex(full.id.empty() ? 0 : source_->findData(QString::fromStdString(full.id)));
    const std::vector<MethodSetup>& setups = controller_.document().experiment().methods;
    const auto anyMethod = [&](auto property) {
        return std::ranges::any_of(setups,
                                   [&](const MethodSetup& setup) { return property(methodById(setup.id)); });
    };
    seedRow_->setVisible(random || anyMethod([](const Method& method) { return method.random; }));
    draw_->setVisible(random);
    showText(seed_, std::to_string(full.seed));
    showText(formula_, described ? std::string() : full.formula);
    formula_->setPlaceholderText(described ? QString::fromStdString(full.formula) : "f(x)");
    formula_->setEchoMode(controller_.quiz().functionHidden() ? QLineEdit::Password : QLineEdit::Normal);
    dimension_ = controller_.problem() ? controller_.problem()->dimension() : dimension_;
    showBounds(full);
    direction_->setCurrentIndex(
        (controller_.problem() ? controller_.problem()->maximize : full.maximize) ? 1 : 0);
    if (controller_.problem()) {
        between_->setText("≤ " + fromView(Names(*controller_.problem()).variable(0)) + " ≤");
    }
    const bool defaulted = spec().start.empty() && controller_.problem() && dimension_ > 1;
    showText(start_, start_->hasFocus() ? spec().start : full.start);
    start_->setPlaceholderText(defaulted ? shownPoint(usualStart(*controller_.problem()))
                                         : tr("the method's choice"));
    // Most one-variable methods need no start, so the field keeps out of the way until there is a use for it.
    const bool discrete = !full.id.empty() && isDiscrete(catalogueEntry(full.id).kind);
    for (QWidget* row : std::as_const(functionRows_)) {
        row->setVisible(!discrete);
    }
    if (const std::optional<Problem>& problem = controller_.problem(); discrete || problem) {
        editGrid_->setVisible(discrete || (dimension_ > 1 && !whyNotLinear(*problem)));
    }

    draw_->setText(discrete ? tr("New data") : tr("New function"));
    startRow_->setVisible(
        (dimension_ > 1 && !discrete &&
         (setups.empty() || anyMethod([](const Method& method) { return !method.onBoard(); }))) ||
        !full.start.empty() || start_->hasFocus() ||
        (dimension_ == 1 && !discrete &&
         ((full.constraints && !full.constraints->empty()) ||
          anyMethod([](const Method& method) { return method.improve != nullptr; }))));
    showFamilyForm();

    QStringList reading;
    if (const std::optional<Problem>& problem = controller_.problem();
        problem && !described && !controller_.quiz().functionHidden()) {
        reading = readingOf(*problem);
    }
    if (discrete && controller_.problem()) {
        const Instance& instance = *controller_.problem()->instance;
        reading << fromView(full.formula) + (controller_.problem()->maximize ? " → max" : " → min") +
                       (std::isnan(instance.limit)
                            ? ""
                            : ",  " + fromView(discreteKind(instance.kind).limit()->parameter.symbol) +
                                  " = " + shown(instance.limit, 15));
        reading << (full.table.empty() ? QStringList() : QStringList{tr("With your own table")})
                << localizedList(controller_.problem()->notes);
    }
    echo_->say(reading.join('\n'));
    showMistakes();
}

QStringList ProblemPanel::readingOf(const Problem& problem) const {
    const ProblemStatement statement = statementOf(problem);
    const std::string head = dimension_ > 1 ? "f = " : "f(" + Names(problem).variable(0) + ") = ";
    QStringList lines{fromView(head + problem.echo)};
    for (std::size_t i = 0; i < problem.constraints.size(); ++i) {
        if (!problem.constraints[i].row) { // The others are echoed under their own fields.
            lines << localized(statement.constraints[i].named());
        }
    }
    lines << localizedList(statement.declarations) << localizedList(statement.assumptions)
          << (spec() == statement_ ? statementNotes_ : QStringList());
    lines.removeDuplicates();
    return lines;
}

void ProblemPanel::showMistakes() {
    boundsRemark_->say({});
    for (const ExperimentController::Mistake& mistake : controller_.mistakes()) {
        if (mistake.method) {
            continue;
        }
        if (mistake.error.field() == "formula") {
            echo_->complain(complaintAbout(mistake.error, formula_->text()));
        } else if (!mistake.error.field().starts_with("constraint")) {
            boundsRemark_->complain(localized(mistake.error.cause()));
        }
    }
}

} // namespace extremum
