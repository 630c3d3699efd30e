#pragma once

#include "core/engine/search.hpp"

namespace extremum {

/// What a method believes at some moment, in a form that can be drawn.
class Picture {
public:
    virtual ~Picture() = default;
    virtual void draw(const Scene& scene, Drawing& drawing) const = 0;
};

/// A one-variable trial that no rule chose.
class GivenTrial : public StepRecord {
public:
    enum class Source { Hand, Start, LeftEnd, RightEnd, Middle };

    GivenTrial(Source source, double x) : source_(source), x_(x) {}

    [[nodiscard]] double x() const { return x_; }

    /// Shows the method's picture at this step, so that a choice by hand can be held against it.
    [[nodiscard]] GivenTrial showing(const Picture* picture) const {
        GivenTrial copy = *this;
        copy.picture_ = picture;
        return copy;
    }

    [[nodiscard]] Step describe(const Trace& trace, TrialId trial) const override;
    void draw(const Scene& scene, Drawing& drawing) const override;

private:
    Source source_;
    double x_;
    const Picture* picture_ = nullptr;
};

/// Hands a one-variable method the user's points: trials placed by hand, then the start.
class UserPoints {
public:
    explicit UserPoints(Search& search) : search_(search), startPending_(!search.start().empty()) {}

    [[nodiscard]] std::optional<GivenTrial> next() {
        if (const ManualTrial* manual = search_.takeManualTrial()) {
            return GivenTrial(GivenTrial::Source::Hand, manual->x.front());
        }
        return startPending_ ? takeStart() : std::nullopt;
    }

private:
    std::optional<GivenTrial> takeStart();

    Search& search_;
    bool startPending_;
};

/// Closes a step's explanation with what its trial found.
void reportOutcome(Step& step, const Trace& trace, TrialId trial);

} // namespace extremum
