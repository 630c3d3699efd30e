#include "core/models/control_loop.hpp"

#include "core/models/models.hpp"
#include "core/text/input_error.hpp"

namespace extremum {
namespace {

/// A plant's output, advanced exactly for an input that is linear within each step.
class PlantState {
public:
    PlantState(const Plant& plant, double step, std::size_t steps)
        : gain_(plant.gain), decay_(std::exp(-step / plant.lag)),
          rampShare_(1 + plant.lag / step * std::expm1(-step / plant.lag)),
          behind_(static_cast<std::ptrdiff_t>(plant.delay / step + 1e-6)),
          fraction_(std::max(plant.delay / step - static_cast<double>(behind_), 0.0)) {
        inputs_.reserve(steps + 2);
    }

    [[nodiscard]] double output() const { return output_; }
    void feed(double input) { inputs_.push_back(input); }

    /// From the step of that number to the next, whose input must be fed already unless the delay is a step
    /// or more.
    void advance(std::ptrdiff_t number) {
        if (number >= behind_) { // Until then the input is 0, up to its very jump.
            const double from = delayed(number);
            output_ =
                decay_ * output_ + gain_ * ((1 - decay_) * from + rampShare_ * (delayed(number + 1) - from));
        }
    }

private:
    [[nodiscard]] double delayed(std::ptrdiff_t number) const {
        const std::ptrdiff_t at = number - behind_;
        return inputs_[at] + fraction_ * ((at > 0 ? inputs_[at - 1] : 0) - inputs_[at]);
    }

    double gain_;
    double decay_;
    double rampShare_;
    std::ptrdiff_t behind_;
    double fraction_;
    std::vector<double> inputs_;
    double output_ = 0;
};

/// u = Kp·(e + ∫e dt/Ti), by trapezia. The integral's part is held within the limits too, against wind-up.
struct Controller {
    double gain;
    double integralRate;
    Range limits{-infinity, infinity};
    double integral = 0;
    double lastError = undefined;

    double act(double error) {
        if (!std::isnan(lastError)) {
            integral = std::clamp(integral + integralRate * (error + lastError) / 2, limits.from, limits.to);
        }
        lastError = error;
        return std::clamp(gain * error + integral, limits.from, limits.to);
    }
};

} // namespace

ControlLoop::ControlLoop(const Parameters& parameters, const std::vector<std::string>& plants)
    : limits_{exactly(parameters, "limits", 2)[0], parameters.numbers("limits")[1]},
      horizon_(parameters.number("horizon")), criterion_(parameters.text("criterion")) {
    for (const std::string& key : plants) {
        const std::vector<double> numbers = exactly(parameters, key, 3);
        if (numbers[1] <= 0 || numbers[2] < horizon_ / 5000 || numbers[2] > horizon_) {
            throw InputError(Text("The time constant must be positive, and the delay from 1/5000 of the "
                                  "horizon up to all of it."),
                             key);
        }
        plants_.push_back({numbers[0], numbers[1], numbers[2]});
    }
    if (!limits_.contains(0) || limits_.length() == 0) {
        throw InputError(
            Text("The limits must be two different numbers with 0 between them, the lower first."), "limits");
    }
    // The control jumps at t = 0, so its delay is made a whole number of steps.
    step_ = plants_[0].delay / std::ceil(plants_[0].delay / horizon_ * 400);
}

template <class Visit>
void ControlLoop::simulate(Point tuning, Visit visit) const {
    const auto steps = static_cast<std::ptrdiff_t>(std::ceil(horizon_ / step_ - 1e-6));
    std::vector<PlantState> states;
    std::vector<Controller> controllers;
    states.reserve(plants_.size());
    controllers.reserve(plants_.size());
    for (std::size_t i = 0; i < plants_.size(); ++i) {
        const Point own = tuning.subspan(2 * (plants_.size() - 1 - i), 2);
        states.emplace_back(plants_[i], step_, steps);
        controllers.push_back({own[0], own[0] * step_ / own[1]});
    }
    controllers[0].limits = limits_;
    for (std::ptrdiff_t number = 0; number <= steps; ++number) {
        for (std::size_t i = 0; i < states.size(); ++i) {
            if (i > 0) {
                states[i].feed(states[i - 1].output());
            }
            if (number > 0) {
                states[i].advance(number - 1);
            }
        }
        double goal = 1;
        for (std::size_t i = states.size(); i-- > 0;) {
            goal = controllers[i].act(goal - states[i].output());
        }
        states[0].feed(goal);
        visit(static_cast<double>(number) * step_, Sample{states.back().output(), goal});
    }
}

double ControlLoop::criterion(Point tuning) const {
    for (std::size_t i = 1; i < tuning.size(); i += 2) {
        if (tuning[i] <= 0) {
            return undefined;
        }
    }
    const bool squared = criterion_ == "ise";
    const bool timed = criterion_ == "itae";
    double total = 0;
    double last = 0;
    simulate(tuning, [&](double t, Sample sample) {
        const double error = 1 - sample.output;
        const double weight = timed ? t : 1;
        const double cost = error * (squared ? error : weight);
        // Across a change of sign there are two triangles; a trapezium would ripple the criterion.
        const double height =
            cost * last < 0 ? (cost * cost + last * last) / std::abs(cost - last) : std::abs(cost + last);
        total += t > 0 ? std::min(step_, horizon_ - t + step_) * height / 2 : 0;
        last = cost;
    });
    return total;
}

Illustration ControlLoop::picture(Point tuning, Point start) const {
    Illustration picture{
        Text("The response to a step"), {0, horizon_}, {0, 1.2}, Text("t, min"), std::string("y")};
    const auto curve = [&](Point settings, double Sample::* quantity) {
        Polyline line;
        simulate(settings, [&](double t, Sample sample) {
            line.points.push_back({t, sample.*quantity});
            picture.y.include(std::clamp(sample.*quantity, -1.0, 3.0));
        });
        return line;
    };
    const auto named = [&](const Polyline& line, double share, Role role, Message name) {
        picture.shapes.push_back({line, role, Layer::Graph, {}, role == Role::Guide ? 1 : 0.8});
        picture.shapes.push_back(
            {Marker{line.points[static_cast<std::size_t>(share * static_cast<double>(line.points.size()))]},
             role, Layer::Graph, std::move(name)});
    };
    picture.shapes.push_back({Polyline{{{0, 1}, {horizon_, 1}}}, Role::Discarded, Layer::Graph, {}, 0.5});
    named(curve(start, &Sample::output), 0.3, Role::Discarded, Text("before"));
    named(curve(tuning, &Sample::control), 0.75, Role::Guide, std::string("u"));
    named(curve(tuning, &Sample::output), 0.12, Role::Chosen, Text("after"));
    return picture;
}

} // namespace extremum
