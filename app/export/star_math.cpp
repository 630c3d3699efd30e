#include "app/export/star_math.hpp"

#include <map>

namespace extremum {
namespace {

/// Every sign is given as text, so that no rule of precedence applies and a line may begin with one.
std::string starText(const std::string& text) {
    std::string quoted = "\"";
    for (const char c : text) {
        quoted += c == '"' || c == '\\' ? '\'' : c;
    }
    return quoted + '"';
}

std::string starGroup(const MathNode& node) {
    return '{' + toStarMath(node) + '}';
}

std::string starFence(const std::string& sign, bool opens) {
    static const std::map<std::string, std::string> names{
        {"(", "("},      {")", ")"},      {"[", "["},      {"]", "]"},     {"{", "lbrace"},
        {"}", "rbrace"}, {"⌊", "lfloor"}, {"⌋", "rfloor"}, {"⌈", "lceil"}, {"⌉", "rceil"}};
    const std::string side = opens ? "l" : "r";
    if (sign == "|" || sign == "‖") {
        return side + (sign == "|" ? "line" : "dline");
    }
    const auto found = names.find(sign);
    return found == names.end() ? "none" : found->second;
}

std::string starTable(const MathNode& node) {
    const bool isSystem = node.kind == MathNode::Kind::System;
    std::size_t columns = 0;
    for (const MathNode& row : node.parts) {
        columns = std::max(columns, row.parts.size());
    }
    std::string rows;
    for (const MathNode& row : node.parts) {
        rows += rows.empty() ? "" : " ## ";
        for (std::size_t column = 0; column < columns; ++column) {
            rows += std::string(column == 0 ? "" : " # ") + (isSystem ? "alignl " : "") +
                    (column < row.parts.size() ? starGroup(row.parts[column]) : "{}");
        }
    }
    return isSystem ? "left lbrace matrix{" + rows + "} right none" : "left ( matrix{" + rows + "} right )";
}

std::string starScripts(const MathNode& node) {
    const bool limits = node.kind == MathNode::Kind::Limits;
    std::string text = starGroup(node.parts[0]);
    if (!node.parts[1].empty()) {
        text += (limits ? " csub " : " rsub ") + starGroup(node.parts[1]);
    }
    if (!node.parts[2].empty()) {
        text += (limits ? " csup " : " rsup ") + starGroup(node.parts[2]);
    }
    return text;
}

} // namespace

std::string toStarMath(const MathNode& node) {
    using enum MathNode::Kind;
    switch (node.kind) {
    case Letter: return "italic " + starText(node.text);
    case Number:
    case Word:
    case Symbol: return starText(node.text);
    case Sign:
    case Relation: return "` " + starText(node.text) + " `";
    case Separator: return starText(node.text) + " `";
    case Gap: return "~";
    case Fraction: return starGroup(node.parts[0]) + " over " + starGroup(node.parts[1]);
    case Scripts:
    case Limits: return starScripts(node);
    case Root:
        return (node.parts[1].empty() ? "sqrt" : "nroot" + starGroup(node.parts[1])) +
               starGroup(node.parts[0]);
    case Fenced:
        return "left " + starFence(node.text, true) + ' ' + starGroup(node.parts[0]) + " right " +
               starFence(node.closing, false);
    case Matrix:
    case System: return starTable(node);
    case Hat: return "hat " + starGroup(node.parts[0]);
    case Row: break;
    }
    std::string text;
    for (std::size_t i = 0; i < node.parts.size(); ++i) {
        text += (i > 0 && standApart(node.parts[i - 1], node.parts[i]) ? "`" : "") + starGroup(node.parts[i]);
    }
    return text;
}

} // namespace extremum
