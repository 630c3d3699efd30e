#include "core/typeset/mathml.hpp"

#include <algorithm>

namespace extremum {
namespace {

std::string element(const std::string& name, const std::string& content, const std::string& attributes = {}) {
    return "<" + name + attributes + ">" + content + "</" + name + ">";
}

bool isStacked(const MathNode& node) {
    using enum MathNode::Kind;
    return node.kind == Fraction || node.kind == Matrix || node.kind == System || node.kind == Limits ||
           std::ranges::any_of(node.parts, isStacked);
}

std::string fenceMarkup(const std::string& sign, bool stretchy, bool opens) {
    return sign.empty() ? ""
                        : element("mo", xmlEscaped(sign),
                                  std::string(" fence=\"true\" form=\"") + (opens ? "prefix" : "postfix") +
                                      "\" stretchy=\"" + (stretchy ? "true" : "false") + "\"");
}

std::string tableMarkup(const MathNode& node) {
    const bool isSystem = node.kind == MathNode::Kind::System;
    std::string rows;
    for (const MathNode& row : node.parts) {
        std::string cells;
        for (const MathNode& cell : row.parts) {
            cells += element("mtd", toMathMl(cell), isSystem ? R"( columnalign="left")" : "");
        }
        rows += element("mtr", cells);
    }
    return element("mrow", fenceMarkup(isSystem ? "{" : "(", true, true) + element("mtable", rows) +
                               fenceMarkup(isSystem ? "" : ")", true, false));
}

std::string scriptsMarkup(const MathNode& node) {
    const bool limits = node.kind == MathNode::Kind::Limits;
    const std::string lower = node.parts[1].empty() ? "" : toMathMl(node.parts[1]);
    const std::string upper = node.parts[2].empty() ? "" : toMathMl(node.parts[2]);
    if (lower.empty() && upper.empty()) {
        return toMathMl(node.parts[0]);
    }
    const char* both = limits ? "munderover" : "msubsup";
    const char* under = limits ? "munder" : "msub";
    const char* over = limits ? "mover" : "msup";
    const char* one = upper.empty() ? under : over;
    return element(lower.empty() || upper.empty() ? one : both, toMathMl(node.parts[0]) + lower + upper);
}

} // namespace

std::string xmlEscaped(std::string_view text) {
    std::string result;
    for (const char c : text) {
        switch (c) {
        case '&': result += "&amp;"; break;
        case '<': result += "&lt;"; break;
        case '>': result += "&gt;"; break;
        case '"': result += "&quot;"; break;
        default: result.append(static_cast<unsigned char>(c) >= ' ' || c == '\n' || c == '\t' ? 1 : 0, c);
        }
    }
    return result;
}

std::string toMathMl(const MathNode& node) {
    using enum MathNode::Kind;
    const std::string text = xmlEscaped(node.text);
    switch (node.kind) {
    case Number: return element("mn", text);
    case Letter: return element("mi", text, text.size() > 1 ? R"( mathvariant="italic")" : "");
    case Word:
        return node.isBigOperator() ? element("mo", text == "Σ" ? "∑" : "∏")
                                    : element(text.find(' ') == std::string::npos ? "mi" : "mtext", text,
                                              R"( mathvariant="normal")");
    case Sign:
    case Relation: return element("mo", text, R"( form="infix" stretchy="false")");
    case Separator: return element("mo", text, R"( separator="true")");
    case Symbol:
        return text == "−" || text == "·"
                   ? element("mo", text == "·" ? "⋅" : text, R"( lspace="0.05em" rspace="0.05em")")
                   : element("mtext", text);
    case Gap: return R"(<mspace width="0.8em"></mspace>)";
    case Fraction: return element("mfrac", toMathMl(node.parts[0]) + toMathMl(node.parts[1]));
    case Scripts:
    case Limits: return scriptsMarkup(node);
    case Root:
        return node.parts[1].empty() ? element("msqrt", toMathMl(node.parts[0]))
                                     : element("mroot", toMathMl(node.parts[0]) + toMathMl(node.parts[1]));
    case Fenced:
        return element("mrow", fenceMarkup(node.text, isStacked(node), true) + toMathMl(node.parts[0]) +
                                   fenceMarkup(node.closing, isStacked(node), false));
    case Matrix:
    case System: return tableMarkup(node);
    case Hat: return element("mover", toMathMl(node.parts[0]) + "<mo>^</mo>", R"( accent="true")");
    case Row: break;
    }
    std::string content;
    for (std::size_t i = 0; i < node.parts.size(); ++i) {
        content +=
            (i > 0 && standApart(node.parts[i - 1], node.parts[i]) ? R"(<mspace width="0.17em"></mspace>)"
                                                                   : "") +
            toMathMl(node.parts[i]);
    }
    return node.parts.size() == 1 ? content : element("mrow", content);
}

} // namespace extremum
