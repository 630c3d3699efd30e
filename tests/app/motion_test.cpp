#include "core/engine/registry.hpp"
#include "core/problem/catalogue.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"
#include "widgets/layout/caption_strip.hpp"

using namespace extremum;
using namespace extremum::test;

class MotionTest : public QObject {
    Q_OBJECT

    /// The pictures and tables of the stage, without the caption.
    static QImage stageOf(Driver& lab) {
        lab.awaitContours();
        return lab.find("pictureFrame").parentWidget()->grab().toImage();
    }

private slots:
    void theLastFrameIsTheStillPicture() {
        Driver lab;
        for (const Method& method : methods()) {
            if (method.byHand) {
                continue;
            }
            lab.window.controller().document().edit(
                {}, {{.id = problemsFor(method).at(0)}, {{std::string(method.id)}}, 600});
            lab.settle();
            TimelineState& timeline = lab.state().timeline();
            int between = 0;
            for (const std::size_t wanted : {2, 5}) {
                const std::size_t step = std::min(wanted, timeline.lastStep());
                timeline.setStep(step);
                const QImage still = stageOf(lab);
                timeline.motion().hold({step, 0});
                const QImage first = stageOf(lab);
                timeline.motion().hold({step, 1});
                QVERIFY2(stageOf(lab) == still, std::string(method.id).c_str());
                for (double progress = 0.1; progress < 1 && between == 0; progress += 0.2) {
                    timeline.motion().hold({step, progress});
                    const QImage frame = stageOf(lab);
                    between += frame != still && frame != first ? 1 : 0;
                }
            }
            QVERIFY2(between > 0, std::string(method.id).c_str());
        }
    }

    void aStepTakenBackEndsInThePictureBefore() {
        Driver lab;
        lab.press(Qt::Key_Right, {}, 6);
        const QImage still = stageOf(lab);
        lab.state().timeline().motion().hold({7, 1});
        QVERIFY(stageOf(lab) != still);
        lab.state().timeline().motion().hold({7, 0});
        QCOMPARE(stageOf(lab), still);
    }

    void aStepPlaysAsCaptionedPhases() {
        Driver lab({{.id = "hansen-2"}, {{"piyavskii"}}});
        lab.state().timeline().setStep(9);
        QStringList captions;
        for (const double progress : {0.1, 0.3, 0.5, 0.7, 0.9}) {
            lab.state().timeline().motion().hold({9, progress});
            captions << lab.find<CaptionStrip>("caption").text().section(' ', 0, 2);
        }
        QCOMPARE(captions, (QStringList{"Every interval is", "The interval with", "The trial at",
                                        "The trial is", "The lower bound"}));
    }

    void inputNeverWaitsAndMotionCanBeTurnedOff() {
        Driver lab;
        TimelineState& timeline = lab.state().timeline();
        lab.trigger("motion");
        lab.press(Qt::Key_Right, {}, 4);
        QCOMPARE(timeline.step(), 4);
        QCOMPARE(timeline.motion().frame()->step, 4);
        lab.press(Qt::Key_Left);
        QVERIFY(timeline.step() == 3 && timeline.motion().frame()->step == 4);
        QTRY_VERIFY_WITH_TIMEOUT(!timeline.motion().frame(), 60'000);
        lab.press(Qt::Key_End);
        QVERIFY(!timeline.motion().frame());
        lab.trigger("motion");
        lab.press(Qt::Key_Left);
        QSettings().clear();
        QVERIFY(!timeline.motion().frame());
    }

    void fastPlaySkipsThePhases() {
        Driver lab;
        TimelineState& timeline = lab.state().timeline();
        timeline.motion().setEnabled(true);
        int played = 0;
        connect(&timeline.motion(), &Motion::switched, &lab.window, [&] { ++played; });
        lab.find<QSlider>("speed").setValue(10);
        lab.press(Qt::Key_Space);
        QTRY_COMPARE_WITH_TIMEOUT(timeline.step(), timeline.lastStep(), 60'000);
        QCOMPARE(played, 0);
        lab.find<QSlider>("speed").setValue(2);
        lab.press(Qt::Key_Space);
        QTRY_VERIFY(played > 0);
        timeline.motion().disconnect(&lab.window);
    }

    void theLensGlidesToWhereItIsSent() {
        Driver lab;
        lab.state().timeline().motion().setEnabled(true);
        lab.state().viewport().moveLens(3.5);
        lab.lens().repaint();
        QVERIFY(lab.lens().gliding());
        QTRY_VERIFY_WITH_TIMEOUT(!lab.lens().gliding(), 60'000);
        VERIFY_NEAR(lab.lens().pixelOf({3.5, 0}).x(), QRectF(lab.lens().graphArea()).center().x(), 1);
    }
};

const bool motionSuite = addSuite<MotionTest>();
#include "motion_test.moc"
