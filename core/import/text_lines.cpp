#include "core/import/text_lines.hpp"

#include "core/table/sheet.hpp"

#include <algorithm>

namespace extremum {

std::vector<TextLine> linesOf(std::string_view text) {
    std::vector<TextLine> lines;
    for (std::size_t from = 0, number = 1; from < text.size() && lines.size() < mostTextLines; ++number) {
        const std::string_view line = text.substr(from, text.find('\n', from) - from);
        from += line.size() + 1;
        if (const std::size_t last = line.find_last_not_of(" \t"); last != std::string_view::npos) {
            lines.push_back({number, line.substr(0, last + 1)});
        }
    }
    return lines;
}

std::vector<std::string_view> wordsIn(std::string_view text, std::size_t most, std::string_view separators) {
    std::vector<std::string_view> words;
    for (std::size_t from = text.find_first_not_of(separators);
         from != std::string_view::npos && words.size() < most;
         from = text.find_first_not_of(separators, from + words.back().size())) {
        words.push_back(text.substr(from, text.find_first_of(separators, from) - from));
    }
    return words;
}

std::string_view stripped(std::string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(" \t\n"), text.size()));
    return text.substr(0, text.find_last_not_of(" \t\n") + 1);
}

std::string upperCase(std::string_view text) {
    std::string upper(text);
    for (char& c : upper) {
        c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
    }
    return upper;
}

bool isAmong(std::string_view word, std::string_view words) {
    return !word.empty() && word.size() <= words.size() && word.find(' ') == std::string_view::npos &&
           (" " + std::string(words) + " ").find(" " + upperCase(word) + " ") != std::string::npos;
}

std::optional<double> numberOf(std::string_view word) {
    return Sheet::Entry{std::string(word)}.number();
}

InputError faultIn(std::size_t line, const Message& cause) {
    return InputError(Text("Line %1: %2").with(line, cause));
}

} // namespace extremum
