#pragma once

#include "core/math/numeric.hpp"
#include "core/text/message.hpp"

#include <map>
#include <string_view>

namespace extremum {

/// The one declaration of a method's parameter. Forms, checks, --set and listings come from it.
struct Parameter {
    enum class Kind {
        Real,
        Integer,
        RealList,
        Formula,
        Choice,
        /// Points such as "0;0|1;0|0;1".
        Points,
        /// A choice among methods. Settings named "KEY.OTHER" go to the one chosen.
        Method,
    };

    /// Which methods a parameter of the kind Method offers.
    enum class Among { Local, UnconstrainedLocal, OneVariableGlobal };

    /// A ready value: every allowed one for a Choice, a starting point for a Formula.
    struct Preset {
        std::string_view value;
        Text name;
    };

    std::string_view key;
    /// Its letter in the method's formulas; empty if it has none.
    std::string_view symbol;
    /// A few words, as a form labels it.
    Text name;
    Text help;
    /// Empty for a parameter that may be left unset.
    std::string_view fallback;
    Kind kind = Kind::Real;
    Range allowed{0, infinity};
    /// The finite ends of `allowed` are themselves refused.
    bool strict = false;
    /// The part worth exploring with a slider, on a logarithmic scale; none if it has no length.
    Range slider;
    std::vector<Preset> presets;
    /// What a Formula may mention.
    std::vector<std::string> variables;

    /// Forms keep it out of the way until asked.
    bool advanced = false;
    Among among = Among::Local;
    /// It belongs to the problem. The command line takes it among a method's settings too, and forms leave it
    /// out there.
    bool ofProblem = false;
    /// Its slider has an even scale.
    bool evenSlider = false;

    [[nodiscard]] bool isChoice() const { return kind == Kind::Choice || kind == Kind::Method; }
    [[nodiscard]] bool isNumeric() const {
        return kind == Kind::Real || kind == Kind::Integer || kind == Kind::RealList;
    }

    /// The name with the symbol after it.
    [[nodiscard]] Message label() const {
        return symbol.empty() ? Message(name) : Message::math("%1 %2", name, std::string(symbol));
    }

    /// Such as "r > 1"; empty for formulas.
    [[nodiscard]] std::string condition() const;
};

/// Parameter values as typed, by key. An empty or missing one takes the default.
using Settings = std::map<std::string, std::string, std::less<>>;

/// The settings "KEY.OTHER", without the prefix.
[[nodiscard]] Settings innerSettings(const Settings& all, std::string_view key);

/// Settings that have been checked against their declarations.
class Parameters {
public:
    Parameters() = default;

    /// Throws InputError whose field is the key.
    Parameters(const std::vector<Parameter>& declared, const Settings& settings);

    [[nodiscard]] bool has(std::string_view key) const { return values_.contains(key); }
    [[nodiscard]] double number(std::string_view key) const { return numbers(key).at(0); }
    [[nodiscard]] double numberOr(std::string_view key, double otherwise) const {
        return has(key) ? number(key) : otherwise;
    }
    [[nodiscard]] const std::vector<double>& numbers(std::string_view key) const {
        return value(key).numbers;
    }
    [[nodiscard]] const std::string& text(std::string_view key) const { return value(key).text; }

    [[nodiscard]] std::vector<std::vector<double>> points(std::string_view key) const;
    [[nodiscard]] Settings settingsOf(std::string_view key) const { return innerSettings(passedOn_, key); }

private:
    struct Value {
        std::string text;
        std::vector<double> numbers;
    };

    [[nodiscard]] const Value& value(std::string_view key) const { return values_.at(std::string(key)); }

    std::map<std::string, Value, std::less<>> values_;
    Settings passedOn_;
};

[[nodiscard]] Parameter choiceParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                                        std::vector<Parameter::Preset> choices);
[[nodiscard]] Parameter advanced(Parameter parameter);

/// The accuracy of one-variable methods.
[[nodiscard]] Parameter accuracyParameter(std::string_view fallback = "0.001");

} // namespace extremum
