#include "core/formula/lexicon/tokenizer.hpp"

#include "core/formula/lexicon/characters.hpp"
#include "core/formula/lexicon/functions.hpp"
#include "core/formula/lexicon/scanning.hpp"
#include "core/math/limits.hpp"
#include "core/text/input_error.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <numbers>

namespace extremum::notation {
namespace {

using enum TokenKind;

struct Symbol {
    std::u32string_view typed;
    TokenKind kind;
    std::string_view text;
};

// Longer spellings come first.
constexpr auto symbols = std::to_array<Symbol>({
    {U"**", Power, "^"},      {U"->", Arrow, "→"},      {U"<=", Comparison, "≤"}, {U"=<", Comparison, "≤"},
    {U">=", Comparison, "≥"}, {U"=>", Comparison, "≥"}, {U"==", Comparison, "="}, {U"!=", Comparison, "≠"},
    {U"<>", Comparison, "≠"}, {U"&&", And, "and"},      {U"<", Comparison, "<"},  {U">", Comparison, ">"},
    {U"≤", Comparison, "≤"},  {U"⩽", Comparison, "≤"},  {U"≥", Comparison, "≥"},  {U"⩾", Comparison, "≥"},
    {U"=", Comparison, "="},  {U"≠", Comparison, "≠"},  {U"→", Arrow, "→"},       {U"+", Plus, "+"},
    {U"-", Minus, "−"},       {U"*", Times, "·"},       {U"/", Divide, "/"},      {U"^", Power, "^"},
    {U"|", Bar, "|"},         {U"?", Question, "?"},    {U":", Colon, ":"},       {U";", Separator, ";"},
    {U",", Separator, ","},   {U"√", Root, "√"},
});

constexpr std::u32string_view openers = U"([{";
constexpr std::u32string_view closers = U")]}";

bool isStandardStem(const std::string& letters, bool numbered) {
    return letters.size() == 1 && std::string_view(numbered ? "xyu" : "xyzut").find(letters[0]) != nowhere;
}

/// Some characters cannot be seen, so any beyond the familiar alphabets is given with its number.
std::string quotedCharacter(char32_t character) {
    std::array<char, 8> digits{};
    const auto end =
        std::to_chars(digits.data(), digits.data() + digits.size(), std::uint32_t{character}, 16);
    std::string number(digits.data(), end.ptr);
    std::ranges::transform(number, number.begin(), [](char c) { return c >= 'a' ? c - 'a' + 'A' : c; });
    number = "U+" + std::string(4 - std::min<std::size_t>(number.size(), 4), '0') + number;
    const bool visible = (character > U' ' && character < 0x7F) || (character > 0xAD && character < 0x300) ||
                         (character >= 0x2010 && character < 0x2028) ||
                         (character >= 0x2030 && character < 0x205F) ||
                         (character >= 0x2070 && character < 0x2C00);
    return visible ? "“" + encodeUtf8({&character, 1}) + "”" : number;
}

/// As the tokenizer looks it up: in plain form, with its digits on the line.
std::string plainName(const std::string& name) {
    std::u32string plain;
    for (const char32_t character : decodeUtf8(name)) {
        if (character != U'_') {
            plain += subscript(character) != 0 ? char32_t(subscript(character)) : plainForm(character);
        }
    }
    return encodeUtf8(plain);
}

class Tokenizer {
public:
    /// Given `words`, it lists the names there instead of looking them up.
    Tokenizer(const SourceText& source, Vocabulary vocabulary, std::vector<Word>* words = nullptr)
        : source_(source), text_(source.raw()), vocabulary_(std::move(vocabulary)), words_(words) {
        std::ranges::transform(text_, text_.begin(), plainForm);
        std::ranges::transform(vocabulary_.names, std::back_inserter(names_), decodeUtf8);
        std::ranges::transform(vocabulary_.constants, std::back_inserter(constantNames_), plainName,
                               &NamedConstant::name);
    }

