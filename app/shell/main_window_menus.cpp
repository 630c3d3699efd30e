#include "app/document/exporter.hpp"
#include "app/forms/methods_panel.hpp"
#include "app/forms/problem_panel.hpp"
#include "app/playback/transport_bar.hpp"
#include "app/shell/main_window.hpp"
#include "widgets/panels/inspector.hpp"
#include "widgets/theme.hpp"

#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>

namespace extremum {

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    files_.addActions(*menu);
    QMenu* views = menu->addMenu(tr("E&xport"));
    connect(views, &QMenu::aboutToShow, views, [this, views] { exporter_->fillMenu(*views); });
    menu->addSeparator();
    menu->addAction(tr("&Quit"), Qt::CTRL | Qt::Key_Q, this, &QWidget::close);
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Edit"));
    QUndoStack& history = controller_.document().history();
    QAction* undo = history.createUndoAction(menu, tr("&Undo"));
    QAction* redo = history.createRedoAction(menu, tr("&Redo"));
    undo->setShortcut(Qt::CTRL | Qt::Key_Z);
    redo->setShortcuts({Qt::CTRL | Qt::SHIFT | Qt::Key_Z, Qt::CTRL | Qt::Key_Y});
    menu->addActions({undo, redo});
    menu->addSeparator();
    menu->addAction(tr("Type a &formula"), Qt::CTRL | Qt::Key_L, problemPanel_, &ProblemPanel::focusFormula);
    menu->addAction(tr("&Add a method"), Qt::CTRL | Qt::Key_K, methodsPanel_, &MethodsPanel::offerMethods);
    menu->addAction(tr("&New random function"), Qt::CTRL | Qt::Key_R, problemPanel_,
                    &ProblemPanel::drawFunction);
}

