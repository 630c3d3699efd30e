#include "app/files/examples.hpp"

#include "core/engine/registry.hpp"
#include "core/problem/catalogue.hpp"
#include "widgets/text.hpp"

#include <QCoreApplication>

namespace extremum {
namespace {

class ExampleList {
    Q_DECLARE_TR_FUNCTIONS(extremum::Examples)

public:
    ExampleList() {
        group_ = tr("One variable");
        add(tr("Strongin, Piyavskii and scanning"), {.id = "hansen-2"},
            {{"strongin"}, {"piyavskii"}, {"scan", {{"eps", "0.01"}}}});
        add(tr("Strongin on a straight line"), {.id = "linear"}, {{"strongin"}});
        add(tr("Golden section and dichotomy"), {.id = "parabola"},
            {{"golden"}, {"dichotomy", {{"delta", "0.0001"}}}});
        add(tr("The index method, with and without reserves"), {.id = "strongin-barkalov"},
            {{"index"}, {"index", {{"reserves", "0.2"}}}, {"index", {{"r", "3"}, {"reserves", "0.2"}}}});
        all.push_back(
            {group_,
             tr("Adaptive reserves: a series"),
             {.experiment = reservesSeries().experiment, .series = reservesSeries(), .seriesShown = true}});
        add(tr("Four trials at once"), {.id = "hansen-3"}, {{"strongin", {{"parallel", "4"}}}});
        all.push_back(
            {group_,
             tr("Parallel trials: a series"),
             {.experiment = parallelSeries().experiment, .series = parallelSeries(), .seriesShown = true}});

        group_ = tr("Local methods");
        addEntries(
            {"example-hooke-jeeves", "example-nelder-mead", "example-simplex-search", "example-rosenbrock"});
        add(tr("Gradient method: three ways to step"), {.id = "example-gradient"},
            {{"gradient", {{"step", "0.1"}}},
             {"gradient", {{"step", "0.5"}}},
             {"gradient", {{"rule", "split"}}}});
        add(tr("Steepest descent and Newton"), {.id = "example-gradient"}, {{"steepest"}, {"newton"}});
        add(tr("N steps on a quadratic"), {.id = "quadratic", .settings = {{"n", "4"}}},
            {{"fletcher-reeves", {{"eta", "0"}}}, {"dfp", {{"eta", "0"}}}, {"bfgs", {{"eta", "0"}}}});
        add(localized(catalogueEntry("rosenbrock").name), {.id = "rosenbrock"},
            {{"nelder-mead"}, {"bfgs"}, {"trust-region"}});
        add(localized(catalogueEntry("powell-singular").name), {.id = "powell-singular"},
            {{"nelder-mead"}, {"powell"}});

        group_ = tr("Constraints");
        addEntries({"example-penalty", "example-barrier", "example-gradient-projection", "example-nested",
                    "penalty-ravine", "lost-solution", "example-stationary", "example-lagrange"});
        group_ = tr("Several criteria");
        addEntries({"convex-front", "dented-front", "broken-front", "fonseca-fleming", "three-towns"});
        group_ = tr("Linear and discrete");
        addEntries({"example-simplex", "example-integer", "example-salesman", "example-knapsack",
                    "example-assembly", "example-partition", "example-genetic", "example-ants"});
        group_ = tr("Applied problems");
        addEntries({"terrain", "manipulator", "pi-controller", "cascade-controller"});
    }

    std::vector<Example> all;

private:
    void add(const QString& name, ProblemSpec problem, std::vector<MethodSetup> methods) {
        for (std::size_t number = 0; number < methods.size(); ++number) {
            methods[number].identity = SetupId{number};
        }
        all.push_back(
            {group_, name, {.experiment = {std::move(problem), std::move(methods)}, .notes = {name}}});
    }

    void addEntries(std::initializer_list<const char*> ids) {
        for (const char* id : ids) {
            std::vector<MethodSetup> methods;
            for (const auto& [method, settings] : catalogueEntry(id).methods) {
                methods.push_back({method, settings});
            }
            add(localized(catalogueEntry(id).name), {.id = id}, std::move(methods));
        }
    }

    QString group_;
};

} // namespace

std::vector<Example> examples() {
    return ExampleList().all;
}

} // namespace extremum
