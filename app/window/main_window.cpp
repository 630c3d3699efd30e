#include "app/window/main_window.hpp"

#include "app/window/busy_indicator.hpp"
#include "app/window/key_arbiter.hpp"
#include "app/window/methods_panel.hpp"
#include "app/window/problem_panel.hpp"
#include "app/window/series_page.hpp"
#include "app/window/transport_bar.hpp"
#include "widgets/centre_view.hpp"
#include "widgets/panels/inspector.hpp"
#include "widgets/panels/summary_table.hpp"

#include <QActionGroup>
#include <QMenuBar>
#include <QScreen>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>

namespace extremum {

MainWindow::MainWindow(const Experiment& experiment)
    : laboratory_(experiment), transport_(new TransportBar(laboratory_)), pages_(new QStackedWidget) {
    setWindowTitle("Extremum");
    addPageSwitch();
    addToolBar(transport_);

    auto* runPage = new QSplitter;
    runPage->addWidget(makeCentre());
    runPage->addWidget(new Inspector(laboratory_.state()));
    runPage->setCollapsible(0, false);
    runPage->setSizes({5600, 2500});
    pages_->addWidget(runPage);

    auto* columns = new QSplitter;
    columns->addWidget(makeSidebar());
    columns->addWidget(pages_);
    columns->setCollapsible(1, false);
    columns->setSizes({1900, 8100});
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

void MainWindow::addPageSwitch() {
    QToolBar* bar = addToolBar(QString());
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    pageActions_ = new QActionGroup(this);
    for (const Page page : {Page::Run, Page::Series}) {
        QAction* action =
            pageActions_->addAction(bar->addAction(page == Page::Run ? tr("One run") : tr("Series")));
        action->setObjectName(page == Page::Run ? "runPage" : "seriesPage");
        action->setShortcut(Qt::CTRL | (page == Page::Run ? Qt::Key_1 : Qt::Key_2));
        action->setCheckable(true);
        action->setChecked(page == Page::Run);
        connect(action, &QAction::triggered, this, [this, page] { showPage(page); });
    }
}

void MainWindow::showPage(Page page) {
    if (page == Page::Series && pages_->count() == 1) { // Built on first use, to keep the start quick.
        auto* series = new SeriesPage(laboratory_);
        connect(series, &SeriesPage::runOpened, this, [this] { showPage(Page::Run); });
        pages_->addWidget(series);
    }
    const int number = static_cast<int>(page);
    pages_->setCurrentIndex(number);
    pageActions_->actions().at(number)->setChecked(true);
    transport_->setInUse(page == Page::Run);
    (page == Page::Run ? view_ : pages_->currentWidget())->setFocus();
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
    view_ = new CentreView(laboratory_.state());
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(view_, 1);
    layout->addWidget(new SummaryTable(laboratory_.state()));
    return centre;
}

} // namespace extremum
