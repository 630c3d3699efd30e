#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace extremum {

/// A formula by its layout, from which the screen, LaTeX and MathML are all made.
struct MathNode {
    enum class Kind : std::uint8_t {
        /// Its parts, one after another.
        Row,
        Number,
        /// A variable, in italics.
        Letter,
        /// Upright, such as "sin".
        Word,
        /// + or − between two terms.
        Sign,
        Relation,
        /// A comma, a semicolon or a colon.
        Separator,
        /// Any other character, with no room around it.
        Symbol,
        /// The room between two formulas of one line.
        Gap,
        /// A numerator and a denominator.
        Fraction,
        /// A base, its index and its exponent. Either may be an empty row.
        Scripts,
        /// The same, with the last two under and over the base.
        Limits,
        /// What is under the sign, and its degree.
        Root,
        /// One part between `text` and `closing`.
        Fenced,
        /// Rows of centred cells, in round brackets.
        Matrix,
        /// Rows of cells aligned on the left, behind a brace.
        System,
        Hat,
    };

    Kind kind = Kind::Row;
    std::string text;
    std::vector<MathNode> parts;
    std::string closing;
    /// Of a variable, with its index as it was written: "zₗ". Pictures know their marks by it.
    std::string name;

    [[nodiscard]] bool empty() const { return kind == Kind::Row && parts.empty(); }
    [[nodiscard]] bool isBigOperator() const { return kind == Kind::Word && (text == "Σ" || text == "Π"); }
};

/// A part of a formula, before which a line may break.
struct MathPiece {
    MathNode row;
    /// False if it begins with a sign, where a break is the last resort.
    bool beginsClause = true;
};

/// A row, cut before each of its own relations and signs, and after each gap.
[[nodiscard]] std::vector<MathPiece> piecesOf(const MathNode& row);

/// Characters of one style, for a formula inside a sentence.
struct MathRun {
    enum class Level : std::uint8_t { Line, Index, Exponent };

    std::string text;
    bool italic = false;
    Level level = Level::Line;
    std::string name;
};

/// For a formula that was read in the inline style. Its spaces do not break.
[[nodiscard]] std::vector<MathRun> runsOf(const MathNode& node);

/// Whether a thin space stands between these neighbours, as in "sin x".
[[nodiscard]] bool standApart(const MathNode& left, const MathNode& right);

} // namespace extremum
