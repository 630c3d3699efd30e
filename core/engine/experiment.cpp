#include "core/engine/experiment.hpp"

#include "core/engine/registry.hpp"

namespace extremum {

Message setupLabel(const MethodSetup& setup, const std::vector<MethodSetup>& all) {
    const Method& method = methodById(setup.id);
    Message label = method.name;
    for (const Parameter& parameter : method.parameters) {
        const auto valueIn = [&](const MethodSetup& any) {
            const auto typed = any.settings.find(parameter.key);
            return typed == any.settings.end() || typed->second.empty() ? std::string(parameter.fallback)
                                                                        : typed->second;
        };
        const std::string value = valueIn(setup);
        const auto differs = [&](const MethodSetup& other) {
            return other.id == setup.id && valueIn(other) != value;
        };
        if (!value.empty() && std::ranges::any_of(all, differs)) {
            label = Message::math("%1, %2 = %3", label, std::string(parameter.symbol), value);
        }
    }
    return label;
}

} // namespace extremum
