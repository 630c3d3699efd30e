#include "tests/support/driver.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

class PasteTest : public QObject {
    Q_OBJECT

    static void paste(Driver& lab, QWidget& field, const QString& text) {
        QGuiApplication::clipboard()->setText(text);
        field.setFocus();
        QTest::keyClick(&field, Qt::Key_A, Qt::ControlModifier);
        QTest::keyClick(&field, Qt::Key_V, Qt::ControlModifier);
        lab.settle();
    }

    static QString textOf(Driver& lab, const QString& field, const QString& parent = {}) {
        return lab.find<QLineEdit>(field, parent).text();
    }

    static double bestOf(Driver& lab) { return lab.trace().value(lab.trace().best()); }

private slots:
    void pasteAProblemAndPressSpace() {
        Driver lab;
        paste(lab, lab.find("formula"),
              "Maximize 3 tables + 5 chairs\nsubject to\n  wood: 2 tables + chairs <= 4\n"
              "  tables + 2 chairs <= 3");
        QCOMPARE(textOf(lab, "formula"), "3 tables + 5 chairs");
        QCOMPARE(textOf(lab, "text", "constraint1"), "tables + 2 chairs <= 3");
        QCOMPARE(lab.find<QComboBox>("direction").currentText(), "max");
        QVERIFY(
            lab.find<QLabel>("remark", "constraint0").text().startsWith("wood: 2·tables + chairs − 4 ≤ 0"));
        QVERIFY(lab.find<QLabel>("readingNotes").text().contains("tables, chairs ≥ 0 is assumed"));
        VERIFY_NEAR(bestOf(lab), 25.0 / 3, 1e-14);
        lab.press(Qt::Key_Space);
        QTRY_VERIFY(lab.state().timeline().step() > 0);
        lab.window.controller().document().history().undo();
        QVERIFY(lab.window.controller().document().experiment() == openingExperiment());
    }

    void aTypedProblemFillsTheFormOnEnter() {
        Driver lab;
        lab.enter(lab.find("formula"), "min cos t, 0 <= t <= 4");
        QCOMPARE(textOf(lab, "formula"), "cos t");
        QCOMPARE(textOf(lab, "upper"), "4");
        QCOMPARE(lab.find<QLabel>("echo").text(), "f(t) = cos(t)");
        VERIFY_NEAR(bestOf(lab), -1.0, 1e-5);
    }

    void aLoneLetterBecomesAVariableAfterAPause() {
        Driver lab;
        lab.type(lab.find("formula"), "2s");
        QTRY_COMPARE(lab.find<QLabel>("echo").text(), "f(s) = 2·s");
    }

    void extremumAsksWhich() {
        Driver lab;
        QTimer::singleShot(0, &lab.window, [] {
            for (QAbstractButton* button :
                 qobject_cast<QMessageBox*>(QApplication::activeModalWidget())->buttons()) {
                if (button->text() == "Maximum") {
                    button->click();
                }
            }
        });
        paste(lab, lab.find("formula"), "F(X) = x1 + 2x2 → extr, x1 + x2 ≤ 3");
        QCOMPARE(bestOf(lab), 6.0);
    }

    void theSelectorAndTheFormulaAgreeOnTheDirection() {
        Driver lab;
        paste(lab, lab.find("formula"), R"(\max \sin x)");
        QCOMPARE(lab.find<QComboBox>("direction").currentText(), "max");
        lab.choose("direction", 0);
        QCOMPARE(textOf(lab, "formula"), "sin x");
        QVERIFY(!lab.state().timeline().results().problem.maximize);
    }

    void linesPastedIntoOneConstraintAreSeveral() {
        Driver lab({{.formula = "x + y", .constraints = {{""}}, .maximize = true}, {{"simplex-tableau"}}});
        paste(lab, lab.find("text", "constraint0"), "x + 2y <= 3\n2x + y <= 4\nx free");
        VERIFY_NEAR(bestOf(lab), 7.0 / 3, 1e-15);
        QCOMPARE(lab.find<QLabel>("remark", "constraint0").text(),
                 "g₁: x + 2·y − 3 ≤ 0\ng₂: 2·x + y − 4 ≤ 0");
        QVERIFY(lab.find<QLabel>("echo").text().contains("x of either sign"));
    }

    void aMistakeStaysInTheFieldAndLosesNothing() {
        Driver lab;
        paste(lab, lab.find("formula"), "max x + y s.t. x + 2y <= 3,2x + y <= 4");
        QVERIFY(lab.find<QLabel>("mistake").text().contains("two constraints"));
        QCOMPARE(lab.state().timeline().results().problem.echo, "sin(x) + sin(10·x/3)");
    }

    void oldFilesReplayWhatTheyWereReadAs() {
        for (const char* name : {"v1-literal-formula", "v1-literal-constraints", "v1-negative-limits"}) {
            const QString path = QString("%1/%2.extremum").arg(EXTREMUM_FIXTURES, name);
            const ExperimentFile file = ExperimentFile::load(path);
            const Results results = computeResults(file.experiment);
            QCOMPARE(results.methods.size(), 1);
            QCOMPARE(digestOf(results.methods[0].trace()), file.digests.first());
            QVERIFY(ExperimentFile::fromText(file.toText()).experiment == file.experiment);
            Driver lab;
            QVERIFY(lab.window.files().open(path));
            lab.settle();
            QVERIFY2(lab.message().contains("earlier version"), name);
        }
    }
};

const bool pasteSuite = addSuite<PasteTest>();
#include "paste_test.moc"