    Tokens run() {
        while ((at_ = afterSpaces(at_)) < text_.size()) {
            const char32_t next = text_[at_];
            if (isDigit(next) || (next == U'.' && isDigit(peek(at_ + 1)))) {
                readNumber();
            } else if (isLetter(next)) {
                words_ != nullptr ? listWord() : readWord();
            } else if (superscript(next) != 0) {
                readSuperscript();
            } else if (openers.find(next) != nowhere) {
                openBracket();
            } else if (closers.find(next) != nowhere) {
                closeBracket();
            } else {
                readSymbol();
            }
        }
        if (!brackets_.empty()) {
            fail(brackets_.back().position, Text("this bracket is never closed. Add “%1”.")
                                                .with(encodeUtf8(closers.substr(brackets_.back().style, 1))));
        }
        result_.list.push_back({.kind = End, .position = at_});
        for (Token& token : result_.list) {
            token.position = source_.origin(token.position);
        }
        return std::move(result_);
    }

private:
    struct Bracket {
        std::size_t position;
        std::size_t style;
        bool commaSeparates;
        std::string index;
        std::size_t indexSlot = 0;
    };

    [[noreturn]] void fail(std::size_t position, Message cause) const {
        source_.fail(position, std::move(cause));
    }

    /// `letter` is empty unless it may be meant for a constant.
    [[noreturn]] void failOnLetter(std::size_t position, Message cause, const std::string& letter) const {
        if (!letter.empty()) {
            cause = Text("%1 If %2 is a constant, give it a value.").with(cause, letter);
        }
        throw InputError(cause, {}, source_.origin(position)).aboutLetter(letter);
    }

    [[nodiscard]] char32_t peek(std::size_t position) const {
        return position < text_.size() ? text_[position] : U'\0';
    }

    template <class Predicate>
    [[nodiscard]] std::size_t after(std::size_t position, Predicate belongs) const {
        while (belongs(peek(position))) {
            ++position;
        }
        return position;
    }

    [[nodiscard]] std::size_t afterSpaces(std::size_t position) const {
        return after(position, [](char32_t c) { return c == U' '; });
    }

    [[nodiscard]] std::string slice(std::size_t from, std::size_t to) const {
        return encodeUtf8(std::u32string_view(text_).substr(from, to - from));
    }

    [[nodiscard]] std::string typedSlice(std::size_t from, std::size_t to) const {
        return source_.utf8({from, to});
    }

    /// Reads 1, _1 or ₁ at `position`, and moves past it.
    [[nodiscard]] std::string readSubscript(std::size_t& position) const {
        if (peek(position) == U'_' && isDigit(peek(position + 1))) {
            ++position;
        }
        std::string digits;
        for (; isDigit(peek(position)) || subscript(peek(position)) != 0; ++position) {
            digits += isDigit(peek(position)) ? static_cast<char>(peek(position)) : subscript(peek(position));
        }
        return digits;
    }

    void readNumber() {
        const std::size_t start = at_;
        at_ = after(at_, isDigit);
        const bool commaSeparates = !brackets_.empty() && brackets_.back().commaSeparates;
        const auto commaFollows = [this] { return peek(at_) == U',' && isDigit(peek(at_ + 1)); };
        if (peek(at_) == U'.' || (commaFollows() && !commaSeparates)) {
            at_ = after(at_ + 1, isDigit);
        } else if (commaFollows() && brackets_.back().index.empty()) {
            addNote(result_.notes, Text("Commas separate the arguments here. For a decimal comma, "
                                        "separate them with semicolons."));
        }
        // An e is an exponent only before digits: 2e3 is 2000, while 2e^x is 2·e^x.
        const std::size_t digits = at_ + (peek(at_ + 1) == U'+' || peek(at_ + 1) == U'-' ? 2 : 1);
        if (peek(at_) == U'e' && isDigit(peek(digits))) {
            at_ = after(digits, isDigit);
        }
        if (peek(at_) == U'.' || (commaFollows() && !commaSeparates)) {
            fail(at_, Text("a number can have only one decimal point or comma."));
        }
        std::string text = slice(start, at_);
        if (const std::size_t comma = text.find(',');
            comma <= 3 && text.size() == comma + 4 && text[0] != '0' && text.ends_with('0')) {
            addNote(
                result_.notes,
                Text("The comma in %1 is read as a decimal comma. Write thousands without one.").with(text));
        }
        std::ranges::replace(text, ',', '.');
        double value = 0;
        if (std::from_chars(text.data(), text.data() + text.size(), value).ec != std::errc()) {
            fail(start, Text("the number %1 is out of range.").with(text));
        }
        result_.list.push_back({.kind = Number, .position = start, .text = text, .value = value});
    }