void MainWindow::addRunMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Run"));
    LabState& state = controller_.state();
    menu->addActions(transport_->commands());
    menu->addSeparator();
    QAction* place = menu->addAction(tr("&Place trials by clicking"), Qt::CTRL | Qt::Key_T, &state.quiz(),
                                     &QuizState::setPlacing);
    place->setCheckable(true);
    onChange({&state.quiz()}, place, [place, &state] { place->setChecked(state.quiz().placing()); });
    menu->addAction(tr("Place a trial at the centre of the &lens"), Qt::CTRL | Qt::Key_Return, this,
                    [&state] { emit state.requests().trialRequested(state.viewport().lensCentre()); });
    menu->addAction(tr("Remove the trials placed by &hand"), &controller_,
                    &ExperimentController::clearManualTrials);
    menu->addAction(tr("&Compete with the methods"), &controller_, &ExperimentController::startContest)
        ->setObjectName("compete");
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    LabState& state = controller_.state();
    const auto lensSwitch = [&](const QString& text, const QKeySequence& key, bool Lens::* field) {
        QAction* action = menu->addAction(text, key, this, [&state, field](bool on) {
            Lens lens = state.viewport().lens();
            lens.*field = on;
            state.viewport().setLens(lens);
        });
        action->setCheckable(true);
        action->setChecked(state.viewport().lens().*field);
        onChange({&state.lineViewport(), &state.planeViewport()}, action,
                 [action, &state, field] { action->setChecked(state.viewport().lens().*field); });
    };
    const auto lensShift = [&state](double across, double up = 0) {
        return [&state, across, up] { state.viewport().shiftLens(across, up); };
    };
    menu->addActions(pageActions_->actions());
    menu->addAction(tr("Step, method, &notes"), Qt::Key_F2, this, [this] {
        inspector_->pages().setCurrentIndex((inspector_->pages().currentIndex() + 1) %
                                            inspector_->pages().count());
    });
    menu->addSeparator();
    QAction* hide = menu->addAction(tr("&Hide the function"), Qt::CTRL | Qt::Key_H, &state.quiz(),
                                    &QuizState::setFunctionHidden);
    hide->setCheckable(true);
    onChange({&state.quiz()}, hide, [hide, &state] { hide->setChecked(state.quiz().functionHidden()); });
    menu->addSeparator();
    lensSwitch(tr("Show the &lens"), Qt::CTRL | Qt::Key_M, &Lens::visible);
    lensSwitch(tr("Lens &follows the best point"), Qt::CTRL | Qt::Key_B, &Lens::followsBest);
    menu->addAction(tr("Magnify &more"), this, [&state] { state.viewport().magnify(2); })
        ->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    menu->addAction(tr("Magnify l&ess"), Qt::Key_Minus, this, [&state] { state.viewport().magnify(0.5); });
    menu->addAction(tr("Move the lens left"), Qt::SHIFT | Qt::Key_Left, this, lensShift(-0.2));
    menu->addAction(tr("Move the lens right"), Qt::SHIFT | Qt::Key_Right, this, lensShift(0.2));
    menu->addAction(tr("Move the lens up"), Qt::SHIFT | Qt::Key_Up, this, lensShift(0, 0.2));
    menu->addAction(tr("Move the lens down"), Qt::SHIFT | Qt::Key_Down, this, lensShift(0, -0.2));
    menu->addSeparator();

    addLanguageMenu(*menu);
    QMenu* themes = menu->addMenu(tr("&Colours"));
    auto* group = new QActionGroup(themes);
    for (const auto& [name, theme] : {std::pair{tr("As the system"), Theme::System},
                                      {tr("Light"), Theme::Light},
                                      {tr("Dark"), Theme::Dark}}) {
        QAction* action = group->addAction(themes->addAction(name, this, [chosen = theme] {
            setTheme(chosen);
            QSettings().setValue("theme", static_cast<int>(chosen));
        }));
        action->setCheckable(true);
        action->setChecked(static_cast<int>(theme) == QSettings().value("theme").toInt());
    }
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&Help"));
    menu->addAction(tr("&Mouse and keys"), Qt::Key_F1, this, &MainWindow::showKeys);
    menu->addAction(tr("&About Extremum"), this, [this] {
        QMessageBox::about(
            this, tr("About Extremum"),
            tr("Extremum %1, a laboratory for optimization methods, after the ABSOLUT teaching system.\n\n"
               "Free software under the GNU GPL, version 3 or later.")
                .arg(QApplication::applicationVersion()));
    });
}

void MainWindow::showKeys() {
    QString rows;
    const auto addRow = [&](const QString& input, const QString& effect) {
        rows += "<tr><td><b>" + input.toHtmlEscaped() + "</b>&nbsp;&nbsp;</td><td>" + effect.toHtmlEscaped() +
                "</td></tr>";
    };
    addRow(tr("Click"), tr("Select a trial"));
    addRow(tr("Double click"), tr("Place a trial"));
    addRow(tr("Drag"), tr("Move the lens"));
    addRow(tr("Wheel"), tr("Magnify"));
    addRow(tr("Click on a map"), tr("Move the start"));
    addRow(tr("Drag a map"), tr("Pan it; with Shift, move the lens"));
    addRow(tr("Right click, Menu key"), tr("Copy or save a view"));
    addRow("Tab, Enter", tr("Reach a table, and pick the cell in it"));
    for (const QAction* title : menuBar()->actions()) {
        for (const QAction* action : title->menu()->actions()) {
            if (!action->shortcut().isEmpty()) {
                addRow(action->shortcut().toString(QKeySequence::NativeText), action->iconText());
            }
        }
    }
    auto* dialog = new QDialog(this);
    auto* list = new QTextBrowser;
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Mouse and keys"));
    list->setAccessibleName(dialog->windowTitle());
    list->setHtml("<table>" + rows + "</table>");
    (new QVBoxLayout(dialog))->addWidget(list);
    dialog->resize(32 * fontMetrics().height(), height() * 9 / 10);
    dialog->show();
}

} // namespace extremum
