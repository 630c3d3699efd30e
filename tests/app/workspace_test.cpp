#include "app/common/language.hpp"
#include "app/playback/timeline_slider.hpp"
#include "core/engine/registry.hpp"
#include "core/problem/catalogue.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/suite.hpp"
#include "widgets/layout/caption_strip.hpp"
#include "widgets/layout/view_frame.hpp"
#include "widgets/panels/summary_table.hpp"
#include "widgets/plot/ticks.hpp"
#include "widgets/space/map_plot.hpp"
#include "widgets/space/surface_view.hpp"

using namespace extremum;
using namespace extremum::test;

class WorkspaceTest : public QObject {
    Q_OBJECT

    static QStringList framesOnShow(Driver& lab) {
        QStringList ids;
        for (const QWidget* frame : lab.window.findChildren<ViewFrame*>()) {
            if (frame->isVisible()) {
                ids << frame->objectName().chopped(5);
            }
        }
        ids.sort();
        return ids;
    }

    static Experiment comparing(const char* problem, std::initializer_list<const char*> ids) {
        Experiment experiment{{.id = problem}};
        for (const char* id : ids) {
            experiment.methods.push_back({.id = id, .identity = SetupId{experiment.methods.size()}});
        }
        return experiment;
    }

    static QStringList methodIds(Driver& lab) {
        QStringList ids;
        for (const MethodSetup& setup : lab.window.controller().document().experiment().methods) {
            ids << QString::fromStdString(setup.id);
        }
        return ids;
    }

private slots:
    void cleanup() { setLanguage("en"); }

    void thePictureTakesHalfTheWindow() {
        for (const char* language : {"en", "ru", "uk"}) {
            setLanguage(language);
            Driver lab;
            QCOMPARE_GE(2 * lab.whole().width() * lab.whole().height(), 1280 * 720);
            QCOMPARE(framesOnShow(lab),
                     (QStringList{"accuracy", "explanation", "lens", "picture", "summary"}));
            lab.chooseProblem("rosenbrock");
            QCOMPARE_GE(2 * lab.find("map").width() * lab.find("map").height(), 1280 * 720);
        }
    }

    void aViewIsMaximisedHiddenAndBroughtBack() {
        Driver lab;
        const QStringList usual = framesOnShow(lab);
        for (const QString& id : usual) {
            lab.click(lab.find(id + "Maximise"));
            QCOMPARE(framesOnShow(lab), QStringList{id});
            QVERIFY(lab.find(id + "Frame").width() > 1200);
            lab.click(lab.find(id + "Maximise"));
            QCOMPARE(framesOnShow(lab), usual);
            lab.trigger(id + "Shown");
            QVERIFY(!framesOnShow(lab).contains(id));
            lab.trigger("resetArrangement");
            QCOMPARE(framesOnShow(lab), usual);
        }
        lab.press(Qt::Key_F9);
        QCOMPARE(framesOnShow(lab), QStringList{"picture"});
    }

    void theArrangementOutlastsTheWindow() {
        {
            Driver lab;
            lab.trigger("accuracyShown");
            lab.press(Qt::Key_F4);
            QVERIFY(lab.window.close());
        }
        Driver lab;
        lab.window.restoreLayout();
        lab.settle();
        QSettings().clear();
        QVERIFY(lab.find("sidebar").isVisible() && !framesOnShow(lab).contains("accuracy"));
    }

    void aViewThatStaysEmptyIsNotThere() {
        Driver lab(comparing("rosenbrock", {"nelder-mead", "bfgs"}));
        QVERIFY(!lab.find<QAction>("sectionShown").isVisible());
        lab.choose("activeMethod", 1);
        QVERIFY(lab.find<QAction>("sectionShown").isVisible());
        lab.chooseProblem("example-salesman");
        QVERIFY(!lab.find<QAction>("trialsShown").isVisible());
        lab.chooseProblem("example-simplex");
        const auto& summary = lab.find<QTableView>("summary");
        QVERIFY(summary.isColumnHidden(SummaryTable::Trials) && summary.isColumnHidden(SummaryTable::Error));
        QVERIFY(!summary.isColumnHidden(SummaryTable::BestValue));
    }

