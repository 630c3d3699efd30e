#pragma once

#include "core/text/input_error.hpp"

#include <span>
#include <string_view>

namespace extremum {

struct TextLine {
    /// From 1.
    std::size_t number;
    std::string_view text;
};
using TextLines = std::span<const TextLine>;

/// More than any problem within the limits needs, even with one number a line.
inline constexpr std::size_t mostTextLines = 300'000;

/// The first `mostTextLines` lines that are not blank, without the spaces at their ends. They point into
/// `text`.
[[nodiscard]] std::vector<TextLine> linesOf(std::string_view text);

/// The first `most` of them.
[[nodiscard]] std::vector<std::string_view> wordsIn(std::string_view text, std::size_t most,
                                                    std::string_view separators = " \t");
[[nodiscard]] std::string_view stripped(std::string_view text);
/// Of Latin letters.
[[nodiscard]] std::string upperCase(std::string_view text);
/// Whether `word` is one of `words`, which are in upper case and separated by spaces. Case is ignored.
[[nodiscard]] bool isAmong(std::string_view word, std::string_view words);
/// As a table's cell is read.
[[nodiscard]] std::optional<double> numberOf(std::string_view word);

/// "Line 2: …".
[[nodiscard]] InputError faultIn(std::size_t line, const Message& cause);

/// Calls `read`, and puts the format's name before whatever it refuses.
template <class Read>
auto readAs(Text format, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw InputError(Message::math("%1 %2", format, error.message()));
    }
}

} // namespace extremum
