#include "core/formula/lexicon/characters.hpp"

#include "core/text/input_error.hpp"

#include <bit>

namespace extremum::notation {
namespace {

char lookUp(std::u32string_view typed, std::string_view meant, char32_t character) {
    const std::size_t place = typed.find(character);
    return place == std::u32string_view::npos ? '\0' : meant[place];
}

} // namespace

std::u32string decodeUtf8(std::string_view text) {
    std::u32string result;
    for (std::size_t i = 0; i < text.size();) {
        const auto lead = static_cast<unsigned char>(text[i++]);
        const int length = std::countl_one(lead);
        bool valid = length != 1 && length <= 4;
        char32_t character = lead & (0x7FU >> length);
        for (int taken = 1; valid && taken < length; ++taken, ++i) {
            const auto next = static_cast<unsigned char>(i < text.size() ? text[i] : '\0');
            valid = std::countl_one(next) == 1;
            character = character << 6U | (next & 0x3FU);
        }
        if (!valid) {
            throw InputError(Text("the text is not valid UTF-8."), {}, result.size());
        }
        result += character;
    }
    return result;
}

std::string encodeUtf8(std::u32string_view text) {
    std::string result;
    for (const char32_t character : text) {
        if (character < 0x80) {
            result += static_cast<char>(character);
            continue;
        }
        const int tail = 1 + static_cast<int>(character >= 0x800) + static_cast<int>(character >= 0x10000);
        result += static_cast<char>(0xFF80U >> tail | character >> (6 * tail));
        for (int part = tail - 1; part >= 0; --part) {
            result += static_cast<char>(0x80U | (character >> (6 * part) & 0x3FU));
        }
    }
    return result;
}

char32_t plainForm(char32_t character) {
    if (character >= U'A' && character <= U'Z') {
        return character - U'A' + U'a';
    }
    if (character >= U' ' && character < 0x80) {
        return character;
    }
    if (const char letter = lookUp(U"хХуУеЕаАсСоОрРіІ", "xxyyeeaaccooppii", character)) {
        return letter;
    }
    if (character >= U'Ѐ' && character <= U'Я') {
        return character + (character < U'А' ? U'ѐ' - U'Ѐ' : U'а' - U'А');
    }
    if (const char sign = lookUp(U"−–—‑·×⋅∙∗•÷∕⁄", "----******///", character)) {
        return sign;
    }
    const bool blank = std::u32string_view(U"\t\r\n\u00A0\u2009\u202F\u200B\uFEFF").find(character) !=
                       std::u32string_view::npos;
    return blank ? U' ' : character;
}

char superscript(char32_t character) {
    return lookUp(U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", character);
}

char subscript(char32_t character) {
    return lookUp(U"₀₁₂₃₄₅₆₇₈₉", "0123456789", character);
}

} // namespace extremum::notation
