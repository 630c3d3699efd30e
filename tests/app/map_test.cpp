#include "tests/support/driver.hpp"
#include "tests/support/program.hpp"
#include "tests/support/suite.hpp"
#include "widgets/panels/convergence_plot.hpp"
#include "widgets/panels/summary_table.hpp"
#include "widgets/space/map_plot.hpp"
#include "widgets/space/surface_view.hpp"

using namespace extremum;
using namespace extremum::test;

class MapTest : public QObject {
    Q_OBJECT

    static QPointF at(Driver& lab, double x, double y) {
        return lab.find<MapPlot>("map").pixelOf(std::array{x, y});
    }

private slots:
    void startIsClickedAndDragged() {
        Driver lab;
        lab.chooseProblem("himmelblau");
        auto& map = lab.find<MapPlot>("map");
        QVERIFY(map.isVisible() && !lab.whole().isVisible());
        lab.press(Qt::Key_End);
        lab.click(map, at(lab, -4, 4.5));
        QVERIFY(lab.cell("summary", 1, SummaryTable::BestX).startsWith("−2.805"));
        lab.drag(map, map.pixelOf(lab.state().timeline().start()), at(lab, 3.2, 2.4));
        QCOMPARE(lab.cell("summary", 1, SummaryTable::BestX), "3; 2");
        QCOMPARE(lab.state().timeline().step(), lab.state().timeline().lastStep());
        lab.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(lab.state().timeline().start(), (Location{0, -1}));
    }

    void derivativesAreShownWithTheirValues() {
        Driver lab({{.formula = "x^3 - 3x*y + y^2", .start = "2;1"}, {{"newton"}}});
        auto& view = lab.find<TypesetView>("derivatives");
        lab.find<QTabWidget>("inspectorPages").setCurrentWidget(&view);
        lab.state().timeline().setStep(1);
        QVERIFY2(view.plainText().contains(QRegularExpression("∂f/∂x = 3·x.* − 3·y = 9")),
                 qPrintable(view.plainText()));
        QVERIFY(view.plainText().contains("∂x∂y = −3"));
        lab.state().quiz().setFunctionHidden(true);
        QVERIFY(!view.plainText().contains("∂"));
    }

