#pragma once

#include "core/typeset/math_node.hpp"

#include <QFont>
#include <QPainterPath>

#include <map>

class QPainter;

namespace extremum {

/// The colours of the variables that have marks in a picture, by their names.
using SymbolInks = std::map<std::string, QColor>;

[[nodiscard]] QFont mathFont(int pixelSize, bool italic = false);

/// With the words of the current language.
[[nodiscard]] MathNode mathOf(const QString& source, bool stacked = true);

/// A row, broken into lines of that width at its gaps and relations, and if need be at its signs.
[[nodiscard]] std::vector<MathNode> brokenIntoLines(const MathNode& row, int pixelSize, double width);

/// A formula, set in type. Its origin is on the left, at the base line.
class MathBox {
public:
    MathBox() = default;
    MathBox(const MathNode& node, int pixelSize);
    /// In lines, all but the first indented. Only a part that cannot be broken is wider than `width`.
    [[nodiscard]] static MathBox wrapped(const MathNode& row, int pixelSize, double width);

    [[nodiscard]] QRectF bounds() const { return {0, -ascent_, width_, ascent_ + descent_}; }
    /// The variable at that point, or nothing.
    [[nodiscard]] std::string nameAt(QPointF point) const;
    /// The variables in `lit`, which are separated by spaces, stand on a patch of their colour.
    void paint(QPainter& painter, const QColor& colour, const SymbolInks& inks = {},
               std::string_view lit = {}) const;

private:
    struct Glyphs {
        QPointF at;
        QString text;
        int size;
        bool italic;
        std::string name;
    };

    [[nodiscard]] static MathBox ofText(const std::string& text, int size, bool italic = false);
    [[nodiscard]] static MathBox ofFence(const std::string& sign, const MathBox& content, int size);
    void setRow(const MathNode& node, int size);
    void setFraction(const MathNode& node, int size);
    void setScripts(const MathNode& node, int size);
    void setLimits(const MathNode& node, int size);
    void setRoot(const MathNode& node, int size);
    void setTable(const MathNode& node, int size);
    void put(const MathBox& part, QPointF origin);
    void append(const MathBox& part) { put(part, {width_, 0}); }

    double width_ = 0;
    double ascent_ = 0;
    double descent_ = 0;
    std::vector<Glyphs> glyphs_;
    /// Bars, radicals and tall brackets, as outlines to fill.
    std::vector<QPainterPath> shapes_;
    std::vector<std::pair<std::string, QRectF>> names_;
};

} // namespace extremum