    void tablesFitTheirRoom() {
        for (const char* language : {"ru", "uk", "en"}) {
            setLanguage(language);
            Driver lab;
            for (const char* id : {"hansen-2", "rosenbrock", "example-penalty", "example-simplex",
                                   "example-knapsack", "example-salesman"}) {
                lab.chooseProblem(id);
                lab.press(Qt::Key_End);
                for (const QTableView* table : lab.window.findChildren<QTableView*>()) {
                    const QHeaderView& header = *table->horizontalHeader();
                    QVERIFY2(!table->isVisible() || header.length() <= table->viewport()->width(), id);
                    for (int column = 0; column < header.count() && table->isVisible(); ++column) {
                        const QString title = table->model()->headerData(column, Qt::Horizontal).toString();
                        QVERIFY2(header.isSectionHidden(column) || header.fontMetrics().horizontalAdvance(
                                                                       title) < header.sectionSize(column),
                                 qPrintable(title));
                    }
                }
            }
            lab.chooseProblem("example-knapsack");
            lab.press(Qt::Key_End);
            QCOMPARE_GT(4 * (lab.find("stepTable0").width() + lab.find("stepTable1").width()),
                        3 * lab.find("stepTables").width());
        }
    }

    void aPresentationKeepsTheProblemThePictureAndTheCaption() {
        Driver lab;
        lab.press(Qt::Key_F11);
        lab.press(Qt::Key_Right, {}, 4);
        QCOMPARE(framesOnShow(lab), QStringList{"picture"});
        QVERIFY(!lab.window.menuBar()->isVisible() && lab.find("presentationTitle").isVisible());
        QVERIFY(lab.find<CaptionStrip>("caption").text().contains("Trial 4"));
        lab.press(Qt::Key_Escape);
        QVERIFY(lab.window.menuBar()->isVisible());
    }

    void methodsGetPicturesOfTheirOwnOnLinkedAxes() {
        Driver lab(comparing("hansen-2", {"strongin", "piyavskii", "scan", "kushner", "golden", "hybrid"}));
        lab.press(Qt::Key_Right, {}, 9);
        const QList<SearchPlot*> plots = lab.find("comparison").findChildren<SearchPlot*>();
        QCOMPARE(plots.size(), 6);
        const PlotPalette colours(lab.window.palette());
        for (SearchPlot* plot : plots) {
            QCOMPARE(plot->pixelOf({5, -1}), plots[0]->pixelOf({5, -1}));
            QCOMPARE(pixelsOf(*plot, colours.method(SetupId{2})) > 10, plot == plots[2]);
        }
        QVERIFY(lab.find<QLabel>("standing").text().contains("leads by the best value so far"));
        lab.click(*plots[3], plots[3]->pixelOf({lab.trace(3).x(2), lab.trace(3).value(2)}));
        QCOMPARE(lab.state().selection().active()->method->id, "kushner");
        QCOMPARE(lab.state().selection().selected(), 2);
        lab.press(Qt::Key_End);
        QVERIFY(lab.find<QLabel>("standing")
                    .text()
                    .contains("wins: it reaches the best value with the fewest function calls"));
        lab.click(lab.find("sideBySide"));
        QVERIFY(lab.whole().isVisible());
        QCOMPARE(ExperimentFile::fromText(lab.window.controller().asFile(false).toText()).view.sideBySide,
                 false);
    }