    void aLongProofArrivesAfterTheRuns() {
        Driver lab;
        lab.window.controller().document().edit(
            {}, {{.formula = "100(x1^2-x2)^2+(x1-1)^2+90(x3^2-x4)^2+(x3-1)^2+10.1((x2-1)^2+(x4-1)^2)"
                             "+19.8(x2-1)(x4-1)",
                  .bounds = {{{"-10", "10"}}}},
                 {{"bfgs"}}});
        lab.settle();
        QVERIFY(lab.state().timeline().results().optimum()->estimated);
        QTRY_VERIFY_WITH_TIMEOUT(lab.state().timeline().results().optimum()->proved, 120'000);
        VERIFY_NEAR(lab.state().timeline().results().optimum()->value, 0, 1e-12);
    }

    void simplexVertexIsDragged() {
        Driver lab({{.id = "example-nelder-mead"}, {{"nelder-mead"}}});
        lab.drag(lab.find("map"), at(lab, 1, 0), at(lab, 3, 1));
        QVERIFY(separation(lab.trace().point(1), std::array{3.0, 1.0}) < 0.03);
        QVERIFY(std::ranges::equal(lab.trace().point(2), std::array{0.0, 1.0}));
    }

    void panZoomAndEqualScales() {
        Driver lab({{.id = "rosenbrock"}, {{"bfgs"}}});
        auto& map = lab.find<MapPlot>("map");
        VERIFY_NEAR(at(lab, 1, 0).x() - at(lab, 0, 0).x(), at(lab, 0, 0).y() - at(lab, 0, 1).y(), 1e-6);
        const QPointF pointer = at(lab, 1, 2);
        const double width = map.shown().x.length();
        lab.wheel(map, pointer, 3);
        VERIFY_NEAR(map.shown().x.length(), 0.512 * width, 1e-9);
        lab.drag(map, pointer, pointer + QPointF(40, 30));
        QVERIFY(QLineF(at(lab, 1, 2), pointer + QPointF(40, 30)).length() < 1.5);
        lab.click(lab.find("resetMap"));
        QCOMPARE(map.shown().x.length(), width);
    }

    void stepsAtTwoGrains() {
        Driver lab({{.id = "example-gradient"}, {{"steepest"}}});
        lab.press(Qt::Key_Right, {}, 2);
        QVERIFY2(lab.explanation().startsWith("Iteration 1.") && lab.explanation().contains("1.10816"),
                 qPrintable(lab.explanation()));
        QVERIFY(pixelsOf(lab.find("section"), PlotPalette(lab.window.palette()).method(SetupId{0})) > 20);
        lab.choose("grain", 1);
        QVERIFY(lab.explanation().startsWith("Iteration 1."));
        lab.press(Qt::Key_Left);
        QVERIFY(lab.explanation().contains("Line search: a parabola"));
    }

    void pointAndDirectionByHand() {
        Driver lab({{.id = "example-gradient"}, {{"manual"}}});
        lab.click(lab.find("place"));
        lab.enter(lab.find("trialField"), "0; 0");
        lab.click(lab.find("aim"));
        lab.click(lab.find("map"), at(lab, 3, 0));
        QVERIFY(separation(lab.state().planeViewport().plane().through, std::array{2.0 / 3, 0.0}) < 0.02);
        QCOMPARE(lab.state().timeline().step(), 3);
    }

    void typingASecondVariableAndBack() {
        Driver lab;
        lab.type(lab.find("formula"), "(x - 1)^2 + (y + 2)^2");
        lab.press(Qt::Key_Return);
        lab.type(lab.find("box"), "-1:4");
        lab.press(Qt::Key_Return);
        lab.press(Qt::Key_End);
        QCOMPARE(lab.cell("summary", 0, SummaryTable::BestX), "1; −1");
        lab.type(lab.find("formula"), "sin x");
        QCOMPARE(lab.find<QLineEdit>("lower").text(), "2.7");
        QVERIFY(lab.whole().isVisible());
    }

    void sectionsOfFourVariables() {
        Driver lab({{.id = "powell-singular"}, {{"bfgs"}}});
        lab.press(Qt::Key_Right, {}, 3);
        lab.choose("secondAxis", 3);
        const Plane plane = lab.find<MapPlot>("map").shown();
        QCOMPARE(plane.axes[1], 3);
        QVERIFY(std::ranges::equal(plane.through, lab.trace().iteratePoint(2)));
        QCOMPARE(lab.cell("trials", 0, 1).count(';'), 3);
    }

    void surfaceRotatesAndBasinsFill() {
        Driver lab({{.id = "himmelblau"}, {{"bfgs"}}});
        lab.choose("mapMode", 1);
        auto& surface = lab.find<SurfaceView>("surface");
        QTRY_VERIFY(!surface.busy());
        const QImage before = surface.grab().toImage();
        lab.drag(surface, {100, 100}, {180, 120});
        QVERIFY(surface.grab().toImage() != before);
        lab.choose("mapMode", 2);
        QTRY_VERIFY_WITH_TIMEOUT(lab.find<MapPlot>("map").basins() != nullptr, 60'000);
        QCOMPARE(lab.find<MapPlot>("map").basins()->minima.size(), 4);
    }

    void failureIsDrawnAndOrderIsEstimated() {
        Driver lab;
        lab.chooseProblem("saddle");
        lab.press(Qt::Key_End);
        QCOMPARE(lab.cell("summary", 0, SummaryTable::Status), "stalled");
        QVERIFY(lab.explanation().contains("saddle"));
        QVERIFY(pixelsOf(lab.find("map"), PlotPalette(lab.window.palette()).warning) > 100);
        lab.chooseProblem("example-gradient");
        QVERIFY(lab.find<ConvergencePlot>("convergencePlot").estimate().contains("order ≈ 1.0, rate ≈ 0.82"));
    }

    void commandLine() {
        const QJsonDocument json = call("run --formula 3x1^2+x2^2-x1*x2-4x1 --start -2;3 --method gradient "
                                        "--set step=0.5 --steps --format json")
                                       .json();
        QCOMPARE(json["stop"], "diverged");
        QCOMPARE(json["path"][0], (QJsonArray{-2, 3}));
        VERIFY_NEAR(json["path"][1][0].toDouble(), 7.5, 1e-9);
        QCOMPARE(json["evaluations"][0], json["trials"]);
        QVERIFY(json["derivative_calls"].toInt() > 0);
        VERIFY_NEAR(
            call("run --problem example-gradient --method manual --trial 0;0 --toward 1;0 --format json")
                .json()["best"]["x"][0]
                .toDouble(),
            2.0 / 3, 1e-7);
        QCOMPARE(call("series --family quadratic:n=4 --count 20 --method bfgs --method powell --format json")
                     .json()["methods"][1]["solved"],
                 20);
        QCOMPARE(call("series --problem himmelblau --starts --count 20 --method bfgs --format json")
                     .json()["methods"][0]["solved"],
                 20);
        const QTemporaryDir folder;
        QCOMPARE(call("render --problem rosenbrock --method bfgs --method nelder-mead --step 9 --output " +
                      folder.filePath("map.svg"))
                     .status,
                 0);
    }
};

const bool mapSuite = addSuite<MapTest>();
#include "map_test.moc"
