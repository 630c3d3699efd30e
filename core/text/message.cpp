#include "core/text/message.hpp"

#include <algorithm>

namespace extremum {

std::string_view pluralForm(std::string_view forms, std::string_view number) {
    std::size_t skipped = number == "1" ? 0 : 1;
    if (std::ranges::count(forms, '|') == 2 && !number.empty() &&
        number.find_first_not_of("0123456789") == std::string_view::npos) {
        const bool teen = number.size() > 1 && number[number.size() - 2] == '1';
        const int last = teen ? 0 : number.back() - '0';
        const std::size_t several = last >= 2 && last <= 4 ? 1 : 2;
        skipped = last == 1 ? 0 : several;
    }
    for (; skipped > 0; --skipped) {
        forms.remove_prefix(forms.find('|') + 1);
    }
    return forms.substr(0, forms.find('|'));
}

Message Message::point(std::span<const double> x, int digits) {
    Message message(displayPoint(x, digits));
    message.numbers_.assign(x.begin(), x.end());
    return message;
}

void Message::collectPoints(std::vector<Message*>& points) {
    if (!numbers_.empty()) {
        points.push_back(this);
    }
    for (Message& argument : arguments_) {
        argument.collectPoints(points);
    }
}

void Message::tellApart(const std::vector<Message*>& messages) {
    std::vector<Message*> points;
    for (Message* message : messages) {
        message->collectPoints(points);
    }
    std::vector<int> digits(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
        for (std::size_t j = 0; j < points.size(); ++j) {
            if (points[i]->verbatim_ == points[j]->verbatim_) {
                digits[i] = std::max(digits[i], digitsToTellApart(points[i]->numbers_, points[j]->numbers_));
            }
        }
    }
    for (std::size_t i = 0; i < points.size(); ++i) {
        if (digits[i] > 0) {
            points[i]->verbatim_ = displayPoint(points[i]->numbers_, digits[i]);
        }
    }
}

std::string Message::render(const Translator& translate) const {
    if (pattern_ == nullptr) {
        return verbatim_;
    }
    const std::string pattern = translatable_ && translate ? translate(pattern_) : pattern_;
    std::string result;
    std::string filled;
    // One pass, so that a "%2" typed by a user and passed as an argument stays text.
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int slot = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
        if (slot >= 0 && std::cmp_less(slot, arguments_.size())) {
            result += filled = arguments_[slot].render(translate);
            ++i;
        } else if (const std::size_t end = translatable_ && pattern[i] == '{' ? pattern.find('}', i) : 0;
                   end != std::string::npos && end > i && pattern.find('|', i) < end) {
            result += pluralForm(std::string_view(pattern).substr(i + 1, end - i - 1), filled);
            i = end;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

} // namespace extremum
