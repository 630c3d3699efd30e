#include "widgets/panels/inspector.hpp"

#include "widgets/controls.hpp"
#include "widgets/panels/accuracy_plot.hpp"
#include "widgets/panels/convergence_plot.hpp"
#include "widgets/panels/explanation_view.hpp"
#include "widgets/panels/note_view.hpp"
#include "widgets/panels/trials_table.hpp"
#include "widgets/text.hpp"

#include <QTabBar>
#include <QTabWidget>

namespace extremum {

Inspector::Inspector(LabState& state, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), pages_(new QTabWidget) {
    QComboBox* picker =
        comboBox("activeMethod", tr("The method that is explained here and that takes your own trials"));
    picker->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    connect(picker, &QComboBox::activated, this,
            [&state](int row) { state.setActive(state.results().methods[row].setup.identity); });
    const auto list = [picker, &state] {
        picker->clear();
        for (const MethodResult& result : state.results().methods) {
            picker->addItem(markerIcon(result.setup.identity, picker->palette()), localized(result.label));
        }
    };
    connect(&state, &LabState::resultsChanged, this, list);
    connect(&state, &LabState::changed, this, [picker, &state] {
        picker->setCurrentIndex(state.active() == nullptr
                                    ? -1
                                    : static_cast<int>(state.active() - state.results().methods.data()));
    });
    list();

    auto* why = new QWidget;
    auto* layout = new QVBoxLayout(why);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    pages_->setObjectName("inspectorPages");
    pages_->setDocumentMode(true);
    pages_->setElideMode(Qt::ElideRight);
    pages_->tabBar()->setFocusPolicy(Qt::TabFocus);
    pages_->tabBar()->setAccessibleName(tr("Pages"));
    pages_->addTab(new ExplanationView(state), tr("This step"));
    pages_->addTab(new NoteView(state), tr("Method"));
    connect(&state, &LabState::changed, this, [this, &state] {
        if (!state.reply().text.isEmpty()) {
            pages_->setCurrentIndex(0);
        }
    });
    layout->addWidget(controlRow({picker}));
    layout->addWidget(pages_);

    auto* accuracy = new QStackedWidget;
    accuracy->addWidget(new AccuracyPlot(state));
    accuracy->addWidget(new ConvergencePanel(state));
    accuracy->setMinimumHeight(9 * fontMetrics().height());
    const auto fit = [this, accuracy, &state] {
        accuracy->setVisible(state.results().problem.instance ||
                             !state.onBoard()); // An exact vertex has no error to plot.
        const int page = state.results().inSeveralVariables() ? 1 : 0;
        if (page != accuracy->currentIndex()) {
            accuracy->setCurrentIndex(page);
            setSizes(page == 0 ? QList{5000, 3200, 1800} : QList{4300, 4200, 1500});
        }
    };
    connect(&state, &LabState::changed, this, fit);
    addWidget(why);
    addWidget(accuracy);
    addWidget(new TrialsTable(state));
    setSizes({5000, 3200, 1800});
    fit();
}

} // namespace extremum
