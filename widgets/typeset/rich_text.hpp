#pragma once

#include "widgets/typeset/math_box.hpp"

#include <QAbstractTextDocumentLayout>

#include <set>

namespace extremum {

/// Turns the plain sentences of one page into rich text.
class ProseWriter {
public:
    /// With `linksTerms`, the first use of each term of the glossary is a link "term:NUMBER".
    explicit ProseWriter(SymbolInks inks = {}, bool linksTerms = true)
        : inks_(std::move(inks)), linksTerms_(linksTerms) {}

    /// Its formulas are set in italics, with indices and powers, and do not break.
    [[nodiscard]] QString sentence(const QString& plain);
    /// Paragraphs. A line that is nothing but a formula is displayed.
    [[nodiscard]] QString page(const QString& plain);

    [[nodiscard]] const SymbolInks& inks() const { return inks_; }

private:
    [[nodiscard]] QString words(const QString& plain);

    SymbolInks inks_;
    bool linksTerms_;
    std::set<int> linked_;
};

/// The formula, if the line is nothing else or begins with "$$"; otherwise empty.
[[nodiscard]] QString formulaOnLine(const QString& line);

/// Rich text for a formula on lines of its own. It needs a document with FormulaObjects.
[[nodiscard]] QString displayed(const QString& source);

/// Lays out and paints the displayed formulas of a text document, as objects in its lines.
class FormulaObjects : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    /// It belongs to the document. Formulas are `enlargement` times the size of its text.
    FormulaObjects(QTextDocument& document, double enlargement);

    void setHtml(const QString& html, SymbolInks inks = {});
    /// Of a stretch of the document, with each formula in its line form.
    [[nodiscard]] QString plainText(int from, int to) const;
    /// The variable that was last painted at that point of the document, or nothing.
    [[nodiscard]] std::string nameAt(QPointF point) const;
    void light(std::string_view symbols) { lit_ = symbols; }

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& area, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    struct Placed {
        QString source;
        double room = 0;
        int size = 0;
        MathBox box;
        /// Below 1 for one that has a part too wide to break.
        double scale = 1;
        /// From the box to the document; empty until it is painted.
        std::optional<QTransform> placing;
    };

    QTextDocument& document_;
    double enlargement_;
    SymbolInks inks_;
    std::string lit_;
    /// By their position in the document.
    std::map<int, Placed> formulas_;
};

} // namespace extremum
