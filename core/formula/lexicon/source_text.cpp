#include "core/formula/lexicon/source_text.hpp"

#include "core/formula/lexicon/characters.hpp"
#include "core/math/limits.hpp"
#include "core/text/input_error.hpp"

#include <algorithm>
#include <numeric>

namespace extremum::notation {
namespace {

/// A whole problem, or a sum written out term by term, may be longer than one typed formula.
constexpr std::size_t longestText = 5 * limits::formulaLength;

void requireAtMost(std::size_t length, std::size_t limit) {
    if (length > limit) {
        throw InputError(Text("The formula has %1 characters; the limit is %2.").with(length, limit));
    }
}

} // namespace

void addNote(Notes& notes, Message note) {
    const std::string words = note.render();
    if (std::ranges::none_of(notes, [&](const Message& known) { return known.render() == words; })) {
        notes.push_back(std::move(note));
    }
}

SourceText SourceText::typed(std::string_view utf8) {
    SourceText result;
    result.text_ = decodeUtf8(utf8);
    for (std::size_t start = 0; start < result.size();) {
        const std::size_t end = std::min(result.text_.find(U'\n', start), result.size());
        requireAtMost(end - start, limits::formulaLength);
        start = end + 1;
    }
    requireAtMost(result.size(), longestText);
    result.origins_.resize(result.size());
    std::iota(result.origins_.begin(), result.origins_.end(), 0);
    result.end_ = result.size();
    return result;
}

SourceText SourceText::number(long value) {
    return SourceText(decodeUtf8(std::to_string(value)));
}

char32_t SourceText::operator[](std::size_t position) const {
    const char32_t character = raw(position);
    return character == U'\n' ? character : plainForm(character);
}

std::size_t SourceText::origin(std::size_t position) const {
    while (position < size() && origins_[position] == nowhere) {
        ++position;
    }
    return position < size() ? origins_[position] : end_;
}

SourceText SourceText::slice(Span span) const {
    const std::size_t to = std::min(span.to, size());
    const std::size_t from = std::min(span.from, to);
    SourceText result;
    result.text_ = text_.substr(from, to - from);
    result.origins_.assign(origins_.data() + from, origins_.data() + to);
    result.end_ = origin(to);
    return result;
}

std::string SourceText::utf8(Span span) const {
    return span.empty() || span.from >= size() ? ""
                                               : encodeUtf8(raw().substr(span.from, span.to - span.from));
}

std::string SourceText::plain(Span span) const {
    std::u32string result;
    for (std::size_t at = span.from; at < std::min(span.to, size()); ++at) {
        result += plainForm(text_[at]);
    }
    return encodeUtf8(result);
}

std::size_t SourceText::replace(Span span, const SourceText& with) {
    const std::size_t from = std::min(span.from, size());
    const std::size_t length = std::clamp(span.to, from, size()) - from;
    if (size() - length + with.size() > longestText) {
        fail(from, Text("written out in full, the formula has over %1 characters.").with(longestText));
    }
    std::vector<std::size_t> origins = with.origins_;
    std::ranges::replace(origins, nowhere, origin(from));
    const auto first = origins_.begin() + static_cast<std::ptrdiff_t>(from);
    origins_.insert(origins_.erase(first, first + static_cast<std::ptrdiff_t>(length)), origins.begin(),
                    origins.end());
    text_.replace(from, length, with.text_);
    return from + origins.size();
}

SourceText& SourceText::operator+=(const SourceText& tail) {
    text_ += tail.text_;
    origins_.insert(origins_.end(), tail.origins_.begin(), tail.origins_.end());
    end_ = std::max(end_, tail.end_);
    return *this;
}

void SourceText::fail(std::size_t position, Message cause) const {
    throw InputError(std::move(cause), {}, origin(position));
}

} // namespace extremum::notation
