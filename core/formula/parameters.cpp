#include "core/formula/parameters.hpp"

#include "core/formula/formula.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

using Kind = Parameter::Kind;

std::vector<double> readValue(const Parameter& parameter, const std::string& text) {
    if (parameter.kind == Kind::Formula) {
        static_cast<void>(Formula::over(text, parameter.variables));
        return {};
    }
    const auto refuse = [&] {
        return InputError(Text("%1 is not allowed: %2 is needed.").with(text, parameter.condition()));
    };
    if (parameter.kind == Kind::Choice) {
        if (std::ranges::count(parameter.presets, text, &Parameter::Preset::value) == 0) {
            throw refuse();
        }
        return {};
    }
    const std::vector<double> numbers =
        parameter.kind == Kind::RealList ? readNumbers(text) : std::vector{readNumber(text)};
    for (const double number : numbers) {
        if (parameter.strict ? !parameter.allowed.surrounds(number) : !parameter.allowed.contains(number)) {
            throw refuse();
        }
        if (parameter.kind == Kind::Integer && number != std::floor(number)) {
            throw InputError(Text("%1 must be a whole number.").with(std::string(parameter.key)));
        }
    }
    return numbers;
}

} // namespace

std::string Parameter::condition() const {
    std::string name(key);
    if (kind == Kind::Formula) {
        return {};
    }
    if (kind == Kind::Choice) {
        for (const Preset& preset : presets) {
            name += (&preset == presets.data() ? " = " : " | ") + std::string(preset.value);
        }
        return name;
    }
    if (std::isinf(allowed.to)) {
        return name + (strict ? " > " : " ≥ ") + displayNumber(allowed.from);
    }
    const std::string sign = strict ? " < " : " ≤ ";
    return displayNumber(allowed.from) + sign + name + sign + displayNumber(allowed.to, 9);
}

Parameters::Parameters(const std::vector<Parameter>& declared, const Settings& settings) {
    for (const auto& [key, text] : settings) {
        if (std::ranges::count(declared, key, &Parameter::key) == 0) {
            std::string keys;
            for (const Parameter& parameter : declared) {
                keys += (keys.empty() ? "" : ", ") + std::string(parameter.key);
            }
            throw InputError(Text("There is no parameter “%1” here. The parameters are: %2.")
                                 .with(key, keys.empty() ? "—" : keys),
                             key);
        }
    }
    for (const Parameter& parameter : declared) {
        const std::string key(parameter.key);
        const auto typed = settings.find(key);
        const std::string text = typed == settings.end() || typed->second.empty()
                                     ? std::string(parameter.fallback)
                                     : typed->second;
        if (!text.empty()) {
            values_[key] = {text, readField(key, [&] { return readValue(parameter, text); })};
        }
    }
}

Parameter accuracyParameter(std::string_view fallback) {
    return {.key = "eps",
            .symbol = "ε",
            .help =
                Text("Accuracy in x: the search stops when the interval to be split is no longer than this."),
            .fallback = fallback,
            .slider = {1e-9, 0.1}};
}

} // namespace extremum
