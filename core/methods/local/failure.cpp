#include "core/methods/local/failure.hpp"

namespace extremum {

Task<Stop> failure(LocalSearch& local, Text label, Stop stop) {
    local.say([x = local.current().x, label](Step& step) { sketch::point(step, x, Role::Failure, label); });
    co_await local.note("failure", label);
    co_return stop;
}

} // namespace extremum
