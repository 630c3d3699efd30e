#include "core/formula/dialects/dialects.hpp"
#include "core/formula/dialects/rewriting.hpp"
#include "core/math/limits.hpp"

#include <array>

namespace extremum::notation {
namespace {

/// These names belong to nothing else, so they are known even where the leading = was not copied.
constexpr auto localisedNames = std::to_array<Respelling>({
    {U"степень степінь", U"power"},
    {U"корень корінь", U"sqrt"},
    {U"пи пі", U"pi"},
    {U"если якщо", U"if"},
    {U"мин мін", U"min"},
    {U"макс", U"max"},
    {U"остат остача", U"mod"},
    {U"знак", U"sign"},
    {U"целое ціле", U"floor"},
    {U"суммкв", U"sumsq"},
    {U"произвед", U"product"},
    {U"радианы радіани", U"radians"},
    {U"градусы градуси", U"degrees"},
});

constexpr auto spreadsheetCalls = std::to_array<CallRule>({
    {U"pi", 0, U"π "},
    {U"sumsq", CallRule::anyCount, U"(#)^2", U" + "},
    {U"product", CallRule::anyCount, U"(#)", U"*"},
    {U"сумм сума", CallRule::anyCount, U"(#)", U" + "},
});

/// These mean something else in our notation, so they count only after a leading =.
constexpr auto differingCalls = std::to_array<CallRule>({
    {U"sum", CallRule::anyCount, U"(#)", U" + "},
    {U"and и", CallRule::anyCount, U"(#)", U" and "},
    {U"or или або", CallRule::anyCount, U"(#)", U" or "},
    {U"atan2", 2, U"atan2(#2; #1)"},
    {U"int", 1, U"floor(#1)"},
    {U"quotient частное", 2, U"(sign((#1)/(#2)) floor(abs((#1)/(#2))))"},
    {U"round округл", 2, U"(round((#1) 10^(#2))/10^(#2))"},
});

/// Drops the sheet's name and the dollars of a reference such as Sheet1!$B$6.
void simplifyReferences(SourceText& text) {
    respell(text, std::to_array<Respelling>({{U"$", U""}}));
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t quote = text[at] == U'\'' ? text.raw().find(U'\'', at + 1) : nowhere;
        const std::size_t name = startsWord(text, at) ? nameEnd(text, at) : at;
        const std::size_t end = quote != nowhere ? quote + 1 : name;
        if (end > at && text[end] == U'!' && isLetter(text[end + 1])) {
            text.erase({at, end + 1});
        }
    }
}

/// The end of a cell's address such as B6, with its one letter; or nowhere.
std::size_t cellEnd(const SourceText& text, std::size_t at) {
    const std::size_t end = digitsEnd(text, at + 1);
    const bool fits = text[at] >= U'a' && text[at] <= U'z' && end > at + 1 && end <= at + 8;
    return fits && startsWord(text, at) ? end : nowhere;
}

/// A1:A3 becomes A1; A2; A3.
void listRanges(SourceText& text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t colon = cellEnd(text, at);
        const std::size_t end = text[colon] == U':' ? cellEnd(text, colon + 1) : nowhere;
        if (end == nowhere) {
            continue;
        }
        const long firstRow = std::stol(text.plain({at + 1, colon}));
        const long lastRow = std::stol(text.plain({colon + 2, end}));
        const long columns = static_cast<long>(text[colon + 1]) - static_cast<long>(text[at]) + 1;
        if (columns < 1 || lastRow < firstRow ||
            std::cmp_greater(columns * (lastRow - firstRow + 1), limits::variables)) {
            text.fail(at, Text("each cell becomes a variable, so a range can have from 1 to %1 cells.")
                              .with(limits::variables));
        }
        const char32_t* separator = text.raw().find(U';') != nowhere ? U"; " : U", ";
        SourceText cells;
        for (char32_t column = text[at]; column <= text[colon + 1]; ++column) {
            const char32_t capital = column - U'a' + U'A';
            for (long row = firstRow; row <= lastRow; ++row) {
                cells += cells.empty() ? U"" : separator;
                cells += SourceText({&capital, 1}) + SourceText::number(row);
            }
        }
        text.replace({at, end}, cells);
    }
}

void spellPerCents(SourceText& text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t end = std::max(nameEnd(text, at), numberEnd(text, at, true));
        if (end > at && text[end] == U'%') {
            at = text.replace({at, end + 1}, U"(" + text.slice({at, end}) + U"/100)") - 1;
        } else if (end > at) {
            at = end - 1;
        }
    }
}

void negateBeforeRaising(SourceText& text, Notes& notes) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char32_t before = previousCharacter(text, at);
        if (text[at] != U'-' || isLetterOrDigit(before) || isCloser(before)) {
            continue;
        }
        if (const std::size_t end = operandEnd(text, at); end > at && text[afterSpaces(text, end)] == U'^') {
            text.replace({at, end}, U"(" + text.slice({at, end}) + U")");
            addNote(notes, Text("In a spreadsheet -x^2 means (−x)², and so it is read here. "
                                "For −(x²), write -(x^2)."));
        }
    }
}

} // namespace

void normaliseSpreadsheet(SourceText& text, Reading& reading) {
    const std::size_t start = afterBlanks(text, 0);
    reading.isSpreadsheet = text[start] == U'=' && relationEnd(text, start) == start + 1;
    if (reading.isSpreadsheet) {
        text.erase({0, start + 1});
        simplifyReferences(text);
        listRanges(text);
        spellPerCents(text);
        negateBeforeRaising(text, reading.notes);
        groupPowersFromLeft(text, reading.notes);
    }
    renameCalls(text, localisedNames);
    if (reading.isSpreadsheet) {
        rewriteCalls(text, differingCalls);
    }
    rewriteCalls(text, spreadsheetCalls);
}

} // namespace extremum::notation
