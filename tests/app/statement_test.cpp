#include "tests/support/driver.hpp"
#include "tests/support/program.hpp"
#include "tests/support/suite.hpp"
#include "widgets/panels/trials_model.hpp"

#include <QTemporaryDir>

using namespace extremum;
using namespace extremum::test;

/// Every output states the problem as it was read, in the user's names.
class StatementTest : public QObject {
    Q_OBJECT

    static QString workshop() {
        return R"(--formula "3 tables + 5 chairs" --maximize --constraint "wood: 2 tables + 4 chairs <= 9" )"
               R"(--constraint "tables <= 3" --constraint "chairs integer" --method integer-branch-bound )";
    }

    static QString textAt(const QString& path) {
        QFile file(path);
        return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    }

private slots:
    void runStatesIt() {
        const QJsonDocument json = call("run " + workshop() + "--format json").json();
        const QJsonValue problem = json["problem"];
        QCOMPARE(json["best"]["f"], 12.5);
        QCOMPARE(problem["objective"], "3·tables + 5·chairs");
        QCOMPARE(problem["direction"], "max");
        QCOMPARE(problem["variables"], (QJsonArray{"tables", "chairs"}));
        QCOMPARE(problem["constraints"], (QJsonArray{"wood: 2·tables + 4·chairs ≤ 9", "tables ≤ 3"}));
        QCOMPARE(problem["declarations"], QJsonArray{"chairs integer"});
        QCOMPARE(problem["bounds"][1], (QJsonArray{0, QJsonValue()}));
        QVERIFY(problem["assumptions"].toVariant().toStringList().join(' ').contains(
            "tables, chairs ≥ 0 is assumed"));
        const QString text = call("run " + workshop()).out;
        for (const char* part :
             {"wood: 2·tables", "chairs integer", "≥ 0 is assumed", "tables = 2.5, chairs = 1"}) {
            QVERIFY2(text.contains(part), qPrintable(text));
        }
    }

    void aDiscreteProblemIsStatedToo() {
        const QJsonValue problem =
            call("run --problem example-knapsack --method knapsack-dp --format json").json()["problem"];
        QCOMPARE(problem["objective"], "Σ vᵢ·xᵢ");
        QVERIFY(problem["constraints"][0].toString().contains("≤ 5"));
        QCOMPARE(problem["variables"].toArray().size(), 4);
        QCOMPARE(problem["assumptions"], QJsonArray());
    }

    void declarationsDecideTheMethodAndTheSigns() {
        const Reply refused = call("run " + workshop().replace("integer-branch-bound", "simplex-tableau"));
        QVERIFY2(refused.status == 2 && refused.error.contains("integer-branch-bound"),
                 qPrintable(refused.error));
        const QString command =
            "run --formula x+2y --constraint x+y>=-3 --method simplex-tableau --format json ";
        QCOMPARE(call(command).json()["best"]["f"], 0);
        QCOMPARE(call(command + R"(--constraint "x free")").json()["best"]["f"], -3);
    }

    void csvKeepsItsColumnsUnlessTheNamesAreNew() {
        const auto header = [](const QString& formula) {
            return call(
                       {"run", "--formula", formula, "--method", "nelder-mead", "--steps", "--format", "csv"})
                .out.section('\n', 0, 0);
        };
        QCOMPARE(header("x^2 + y^2"), "trial,x1,x2,f,index");
        QCOMPARE(header("t^2"), "trial,x,f,index");
        QCOMPARE(header("f(a, b) = a^2 + b^2"), "trial,x1,x2,f,index");
        QCOMPARE(header("a^2 + b^2"), "trial,a,b,f,index");
        QCOMPARE(header("x[0]^2 + x[1]^2"), "trial,x0,x1,f,index");
        const Reply reply = call("run " + workshop() + "--format csv");
        QVERIFY(reply.out.count('\n') == 2 && reply.error.contains("≥ 0 is assumed"));
    }

    void aSeriesStatesIt() {
        const QString command = "series --formula x+y --constraint x+2y>=2 --method simplex-tableau --method "
                                "penalty --tolerance 0.01 ";
        const QJsonDocument json = call(command + "--format json").json();
        QCOMPARE(json["problem"], "x+y");
        QCOMPARE(json["statement"]["constraints"], QJsonArray{"x + 2·y ≥ 2"});
        QCOMPARE(json["methods"][0]["solved"], 1);
        QCOMPARE(json["methods"][1]["solved"], 1);
        QVERIFY(call(command).out.contains("x, y ≥ 0 is assumed"));
    }

    void picturesAndReportsStateIt() {
        const QTemporaryDir folder;
        QCOMPARE(call("render " + workshop() + "--output " + folder.filePath("a.svg")).status, 0);
        QCOMPARE(call("run " + workshop() + "--save " + folder.filePath("a.extremum")).status, 0);
        QCOMPARE(
            call({"report", folder.filePath("a.extremum"), "--output", folder.filePath("a.html")}).status, 0);
        for (const char* name : {"a.svg", "a.html"}) {
            const QString text = textAt(folder.filePath(name));
            QVERIFY2(text.contains("wood: 2·tables + 4·chairs ≤ 9") && text.contains("chairs integer") &&
                         text.contains("≥ 0 is assumed") && !text.contains("x₁"),
                     name);
        }
    }

    void theWindowUsesTheNames() {
        Driver plane({{.formula = "(x - 1)^2 + y^2"}, {{"nelder-mead"}}});
        QCOMPARE(plane.state().timeline().nameOf(0) + plane.state().timeline().nameOf(1), "xy");
        Driver line({{.formula = "(t - 1)^2", .bounds = {{{"0", "3"}}}}, {{"golden"}}});
        line.press(Qt::Key_Right);
        QVERIFY2(line.explanation().contains("x stands for t"), qPrintable(line.explanation()));
        QCOMPARE(line.find<QLineEdit>("trialField").placeholderText(), "try t = …");
        TrialsModel model;
        model.show(line.state().selection().active()->run->trace, 1, 0, 1);
        QCOMPARE(model.headerData(TrialsModel::Value, Qt::Horizontal, Qt::DisplayRole), "f(t)");
    }
};

const bool statementSuite = addSuite<StatementTest>();
#include "statement_test.moc"
