#pragma once

#include "core/engine/trace.hpp"

namespace extremum {

/// Adds words and shapes to a step when someone looks at it. It must own what it uses.
using StepDetail = std::function<void(Step&)>;

/// A step that is being put into words, with the run that it belongs to.
struct StepInTrace {
    Step& step;
    const Trace& trace;
    /// The latest at that step.
    TrialId trial;
    /// At the current point, when a descent method tells of its direction.
    Point gradient;
};

/// A detail in the trace's own memory. It follows an earlier one, so steps share what they have in common,
/// and one that captures only numbers and trials' ids costs no more than those.
class KeptDetail {
public:
    /// This detail alone.
    virtual void tell(const StepInTrace& at) const = 0;

    /// Those before it, and then this one.
    void tellAll(const StepInTrace& at) const {
        if (earlier != nullptr) {
            earlier->tellAll(at);
        }
        tell(at);
    }

    const KeptDetail* earlier = nullptr;

protected:
    /// Not virtual: the trace would have to list every detail in order to destroy it.
    ~KeptDetail() = default;
};

/// `Teller` takes a Step or a StepInTrace.
template <class Teller>
class KeptTeller final : public KeptDetail {
public:
    explicit KeptTeller(Teller own) : teller(std::move(own)) {}

    void tell(const StepInTrace& at) const override {
        if constexpr (std::is_invocable_v<const Teller&, Step&>) {
            teller(at.step);
        } else {
            teller(at);
        }
    }

    Teller teller;
};

} // namespace extremum