    void everyKindOfProblemGoesSideBySide() {
        for (const Experiment& experiment : {comparing("rosenbrock", {"nelder-mead", "bfgs"}),
                                             comparing("salesman", {"tsp-branch-bound", "tsp-ants"}),
                                             comparing("example-simplex", {"simplex-tableau", "penalty"})}) {
            Driver lab(experiment);
            lab.press(Qt::Key_3, Qt::ControlModifier);
            lab.press(Qt::Key_Right, {}, 4);
            for (const std::size_t number : {0, 1}) {
                QWidget& pane = lab.find(QString("pane%1").arg(number));
                QCOMPARE_GT(pane.width(), 300);
                QVERIFY2(pixelsOf(pane, PlotPalette(pane.palette()).method(SetupId{number}),
                                  pane.rect().adjusted(4, 40, -4, -4)) > 20,
                         experiment.methods[number].id.c_str());
            }
        }
    }

    void methodsAreKeptLevelByCalls() {
        Driver lab(comparing("rosenbrock", {"nelder-mead", "bfgs"}));
        lab.choose("grain", 2);
        lab.state().timeline().setStep(50);
        for (const MethodResult& result : lab.state().timeline().results().methods) {
            QVERIFY(result.trace().callsAfter(result.stepsAt(50)) <= 50 &&
                    result.trace().callsAfter(result.stepsAt(50) + 1) > 50);
        }
        QCOMPARE(ExperimentFile::fromText(lab.window.controller().asFile(false).toText()).view.grain,
                 Grain::Calls);
    }

    void aShortRunKeepsItsShareOfTheTimeline() {
        Driver lab(comparing("rosenbrock", {"bfgs", "steepest"}));
        const std::size_t shorter = lab.state().timeline().results().methods[0].lastStep();
        QVERIFY(100 * shorter < lab.state().timeline().lastStep());
        auto& slider = lab.find<TimelineSlider>("timeline");
        QVERIFY(slider.shareOf(shorter) > 0.2);
        lab.click(slider, {slider.width() * slider.shareOf(shorter) / 2, slider.height() / 2.0});
        QVERIFY(lab.state().timeline().step() > shorter / 3 &&
                lab.state().timeline().step() < 2 * shorter / 3);
    }

    void theGalleryHasAPictureAndALineForEveryProblem() {
        Driver lab;
        lab.press(Qt::Key_G, Qt::ControlModifier);
        auto& cards = lab.find<QListWidget>("galleryCards");
        QCOMPARE(cards.count(), catalogue().size() + 2);
        lab.settle();
        for (int row = 2; row < cards.count(); ++row) {
            const QListWidgetItem& card = *cards.item(row);
            const auto picture = card.data(Qt::UserRole + 4).value<QImage>();
            QImage blank = picture;
            blank.fill(picture.pixel(0, 0));
            QVERIFY2(picture != blank && card.data(Qt::AccessibleDescriptionRole).toString().endsWith('.'),
                     qPrintable(card.text()));
        }
        QTest::keyClicks(&lab.find("gallerySearch"), "curved valley");
        QTest::keyClick(&lab.find("gallerySearch"), Qt::Key_Return);
        QCOMPARE(lab.window.controller().document().experiment().problem.id, "rosenbrock");
    }

    void methodsThatFitReplaceThoseThatCannotRun() {
        Driver lab;
        lab.type(lab.find("formula"), "x^2 + y^2");
        QCOMPARE(methodIds(lab), (QStringList{"nelder-mead", "bfgs"}));
        QVERIFY(lab.notice().contains("BFGS"));
        QCOMPARE(lab.state().timeline().nameOf(1), "y");
        lab.type(lab.find("formula"), "x^2");
        QCOMPARE(methodIds(lab), (QStringList{"strongin", "piyavskii"}));
        lab.enter(lab.find("formula"), "x y + x^4 + y^4");
        lab.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(lab.window.controller().document().experiment() == openingExperiment());
    }

