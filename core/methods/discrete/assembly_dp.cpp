#include "core/methods/discrete/recurrence.hpp"

namespace extremum {
namespace {

/// A stage for each station, then one for the exit.
class AssemblyRecurrence : public Recurrence {
public:
    explicit AssemblyRecurrence(std::shared_ptr<const Instance> instance)
        : instance_(std::move(instance)), stations_(instance_->size()) {}

    [[nodiscard]] Layout layout() const override {
        return {stations_ + 1,
                2,
                0,
                false,
                true,
                Text("The least time to finish each station"),
                Message::math("f₁(k) = aₖ + min(f₁(k − 1); f₂(k − 1) + t)")};
    }

    void ways(std::size_t stage, std::size_t line, std::vector<Way>& found) const override {
        const Numbers& data = instance_->data;
        if (stage == 0) {
            found.push_back({line, data[Instance::Entry][line] + data[Instance::Time + line][0]});
        } else if (stage < stations_) {
            const double work = data[Instance::Time + line][stage];
            found.insert(found.end(),
                         {{line, work}, {1 - line, data[Instance::Transfer + 1 - line][stage - 1] + work}});
        } else if (line == 0) {
            found.insert(found.end(), {{0, data[Instance::Exit][0]}, {1, data[Instance::Exit][1]}});
        }
    }

    [[nodiscard]] Message stageName(std::size_t stage) const override {
        return stage < stations_ ? Message(stage + 1) : Text("exit");
    }
    [[nodiscard]] Message stateName(std::size_t line) const override { return subscripted("f", line + 1); }

    [[nodiscard]] Message meaning(std::size_t stage, std::size_t line) const override {
        if (stage < stations_) {
            return Text("The least time to finish station %1 on line %2. The work there takes %3.")
                .with(stage + 1, line + 1, instance_->data[Instance::Time + line][stage]);
        }
        return line == 0 ? Text("The least time to leave the shop, from either line.")
                         : Text("The shop has one exit, so this cell is not used.");
    }

    [[nodiscard]] Message wayName(std::size_t stage, std::size_t /*line*/, std::size_t /*way*/,
                                  std::size_t from) const override {
        return stage == 0 ? Message(Text("entry")) : Text("from line %1").with(from + 1);
    }

    [[nodiscard]] Location
    solution(const std::vector<std::pair<std::size_t, std::size_t>>& path) const override {
        Location lines;
        std::ranges::transform(path.begin(), path.end() - 1, std::back_inserter(lines),
                               [](const auto& stage) { return static_cast<double>(stage.first + 1); });
        return lines;
    }

private:
    std::shared_ptr<const Instance> instance_;
    std::size_t stations_;
};

} // namespace

Method assemblyDpMethod() {
    return discreteMethod("assembly-dp", Text("Assembly lines by dynamic programming"),
                          Text("The quickest way to a station continues the quickest way to one of the two "
                               "before it, so two numbers a station replace all 2ⁿ routes."),
                          ProblemKind::Assembly, {}, [](Search& search) {
                              return fillAndWalkBack(
                                  search, search.keep(AssemblyRecurrence(search.statement().instance)));
                          });
}

} // namespace extremum
