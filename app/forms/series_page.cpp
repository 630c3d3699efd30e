#include "app/forms/series_page.hpp"

#include "app/common/series_runner.hpp"
#include "app/playback/busy_indicator.hpp"
#include "core/engine/registry.hpp"
#include "core/formula/formula.hpp"
#include "core/math/limits.hpp"
#include "core/problem/catalogue.hpp"
#include "widgets/series/series_view.hpp"
#include "widgets/text.hpp"

#include <QMenu>
#include <QPushButton>
#include <QVBoxLayout>

namespace extremum {
namespace {

using Cases = SeriesSpec::Cases;
constexpr int casesRole = Qt::UserRole + 1;

} // namespace

SeriesPage::SeriesPage(ExperimentController& controller, QWidget* parent)
    : QWidget(parent), controller_(controller), job_(new BackgroundJob(this)),
      cases_(comboBox("seriesCases", tr("What the methods are run on"))),
      count_(textField("seriesCount", tr("The number of functions or starts, up to 10,000"))),
      seed_(textField("seriesSeed", tr("The same seed always gives the same series"))),
      tolerance_(
          textField("seriesTolerance", tr("How near a global optimum a trial must land to count as a hit"))),
      varied_(
          comboBox("seriesVaried", tr("A parameter that takes several values, in every method that has it"))),
      values_(textField("seriesValues", tr("Values such as 1.5; 2; 3, or FROM:TO:COUNT such as 1.5:4:6"))),
      run_(new QPushButton(tr("Run"))), remark_(new Remark("seriesRemark")), view_(new SeriesView) {
    count_->setText("200");
    seed_->setText("1");
    tolerance_->setPlaceholderText(tr("largest ε"));
    for (QLineEdit* field : {count_, seed_, tolerance_}) {
        field->setFixedWidth(std::max(fontMetrics().horizontalAdvance("0000000"),
                                      fontMetrics().horizontalAdvance(field->placeholderText())) +
                             14);
    }
    cases_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    varied_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    run_->setObjectName("seriesRun");
    run_->setFont(boldFont());
    run_->setAutoDefault(true);
    setFocusProxy(run_);

    auto* ready = new QPushButton(tr("Ready-made"));
    ready->setMenu(new QMenu(ready));
    ready->menu()
        ->addAction(tr("Index method: trials against q (Strongin and Barkalov)"), this,
                    [this] { startReady(reservesSeries()); })
        ->setObjectName("readyReserves");
    ready->menu()
        ->addAction(tr("Parallel trials: speed-up and redundant trials against p"), this,
                    [this] { startReady(parallelSeries()); })
        ->setObjectName("readyParallel");

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(4, 6, 6, 0);
    layout->setSpacing(5);
    layout->addWidget(fieldRow({new QLabel(tr("Run on")), cases_, new QLabel(tr("Count")), count_,
                                new QLabel(tr("Seed")), seed_, new QLabel(tr("Hit within")), tolerance_}));
    layout->addWidget(
        fieldRow({new QLabel(tr("Vary")), varied_, values_, new BusyIndicator(*job_), ready, run_}));
    layout->addWidget(remark_);
    layout->addWidget(view_, 1);

    connect(run_, &QPushButton::clicked, this, [this] { start([this] { return typedSpec(); }); });
    connect(cases_, &QComboBox::currentIndexChanged, this, [this] {
        count_->setEnabled(cases_->currentData(casesRole).toInt() != static_cast<int>(Cases::Single));
    });
    connect(varied_, &QComboBox::activated, this, &SeriesPage::suggestValues);
    connect(job_, &BackgroundJob::failed, remark_, &Remark::complain);
    connect(&controller, &ExperimentController::checked, this, &SeriesPage::listParameters);
    connect(view_, &SeriesView::runChosen, this, [this](const Experiment& experiment, SetupId identity) {
        controller_.document().edit(tr("opening a run of the series"), experiment, nullptr,
                                    Document::StepChange{controller_.timeline().step(), SIZE_MAX});
        controller_.selection().setActive(identity);
        emit runOpened();
    });
    listCases();
    listParameters();
    if (const std::optional<SeriesSpec>& spec = controller.series()) {
        showSpec(*spec);
        controller.seriesReport() ? view_->setReport(controller.seriesReport())
                                  : start([&] { return *spec; }, false);
    }
}

void SeriesPage::listCases() {
    const auto add = [this](const QString& text, const std::string& family, Cases cases) {
        cases_->addItem(text, fromView(family));
        cases_->setItemData(cases_->count() - 1, static_cast<int>(cases), casesRole);
    };
    for (const CatalogueEntry& entry : catalogue()) {
        if (entry.draw != nullptr) {
            add(localized(entry.name), entry.id, Cases::Functions);
        }
    }
    const int current = cases_->findData(fromView(controller_.document().experiment().problem.id));
    add(tr("The problem on the left, from random starts"), {}, Cases::Starts);
    add(tr("The problem on the left, once"), {}, Cases::Single);
    cases_->setCurrentIndex(std::max(current, 0));
}

void SeriesPage::listParameters() {
    const QString current = varied_->currentData().toString();
    varied_->clear();
    varied_->addItem(tr("nothing"), QString());
    for (const MethodSetup& setup : controller_.document().experiment().methods) {
        for (const Parameter& parameter : methodById(setup.id).parameters) {
            if (parameter.isNumeric() && varied_->findData(fromView(parameter.key)) < 0) {
                varied_->addItem(localized(parameter.label()), fromView(parameter.key));
            }
        }
    }
    varied_->setCurrentIndex(std::max(varied_->findData(current), 0));
    values_->setEnabled(varied_->currentIndex() > 0);
}

/// Five values across the parameter's slider, so that the first try works.
void SeriesPage::suggestValues() {
    QStringList values;
    for (const MethodSetup& setup : controller_.document().experiment().methods) {
        for (const Parameter& parameter : methodById(setup.id).parameters) {
            const Range range = parameter.slider;
            while (fromView(parameter.key) == varied_->currentData() && range.length() > 0 &&
                   values.size() < 5) {
                const double value =
                    range.from * std::pow(range.to / range.from, static_cast<double>(values.size() + 1) / 6);
                const double rounded =
                    QString::number(value, 'g', range.to > 50 * range.from ? 1 : 2).toDouble();
                values << QString::number(parameter.kind == Parameter::Kind::Integer ? std::round(rounded)
                                                                                     : rounded);
            }
        }
    }
    // A speed-up is measured against one trial at a time.
    values_->setText(varied_->currentData() == "parallel" ? fromView(parallelSeries().variedValues)
                                                          : values.join("; "));
    values_->setEnabled(varied_->currentIndex() > 0);
}

SeriesSpec SeriesPage::typedSpec() const {
    SeriesSpec spec{
        .experiment = controller_.document().experiment(),
        .cases = static_cast<Cases>(cases_->currentData(casesRole).toInt()),
        .count = readField(tr("Count").toStdString(),
                           [&] { return readCount(count_->text().toStdString(), 1, limits::seriesCases); }),
        .seed = readField(tr("Seed").toStdString(),
                          [&] { return readCount(seed_->text().toStdString(), 0, limits::seed); }),
        .variedKey = varied_->currentData().toString().toStdString(),
        .variedValues = values_->text().toStdString(),
        .tolerance = tolerance_->text().trimmed().toStdString()};
    // The family chosen on the left keeps its bounds, constraints and parameters.
    const std::string family = cases_->currentData().toString().toStdString();
    if (!family.empty() && family != spec.experiment.problem.id) {
        spec.experiment.problem = {.id = family};
    }
    const Problem problem = makeProblem(spec.experiment.problem);
    std::erase_if(spec.experiment.methods, [&](const MethodSetup& setup) {
        return methodById(setup.id).byHand || misfit(methodById(setup.id), problem);
    });
    if (spec.experiment.methods.empty()) {
        const Method* fitting = missingMethod(problem, {});
        throw InputError(
            (fitting == nullptr
                 ? tr("No method fits this problem.")
                 : tr("None of the chosen methods fits this problem. Add: %1").arg(localized(fitting->name)))
                .toStdString());
    }
    return spec;
}

void SeriesPage::startReady(const SeriesSpec& spec) {
    controller_.document().edit(tr("choice of problem"), spec.experiment, nullptr,
                                Document::StepChange{controller_.timeline().step(), 0});
    showSpec(spec);
    start([&] { return spec; });
}

void SeriesPage::showSpec(const SeriesSpec& spec) {
    cases_->setCurrentIndex(spec.cases == Cases::Functions
                                ? std::max(cases_->findData(fromView(spec.experiment.problem.id)), 0)
                                : cases_->findData(static_cast<int>(spec.cases), casesRole));
    count_->setText(QString::number(spec.count));
    seed_->setText(QString::number(spec.seed));
    tolerance_->setText(fromView(spec.tolerance));
    varied_->setCurrentIndex(std::max(varied_->findData(fromView(spec.variedKey)), 0));
    values_->setText(fromView(spec.variedValues));
    values_->setEnabled(varied_->currentIndex() > 0);
}

void SeriesPage::start(const std::function<SeriesSpec()>& makeSpec, bool isNew) {
    try {
        const Series checked(makeSpec());
        if (isNew) {
            controller_.setSeries(checked.spec());
        }
        job_->start(
            [series = checked](const Progress& progress) {
                return std::make_shared<const SeriesReport>(runSeries(series, 0, progress));
            },
            [this](std::shared_ptr<const SeriesReport> report) {
                view_->setReport(report);
                controller_.setSeriesReport(std::move(report));
            });
        remark_->say({});
    } catch (const InputError& error) {
        const QMap<std::string, QString> labels{{"vary", tr("Vary")}, {"tolerance", tr("Hit within")}};
        const QString field = labels.value(error.field(), fromView(error.field()));
        remark_->complain((field.isEmpty() ? field : field + ": ") + localized(error.message()));
    }
}

} // namespace extremum
