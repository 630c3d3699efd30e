#include "tests/support/driver.hpp"
#include "tests/support/program.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

class DrawingTest : public QObject {
    Q_OBJECT

    static const ProblemSpec& specOf(Driver& lab) {
        return lab.window.controller().document().experiment().problem;
    }

    static bool survivesSaving(Driver& lab) {
        return ExperimentFile::fromText(lab.window.controller().asFile(true).toText()).experiment.problem ==
               specOf(lab);
    }

private slots:
    void anUnknownLetterBecomesASlider() {
        Driver lab;
        lab.type(lab.find("formula"), "sin(a x) + b");
        QVERIFY(lab.find<QToolButton>("addSliders").text().contains("a, b"));
        lab.press(Qt::Key_Return);
        QCOMPARE(lab.trace().value(0), std::sin(2.7) + 1);
        QWidget& slider = lab.find("slider", "constant0");
        lab.drag(slider, QRectF(slider.rect()).center(), {slider.width() - 1.0, slider.height() / 2.0});
        QCOMPARE(lab.trace().value(0), std::sin(5 * 2.7) + 1);
        lab.type(lab.find("value", "constant1"), "4pi");
        QCOMPARE(specOf(lab).constants[1].slider.to, 4 * std::numbers::pi);
        QVERIFY(survivesSaving(lab));
        lab.click(lab.find("drop", "constant0"));
        QVERIFY(lab.find("addSliders").isVisible());
    }

    void aConstraintsLetterIsOfferedToo() {
        Driver lab(
            {{.formula = "(x - 3)^2", .bounds = {{{"0", "5"}}}, .constraints = {{"x <= 4"}}}, {{"index"}}});
        lab.type(lab.find("text", "constraint0"), "x <= 2c");
        lab.click(lab.find("addSliders"));
        VERIFY_NEAR(lab.trace().x(lab.trace().best()), 2.0, 1e-3);
    }

    void letGivesAConstantOnTheCommandLine() {
        QCOMPARE(call({"eval", "--formula", "a x^2 + k1", "--let", "a=3", "--let", "k1=a/2", "--at", "2"})
                     .out.trimmed(),
                 "13.5");
        QVERIFY(
            call({"run", "--formula", "(x-a)^2", "--bounds", "0:2a", "--let", "a=3", "--method", "golden"})
                .out.contains("a = 3"));
        for (const char* wrong : {"a", "=3", "sin=1", "x=1", "a=x", "2a=1"}) {
            QCOMPARE(call({"eval", "--formula", "x", "--let", wrong, "--at", "2"}).status, 2);
        }
    }

    void theMethodsRunOnACurveAsItIsDragged() {
        Driver lab;
        lab.press(Qt::Key_D, Qt::ControlModifier);
        const std::vector<Vertex> traced = specOf(lab).curve;
        VERIFY_NEAR(lab.trace().x(lab.trace().best()), 5.146, 0.01);
        lab.drag(lab.whole(), lab.whole().pixelOf(traced[1]), lab.whole().pixelOf({3.5, -2.5}));
        VERIFY_NEAR(lab.state().timeline().results().optimum()->value, -2.5, 0.03);
        QVERIFY(lab.state().timeline().results().optimum()->proved && survivesSaving(lab));
        VERIFY_NEAR(lab.trace().x(lab.trace().best()), 3.5, 0.02);

        lab.click(lab.whole(), lab.whole().pixelOf({5.7, 1}));
        QCOMPARE(specOf(lab).curve.size(), traced.size() + 1);
        const std::vector<Vertex> added = specOf(lab).curve;
        lab.whole().setFocus();
        lab.press(Qt::Key_Left);
        QVERIFY(specOf(lab).curve != added && lab.state().timeline().keepsToEnd());
        lab.press(Qt::Key_Delete);
        QCOMPARE(specOf(lab).curve.size(), traced.size());
        lab.press(Qt::Key_Z, Qt::ControlModifier, 3);
        QCOMPARE(specOf(lab).curve, traced);
    }

    void aDipGoesIntoAnyFunction() {
        Driver lab;
        lab.chooseProblem("hill");
        lab.trigger("drawDips");
        const double depth = lab.state().timeline().results().optimum()->value - 1;
        lab.click(lab.whole(), lab.whole().pixelOf({0.5, depth}));
        VERIFY_NEAR(lab.state().timeline().results().optimum()->value, depth, 0.1);
        QVERIFY(specOf(lab).id == "hill" && survivesSaving(lab));
        lab.trigger("removeDips");
        QVERIFY(specOf(lab).dips.empty());
    }

    void aFooledMethodRunsAsBefore() {
        Driver lab;
        const QString digest = digestOf(lab.trace()).section(' ', 1);
        lab.press(Qt::Key_F8);
        QCOMPARE(digestOf(lab.trace()).section(' ', 1), digest);
        QVERIFY(lab.state().timeline().results().optimum()->value <
                lab.trace().value(lab.trace().best()) - 0.5);
        QVERIFY(lab.explanation().contains("exactly the same trials") &&
                lab.explanation().contains("too early"));
    }
};

const bool drawingSuite = addSuite<DrawingTest>();
#include "drawing_test.moc"
