#include "core/methods/discrete/city_map.hpp"

#include <numbers>

namespace extremum {

CityMap::CityMap(const Instance& instance) : names_(instance.names) {
    for (std::size_t city = 0; city < instance.size(); ++city) {
        const double angle =
            2 * std::numbers::pi * static_cast<double>(city) / static_cast<double>(instance.size());
        const Vertex at =
            instance.places.empty() ? Vertex{std::sin(angle), std::cos(angle)} : instance.places[city];
        places_.push_back({at.x, at.y});
    }
}

void CityMap::road(std::size_t from, std::size_t to, Role role, double weight, bool arrow) {
    roads_.push_back({Chain{{places_[from], places_[to]}, arrow ? Chain::Ending::Arrow : Chain::Ending::Open},
                      role,
                      Layer::Space,
                      {},
                      weight});
}

void CityMap::tour(Point cities, Role role, bool closed) {
    for (std::size_t i = closed ? 0 : 1; i < cities.size(); ++i) {
        road(static_cast<std::size_t>(cities[(i == 0 ? cities.size() : i) - 1]) - 1,
             static_cast<std::size_t>(cities[i]) - 1, role, role == Role::Feasible ? 2 : 1);
    }
}

Illustration CityMap::picture() const {
    Illustration picture{Text("The cities"), Range::nothing(), Range::nothing(), {}, {}, true, roads_};
    const bool named = !names_.empty() && names_.size() <= 30;
    for (std::size_t city = 0; city < places_.size(); ++city) {
        picture.x.include(places_[city][0]);
        picture.y.include(places_[city][1]);
        const std::string label = std::to_string(city + 1) + (named ? " " + names_[city] : "");
        picture.shapes.push_back({Chain{{places_[city]}}, Role::Model, Layer::Space,
                                  places_.size() <= 60 ? Message(label) : Message()});
    }
    picture.x.to = picture.x.at(named ? 1.3 : 1.08); // Room for the labels.
    picture.y.to = picture.y.at(1.06);
    return picture;
}

} // namespace extremum
