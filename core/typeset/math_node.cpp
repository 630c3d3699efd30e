#include "core/typeset/math_node.hpp"

namespace extremum {
namespace {

bool isWordLike(const MathNode& node) {
    using enum MathNode::Kind;
    return node.kind == Word || node.kind == Limits || (node.kind == Scripts && node.parts[0].kind == Word);
}

void addRuns(const MathNode& node, MathRun style, std::vector<MathRun>& runs) {
    using enum MathNode::Kind;
    const std::string space = style.level == MathRun::Level::Line ? "\u00A0" : "";
    style.name = node.name.empty() ? style.name : node.name;
    const auto add = [&](const std::string& text, bool italic = false) {
        runs.push_back({text, italic, style.level, style.name});
    };
    const auto addAt = [&](const MathNode& part, MathRun::Level level) {
        addRuns(part, {.level = level, .name = style.name}, runs);
    };
    switch (node.kind) {
    case Letter: add(node.text, true); return;
    case Sign:
    case Relation: add(space + node.text + space); return;
    case Separator: add(node.text + space); return;
    case Gap: add(" "); return;
    case Scripts:
    case Limits:
        addAt(node.parts[0], style.level);
        addAt(node.parts[1], MathRun::Level::Index);
        addAt(node.parts[2], MathRun::Level::Exponent);
        return;
    default: break;
    }
    add(node.text);
    for (std::size_t i = 0; i < node.parts.size(); ++i) {
        if (i > 0 && standApart(node.parts[i - 1], node.parts[i])) {
            add(space);
        }
        addAt(node.parts[i], style.level);
    }
    add(node.kind == Hat ? "\u0302" : node.closing);
}

} // namespace

bool standApart(const MathNode& left, const MathNode& right) {
    using enum MathNode::Kind;
    const auto spaced = [](const MathNode& node) {
        return node.kind == Sign || node.kind == Relation || node.kind == Separator || node.kind == Gap ||
               node.kind == Symbol;
    };
    return !spaced(left) && !spaced(right) &&
           (isWordLike(right) || (isWordLike(left) && (right.kind != Fenced || right.text != "(")));
}

std::vector<MathPiece> piecesOf(const MathNode& row) {
    using enum MathNode::Kind;
    std::vector<MathPiece> pieces;
    bool afterGap = true;
    for (const MathNode& part : row.parts) {
        if (afterGap || part.kind == Relation || part.kind == Sign) {
            pieces.push_back({{}, part.kind != Sign});
        }
        pieces.back().row.parts.push_back(part);
        afterGap = part.kind == Gap;
    }
    return pieces;
}

std::vector<MathRun> runsOf(const MathNode& node) {
    std::vector<MathRun> runs;
    addRuns(node, {}, runs);
    std::erase_if(runs, [](const MathRun& run) { return run.text.empty(); });
    return runs;
}

} // namespace extremum
