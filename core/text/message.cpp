#include "core/text/message.hpp"

namespace extremum {

std::string Message::render(const Translator& translate) const {
    if (pattern_ == nullptr) {
        return verbatim_;
    }
    const std::string pattern = translatable_ && translate ? translate(pattern_) : pattern_;
    std::string result;
    // One pass, so that a "%2" typed by a user and passed as an argument stays text.
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const int slot = pattern[i] == '%' && i + 1 < pattern.size() ? pattern[i + 1] - '1' : -1;
        if (slot >= 0 && std::cmp_less(slot, arguments_.size())) {
            result += arguments_[slot].render(translate);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

} // namespace extremum
