#include "core/models/models.hpp"

#include "core/text/input_error.hpp"

namespace extremum {
namespace {

void requireCount(const std::vector<double>& numbers, const std::string& key, std::size_t count) {
    if (numbers.size() != count) {
        throw InputError(Text("%1 needs %2 {number|numbers} separated by semicolons, not %3.")
                             .with(key, count, numbers.size()),
                         key);
    }
}

} // namespace

Parameter listParameter(std::string_view key, std::string_view symbol, Text name, Text help,
                        std::string_view fallback) {
    return {.key = key,
            .symbol = symbol,
            .name = name,
            .help = help,
            .fallback = fallback,
            .kind = Parameter::Kind::RealList,
            .allowed = {-1e9, 1e9}};
}

std::vector<double> exactly(const Parameters& parameters, const std::string& key, std::size_t count) {
    requireCount(parameters.numbers(key), key, count);
    return parameters.numbers(key);
}

std::vector<std::vector<double>> groupsOf(const Parameters& parameters, const std::string& key,
                                          std::size_t count) {
    std::vector<std::vector<double>> groups =
        parameters.has(key) ? parameters.points(key) : std::vector<std::vector<double>>();
    for (const std::vector<double>& group : groups) {
        requireCount(group, key, count);
    }
    return groups;
}

} // namespace extremum
