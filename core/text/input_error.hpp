#pragma once

#include "core/text/message.hpp"

#include <optional>
#include <stdexcept>

namespace extremum {

/// Something the user typed cannot be accepted.
class InputError : public std::runtime_error {
public:
    explicit InputError(Message cause, std::string field = {}, std::optional<std::size_t> position = {})
        : std::runtime_error(cause.render()), cause_(std::move(cause)), field_(std::move(field)),
          position_(position) {}

    [[nodiscard]] const Message& cause() const { return cause_; }

    /// The cause, with the position in words when there is one.
    [[nodiscard]] Message message() const {
        return position_ ? Text("Position %1: %2").with(*position_ + 1, cause_) : cause_;
    }

    /// "formula", "bounds", "constraint 2", a parameter's key, and so on.
    [[nodiscard]] const std::string& field() const { return field_; }

    /// Counted in characters from 0.
    [[nodiscard]] std::optional<std::size_t> position() const { return position_; }

    /// A letter that the formula could be read with, if it were a constant. Otherwise empty.
    [[nodiscard]] const std::string& unknownLetter() const { return unknownLetter_; }

    [[nodiscard]] InputError inField(std::string field) const {
        InputError error = *this;
        error.field_ = std::move(field);
        return error;
    }

    [[nodiscard]] InputError aboutLetter(std::string letter) const {
        InputError error = *this;
        error.unknownLetter_ = std::move(letter);
        return error;
    }

private:
    Message cause_;
    std::string field_;
    std::optional<std::size_t> position_;
    std::string unknownLetter_;
};

/// Calls `read`, and blames `field` for whatever it refuses.
template <class Read>
auto readField(const std::string& field, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw error.inField(field);
    }
}

} // namespace extremum
