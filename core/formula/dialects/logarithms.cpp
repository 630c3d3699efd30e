#include "core/formula/dialects/dialects.hpp"
#include "core/formula/dialects/rewriting.hpp"

namespace extremum::notation {
namespace {

/// A call of log, from its name to just after its closing bracket.
struct LogarithmCall {
    Span whole;
    Span inside;
};

void giveBase(SourceText& text, const LogarithmCall& call, const SourceText& base, Span argument) {
    text.replace(call.whole, U"log_(" + base + U")(" + text.slice(argument) + U")");
}

/// log_2, log₃, log_e, and log3 before a bracket or a space.
void bracketBase(SourceText& text, std::size_t nameEnd) {
    if (subscript(text[nameEnd]) != 0) {
        std::u32string digits;
        while (const char digit = subscript(text[nameEnd + digits.size()])) {
            digits += static_cast<char32_t>(digit);
        }
        text.replace({nameEnd, nameEnd + digits.size()}, U"_(" + SourceText(digits) + U")");
        return;
    }
    const bool lowered = text[nameEnd] == U'_';
    const std::size_t start = nameEnd + (lowered ? 1 : 0);
    const std::size_t end = lowered && isLetter(text[start]) ? start + 1 : numberEnd(text, start, true);
    const std::string base = text.plain({start, end});
    if (base.empty() || (!lowered && (base == "2" || base == "10" || (base == "1" && text[end] == U'p')))) {
        return;
    }
    if (!lowered && isLetter(text[end])) {
        text.fail(nameEnd, Text("%1 may be the base of the logarithm or a factor of its argument. "
                                "Write log_%1(x) or ln(%1x).")
                               .with(base));
    }
    const std::size_t next = afterSpaces(text, end);
    if (lowered || isOpener(text[next]) || isLetterOrDigit(text[next]) || isOneOf(text[next], U"|√")) {
        text.replace({nameEnd, end}, U"_(" + text.slice({start, end}) + U")");
    }
}

bool isLikelyBase(const SourceText& text, Span span) {
    return isWholeNumber(text, span) && text[span.from] != U'0' && text.plain(span) != "1";
}

/// Whether the comma between two digits could as well part a base from an argument.
bool mayPartBase(const SourceText& text, Span first, Span second) {
    const bool afterZero = text[first.to - 1] == U'0' && !isDigit(text[first.to - 2]);
    return !afterZero &&
           (isLikelyBase(text, second) || (isLikelyBase(text, first) && text[second.from] != U'0'));
}

void readTwoParts(SourceText& text, const LogarithmCall& call, Span first, Span second,
                  const Reading& reading) {
    if (text[call.inside.from - 1] == U'[') { // Mathematica puts the base first.
        giveBase(text, call, text.slice(first), second);
        return;
    }
    const bool baseLast = reading.isCode || reading.isSpreadsheet;
    if (!baseLast && !hasVariable(text, first) && hasVariable(text, second)) {
        text.fail(call.whole.from,
                  Text("languages differ on which argument of log is the base. Write log_(%1)(%2) for the "
                       "base %1, or log_(%2)(%1) for the base %2.")
                      .with(text.utf8(first), text.utf8(second)));
    }
    giveBase(text, call, text.slice(second), first);
}

void readCall(SourceText& text, const LogarithmCall& call, Reading& reading) {
    std::vector<Span> parts = argumentsIn(text, call.inside);
    if (parts.size() == 2 && text[parts[0].to] == U',' && parts[1].from == parts[0].to + 1 &&
        isDigit(text[parts[0].to - 1]) && isDigit(text[parts[1].from]) && !endsName(text, parts[0].to)) {
        const bool commasSeparate =
            (reading.isCode && !reading.isSpreadsheet) || text[call.inside.from - 1] == U'[';
        if (!mayPartBase(text, parts[0], parts[1]) ||
            (reading.isSpreadsheet && text.raw().find(U';') != nowhere)) {
            parts = {call.inside};
        } else if (!commasSeparate) {
            const bool baseLast = isLikelyBase(text, parts[1]);
            text.fail(
                parts[0].to,
                Text("this comma may set apart the base %1, or be a decimal comma. For the base %1 write "
                     "log_%1(%2); for the natural logarithm write ln(%3).")
                    .with(text.utf8(parts[baseLast ? 1 : 0]), text.utf8(parts[baseLast ? 0 : 1]),
                          text.utf8(parts[0]) + "." + text.utf8(parts[1])));
        }
    }
    if (parts.size() == 2) {
        readTwoParts(text, call, parts[0], parts[1], reading);
    } else if (reading.isSpreadsheet) {
        giveBase(text, call, U"10", call.inside);
        addNote(reading.notes, Text("In a spreadsheet LOG has the base 10, and so it is read here."));
    }
}

} // namespace

void normaliseLogarithms(SourceText& text, Reading& reading) {
    for (std::size_t at = text.size(); at-- > 0;) {
        if (text[at] != U'l' || text.plain({at, at + 3}) != "log") {
            continue;
        }
        // A name of the user's, such as catalog_3, may end in the same letters; x or e may stand before them.
        const bool inName =
            isLetter(text[at - 1]) && (!isOneOf(text[at - 1], U"xyzeπ") || isLetter(text[at - 2]));
        const std::size_t opening = afterSpaces(text, at + 3);
        if (const std::size_t closing = closingBracket(text, opening); closing != nowhere) {
            readCall(text, {{at, closing + 1}, {opening + 1, closing}}, reading);
        } else if (!inName) {
            bracketBase(text, at + 3);
        }
    }
}

} // namespace extremum::notation
