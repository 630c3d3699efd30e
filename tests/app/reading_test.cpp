#include "app/common/language.hpp"
#include "core/notes/glossary.hpp"
#include "core/typeset/latex_writer.hpp"
#include "tests/support/driver.hpp"
#include "tests/support/problems.hpp"
#include "tests/support/suite.hpp"
#include "widgets/text.hpp"

using namespace extremum;
using namespace extremum::test;

class ReadingTest : public QObject {
    Q_OBJECT

    static std::optional<QPoint> placeOf(TypesetView& view, const std::string& symbol) {
        view.viewport()->repaint();
        for (int y = 0; y < view.viewport()->height(); y += 3) {
            for (int x = 0; x < view.viewport()->width(); x += 3) {
                if (view.symbolAt({x, y}) == symbol) {
                    return QPoint(x, y);
                }
            }
        }
        return std::nullopt;
    }

private slots:
    void cleanup() { setLanguage("en"); }

    void formulasAreStackedAndBrokenToTheirRoom() {
        const auto sizeOf = [](const char* source) { return MathBox(mathOf(source), 16).bounds().size(); };
        QVERIFY(sizeOf("(a + b)/(c + d)").height() > 1.9 * sizeOf("a + b").height());
        QVERIFY(sizeOf("(a + b)/(c + d)").width() < 1.4 * sizeOf("a + b").width());
        QVERIFY(sizeOf("[(1; 2) (3; 4)]").height() > 1.9 * sizeOf("1").height());
        const MathNode row = mathOf("R = 5.91649·0.898201/2 − (0.85347 + (−1.51863))/2 = 2.98968");
        const std::vector<MathNode> lines = brokenIntoLines(row, 16, 200);
        QVERIFY(lines.size() > 1 && MathBox::wrapped(row, 16, 200).bounds().width() <= 200);
        for (const MathNode& line : std::span(lines).subspan(1)) {
            QVERIFY(line.parts[0].kind == MathNode::Kind::Relation ||
                    line.parts[0].kind == MathNode::Kind::Sign);
        }
    }

    void aSymbolAndItsMarkShareAColourAndLightEachOther() {
        Driver lab;
        lab.press(Qt::Key_Right, {}, 4);
        auto& view = lab.find<TypesetView>("explanation");
        const Step step = lab.state().selection().explained();
        const Shape& left = *std::ranges::find(step.geometry, "xₗ zₗ", &Shape::symbols);
        const QColor ink = PlotPalette(view.palette()).ofShape(left, {});
        const QPointF mark = lab.whole().pixelOf(std::get<Marker>(left.form).at);
        QVERIFY(pixelsOf(view, ink) > 0 &&
                pixelsOf(lab.whole(), ink, QRect(mark.toPoint() - QPoint(9, 9), QSize(18, 18))) > 5);

        const QImage picture = lab.whole().grab().toImage();
        lab.hover(*view.viewport(), placeOf(view, "zₗ").value());
        QCOMPARE(lab.state().selection().lit(), "xₗ zₗ");
        QVERIFY(lab.whole().grab().toImage() != picture);
        lab.hover(*view.viewport(), {1, 1});
        QCOMPARE(lab.whole().grab().toImage(), picture);

        const QImage text = view.grab().toImage();
        lab.hover(lab.whole(), mark);
        QCOMPARE(lab.state().selection().lit(), "xₗ zₗ");
        QVERIFY(view.grab().toImage() != text);
    }

    void aTermOpensItsDefinition() {
        for (const auto& [language, word, definition] :
             {std::tuple{"en", "characteristic", "rates an interval"},
              {"ru", "характеристика", "оценивает интервал"},
              {"uk", "характеристику", "оцінює інтервал"}}) {
            setLanguage(language);
            Driver lab;
            lab.press(Qt::Key_Right, {}, 3);
            auto& view = lab.find<TypesetView>("explanation");
            QTextCursor cursor = view.document()->find(word);
            cursor.movePosition(QTextCursor::Left, QTextCursor::MoveAnchor, 1);
            cursor.movePosition(QTextCursor::Right, QTextCursor::MoveAnchor, 3);
            lab.click(*view.viewport(), view.cursorRect(cursor).center());
            QVERIFY2(QToolTip::text().contains(definition), language);
            QToolTip::hideText();
        }
    }

    void theGlossaryIsSearched() {
        Driver lab;
        lab.trigger("glossary");
        auto& text = lab.find<TypesetView>("glossaryText");
        QCOMPARE(text.document()->blockCount(), 2 * glossary().size());
        QTest::keyClicks(&lab.find("glossarySearch"), "saddle");
        QVERIFY(text.plainText().startsWith("Saddle\nA saddle is"));
    }

    void aCopiedStepHasItsFormulasAsText() {
        Driver lab;
        lab.press(Qt::Key_Right, {}, 3);
        auto& view = lab.find<TypesetView>("explanation");
        view.selectAll();
        view.copy();
        QVERIFY(QApplication::clipboard()->text().contains("x = (xᵣ + xₗ)/2 − (zᵣ − zₗ)/(2m) = 5.1"));
        QCOMPARE(view.accessibleDescription(), QApplication::clipboard()->text());
    }

    void aTypicalStepFitsWithoutScrolling() {
        Driver lab;
        QStringList scrolling;
        for (const Method& method : methods()) {
            lab.window.controller().document().edit(
                {}, {{.id = problemsFor(method).at(0)}, {{std::string(method.id)}}, 600});
            lab.settle();
            TimelineState& timeline = lab.state().timeline();
            timeline.setStep(std::min<std::size_t>(6, timeline.lastStep() / 2));
            lab.settle();
            if (const int hidden = lab.find<TypesetView>("explanation").verticalScrollBar()->maximum();
                hidden > 0) {
                scrolling << QString("%1 by %2").arg(fromView(method.id)).arg(hidden);
            }
        }
        QVERIFY2(scrolling.isEmpty(), qPrintable(scrolling.join(", ")));
    }

    /// Also, each plural has the three forms of these languages.
    void everyMessageOfTheCoreCanBeSetByLatex() {
        static const QRegularExpression forms(R"(\{[^}|]*(\|[^}|]*)+\})");
        for (const char* language : {"ru", "uk"}) {
            QFile file(QString(EXTREMUM_SOURCE "/translations/%1.ts").arg(language));
            QVERIFY(file.open(QIODevice::ReadOnly));
            QString context;
            for (QXmlStreamReader xml(&file); !xml.atEnd();) {
                if (xml.readNext() != QXmlStreamReader::StartElement ||
                    !QStringList{"name", "source", "translation"}.contains(xml.name())) {
                    continue;
                }
                const QString element = xml.name().toString();
                const QString text = xml.readElementText();
                context = element == "name" ? text : context;
                QVERIFY2(context != "core" ||
                             latexEscaped(text.toStdString()).find("U+") == std::string::npos,
                         qPrintable(text));
                for (const QRegularExpressionMatch& match : forms.globalMatch(text)) {
                    QVERIFY2(match.captured().count('|') == (element == "source" ? 1 : 2), qPrintable(text));
                }
            }
        }
    }
};

const bool readingSuite = addSuite<ReadingTest>();
#include "reading_test.moc"