    void pointingReadsAMarkOut() {
        Driver lab;
        lab.press(Qt::Key_Right, {}, 5);
        SearchPlot& plot = lab.whole();
        const auto read = [](const Plot& own, QPointF at) {
            return own.readoutAt(at).value_or(Readout()).text;
        };
        QVERIFY(read(plot, plot.pixelOf({lab.trace().x(2), lab.trace().value(2)}))
                    .startsWith("Strongin, trial 3\nx = 6.3,"));
        QVERIFY(read(plot, plot.pixelOf({3.4, std::sin(3.4) + std::sin(34.0 / 3)}))
                    .startsWith("The function\nx = 3."));
        QString column;
        for (int y = plot.graphArea().bottom(); y < plot.height(); ++y) {
            column += read(plot, {plot.pixelOf({6.302, 0}).x(), 1.0 * y});
        }
        QVERIFY(column.contains("has the characteristic R = ") && column.contains("Piyavskii, trial 3") &&
                column.contains("Trials between"));
        const QImage plain = plot.grab().toImage();
        lab.hover(plot, plot.pixelOf({lab.trace().x(2), lab.trace().value(2)}));
        QVERIFY(plot.grab().toImage() != plain);

        lab.chooseProblem("rosenbrock");
        auto& map = lab.find<MapPlot>("map");
        QTRY_VERIFY(!map.busy());
        QString row;
        for (int x = 0; x < map.width(); x += 3) {
            row += read(map, {1.0 * x, map.height() / 3.0});
        }
        QVERIFY(row.contains("The isoline f = "));
    }

    void oneKeyLabelsTheMarks() {
        Driver lab;
        lab.press(Qt::Key_Right, {}, 6);
        QVERIFY(lab.whole().marks().empty());
        lab.press(Qt::Key_F3);
        using enum MarkKind;
        for (const MarkKind kind : {Function, Optimum, Trial, BestTrial, LatestTrial, Lens, Characteristic,
                                    Spectrum, Polyline, Histogram, Model, Gain, ChosenInterval}) {
            QVERIFY2(lab.whole().marks().contains(kind), qPrintable(nameOf(kind)));
        }
    }

    void aHugeTickKeepsItsWholeExponent() {
        QCOMPARE(tickLabel(2.5e106, 5), "2.5·10¹⁰⁶");
        QCOMPARE(tickLabel(-1e-7, 5), "−10⁻⁷");
    }

    void shortcutsWorkOnACyrillicLayout() {
        Driver lab;
        const auto control = [&lab](char16_t letter) {
            QTest::sendKeyEvent(QTest::Click, lab.window.windowHandle(), static_cast<Qt::Key>(letter),
                                QString(QChar(letter)), Qt::ControlModifier);
        };
        control(u'Р');
        QVERIFY(lab.state().quiz().functionHidden());
        auto& formula = lab.find<QLineEdit>("formula");
        formula.setFocus();
        formula.deselect();
        control(u'Ф');
        QCOMPARE(formula.selectionLength(), formula.text().size());
    }

    void aHillHidesThePathBehindIt() {
        Driver lab({{.formula = "exp(-x^2 - y^2)", .bounds = {{{"-2", "2"}, {"-2", "2"}}}}, {{"bfgs"}}});
        lab.choose("mapMode", 1);
        auto& surface = lab.find<SurfaceView>("surface");
        lab.drag(surface, {300, 300}, {300, 200});
        QTRY_VERIFY(surface.isBehindHill({0.65, 0.78}) && !surface.isBehindHill({0.35, 0.22}));
    }

    void rowsThatDifferReadDifferently() {
        Driver lab(comparing("himmelblau", {"nelder-mead"}));
        lab.press(Qt::Key_End);
        QVERIFY(lab.cell("trials", 0, 1) != lab.cell("trials", 1, 1) &&
                lab.cell("trials", 1, 1) != lab.cell("trials", 2, 1));
    }
};

const bool workspaceSuite = addSuite<WorkspaceTest>();
#include "workspace_test.moc"
