#include "app/window/main_window.hpp"

#include "app/window/busy_indicator.hpp"
#include "app/window/key_arbiter.hpp"
#include "app/window/methods_panel.hpp"
#include "app/window/problem_panel.hpp"
#include "app/window/transport_bar.hpp"
#include "widgets/line/line_view.hpp"
#include "widgets/panels/inspector.hpp"
#include "widgets/panels/summary_table.hpp"

#include <QMenuBar>
#include <QScreen>
#include <QScrollArea>
#include <QStatusBar>
#include <QVBoxLayout>

namespace extremum {

MainWindow::MainWindow(const Experiment& experiment)
    : laboratory_(experiment), transport_(new TransportBar(laboratory_)) {
    setWindowTitle("Extremum");
    addToolBar(transport_);

    auto* columns = new QSplitter;
    columns->addWidget(makeSidebar());
    columns->addWidget(makeCentre());
    columns->addWidget(new Inspector(laboratory_.state()));
    columns->setCollapsible(1, false);
    columns->setSizes({1900, 5600, 2500});
    setCentralWidget(columns);

    QMenu* file = menuBar()->addMenu(tr("&File"));
    file->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
    addEditMenu();
    addRunMenu();
    addViewMenu();
    addHelpMenu();

    statusBar()->setSizeGripEnabled(false);
    statusBar()->addPermanentWidget(new BusyIndicator(laboratory_.job()));
    connect(&laboratory_, &Laboratory::notice, this,
            [this](const QString& text) { statusBar()->showMessage(text, 8000); });
    connect(problemPanel_, &ProblemPanel::committed, view_, qOverload<>(&QWidget::setFocus));
    connect(problemPanel_, &ProblemPanel::playRequested, transport_->findChild<QAction*>("play"),
            &QAction::trigger);
    new KeyArbiter(*this, *view_);

    resize((screen()->availableSize() * 0.85).expandedTo({1280, 720}).boundedTo(screen()->availableSize()));
    view_->setFocus();
}

MainWindow::~MainWindow() {
    // The widgets refer to the laboratory, which as a member would go before them.
    qDeleteAll(findChildren<KeyArbiter*>());
    laboratory_.document().history().disconnect();
    delete takeCentralWidget();
    delete transport_;
}

QWidget* MainWindow::makeSidebar() {
    problemPanel_ = new ProblemPanel(laboratory_);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(8, 8, 4, 8);
    layout->setSpacing(14);
    layout->addWidget(problemPanel_);
    layout->addWidget(new MethodsPanel(laboratory_));
    layout->addStretch(1);

    auto* scroll = new QScrollArea;
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setMinimumWidth(14 * fontMetrics().height());
    return scroll;
}

QWidget* MainWindow::makeCentre() {
    view_ = new LineView(laboratory_.state());
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(view_, 1);
    layout->addWidget(new SummaryTable(laboratory_.state()));
    return centre;
}

} // namespace extremum
