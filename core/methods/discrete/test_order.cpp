#include "core/methods/discrete/discrete_method.hpp"

#include "core/kinds/kind.hpp"

#include <numeric>

namespace extremum {
namespace {

/// The test at `began` in `before` has been exchanged forwards to `place`, and now meets the one ahead of it.
StepDetail comparison(const std::shared_ptr<const Instance>& instance,
                      const std::shared_ptr<const Location>& before, std::ptrdiff_t began,
                      std::ptrdiff_t place, bool exchanged) {
    return [=](Step& step) {
        Location order = *before;
        std::rotate(order.begin() + place, order.begin() + began, order.begin() + began + 1);
        const auto time = [&](std::ptrdiff_t at) {
            return instance->data[Instance::Time][static_cast<std::size_t>(order[at]) - 1];
        };
        const auto chance = [&](std::ptrdiff_t at) {
            return instance->data[Instance::Chance][static_cast<std::size_t>(order[at]) - 1];
        };
        step.say(Text("Exchanging the neighbours %1 and %2 changes nothing before or after them, so only "
                      "their own mean time counts.")
                     .with(order[place - 1], order[place]));
        step.rule(Message::math("T(a; b) = t(a) + (1 − p(a))·t(b)"));
        for (const auto& [a, b] : {std::pair(place - 1, place), {place, place - 1}}) {
            step.work(Message::math("T(%1; %2) = %3 + %4·%5 = %6", order[a], order[b], time(a), 1 - chance(a),
                                    time(b), time(a) + (1 - chance(a)) * time(b)));
        }
        step.say(exchanged
                     ? Text("The second is less, so they change places: the test of smaller t/p goes first.")
                     : Text("The first is no greater, so they stay."));
        step.question = {
            Text("Which should go first, test %1 or test %2?").with(order[place - 1], order[place]),
            order[exchanged ? place : place - 1]};
        std::iter_swap(order.begin() + place, order.begin() + place - (exchanged ? 1 : 0));
        std::vector<std::vector<Cell>> cells{
            {{}}, {{Text("test")}}, {{std::string("t")}}, {{std::string("p")}}, {{std::string("t/p")}}};
        const Cell::Mark pairMark = exchanged ? Cell::Mark::Chosen : Cell::Mark::Used;
        for (std::ptrdiff_t at = 0; at < std::ssize(order); ++at) {
            const Cell::Mark mark = at == place || at == place - 1 ? pairMark : Cell::Mark::None;
            const std::array<Message, 5> column{at + 1, order[at], time(at), chance(at),
                                                displayCost(time(at) / chance(at))};
            for (std::size_t row = 0; row < column.size(); ++row) {
                cells[row].push_back({column[row], row == 0 ? Cell::Mark::None : mark});
            }
        }
        step.tables.push_back(Table::of(
            "order", Text("The order, of mean time %1").with(instance->valueOf(order)), std::move(cells)));
        step.tables.back().focus = {1, static_cast<std::size_t>(place) + 1};
    };
}

Task<Stop> orderTests(Search& search) {
    StepRecorder recorder(search);
    const std::shared_ptr<const Instance> instance = search.statement().instance;
    Location order(instance->size());
    std::iota(order.begin(), order.end(), 1);
    co_await search.trial(order);
    recorder.say(presentData(search));
    co_await recorder.note("data", Text("The data"));
    const auto of = [&](int column, std::ptrdiff_t at) {
        return instance->data[column][static_cast<std::size_t>(order[at]) - 1];
    };
    for (std::ptrdiff_t next = 1; next < std::ssize(order); ++next) {
        const auto before = std::make_shared<const Location>(order);
        bool exchanged = true;
        for (std::ptrdiff_t place = next; place > 0 && exchanged; --place) {
            const double ahead = of(Instance::Time, place - 1) * of(Instance::Chance, place);
            const double behind = of(Instance::Time, place) * of(Instance::Chance, place - 1);
            exchanged = ahead > behind && !ties(ahead, behind);
            std::iter_swap(order.begin() + place, order.begin() + place - (exchanged ? 1 : 0));
            if ((!exchanged || place == 1) && order != *before) { // The test has found its place.
                const Trial trial = co_await search.trial(order);
                search.preferAsBest(trial.id);
            }
            search.countIteration();
            recorder.say(comparison(instance, before, next, place, exchanged));
            co_await recorder.note(exchanged ? "exchange" : "keep",
                                   exchanged ? Text("An exchange") : Text("No exchange"));
        }
    }
    co_return Stop{
        StopReason::Optimal,
        Text("No exchange helps: the tests stand in the order of rising t/p, %1. The mean time is %2.")
            .with(kindOf(ProblemKind::TestOrder).display(order), instance->valueOf(order))};
}

} // namespace

Method testOrderMethod() {
    return discreteMethod("test-order", Text("Ordering by exchanges"),
                          Text("Exchanges two neighbouring tests whenever that lowers the mean time. It ends "
                               "with the quick tests that often reject at the front."),
                          ProblemKind::TestOrder, {}, orderTests);
}

} // namespace extremum
