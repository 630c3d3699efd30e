#include "core/typeset/prose.hpp"

#include "core/formula/lexicon/characters.hpp"
#include "core/typeset/math_reader.hpp"

#include <algorithm>

namespace extremum {
namespace {

enum class WordClass {
    Plain,
    Operator,
    /// Mathematics even alone: "x", "Δ", "f(2)".
    Symbolic,
    /// Mathematics only beside an operator or in brackets: "2", "a", "min".
    Operand,
};

bool isAmong(char32_t character, std::u32string_view set) {
    return set.find(character) != std::u32string_view::npos;
}

WordClass classify(std::u32string_view word) {
    if (word.size() == 1 && isAmong(word[0], U"=≈≠≤≥<>+−→←·±∓∈")) {
        return WordClass::Operator;
    }
    bool special = false;
    std::size_t letters = 0;
    std::size_t longest = 0;
    for (std::size_t i = 0, run = 0; i <= word.size(); ++i) {
        const char32_t c = i < word.size() ? word[i] : U' ';
        const bool latin = c < 128 && std::isalpha(static_cast<int>(c)) != 0;
        if ((c >= U'Ѐ' && c <= U'ӿ') || isAmong(c, U"“”«»'’\"&#@\\%$–—✓✗▸") ||
            (run > 0 && isAmong(c, U".-"))) {
            return WordClass::Plain;
        }
        if (!latin && run > 0 && !isMathWord(word.substr(i - run, run))) {
            longest = std::max(longest, run);
        }
        special = special || (c >= U'Α' && c <= U'ω') || isAmong(c, U"^_√∇·²³ᵀ⁻ⁿᵖ₀₁₂₃₄₅₆₇₈₉ᵢⱼₖₗₙᵣᵥ") ||
                  (c == U'(' && run > 0 && isMathWord(word.substr(i - run, run)));
        run = latin ? run + 1 : 0;
        letters += latin ? 1 : 0;
    }
    if (word.empty() || longest > (special ? 2 : 1)) {
        return WordClass::Plain;
    }
    const bool isArticle = letters == 1 && word.find_first_not_of(U"([aAI") == std::u32string_view::npos;
    if (special || (longest == 1 && !isArticle)) {
        return WordClass::Symbolic;
    }
    return letters <= 1 || word == U"min" || word == U"max" ? WordClass::Operand : WordClass::Plain;
}

struct ProseWord {
    std::size_t from;
    /// Before the punctuation that follows it.
    std::size_t to;
    WordClass kind;
    /// Brackets opened, less those closed.
    int opens = 0;
    /// The punctuation, or 0.
    char32_t ending = 0;
};

std::vector<ProseWord> proseWords(std::u32string_view text) {
    std::vector<ProseWord> words;
    for (std::size_t from = 0; from < text.size();) {
        const std::size_t end = std::min(text.find_first_of(U" \n", from), text.size());
        std::size_t to = end;
        while (to > from && isAmong(text[to - 1], U".,;:?!")) {
            --to;
        }
        ProseWord word{from, to, classify(text.substr(from, to - from))};
        word.ending = to < text.size() && text[to] != U' ' ? text[to] : 0;
        for (const char32_t c : text.substr(from, to - from)) {
            word.opens += static_cast<int>(isAmong(c, U"([{")) - static_cast<int>(isAmong(c, U")]}"));
        }
        words.push_back(word);
        from = end + 1;
    }
    return words;
}

/// The last word of the formula that begins at `first`: operands joined by operators, or held by brackets.
std::size_t endOfFormula(const std::vector<ProseWord>& words, std::size_t first, std::u32string_view text) {
    std::size_t last = first;
    int depth = 0;
    for (std::size_t i = first; i < words.size() && words[i].kind != WordClass::Plain; ++i) {
        depth += words[i].opens;
        const bool isOperator = words[i].kind == WordClass::Operator || text[words[i].to - 1] == U'Σ';
        last = !isOperator && (depth <= 0 || words[first].opens == depth) ? i : last;
        const bool joined =
            depth > 0 || isOperator || (i + 1 < words.size() && words[i + 1].kind == WordClass::Operator);
        if (!joined || depth < 0 || (words[i].ending != 0 && (depth == 0 || words[i].ending != U';'))) {
            break;
        }
    }
    return last;
}

} // namespace

std::vector<ProseSpan> splitProse(std::string_view source) {
    const std::u32string text = notation::decodeUtf8(source);
    const std::vector<ProseWord> words = proseWords(text);
    std::vector<ProseSpan> spans;
    std::size_t done = 0;
    const auto addUpTo = [&](std::size_t end, bool isMath) {
        if (end > done) {
            spans.push_back({notation::encodeUtf8(text.substr(done, end - done)), isMath});
            done = end;
        }
    };
    for (std::size_t first = 0; first < words.size(); ++first) {
        if (words[first].kind == WordClass::Plain || words[first].kind == WordClass::Operator) {
            continue;
        }
        const std::size_t last = endOfFormula(words, first, text);
        if (last == first && words[first].kind != WordClass::Symbolic) {
            continue;
        }
        // A bracket that is left over belongs to the sentence.
        int depth = 0;
        std::for_each(&words[first], &words[last] + 1,
                      [&depth](const ProseWord& word) { depth += word.opens; });
        addUpTo(words[first].from + (depth > 0 && text[words[first].from] == U'(' ? 1 : 0), false);
        addUpTo(words[last].to - (depth < 0 && text[words[last].to - 1] == U')' ? 1 : 0), true);
        first = last;
    }
    addUpTo(text.size(), false);
    return spans;
}

} // namespace extremum
