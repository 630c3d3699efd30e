#include "core/formula/parameters.hpp"

#include "core/formula/formula.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

using Kind = Parameter::Kind;

std::vector<std::vector<double>> readPoints(const std::string& text) {
    std::vector<std::vector<double>> points;
    std::ranges::transform(splitList(text, '|'), std::back_inserter(points), readNumbers);
    return points;
}

std::vector<double> readValue(const Parameter& parameter, const std::string& text) {
    if (parameter.kind == Kind::Formula) {
        static_cast<void>(Formula::over(text, parameter.variables));
        return {};
    }
    if (parameter.kind == Kind::Points) {
        static_cast<void>(readPoints(text));
        return {};
    }
    const auto refuse = [&] {
        return InputError(Text("%1 is not allowed: %2 is needed.").with(text, parameter.condition()));
    };
    if (parameter.isChoice()) {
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
    if (kind == Kind::Formula || kind == Kind::Points || std::isinf(allowed.from)) {
        return {};
    }
    if (isChoice()) {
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
        const auto owner = std::ranges::find(declared, key.substr(0, key.find('.')), &Parameter::key);
        if (owner != declared.end() && owner->kind == Kind::Method && owner->key != key) {
            passedOn_[key] = text;
        } else if (std::ranges::count(declared, key, &Parameter::key) == 0) {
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
        } else if (!settingsOf(key).empty()) {
            throw InputError(Text("There are settings for “%1”, but it names no method.").with(key), key);
        }
    }
}

std::vector<std::vector<double>> Parameters::points(std::string_view key) const {
    return readPoints(text(key));
}

Settings innerSettings(const Settings& all, std::string_view key) {
    Settings settings;
    for (const auto& [name, text] : all) {
        if (name.starts_with(std::string(key) + ".")) {
            settings[name.substr(key.size() + 1)] = text;
        }
    }
    return settings;
}

Parameter choiceParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                          std::vector<Parameter::Preset> choices) {
    const std::string_view first = choices.front().value;
    return {.key = key,
            .symbol = symbol,
            .name = name,
            .help = help,
            .fallback = first,
            .kind = Kind::Choice,
            .presets = std::move(choices)};
}

Parameter advanced(Parameter parameter) {
    parameter.advanced = true;
    return parameter;
}

Parameter accuracyParameter(std::string_view fallback) {
    return {.key = "eps",
            .symbol = "ε",
            .name = Text("Accuracy"),
            .help =
                Text("Accuracy in x: the search stops when the interval to be split is no longer than this."),
            .fallback = fallback,
            .slider = {1e-9, 0.1}};
}

} // namespace extremum
