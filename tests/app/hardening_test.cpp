#include "core/engine/registry.hpp"
#include "core/math/random.hpp"
#include "core/problem/catalogue.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/readers.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

/// A user who never waits for the program.
class Monkey {
public:
    Monkey(Driver& lab, std::uint64_t seed) : lab_(lab), random_(seed) {}

    void act() {
        const std::size_t kind = random_.below(21);
        if (kind < 7) {
            pressKey();
        } else if (kind < 10) {
            typeSomewhere();
        } else if (kind < 14) {
            pointAtPlot();
        } else if (kind < 16) {
            const CatalogueEntry& entry = catalogue()[random_.below(catalogue().size())];
            lab_.window.controller().document().replaceProblem(
                {.id = entry.id}, lab_.state().timeline().step(), random_.below(2) == 0);
        } else if (kind < 17) {
            slide();
        } else if (kind < 19) {
            lab_.window.controller().document().addMethod(methods()[random_.below(methods().size())].id);
        } else {
            pressButton();
        }
        QTest::qWait(static_cast<int>(random_.below(4) * 4));
        lab_.message();
    }

private:
    template <class Item>
    Item anyOf(const QList<Item>& items) {
        return items.isEmpty() ? Item() : items[static_cast<qsizetype>(random_.below(items.size()))];
    }

    template <class Widget>
    Widget* anyVisible(const QRegularExpression& name = QRegularExpression("")) {
        QList<Widget*> found = lab_.window.findChildren<Widget*>(name);
        found.removeIf([](const Widget* widget) { return !widget->isVisible() || !widget->isEnabled(); });
        return anyOf(found);
    }

    void pressKey() {
        lab_.window.centralWidget()->setFocus();
        const QKeyCombination key = QKeySequence(
            anyOf(QStringList{"Space",       "Space",  "Right",  "Right",  "Left",   "End",
                              "Home",        "Ctrl+Z", "Ctrl+Z", "Ctrl+Y", "Ctrl+1", "Ctrl+1",
                              "Ctrl+2",      "F2",     "F6",     "Ctrl+H", "Ctrl+R", "Ctrl+Right",
                              "Ctrl+Return", "Ctrl+T", "Ctrl+M", "-",      "=",      "F3",
                              "F4",          "F8",     "F9",     "Ctrl+3", "Ctrl+D", "Ctrl+Shift+D",
                              "PgDown",      "Up",     "Del"}))[0];
        QTest::keyClick(lab_.window.windowHandle(), key.key(), key.keyboardModifiers());
    }

    void typeSomewhere() {
        if (QLineEdit* field = anyVisible<QLineEdit>()) {
            field->selectAll();
            QTest::keyClicks(field, anyOf(QStringList{"0", "3", "-1", "0,5", "1e-9", "x", "ln x", "xy", "1;2",
                                                      "(", "20", "sin(a x)"}));
        }
    }

    void pointAtPlot() {
        if (QWidget* plot = anyVisible<QWidget>(QRegularExpression("Plot$|^map$"))) {
            const QPoint where(static_cast<int>(random_.below(plot->width() + 1)),
                               static_cast<int>(random_.below(plot->height() + 1)));
            (random_.below(2) == 0 ? QTest::mouseEvent(QTest::MouseDClick, plot, Qt::LeftButton, {}, where)
                                   : QTest::mouseClick(plot, Qt::LeftButton, {}, where));
        }
    }

    void slide() {
        if (auto* slider = anyVisible<QSlider>(QRegularExpression("Slider$|^levelWeights$"))) {
            slider->setValue(static_cast<int>(random_.below(slider->maximum() + 1)));
        }
    }

    void pressButton() {
        if (auto* button = anyVisible<QAbstractButton>(QRegularExpression(
                "^(seriesRun|cancel|remove|duplicate|addConstraint|addCriterion|more|suggestion|"
                "addSliders|drop|.*Maximise)$"))) {
            button->click();
        }
    }

    Driver& lab_;
    Random random_;
};

class HardeningTest : public QObject {
    Q_OBJECT

private slots:
    void readersTakeOrRefuseTheFuzzersInputs() {
        int fed = 0;
        for (QDirIterator files(EXTREMUM_SOURCE "/tests/fuzz", QDir::Files, QDirIterator::Subdirectories);
             files.hasNext();) {
            QFile file(files.next());
            if (const QString reader = files.fileInfo().dir().dirName(); reader != "fuzz") {
                QVERIFY(file.open(QIODevice::ReadOnly));
                QVERIFY_THROWS_NO_EXCEPTION(feed(reader.toStdString(), file.readAll()));
                ++fed;
            }
        }
        QVERIFY(fed > 0);
    }

    void randomActionsLeaveTheWindowSound_data() {
        QTest::addColumn<int>("seed");
        for (int seed = 1; seed <= std::max(4, qEnvironmentVariableIntValue("EXTREMUM_MONKEYS")); ++seed) {
            QTest::addRow("seed %d", seed) << seed;
        }
    }

    void randomActionsLeaveTheWindowSound() {
        QFETCH(const int, seed);
        Experiment opening = openingExperiment();
        opening.maxTrials = 2000;
        // Few of the catalogue's problems have several criteria, so some users begin with one.
        if (seed % 3 == 0) {
            opening = {{.id = seed % 2 == 0 ? "three-towns" : "broken-front"}, {{"minimax"}}, 2000};
        } else if (seed % 3 == 1) {
            opening.methods[0].settings["parallel"] = "3";
        }
        Driver lab(opening);
        lab.state().timeline().motion().setEnabled(true);
        Monkey monkey(lab, seed);
        for (int action = 0; action < 200; ++action) {
            monkey.act();
        }
        Document& document = lab.window.controller().document();
        QCOMPARE(ExperimentFile::fromText(lab.window.controller().asFile(false).toText()).experiment,
                 document.experiment());

        document.history().setIndex(0);
        QCOMPARE(document.experiment(), opening);
        QTRY_VERIFY_WITH_TIMEOUT(lab.state().timeline().results().experiment == opening, 120'000);
        QCOMPARE(digestOf(lab.trace()), digestOf(computeResults(opening).methods[0].trace()));

        // The window is destroyed in the middle of this.
        document.edit({}, {{.id = "hansen-2"}, {{"strongin", {{"eps", "0"}, {"r", "50"}}}}, 5'000'000});
        QTRY_VERIFY(lab.window.controller().job().busy());
    }
};

const bool hardeningSuite = addSuite<HardeningTest>();
#include "hardening_test.moc"