    void readSuperscript() {
        Token token{.kind = Superscript, .position = at_};
        for (; superscript(peek(at_)) != 0; ++at_) {
            token.text += superscript(peek(at_));
        }
        const char* end = token.text.data() + token.text.size();
        const auto parsed = std::from_chars(token.text.data(), end, token.value);
        if (parsed.ec != std::errc() || parsed.ptr != end) {
            fail(token.position, Text("this exponent is not a whole number. Write it after ^."));
        }
        result_.list.push_back(std::move(token));
    }

    [[nodiscard]] bool hasOwnSemicolon(std::size_t opening) const {
        int depth = 0;
        for (std::size_t i = opening + 1; i < text_.size() && depth >= 0; ++i) {
            depth += static_cast<int>(openers.find(text_[i]) != nowhere) -
                     static_cast<int>(closers.find(text_[i]) != nowhere);
            if (depth == 0 && text_[i] == U';') {
                return true;
            }
        }
        return false;
    }

    void openBracket() {
        const Token* last = result_.list.empty() ? nullptr : &result_.list.back();
        const bool opensSum = last != nullptr && last->kind == Sum;
        const bool takesSeveral =
            opensSum || (last != nullptr && last->kind == Function && last->function->ofTwo != nullptr);
        brackets_.push_back({at_, openers.find(text_[at_]), takesSeveral && !hasOwnSemicolon(at_)});
        result_.list.push_back({.kind = Open, .position = at_, .text = slice(at_, at_ + 1)});
        ++at_;
        if (opensSum) {
            declareIndex();
        }
    }

    void declareIndex() {
        const std::size_t start = afterSpaces(at_);
        at_ = after(start, isLetter);
        const std::string name = slice(start, at_);
        if (name.empty() || fixedName(name) || name == "x" ||
            std::ranges::count(vocabulary_.names, name) != 0) {
            fail(start, Text("a sum begins with a new name for its index, as in sum(k, 1, 5, k*x)."));
        }
        if (words_ != nullptr) {
            words_->push_back({.typed = typedSlice(start, at_), .plain = name, .isIndexOfSum = true});
        }
        brackets_.back().index = name;
        brackets_.back().indexSlot = result_.indexCount++;
        result_.list.push_back(
            {.kind = Index, .position = start, .text = name, .slot = brackets_.back().indexSlot});
    }

    void closeBracket() {
        if (brackets_.empty() || brackets_.back().style != closers.find(text_[at_])) {
            fail(at_, Text("this bracket has no opening one of its kind."));
        }
        brackets_.pop_back();
        result_.list.push_back({.kind = Close, .position = at_, .text = slice(at_, at_ + 1)});
        ++at_;
    }

    void readSymbol() {
        if (peek(at_) == U'/' && peek(at_ + 1) == U'/') {
            fail(at_,
                 Text("“//” may be a division or begin a comment. Write floor(a/b), or remove the comment."));
        }
        if (peek(at_) == U'.' && peek(at_ + 1) == U'.') {
            fail(at_,
                 Text("the terms that these dots stand for must be written out, or given as a sum such as "
                      "sum(k, 1, 5, x_k^2)."));
        }
        for (const Symbol& symbol : symbols) {
            if (std::u32string_view(text_).substr(at_).starts_with(symbol.typed)) {
                result_.list.push_back(
                    {.kind = symbol.kind, .position = at_, .text = std::string(symbol.text)});
                at_ += symbol.typed.size();
                return;
            }
        }
        if (peek(at_) == U'_' && !result_.list.empty() && result_.list.back().text == "log") {
            result_.list.push_back({.kind = Base, .position = at_++, .text = "_"});
            return;
        }
        if (peek(at_) == U'%') {
            fail(at_,
                 Text("“%” may mean a remainder or per cent. Write mod(x; 2) for a remainder, and 0.05 for "
                      "five per cent."));
        }
        if (peek(at_) == U'_') {
            fail(at_, Text("the index after “_” must be a whole number, as in x_2."));
        }
        fail(at_,
             Text("the character %1 has no meaning in a formula.").with(quotedCharacter(source_.raw(at_))));
    }

