#include "app/shell/main_window.hpp"

#include "app/classroom/predict_bar.hpp"
#include "app/document/exporter.hpp"
#include "app/document/file_dialogs.hpp"
#include "app/document/problem_opener.hpp"
#include "app/files/problem_file.hpp"
#include "app/files/text_file.hpp"
#include "app/forms/methods_panel.hpp"
#include "app/forms/notes_page.hpp"
#include "app/forms/problem_panel.hpp"
#include "app/forms/series_page.hpp"
#include "app/playback/busy_indicator.hpp"
#include "app/playback/key_arbiter.hpp"
#include "app/playback/transport_bar.hpp"
#include "widgets/layout/centre_view.hpp"
#include "widgets/panels/inspector.hpp"
#include "widgets/panels/summary_table.hpp"
#include "widgets/theme.hpp"

#include <QActionGroup>
#include <QMenuBar>
#include <QScreen>
#include <QScrollArea>
#include <QStackedWidget>
#include <QStatusBar>
#include <QVBoxLayout>
#include <QtWidgets>

namespace extremum {
namespace {

bool holdsOneFile(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.size() == 1 && urls[0].isLocalFile();
}

bool isLessonFile(const QString& path) {
    static const QRegularExpression format(R"("format"\s*:\s*"extremum-lesson")");
    return path.endsWith(".lesson", Qt::CaseInsensitive) ||
           (QFileInfo(path).isFile() && readTextFile(path).contains(format));
}

} // namespace

MainWindow::MainWindow(const Experiment& experiment) : controller_(experiment), files_(controller_, *this) {
    setAcceptDrops(true);
    statusBar()->setSizeGripEnabled(false);
    connect(&controller_, &ExperimentController::notice, this,
            [this](const QString& text) { statusBar()->showMessage(text, 8000); });
    connect(&controller_, &ExperimentController::warning, this,
            [this](const QString& text) { tellUser(*this, text); });
    connect(&controller_, &ExperimentController::opened, this, &MainWindow::showOpened);
    connect(&files_, &FileController::picked, this, &MainWindow::openAny);
    build();
    resize((screen()->availableSize() * 0.85).expandedTo({1280, 720}).boundedTo(screen()->availableSize()));
}

MainWindow::~MainWindow() {
    tearDown(); // The widgets refer to the controller, which as a member would go before them.
}

void MainWindow::build() {
    transport_ = new TransportBar(controller_);
    pages_ = new QStackedWidget;
    inspector_ = new Inspector(controller_.state());
    inspector_->pages().addTab(new NotesPage(controller_.document()), tr("Notes"));
    exporter_ = new Exporter(controller_, *this);
    files_.showTitle();
    addPageSwitch();
    addToolBar(transport_);

    auto* runPage = new QSplitter;
    runPage->addWidget(makeCentre());
    runPage->addWidget(inspector_);
    runPage->setObjectName("runColumns");
    runPage->setCollapsible(0, false);
    runPage->setSizes({5600, 2500});
    pages_->addWidget(runPage);

    auto* columns = new QSplitter;
    columns->addWidget(makeSidebar());
    columns->addWidget(pages_);
    columns->setCollapsible(1, false);
    columns->setSizes({1900, 8100});
    columns->setObjectName("columns");
    setCentralWidget(columns);
    splitters_ = {columns, runPage};
    columns->widget(0)->setVisible(!presenting());

    addFileMenu();
    addEditMenu();
    addRunMenu();
    addViewMenu();
    addLessonsMenu();
    addHelpMenu();

    auto* busy = new BusyIndicator(controller_.job());
    statusBar()->addPermanentWidget(busy);
    connect(problemPanel_, &ProblemPanel::committed, view_, qOverload<>(&QWidget::setFocus));
    connect(problemPanel_, &ProblemPanel::playRequested, transport_->playAction(), &QAction::trigger);
    fittings_ << new KeyArbiter(*this, *view_) << exporter_ << busy << transport_;
    problemPanel_->filterDrops(*this);
    showPage(controller_.seriesShown() ? Page::Series : Page::Run);
}

void MainWindow::tearDown() {
    qDeleteAll(std::exchange(fittings_, {}));
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
    menuBar()->clear();
    qDeleteAll(menuBar()->findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
}

void MainWindow::showOpened() {
    delete pages_->widget(static_cast<int>(Page::Series)); // It showed the last experiment's.
    const bool seriesShown = controller_.seriesShown();
    if (controller_.series()) {
        showPage(Page::Series);
    }
    showPage(seriesShown ? Page::Series : Page::Run);
    inspector_->pages().setCurrentIndex(
        controller_.document().notes().text.isEmpty() ? 0 : inspector_->pages().count() - 1);
}

void MainWindow::restoreLayout() {
    const QSettings settings;
    restoreGeometry(settings.value("geometry").toByteArray());
    for (QSplitter* splitter : std::as_const(splitters_)) {
        splitter->restoreState(settings.value(splitter->objectName()).toByteArray());
    }
    if (const int theme = std::clamp(settings.value("theme").toInt(), 0, 2); theme != 0) {
        setTheme(static_cast<Theme>(theme));
    }
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(files_.mayDiscard());
    if (event->isAccepted() && !isFullScreen()) {
        QSettings settings;
        settings.setValue("geometry", saveGeometry());
        for (QSplitter* splitter : std::as_const(splitters_)) {
            settings.setValue(splitter->objectName(), splitter->saveState());
        }
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (holdsOneFile(*event)) {
        event->acceptProposedAction();
    }
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, so that a question does not hold up the program that is dragging.
    QTimer::singleShot(0, this,
                       [this, path = event->mimeData()->urls().value(0).toLocalFile()] { openAny(path); });
}

/// A file dropped on a field is opened, where the field would take its path for text.
bool MainWindow::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::Drop && holdsOneFile(*static_cast<QDropEvent*>(event))) {
        dropEvent(static_cast<QDropEvent*>(event));
        return true;
    }
    return QMainWindow::eventFilter(watched, event);
}

void MainWindow::openAny(const QString& path) {
    attempt(*this, [&] {
        if (!isOwnFormat(path)) {
            if (const std::optional<QString> reading = openProblemFile(controller_, *this, path)) {
                FileController::remember(path);
                showPage(Page::Run);
                statusBar()->showMessage(*reading);
            }
        } else if (isLessonFile(path)) {
            lessonPanel_->start(Lesson::load(path), path);
        } else {
            files_.open(path);
        }
    });
}

void MainWindow::addPageSwitch() {
    QToolBar* bar = addToolBar(QString());
    fittings_ << bar;
    bar->setMovable(false);
    bar->toggleViewAction()->setVisible(false);
    pageActions_ = new QActionGroup(bar);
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
        auto* series = new SeriesPage(controller_);
        connect(series, &SeriesPage::runOpened, this, [this] { showPage(Page::Run); });
        pages_->addWidget(series);
    }
    const int number = static_cast<int>(page);
    pages_->setCurrentIndex(number);
    pageActions_->actions().at(number)->setChecked(true);
    transport_->setInUse(page == Page::Run);
    controller_.setSeriesShown(page == Page::Series);
    (page == Page::Run ? view_ : pages_->currentWidget())->setFocus();
}

