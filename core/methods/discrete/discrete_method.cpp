#include "core/methods/discrete/discrete_method.hpp"

#include "core/kinds/discrete_kind.hpp"
#include "core/methods/discrete/city_map.hpp"

namespace extremum {

Method discreteMethod(std::string_view id, Text name, Text summary, ProblemKind kind,
                      std::vector<Parameter> parameters, Task<Stop> (*run)(Search&)) {
    if (!kindOf(kind).limitKey().empty()) {
        parameters.push_back(discreteKind(kind).limit()->parameter);
        parameters.back().ofProblem = true;
    }
    return {.id = id,
            .name = name,
            .summary = summary,
            .parameters = std::move(parameters),
            .run = run,
            .needs = {.mostVariables = SIZE_MAX, .kind = kind},
            .family = MethodFamily::Discrete};
}

StepDetail presentData(const Search& search) {
    return [instance = search.statement().instance](Step& step) {
        step.tables.push_back(dataTable(instance));
        switch (instance->kind) {
        case ProblemKind::Salesman:
            step.say(Text("The shortest round trip through all %1 cities is sought. A row is the city left, "
                          "and a column the city entered.")
                         .with(instance->size()));
            step.pictures.push_back(CityMap(*instance).picture());
            break;
        case ProblemKind::Knapsack:
            step.say(Text("Items of the greatest total value are sought, weighing at most W = %1 together.")
                         .with(instance->limit));
            break;
        case ProblemKind::Assembly:
            step.say(Text("A part passes every station, each on one of two lines, and changing lines takes "
                          "time. The quickest way is sought."));
            break;
        case ProblemKind::Partition:
            step.say(Text("The segment [0; %1] is to be cut into %2 parts of least total cost. A row is "
                          "where a part begins, and a column where it ends.")
                         .with(instance->size() - 1, instance->limit));
            break;
        default:
            step.say(Text("Each test takes its time, and rejects the part with its probability, which ends "
                          "the testing. The order of least mean time is sought."));
        }
    };
}

} // namespace extremum
