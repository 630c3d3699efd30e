#pragma once

#include <string>
#include <string_view>

namespace extremum::notation {

/// Throws InputError on bytes that are not UTF-8.
[[nodiscard]] std::u32string decodeUtf8(std::string_view text);
[[nodiscard]] std::string encodeUtf8(std::u32string_view text);

/// Folds case, look-alike letters, dashes and spaces. One character for one, so positions hold.
[[nodiscard]] char32_t plainForm(char32_t character);

/// The ASCII digit or sign that a raised or lowered character stands for, or 0.
[[nodiscard]] char superscript(char32_t character);
[[nodiscard]] char subscript(char32_t character);

[[nodiscard]] inline bool isDigit(char32_t character) {
    return character >= U'0' && character <= U'9';
}

/// Latin, Greek and Cyrillic letters.
[[nodiscard]] inline bool isLetter(char32_t character) {
    return (character >= U'a' && character <= U'z') || (character >= U'Α' && character <= U'ӿ');
}

} // namespace extremum::notation
