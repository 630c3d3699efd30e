#pragma once

#include "core/text/number_format.hpp"

#include <concepts>
#include <functional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

namespace extremum {

class Message;

/// An English source string that is translated outside core. scripts/translate collects every
/// literal written directly inside this constructor.
class Text {
public:
    consteval explicit Text(const char* source) : source_(source) {}

    [[nodiscard]] const char* source() const { return source_; }

    /// Fills %1 to %9. A word in the form "{trial|trials}" agrees with the number filled in before it.
    template <class... Arguments>
    [[nodiscard]] Message with(Arguments&&... arguments) const;

private:
    const char* source_;
};

using Translator = std::function<std::string(const char* source)>;

/// The one of "trial|trials", or of the three Russian or Ukrainian forms, that goes with a number.
[[nodiscard]] std::string_view pluralForm(std::string_view forms, std::string_view number);

/// A template with its arguments, kept apart until someone picks a language.
class Message {
public:
    Message() = default;
    Message(Text text) : pattern_(text.source()), translatable_(true) {}
    Message(std::string verbatim) : verbatim_(std::move(verbatim)) {}
    Message(double number) : Message(point({&number, 1})) {}
    template <std::integral Integer>
    Message(Integer number) : verbatim_(std::to_string(number)) {}

    /// A line of mathematics: the same in every language.
    template <class... Arguments>
    [[nodiscard]] static Message math(const char* pattern, Arguments&&... arguments) {
        Message message;
        message.pattern_ = pattern;
        (message.arguments_.emplace_back(std::forward<Arguments>(arguments)), ...);
        return message;
    }

    /// As displayPoint, but `tellApart` may give it more digits.
    [[nodiscard]] static Message point(std::span<const double> x, int digits = 6);

    /// Adds digits wherever two numbers or points of these messages differ but read alike.
    static void tellApart(const std::vector<Message*>& messages);

    [[nodiscard]] bool empty() const { return pattern_ == nullptr && verbatim_.empty(); }

    /// Plain UTF-8 text; English without a translator.
    [[nodiscard]] std::string render(const Translator& translate = {}) const;

private:
    friend class Text;

    void collectPoints(std::vector<Message*>& points);

    const char* pattern_ = nullptr;
    bool translatable_ = false;
    std::string verbatim_;
    /// Those that `verbatim_` shows, if it is a number or a point.
    std::vector<double> numbers_;
    std::vector<Message> arguments_;
};

template <class... Arguments>
Message Text::with(Arguments&&... arguments) const {
    Message message = Message::math(source_, std::forward<Arguments>(arguments)...);
    message.translatable_ = true;
    return message;
}

} // namespace extremum