QWidget* MainWindow::makeSidebar() {
    problemPanel_ = new ProblemPanel(controller_);
    methodsPanel_ = new MethodsPanel(controller_);
    auto* content = new QWidget;
    auto* layout = new QVBoxLayout(content);
    layout->setContentsMargins(8, 8, 4, 8);
    layout->setSpacing(14);
    layout->addWidget(problemPanel_);
    layout->addWidget(methodsPanel_);
    layout->addStretch(1);

    auto* scroll = new QScrollArea;
    scroll->setObjectName("sidebar");
    scroll->setWidget(content);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setFocusPolicy(Qt::NoFocus);
    scroll->setMinimumWidth(14 * fontMetrics().height());
    return scroll;
}

QWidget* MainWindow::makeCentre() {
    view_ = new CentreView(controller_.state());
    auto* centre = new QWidget;
    auto* layout = new QVBoxLayout(centre);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    lessonPanel_ = new LessonPanel(lesson_, controller_, files_, centre);
    layout->addWidget(lessonPanel_);
    layout->addWidget(new PredictBar(controller_.timeline(), controller_.selection(), controller_.quiz(),
                                     controller_.requests(), centre));
    layout->addWidget(view_, 1);
    layout->addWidget(new SummaryTable(controller_.timeline(), controller_.selection(), controller_.quiz()));
    return centre;
}

} // namespace extremum
