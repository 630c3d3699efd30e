#pragma once

#include "core/kinds/instance.hpp"

namespace extremum {

/// A salesman's cities, where they lie or else around a circle, with roads drawn between them.
class CityMap {
public:
    explicit CityMap(const Instance& instance);

    /// Cities count from 0.
    void road(std::size_t from, std::size_t to, Role role, double weight = 1, bool arrow = true);
    /// A solution, whose cities count from 1.
    void tour(Point cities, Role role, bool closed = true);
    [[nodiscard]] Illustration picture() const;

private:
    std::vector<Location> places_;
    std::vector<std::string> names_;
    Drawing roads_;
};

} // namespace extremum
