#pragma once

#include "core/text/message.hpp"

#include <span>
#include <string_view>

namespace extremum::notation {

/// What a search returns when it finds nothing.
inline constexpr std::size_t nowhere = std::u32string_view::npos;

/// The characters from `from` up to, but without, `to`.
struct Span {
    std::size_t from = 0;
    std::size_t to = 0;

    [[nodiscard]] bool empty() const { return from >= to; }
};

/// Remarks on how a text was read.
using Notes = std::vector<Message>;

/// Adds a remark, once.
void addNote(Notes& notes, Message note);

/// Text that remembers where each character was typed, so that an error found after any amount of rewriting
/// still points at the user's own text.
class SourceText {
public:
    SourceText() = default;
    /// Text of our own. It takes the position of whatever it replaces.
    SourceText(const char32_t* literal) : SourceText(std::u32string_view(literal)) {}
    explicit SourceText(std::u32string_view literal) : text_(literal), origins_(literal.size(), nowhere) {}

    /// Throws InputError if it is not UTF-8, or is too long.
    [[nodiscard]] static SourceText typed(std::string_view utf8);
    [[nodiscard]] static SourceText number(long value);

    [[nodiscard]] std::size_t size() const { return text_.size(); }
    [[nodiscard]] bool empty() const { return text_.empty(); }
    [[nodiscard]] Span whole() const { return {0, size()}; }
    /// In its plain form (see plainForm), though a line break stays one. 0 outside the text.
    [[nodiscard]] char32_t operator[](std::size_t position) const;
    [[nodiscard]] char32_t raw(std::size_t position) const { return position < size() ? text_[position] : 0; }
    [[nodiscard]] std::u32string_view raw() const { return text_; }
    /// Where the character was typed, counted from 0.
    [[nodiscard]] std::size_t origin(std::size_t position) const;

    [[nodiscard]] SourceText slice(Span span) const;
    [[nodiscard]] SourceText from(std::size_t position) const { return slice({position, size()}); }
    [[nodiscard]] std::string utf8(Span span) const;
    [[nodiscard]] std::string utf8() const { return utf8(whole()); }
    /// The same in plain form.
    [[nodiscard]] std::string plain(Span span) const;

    /// Returns the position after the new text. Throws InputError if the text grows beyond reason.
    std::size_t replace(Span span, const SourceText& with);
    void erase(Span span) { replace(span, {}); }
    SourceText& operator+=(const SourceText& tail);
    friend SourceText operator+(SourceText head, const SourceText& tail) { return head += tail; }

    /// Throws InputError with the position that was typed.
    [[noreturn]] void fail(std::size_t position, Message cause) const;

private:
    std::u32string text_;
    std::vector<std::size_t> origins_;
    /// The position just after the text.
    std::size_t end_ = 0;
};

} // namespace extremum::notation
