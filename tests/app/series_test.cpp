#include "app/common/series_runner.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/program.hpp"
#include "tests/support/suite.hpp"
#include "widgets/panels/summary_table.hpp"

using namespace extremum;
using namespace extremum::test;

class SeriesTest : public QObject {
    Q_OBJECT

private slots:
    void sameResultOnAnyNumberOfThreads() {
        const QString command = "series --family shekel --count 150 --method strongin:r=1.3 --method hybrid "
                                "--seed 9 --format json --threads ";
        const Reply alone = call(command + "1");
        QCOMPARE(alone.json()["count"], 150);
        QCOMPARE(call(command + "2").out, alone.out);
        QCOMPARE(call(command + "7").out, alone.out);
    }

    void aListedFailureFailsWhenRunAlone() {
        const QJsonValue method =
            call("series --family hill --count 60 --method strongin:r=1.1 --format json")
                .json()["methods"][0];
        QCOMPARE(method["solved"].toInt() + method["failures"].toInt(), 60);
        QCOMPARE(method["characteristic"].toArray().last()[u"share"], method["solved"].toInt() / 60.0);
        const QJsonValue failure = method["failed"][0];
        const QString run =
            "run --problem hill --format json --seed " + QString::number(failure["seed"].toInteger());
        const QJsonDocument again = call(run + " --method strongin:r=1.1").json();
        QCOMPARE(again["trials"], failure["trials"]);
        QVERIFY(call(run + " --method scan").json()["best"]["f"].toDouble() < again["best"]["f"].toDouble());
    }

    void statisticsOfKnownRuns() {
        const Series series({.experiment = {{.id = "hill"}, {{"scan"}}}, .count = 5});
        const auto run = [](std::size_t hit, std::size_t trials) {
            return CaseResult{{hit, StopReason::Accuracy, {trials}}};
        };
        const SeriesReport report(series, {run(9, 10), run(0, 20), {}, run(1, 30), run(2, 100)});
        QCOMPARE(report.finished, 4);
        QCOMPARE(report.statistics[0].failures, std::vector<std::size_t>{1});
        QCOMPARE(report.statistics[0].toHit.mean, 4.0);
        QCOMPARE(report.statistics[0].toHit.median, 2.0);
        QCOMPARE(report.statistics[0].toStop.mean, 40.0);
        QCOMPARE(report.statistics[0].toStop.median, 25.0);
    }

    void parameterRangeAndRandomStarts() {
        const QStringList rows = call("series --problem hansen-2 --method strongin --method scan:eps=0.01 "
                                      "--vary r=2:3:3 --format csv")
                                     .out.split('\n');
        QVERIFY2(rows[1].startsWith("strongin,\"Strongin, r = 2\",1,0,") && rows[1].endsWith(",93,93"),
                 qPrintable(rows[1]));
        QVERIFY(rows[2].contains("r = 2.5") && rows[4].endsWith(",513,513"));
        const QJsonValue starts =
            call("series --problem strongin-barkalov --starts --count 20 --method index:r=3 --format json")
                .json()["methods"][0];
        QCOMPARE(starts["evaluations"].toArray().size(), 4);
        QVERIFY(starts["characteristic"].toArray().size() > 3);
        QVERIFY(call("series --ready reserves --count 10").out.contains("q = 5000, p = 0.8"));
    }

    void badSeriesAreRefused() {
        for (const char* options :
             {"--family hansen-2 --method scan", "--family hill --count 10001 --method scan",
              "--family hill --method manual", "--family hill --method scan --vary r=2;3",
              "--family hill --method strongin --vary r=1;2", "--family constrained-hill --method strongin",
              "--family hill:share=1 --method scan", "--problem linear --count 5 --method scan",
              "--ready reserves --method scan", "--family hill --method scan --tolerance 0"}) {
            const Reply reply = call(QString("series ") + options);
            QVERIFY2(reply.status == 2 && reply.out.isEmpty() && !reply.error.isEmpty(), options);
        }
    }

    void clickingAFailureOpensItsRun() {
        Driver lab;
        lab.press(Qt::Key_2, Qt::ControlModifier);
        lab.choose("seriesVaried", 1);
        lab.type(lab.find("seriesValues"), "1; 3");
        lab.click(lab.find("seriesRun"));
        QVERIFY(lab.find<QLabel>("seriesRemark").text().contains("r > 1"));
        lab.type(lab.find("seriesValues"), "1,1; 3");
        lab.click(lab.find("seriesRun"));
        QCOMPARE(lab.cell("seriesSummary", 3, 0), "Piyavskii, r = 3");
        QVERIFY(lab.cell("seriesSummary", 0, 1).toInt() > lab.cell("seriesSummary", 1, 1).toInt());

        auto& failures = lab.find<QTableView>("seriesFailures");
        lab.click(*failures.viewport(), failures.visualRect(failures.model()->index(1, 0)).center());
        QVERIFY(lab.whole().isVisible());
        QCOMPARE(lab.cell("summary", 0, SummaryTable::Trials), lab.cell("seriesFailures", 1, 1));
        QCOMPARE(lab.cell("summary", 0, SummaryTable::Status), "stopped too early");
        lab.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(lab.trace().trialCount(), 93);
    }

    void cancellingKeepsTheFinishedCases() {
        Driver lab({{.id = "hill"}, {{"scan", {{"eps", "1e-4"}}}}});
        lab.press(Qt::Key_2, Qt::ControlModifier);
        lab.type(lab.find("seriesCount"), "10000");
        QTest::mouseClick(&lab.find("seriesRun"), Qt::LeftButton);
        QWidget* cancel = lab.find("seriesRun").parentWidget()->findChild<QWidget*>("cancel");
        QTRY_VERIFY(cancel->isVisible());
        lab.click(*cancel);
        QVERIFY(lab.find<QLabel>("seriesCaption").text().contains("Cancelled; 10000 were planned"));
    }
};

const bool seriesSuite = addSuite<SeriesTest>();
#include "series_test.moc"
