#include "app/files/text_file.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/program.hpp"
#include "tests/support/suite.hpp"
#include "widgets/criteria/criteria_plot.hpp"

using namespace extremum;
using namespace extremum::test;

/// Several criteria and parallel trials, in the window and on the command line.
class FrontViewTest : public QObject {
    Q_OBJECT

private slots:
    void aCriterionIsAddedLikeAConstraint() {
        Driver lab({{.formula = "x^2", .bounds = {{{"-1", "3"}}}}, {{"strongin"}}});
        lab.click(lab.find("addCriterion"));
        lab.type(lab.find("text", "criterion0"), "(x - 2)^");
        QVERIFY(!lab.find<QLabel>("remark", "criterion0").text().isEmpty());
        lab.type(lab.find("text", "criterion0"), "(x - 2)^2");
        QCOMPARE(lab.state().selection().active()->method->id, "minimax");
        QVERIFY(lab.find("criteriaPlot").isVisible() && lab.find("hypervolumePlot").isVisible());
        lab.state().timeline().setStep(SIZE_MAX);
        QVERIFY(lab.cell("summary", 0, 3).startsWith("99."));
        const Experiment& experiment = lab.window.controller().document().experiment();
        QCOMPARE(ExperimentFile::fromText(lab.window.controller().asFile(true).toText()).experiment,
                 experiment);
        lab.click(lab.find("remove", "criterion0"));
        QCOMPARE(lab.state().selection().active()->method->id, "strongin");
        QVERIFY(!lab.find("criteriaPlot").isVisible());
    }

    void aPointSelectedInOneSpaceIsSelectedInTheOther() {
        Driver lab({{.id = "fonseca-fleming"}, {{"minimax", {{"eps", "0.2"}}}}});
        lab.press(Qt::Key_End);
        auto& plot = lab.find<CriteriaPlot>("criteriaPlot");
        auto& map = lab.find<MapPlot>("map");
        const TrialId trial = lab.trace().front().members().at(3);
        const QColor ink = PlotPalette(map.palette()).text;
        const QRect around(map.pixelOf(lab.trace().point(trial)).toPoint() - QPoint(12, 12), QSize(24, 24));
        const int before = pixelsOf(map, ink, around);
        lab.click(plot, plot.pixelOf(lab.trace(), trial));
        QCOMPARE(lab.state().selection().selected(), trial);
        QVERIFY(pixelsOf(map, ink, around) > before + 10);
        QVERIFY(plot.readoutAt(plot.pixelOf(lab.trace(), trial))->text.contains("f = ("));
    }

    void theSliderRocksASumButRollsACorner() {
        Driver lab({{.id = "concave-front"}, {{"minimax"}}});
        lab.press(Qt::Key_End);
        const auto touched = [&](int notch) {
            lab.find<QSlider>("levelWeights").setValue(notch);
            return lab.trace().x(*lab.state().selection().selected());
        };
        QCOMPARE(touched(190), 0);
        QCOMPARE(touched(210), 1);
        lab.choose("levelKind", 1);
        VERIFY_NEAR(touched(200), 0.618, 0.02); // x = 1 − x²
        QVERIFY(touched(100) < 0.4 && touched(300) > 0.8);
    }

    void theTrueFrontIsHiddenWithTheFunction() {
        Driver lab({{.id = "three-towns"}, {{"nsga2"}}, 300});
        QWidget& plot = lab.find("criteriaPlot");
        const PlotPalette colours(plot.palette());
        const QColor green = mixed(colours.paper, colours.good, 0.38F);
        lab.choose("criteriaPair", 2);
        QCOMPARE(lab.state().selection().criteriaChoice().axes, (std::array<std::size_t, 2>{1, 2}));
        const int shown = pixelsOf(plot, green);
        lab.press(Qt::Key_H, Qt::ControlModifier);
        QVERIFY(10 * pixelsOf(plot, green) < shown);
    }

    void parallelTrialsAreOneStep() {
        Driver lab({{.id = "hansen-3"}, {{"strongin", {{"parallel", "4"}}}}});
        lab.press(Qt::Key_Right, {}, 6);
        QVERIFY(lab.explanation().startsWith("Trials 10 to 13."));
        QCOMPARE(lab.find<QTableView>("stepTable0").model()->rowCount(), 4);
    }

    void theCommandLinePrintsTheFront() {
        const QString command =
            R"(run --formula x --criterion "sqrt(x) -> max" --bounds 0:4 --method epsilon-constraint )";
        const QJsonDocument reply = call(command + "--format json --steps --optimum").json();
        const QJsonArray front = reply["pareto"].toArray();
        QVERIFY(front.size() > 30);
        for (const QJsonValue point : front) {
            QCOMPARE(point["f"][0], point["x"][0]);
            QCOMPARE(point["f"][1].toDouble(), std::sqrt(point["x"][0].toDouble()));
            QCOMPARE(reply["trace"][point["trial"].toInt() - 1]["criteria"], point["f"]);
        }
        QCOMPARE(reply["problem"]["criteria"][0]["direction"], "max");
        QVERIFY(reply["optimum"]["hypervolume"].toDouble() > 0.98);
        QCOMPARE(call(command + "--format csv").out.count('\n'), front.size() + 1);
        QVERIFY(
            !call("run --problem parabola --method golden --format json").json().object().contains("pareto"));
        QCOMPARE(call("run --problem convex-front --method golden").status, 2);
        const QJsonDocument series =
            call("series --problem concave-front --method weighted-sum --method minimax --format json")
                .json();
        QVERIFY(series["methods"][0]["solved"] == 0 && series["methods"][1]["solved"] == 1);
        QVERIFY(call("series --ready parallel --count 3 --format json")
                    .json()["methods"][2]["speedup"]
                    .toDouble() > 2);
    }

    void theSmallestPictureHasRoomForAnyProblem() {
        const QTemporaryDir folder;
        for (const QString problem : {"concave-front", "binh-korn", "three-towns"}) {
            QStringList arguments{"render",       "--problem", problem,
                                  "--max-trials", "200",       "--size",
                                  "200x150",      "--output",  folder.filePath("small.png")};
            for (const char* id : {"minimax", "nsga2", "weighted-sum", "pareto-strongin"}) {
                const Reply reply = call(arguments << "--method" << id);
                QVERIFY2(reply.status == 0, qPrintable(problem + ' ' + id + ' ' + reply.error));
            }
        }
    }

    void aSavedFrontReplaysAndIsReported() {
        const QTemporaryDir folder;
        const QString saved = EXTREMUM_FIXTURES "/v2-criteria.extremum";
        const Reply reply =
            call({"report", saved, "--lang", "en", "--output", folder.filePath("report.html")});
        QVERIFY2(reply.status == 0 && reply.error.isEmpty(), qPrintable(reply.error));
        const QString page = readTextFile(folder.filePath("report.html"));
        QVERIFY(page.contains("The points of the front") && page.contains("Hypervolume") &&
                !page.contains("Best f"));
    }
};

const bool frontViewSuite = addSuite<FrontViewTest>();
#include "front_view_test.moc"
