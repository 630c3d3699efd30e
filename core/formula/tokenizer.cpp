#include "core/formula/tokenizer.hpp"

#include "core/formula/characters.hpp"
#include "core/formula/functions.hpp"
#include "core/limits.hpp"
#include "core/text/input_error.hpp"

#include <algorithm>
#include <array>
#include <charconv>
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
constexpr std::size_t none = std::u32string_view::npos;

class Tokenizer {
public:
    Tokenizer(std::string_view text, Vocabulary vocabulary)
        : typed_(decodeUtf8(text)), text_(typed_), vocabulary_(std::move(vocabulary)) {
        if (text_.size() > limits::formulaLength) {
            throw InputError(Text("The formula has %1 characters; the limit is %2.")
                                 .with(text_.size(), limits::formulaLength));
        }
        std::ranges::transform(text_, text_.begin(), plainForm);
    }

    Tokens run() {
        if (vocabulary_.allowsHeading) {
            skipHeading();
        }
        while ((at_ = afterSpaces(at_)) < text_.size()) {
            const char32_t next = text_[at_];
            if (isDigit(next) || (next == U'.' && isDigit(peek(at_ + 1)))) {
                readNumber();
            } else if (isLetter(next)) {
                readWord();
            } else if (superscript(next) != 0) {
                readSuperscript();
            } else if (openers.find(next) != none) {
                openBracket();
            } else if (closers.find(next) != none) {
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

    [[noreturn]] static void fail(std::size_t position, Message cause) {
        throw InputError(std::move(cause), {}, position);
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
        return encodeUtf8(std::u32string_view(typed_).substr(from, to - from));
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

    /// Reads letters and their subscript, and the spaces around them.
    [[nodiscard]] std::string readName(std::size_t& position) const {
        const std::size_t start = afterSpaces(position);
        position = after(start, isLetter);
        std::string name = slice(start, position);
        if (!name.empty()) {
            name += readSubscript(position);
        }
        position = afterSpaces(position);
        return name;
    }

    void skipHeading() {
        std::size_t position = 0;
        const std::string head = readName(position);
        if (head.empty() || findFunction(head) != nullptr) {
            return;
        }
        std::vector<std::string> names;
        if (peek(position) == U'(') {
            do {
                names.push_back(readName(++position));
            } while (peek(position) == U',' || peek(position) == U';');
            if (peek(position) != U')' || std::ranges::count(names, "") != 0) {
                return;
            }
            position = afterSpaces(position + 1);
        } else if (head != "y" && head != "z" && std::string_view("xyzute").find(head[0]) != none) {
            return; // "x = 3" is an equation, not a name for the function.
        }
        if (peek(position) == U'=' && std::u32string_view(U"=<>").find(peek(position + 1)) == none) {
            at_ = position + 1;
            heading_ = names.empty() ? head : "";
            // "f(x)" is also written over a vector x, so it does not hide x1, x2.
            if (names != std::vector<std::string>{"x"}) {
                vocabulary_.names = std::move(names);
            }
        }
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
            depth += static_cast<int>(openers.find(text_[i]) != none) -
                     static_cast<int>(closers.find(text_[i]) != none);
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
        for (const Symbol& symbol : symbols) {
            if (std::u32string_view(text_).substr(at_).starts_with(symbol.typed)) {
                result_.list.push_back(
                    {.kind = symbol.kind, .position = at_, .text = std::string(symbol.text)});
                at_ += symbol.typed.size();
                return;
            }
        }
        fail(at_, Text("“%1” has no meaning in a formula.").with(typedSlice(at_, at_ + 1)));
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
        if (name == "sum" || name == "and" || name == "or") {
            return Token{.kind = name == "sum" ? Sum : name == "and" ? And : Or, .text = name};
        }
        const auto sum = std::ranges::find(brackets_, name, &Bracket::index);
        if (sum != brackets_.end()) {
            return Token{.kind = Index, .text = name, .slot = sum->indexSlot};
        }
        return std::nullopt;
    }

    [[nodiscard]] std::optional<Token> variable(const std::string& letters, const std::string& digits) const {
        Token token{.kind = Variable, .text = letters + digits};
        if (vocabulary_.constantsOnly) {
            return std::nullopt;
        }
        if (!vocabulary_.names.empty()) {
            token.slot = std::ranges::find(vocabulary_.names, token.text) - vocabulary_.names.begin();
            return token.slot < vocabulary_.names.size() ? std::optional(token) : std::nullopt;
        }
        if (letters.size() != 1 ||
            std::string_view(digits.empty() ? "xyzut" : "xyu").find(letters[0]) == none) {
            return std::nullopt;
        }
        if (digits.empty()) {
            token.slot = letters[0] >= 'x' ? letters[0] - 'x' : 0;
        } else {
            token.slot = digits.size() > 3 ? limits::variables : std::stoul(digits) - 1;
        }
        return token;
    }

    void checkVariable(const Token& token) {
        if (token.slot >= limits::variables) {
            fail(token.position, Text("variables are numbered from 1 to %1.").with(limits::variables));
        }
        if (token.text == heading_) {
            fail(token.position,
                 Text("“%1” stands on both sides of “=”. Type a function, not an equation.").with(heading_));
        }
        const auto family = [](const std::string& name) {
            return name.size() > 1 ? name.substr(0, 1) + "1" : name[0] >= 'x' ? "x" : name;
        };
        if (firstVariable_.empty()) {
            firstVariable_ = token.text;
        } else if (vocabulary_.names.empty() && family(firstVariable_) != family(token.text)) {
            fail(token.position,
                 Text("“%1” cannot be mixed with “%2”. Use x, y, z or x1, x2, x3; a power is written x^2.")
                     .with(token.text, firstVariable_));
        }
        result_.variableCount = std::max(result_.variableCount, token.slot + 1);
    }

    /// The longest known name at the cursor, so that "xsinx" reads as x·sin x.
    [[nodiscard]] std::optional<Token> longestName(std::size_t wordEnd) {
        constexpr std::size_t longest = 16;
        for (std::size_t end = std::min(wordEnd, at_ + longest); end > at_; --end) {
            const std::string letters = slice(at_, end);
            std::size_t withDigits = end;
            const std::string digits = readSubscript(withDigits);
            // Digits belong to log10 and x1, but not to the sin of "sin2x".
            std::optional<Token> token = digits.empty() ? std::nullopt : fixedName(letters + digits);
            if (!token && !fixedName(letters)) {
                token = variable(letters, digits);
            }
            // Among given names case matters: M is not m.
            if (token && token->kind == Variable && !vocabulary_.allowsHeading &&
                !vocabulary_.names.empty() && typed_[at_] >= U'A' && typed_[at_] <= U'Z') {
                token.reset();
            }
            token = token ? token : fixedName(letters);
            if (token) {
                token->position = at_;
                at_ = token->text == letters + digits ? withDigits : end;
                return token;
            }
        }
        return std::nullopt;
    }

    void readWord() {
        const std::size_t start = at_;
        const std::size_t end = after(start, isLetter);
        const std::size_t first = result_.list.size();
        while (at_ < end) {
            std::optional<Token> token = longestName(end);
            if (!token) {
                failOnWord(start, end);
            }
            result_.list.push_back(std::move(*token));
        }
        for (std::size_t i = first; i < result_.list.size(); ++i) {
            if (result_.list[i].kind == Variable) {
                checkVariable(result_.list[i]);
            }
        }
    }

    [[noreturn]] void failOnWord(std::size_t start, std::size_t end) const {
        const std::string word = typedSlice(start, end);
        if (peek(afterSpaces(end)) == U'(' && end - start > 1) {
            fail(start, Text("there is no function “%1”. Try sin, cos, tg, exp, ln, sqrt, abs, min or max.")
                            .with(word));
        }
        if (vocabulary_.constantsOnly) {
            fail(start, Text("“%1” is not a number. Type a value such as 0.5, 1e-3 or 2pi.").with(word));
        }
        std::string known = vocabulary_.names.empty() ? "x, " : "";
        for (const std::string& name : vocabulary_.names) {
            known += name + ", ";
        }
        fail(start, Text("the name “%1” is unknown. Known here: %2.").with(word, known + "pi, e"));
    }

    std::u32string typed_;
    std::u32string text_;
    Vocabulary vocabulary_;
    std::size_t at_ = 0;
    std::vector<Bracket> brackets_;
    std::string heading_;
    std::string firstVariable_;
    Tokens result_;
};

} // namespace

Tokens tokenize(std::string_view text, Vocabulary vocabulary) {
    return Tokenizer(text, std::move(vocabulary)).run();
}

void addNote(std::vector<Message>& notes, Text note) {
    if (std::ranges::none_of(notes, [&](const Message& known) { return known.render() == note.source(); })) {
        notes.emplace_back(note);
    }
}

} // namespace extremum::notation
