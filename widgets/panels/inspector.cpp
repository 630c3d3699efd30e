#include "widgets/panels/inspector.hpp"

#include "widgets/controls.hpp"
#include "widgets/panels/accuracy_plot.hpp"
#include "widgets/panels/convergence_plot.hpp"
#include "widgets/panels/derivatives_view.hpp"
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
    connect(picker, &QComboBox::activated, this, [&state](int row) {
        state.selection().setActive(state.timeline().results().methods[row].setup.identity);
    });
    const auto list = [picker, &state] {
        picker->clear();
        for (const MethodResult& result : state.timeline().results().methods) {
            picker->addItem(markerIcon(result.setup.identity, picker->palette()), localized(result.label));
        }
    };
    connect(&state.timeline(), &TimelineState::resultsChanged, this, list);
    onChange({&state.selection()}, this, [picker, &state] {
        picker->setCurrentIndex(
            state.selection().active() == nullptr
                ? -1
                : static_cast<int>(state.selection().active() - state.timeline().results().methods.data()));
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
    pages_->addTab(new ExplanationView(state.timeline(), state.selection(), state.quiz(), state.requests()),
                   tr("This step"));
    pages_->addTab(new NoteView(state.timeline(), state.selection()), tr("Method"));
    const int derivatives =
        pages_->addTab(new DerivativesView(state.timeline(), state.selection(), state.quiz()), "∇f");
    pages_->setTabToolTip(derivatives, tr("Derivatives"));
    onChange({&state.quiz()}, this, [this, &state] {
        if (!state.quiz().reply().text.isEmpty()) {
            pages_->setCurrentIndex(0);
        }
    });
    layout->addWidget(controlRow({picker}));
    layout->addWidget(pages_);

    auto* accuracy = new QStackedWidget;
    accuracy->addWidget(new AccuracyPlot(state.timeline(), state.selection(), state.quiz()));
    accuracy->addWidget(new ConvergencePanel(state.timeline(), state.selection(), state.quiz()));
    accuracy->setMinimumHeight(9 * fontMetrics().height());
    const auto fit = [this, accuracy, &state] {
        const ViewKind& kind = state.timeline().kind();
        // The exact vertex of a method that brings its own tables has no error to plot.
        accuracy->setVisible(state.selection().centre() == kind.ownCentre());
        const int page = kind.followsIterations() ? 1 : 0;
        if (page != accuracy->currentIndex()) {
            accuracy->setCurrentIndex(page);
            setSizes(page == 0 ? QList{5000, 3200, 1800} : QList{4300, 4200, 1500});
        }
    };
    onChange({&state.selection()}, this, fit);
    addWidget(why);
    addWidget(accuracy);
    addWidget(new TrialsTable(state.timeline(), state.selection()));
    setSizes({5000, 3200, 1800});
    fit();
}

} // namespace extremum
