#include "app/classroom/glossary_dialog.hpp"
#include "app/document/exporter.hpp"
#include "app/forms/methods_panel.hpp"
#include "app/forms/problem_bar.hpp"
#include "app/playback/transport_bar.hpp"
#include "app/shell/guide_window.hpp"
#include "app/shell/main_window.hpp"
#include "widgets/layout/workspace.hpp"
#include "widgets/theme.hpp"

#include <QActionGroup>
#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>

namespace extremum {
namespace {

/// An item that is ticked while `isOn`, which changes with `part`.
void addSwitch(QMenu& menu, const QString& text, const QKeySequence& key, const StatePart& part,
               const std::function<bool()>& isOn, const std::function<void(bool)>& set) {
    QAction* action = menu.addAction(text, key, &menu, set);
    action->setCheckable(true);
    action->setChecked(isOn());
    onChange({&part}, action, [action, isOn] { action->setChecked(isOn()); });
}

} // namespace

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&File"));
    files_.addActions(*menu);
    menu->addAction(tr("&Pin this step to the report"), Qt::CTRL | Qt::SHIFT | Qt::Key_P, this,
                    [this] { exporter_->pin({}); })
        ->setObjectName("pin");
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
    menu->addAction(tr("Choose a &problem…"), Qt::CTRL | Qt::Key_G, problemBar_, &ProblemBar::showGallery);
    menu->addAction(tr("Type a &formula"), Qt::CTRL | Qt::Key_L, problemBar_, &ProblemBar::focusFormula);
    menu->addAction(tr("&Add a method"), Qt::CTRL | Qt::Key_K, this,
                    [this] { methodsPanel_->offerMethods(*problemBar_); });
    menu->addAction(tr("&New random function"), Qt::CTRL | Qt::Key_R, problemBar_, &ProblemBar::drawFunction);
    menu->addSeparator();
    menu->addActions(workspace_->drawingActions());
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

void MainWindow::addLensMenu(QMenu& view) {
    QMenu* menu = view.addMenu(tr("&Lens"));
    LabState& state = controller_.state();
    const auto shift = [&state](double across, double up = 0) {
        return [&state, across, up] { state.viewport().shiftLens(across, up); };
    };
    addSwitch(
        *menu, tr("Lens &follows the best point"), Qt::CTRL | Qt::Key_B, state.lineViewport(),
        [&state] { return state.viewport().lens().followsBest; },
        [&state](bool on) {
            Lens lens = state.viewport().lens();
            lens.followsBest = on;
            state.viewport().setLens(lens);
        });
    menu->addAction(tr("Magnify &more"), this, [&state] { state.viewport().magnify(2); })
        ->setShortcuts({Qt::Key_Plus, Qt::Key_Equal});
    menu->addAction(tr("Magnify l&ess"), Qt::Key_Minus, this, [&state] { state.viewport().magnify(0.5); });
    menu->addAction(tr("Move the lens left"), Qt::SHIFT | Qt::Key_Left, this, shift(-0.2));
    menu->addAction(tr("Move the lens right"), Qt::SHIFT | Qt::Key_Right, this, shift(0.2));
    menu->addAction(tr("Move the lens up"), Qt::SHIFT | Qt::Key_Up, this, shift(0, 0.2));
    menu->addAction(tr("Move the lens down"), Qt::SHIFT | Qt::Key_Down, this, shift(0, -0.2));
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    SelectionState& selection = controller_.selection();
    QuizState& quiz = controller_.quiz();
    menu->addActions(pageActions_->actions());
    menu->addSeparator();
    addSwitch(
        *menu, tr("&Side by side"), Qt::CTRL | Qt::Key_3, selection,
        [&selection] { return selection.sideBySide(); },
        [&selection](bool on) { selection.setSideBySide(on); });
    addSwitch(
        *menu, tr("Label the mar&ks"), Qt::Key_F3, selection, [&selection] { return selection.keyShown(); },
        [&selection](bool on) { selection.setKeyShown(on); });
    addSwitch(
        *menu, tr("&Hide the function"), Qt::CTRL | Qt::Key_H, quiz,
        [&quiz] { return quiz.functionHidden(); }, [&quiz](bool on) { quiz.setFunctionHidden(on); });
    addLensMenu(*menu);
    menu->addSeparator();
    menu->addAction(formsAction_);
    menu->addActions(workspace_->viewActions());
    workspace_->findChild<QAction*>("lensShown")->setShortcut(Qt::CTRL | Qt::Key_M);
    menu->addSeparator();
    menu->addAction(tr("Step, method, &notes"), Qt::Key_F2, this, [this] {
        QTabWidget& pages = workspace_->pages();
        const int next = (pages.currentIndex() + 1) % pages.count();
        pages.setCurrentIndex(pages.isTabVisible(next) ? next : next + 1);
    });
    menu->addAction(tr("Ma&ximise a view, or put it back"), Qt::Key_F9, workspace_,
                    &Workspace::toggleMaximised);
    menu->addAction(tr("&Reset the arrangement"), this,
                    [this] {
                        showForms(false);
                        workspace_->reset();
                    })
        ->setObjectName("resetArrangement");
    menu->addSeparator();
    Motion& motion = controller_.timeline().motion();
    QAction* moves = menu->addAction(tr("&Motion"), this, [&motion](bool on) {
        motion.setEnabled(on);
        QSettings().setValue("motion", on);
    });
    moves->setObjectName("motion");
    moves->setCheckable(true);
    connect(menu, &QMenu::aboutToShow, moves, [moves, &motion] { moves->setChecked(motion.enabled()); });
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
    menu->addAction(tr("G&uide"), Qt::CTRL | Qt::Key_F1, this, [this] { (new GuideWindow(this))->show(); })
        ->setObjectName("guide");
    menu->addAction(tr("&Mouse and keys"), Qt::Key_F1, this, &MainWindow::showKeys);
    menu->addAction(tr("&Glossary"), Qt::SHIFT | Qt::Key_F1, this,
                    [this] { (new GlossaryDialog(this))->show(); })
        ->setObjectName("glossary");
    menu->addAction(tr("&About Extremum"), this, [this] {
        QMessageBox::about(
            this, tr("About Extremum"),
            tr("Extremum %1, a laboratory for optimization methods, after the ABSOLUT teaching system.\n\n"
               "Copyright © 2026 The Extremum project. Free software under the GNU GPL, version 3 or later.")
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
    addRow("PgUp, PgDn", tr("While drawing, pick a point; the arrows move it, Delete removes it, and Enter "
                            "adds one under the lens"));
    for (const QMenu* menu : menuBar()->findChildren<QMenu*>()) {
        for (const QAction* action : menu->actions()) {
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