    /// Functions, constants, keywords and the indices of the enclosing sums.
    [[nodiscard]] std::optional<Token> fixedName(const std::string& name) const {
        if (const MathFunction* function = findFunction(name)) {
            return Token{.kind = Function, .text = name, .function = function};
        }
        if (name == "pi" || name == "π") {
            return Token{.kind = Constant, .text = "π", .value = std::numbers::pi};
        }
        if (name == "e") {
            return Token{.kind = Constant, .text = name, .value = std::numbers::e};
        }
        if (name == "sum") {
            return Token{.kind = Sum, .text = name};
        }
        if (name == "and" || name == "or") {
            return Token{.kind = name == "and" ? And : Or, .text = name};
        }
        if (const auto known = std::ranges::find(constantNames_, name); known != constantNames_.end()) {
            const NamedConstant& constant = vocabulary_.constants[known - constantNames_.begin()];
            return Token{.kind = Constant, .text = constant.name, .value = constant.value};
        }
        const auto sum = std::ranges::find(brackets_, name, &Bracket::index);
        if (sum != brackets_.end()) {
            return Token{.kind = Index, .text = name, .slot = sum->indexSlot};
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Token> standardVariable(const std::string& letters,
                                                        const std::string& digits) const {
        if (vocabulary_.constantsOnly || !names_.empty() || !isStandardStem(letters, !digits.empty())) {
            return std::nullopt;
        }
        Token token{.kind = Variable, .text = letters + digits};
        if (digits.empty()) {
            token.slot = letters[0] >= 'x' ? letters[0] - 'x' : 0;
        } else {
            token.slot = digits.size() > 3 ? limits::variables : std::stoul(digits) - vocabulary_.firstNumber;
        }
        return token;
    }

    /// Where the name ends if it stands at the cursor, in any case and with its digits in any style.
    [[nodiscard]] std::size_t endOfName(std::u32string_view name) const {
        std::size_t at = at_;
        for (std::size_t i = 0; i < name.size(); ++i, ++at) {
            const auto digitOf = [](char32_t c) { return subscript(c) != 0 ? char32_t(subscript(c)) : c; };
            const bool afterLetter = i > 0 && isLetter(plainForm(name[i - 1]));
            i += afterLetter && name[i] == U'_' && i + 1 < name.size() && isDigit(name[i + 1]) ? 1 : 0;
            at += afterLetter && peek(at) == U'_' && isDigit(peek(at + 1)) ? 1 : 0;
            if (digitOf(peek(at)) != digitOf(plainForm(name[i]))) {
                return nowhere;
            }
        }
        const bool goesOn = isDigit(peek(at)) || peek(at) == U'_' || subscript(peek(at)) != 0;
        const bool wrongCase =
            vocabulary_.caseMatters && source_.raw(at_) >= U'A' && source_.raw(at_) <= U'Z';
        return goesOn || (wrongCase && source_.raw(at_) != name[0]) ? nowhere : at;
    }

    /// The longest of the given names at the cursor, and its end. One spelled exactly so comes first.
    [[nodiscard]] std::pair<std::optional<Token>, std::size_t> givenName() const {
        std::pair<std::optional<Token>, std::size_t> best{std::nullopt, at_};
        for (std::size_t slot = 0; slot < names_.size(); ++slot) {
            const std::size_t end = endOfName(names_[slot]);
            if (end != nowhere && end >= best.second &&
                (end > best.second || source_.raw().substr(at_, end - at_) == names_[slot])) {
                best = {
                    Token{.kind = Variable, .position = at_, .text = vocabulary_.names[slot], .slot = slot},
                    end};
            }
        }
        return best;
    }

    void checkVariable(const Token& token) {
        if (token.slot >= limits::variables) {
            fail(token.position,
                 Text("variables are numbered from %1 to %2.")
                     .with(vocabulary_.firstNumber, vocabulary_.firstNumber + limits::variables - 1));
        }
        if (token.text == vocabulary_.functionName) {
            fail(token.position, Text("“%1” stands on both sides of “=”. Type a function, not an equation.")
                                     .with(vocabulary_.functionName));
        }
        const auto family = [](const std::string& name) -> std::string {
            if (name.size() > 1) {
                return name.substr(0, 1) + "1";
            }
            if (name[0] >= 'x') {
                return "x";
            }
            return name;
        };
        if (firstVariable_.empty()) {
            firstVariable_ = token.text;
        } else if (vocabulary_.names.empty() && family(firstVariable_) != family(token.text)) {
            const std::string& loner = token.text == "t" || token.text == "u" ? token.text : firstVariable_;
            failOnLetter(
                token.position,
                Text("“%1” cannot be mixed with “%2”. Use x, y, z or x1, x2, x3; a power is written x^2.")
                    .with(token.text, firstVariable_),
                loner == "t" || loner == "u" ? loner : "");
        }
        result_.variableCount = std::max(result_.variableCount, token.slot + 1);
    }

    /// The longest known name at the cursor, so that "xsinx" reads as x·sin x.
    [[nodiscard]] std::optional<Token> longestName(std::size_t wordEnd) {
        constexpr std::size_t longestFixed = 16;
        auto [token, tokenEnd] = givenName();
        for (std::size_t end = std::min(wordEnd, at_ + longestFixed); end > at_; --end) {
            const std::string letters = slice(at_, end);
            std::size_t withDigits = end;
            std::string digits = readSubscript(withDigits);
            if (letters + digits == "log1" && peek(withDigits) == U'p') {
                digits += static_cast<char>(peek(withDigits++));
            }
            // Digits belong to log10 and x1, but not to the sin of "sin2x".
            std::optional<Token> found = digits.empty() ? std::nullopt : fixedName(letters + digits);
            if (!found && !fixedName(letters)) {
                found = standardVariable(letters, digits);
            }
            const std::size_t foundEnd = found ? withDigits : end;
            if (found = found ? found : fixedName(letters); found) {
                if (foundEnd >= tokenEnd) {
                    token = std::move(found);
                    token->position = at_;
                    tokenEnd = foundEnd;
                }
                break;
            }
        }
        at_ = tokenEnd;
        return token;
    }

    /// Whether the word could be read to its end.
    [[nodiscard]] bool splitWord(std::size_t end) {
        while (at_ < end) {
            std::optional<Token> token = longestName(end);
            if (!token) {
                return false;
            }
            result_.list.push_back(std::move(*token));
        }
        return true;
    }

    void readWord() {
        const std::size_t start = at_;
        const std::size_t end = after(start, isLetter);
        const std::size_t first = result_.list.size();
        if (!splitWord(end)) {
            failOnWord(start, end);
        }
        for (std::size_t i = first; i < result_.list.size(); ++i) {
            if (result_.list[i].kind == Variable) {
                checkVariable(result_.list[i]);
            }
        }
        // Copying from a PDF lowers the 2 of sin²(x).
        if (const Token& last = result_.list.back();
            last.kind == Function && isDigit(peek(at_)) && peek(after(at_, isDigit)) == U'(') {
            addNote(result_.notes, Text("The number after %1 is read as a factor of its argument. A power is "
                                        "written %1^2(x).")
                                       .with(last.text));
        }
    }

    /// The end of a name such as "tables", "a1", "x_max" or "x_1_2".
    [[nodiscard]] std::size_t endOfOwnName(std::size_t lettersEnd) const {
        std::size_t end = lettersEnd;
        static_cast<void>(readSubscript(end));
        while (peek(end) == U'_' && isLetterOrDigit(peek(end + 1))) {
            end = isDigit(peek(end + 1)) ? after(end + 1, isDigit) : after(after(end + 1, isLetter), isDigit);
        }
        return end;
    }

    void listWord() {
        const std::size_t start = at_;
        const std::size_t letters = after(start, isLetter);
        const std::size_t first = result_.list.size();
        const bool split = splitWord(letters);
        const std::size_t end = endOfOwnName(letters);
        const bool isFixed =
            split && result_.list.size() == first + 1 && result_.list.back().kind != Variable;
        // The 2 of "sin2a" begins an argument, but "e2" and "k_max" are names.
        if (isFixed && (at_ == end || slice(start, letters).size() > 1) &&
            (peek(at_) != U'_' || !isLetter(peek(at_ + 1)))) {
            return;
        }
        Word word{.typed = typedSlice(start, end),
                  .plain = slice(start, end),
                  .isUsual =
                      split && peek(at_) != U'_' && (at_ == end || result_.list.back().kind == Function),
                  .beforeBracket = peek(afterSpaces(end)) == U'('};
        for (std::size_t i = first; i < result_.list.size() && word.isUsual; ++i) {
            if (result_.list[i].kind == Variable) {
                word.variables.push_back(result_.list[i].text);
            }
        }
        if (!word.isUsual) {
            result_.list.push_back({.kind = Variable});
            at_ = end;
        }
        words_->push_back(std::move(word));
    }

    /// The letter at the cursor, with its number, unless the word looks like a misspelt name.
    [[nodiscard]] std::string likelyConstant(std::size_t start, std::size_t end) const {
        const bool isProduct = end - start <= 2 || findFunction(slice(at_ + 1, end)) != nullptr ||
                               (end - start == 3 && (peek(end - 1) == U'x' || peek(end - 1) == U'y'));
        std::size_t after = at_ + 1;
        const std::string digits = readSubscript(after);
        return isProduct && peek(after) != U'_' ? typedSlice(at_, at_ + 1) + digits : "";
    }

    [[noreturn]] void failOnWord(std::size_t start, std::size_t end) const {
        const std::string word = typedSlice(start, endOfOwnName(end));
        if (peek(afterSpaces(endOfOwnName(end))) == U'(' && end - start > 1) {
            failOnLetter(start,
                         Text("there is no function “%1”. Try sin, cos, tg, exp, ln, sqrt, abs, min or max.")
                             .with(word),
                         findFunction(slice(at_ + 1, end)) != nullptr ? typedSlice(at_, at_ + 1) : "");
        }
        if (vocabulary_.constantsOnly) {
            fail(start, Text("“%1” is not a number. Type a value such as 0.5, 1e-3 or 2pi.").with(word));
        }
        std::string known;
        for (const std::string& name : vocabulary_.names) {
            known += name + ", ";
        }
        if (names_.empty()) {
            failOnLetter(
                start,
                Text("the name “%1” is unknown. Beside x or y, the variables are x, y, z or x1, x2, x3. "
                     "To name your own, begin with a heading such as f(x, w) =.")
                    .with(word),
                likelyConstant(start, end));
        }
        failOnLetter(start, Text("the name “%1” is unknown. Known here: %2.").with(word, known + "pi, e"),
                     vocabulary_.caseMatters ? "" : likelyConstant(start, end));
    }

    const SourceText& source_;
    std::u32string text_;
    Vocabulary vocabulary_;
    std::vector<std::u32string> names_;
    std::vector<std::string> constantNames_;
    std::vector<Word>* words_;
    std::size_t at_ = 0;
    std::vector<Bracket> brackets_;
    std::string firstVariable_;
    Tokens result_;
};

} // namespace

Tokens tokenize(const SourceText& text, Vocabulary vocabulary) {
    return Tokenizer(text, std::move(vocabulary)).run();
}

std::vector<Word> wordsIn(const SourceText& text, const Constants& constants) {
    std::vector<Word> words;
    Tokenizer(text, {.constants = constants}, &words).run();
    return words;
}

void checkConstantName(const std::string& name, const Constants& others) {
    const std::string plain = plainName(name);
    const std::u32string characters = decodeUtf8(plain);
    const auto digits = std::ranges::find_if_not(characters, isLetter);
    constexpr std::ptrdiff_t mostLetters = 16;
    if (digits == characters.begin() || digits - characters.begin() > mostLetters ||
        !std::all_of(digits, characters.end(), isDigit)) {
        throw InputError(
            Text("“%1” cannot name a constant. Use a letter or a short word, with a number after it "
                 "if you like, as in a or k2.")
                .with(name));
    }
    const auto same = [&](const NamedConstant& other) { return plainName(other.name) == plain; };
    if (std::ranges::any_of(others, same)) {
        throw InputError(
            Text("The constant “%1” is given twice. Capital and small letters count as the same.")
                .with(name));
    }
    constexpr std::array reserved{"x", "e", "pi", "π", "sum", "and", "or"};
    if (findFunction(plain) != nullptr || std::ranges::count(reserved, plain) != 0) {
        throw InputError(
            Text("“%1” has a meaning in formulas already, so it cannot name a constant.").with(name));
    }
}

} // namespace extremum::notation
