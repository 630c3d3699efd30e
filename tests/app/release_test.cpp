#include "app/files/text_file.hpp"
#include "app/shell/guide_window.hpp"
#include "core/engine/registry.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/program.hpp"
#include "tests/support/suite.hpp"

using namespace extremum;
using namespace extremum::test;

/// What a user meets before any experiment: old files, another system, the guide.
class ReleaseTest : public QObject {
    Q_OBJECT

private slots:
    void aFileOfVersion1ForEveryMethodReplaysItsTrials() {
        const QFileInfoList files = QDir(EXTREMUM_FIXTURES "/v1-methods").entryInfoList(QDir::Files);
        QCOMPARE(files.size(), 62);
        for (const QFileInfo& path : files) {
            const ExperimentFile file = ExperimentFile::load(path.filePath());
            QCOMPARE(fromView(file.experiment.methods.at(0).id), path.baseName());
            QCOMPARE(file.digests.size(), 1);
            QVERIFY2(file.changesIn(computeResults(file.experiment)).isEmpty(), qPrintable(path.baseName()));
        }
    }

    void windows1251NeedsNoHelpFromQt() {
        QCOMPARE(decodeText("\xC2\xE0\xE3\xE0 \xB9\x31 \xAF\xBF\xAA\xBA\xB2\xB3\xA5\xB4\xA8\xB8\xFF\x96"),
                 "Вага №1 ЇїЄєІіҐґЁёя–");
    }

#ifdef Q_OS_LINUX
    void aDisplayThatCannotBeOpenedIsNamed() {
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        environment.insert("QT_QPA_PLATFORM", "missing");
        QProcess process;
        process.setProcessEnvironment(environment);
        process.start(EXTREMUM_PROGRAM, {"--lang", "ru"});
        QVERIFY(process.waitForFinished());
        QVERIFY(process.exitStatus() == QProcess::NormalExit && process.exitCode() == 1);
        QVERIFY(QString::fromUtf8(process.readAllStandardError()).contains("Не удаётся открыть дисплей"));
    }
#endif

    void theGuideHasEveryPageAndEveryLinkLeadsSomewhere() {
        Driver lab;
        lab.trigger("guide");
        auto& pages = lab.find<QListWidget>("guidePages");
        auto& text = lab.find<GuideBrowser>("guideText");
        QVERIFY(text.toPlainText().startsWith("Your first ten minutes"));
        QCOMPARE(pages.count(), QDir(EXTREMUM_SOURCE "/docs").entryList({"*.md"}).size());
        QStringList targets;
        QStringList links;
        for (int row = 0; row < pages.count(); ++row) {
            pages.setCurrentRow(row);
            const QString page = text.source().fileName();
            targets << page;
            QVERIFY2(!text.toPlainText().contains("\\|"), qPrintable(page));
            for (QTextBlock block = text.document()->begin(); block.isValid(); block = block.next()) {
                for (const QTextLayout::FormatRange& piece : block.textFormats()) {
                    const QString link = piece.format.anchorHref();
                    links << (link.startsWith('#') ? page + link : link);
                    targets << page + '#' + piece.format.anchorNames().value(0);
                    QVERIFY(!piece.format.isImageFormat() ||
                            QFile::exists(":/docs/" + piece.format.toImageFormat().name()));
                }
            }
        }
        links.removeIf([&](const QString& link) { return link.isEmpty() || targets.contains(link); });
        QVERIFY2(links.isEmpty(), qPrintable(links.join(' ')));
        text.setSource(QUrl("methods.md#signs"));
        QVERIFY(text.verticalScrollBar()->value() > 0 &&
                pages.currentItem()->text() == "Methods and problems");
    }
};

const bool releaseSuite = addSuite<ReleaseTest>();
#include "release_test.moc"
