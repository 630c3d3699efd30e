#pragma once

#include "core/engine/step.hpp"

namespace extremum {

/// Two neighbouring trials.
struct Interval {
    double xl;
    double xr;
    double zl;
    double zr;
    /// The steepest slope over this interval and the two beside it, if the rule uses that.
    double nearbySlope = 0;

    [[nodiscard]] double length() const { return xr - xl; }
    [[nodiscard]] double middle() const { return (xr + xl) / 2; }
    /// Undefined if an end is.
    [[nodiscard]] double slope() const { return std::abs(zr - zl) / (xr - xl); }
    [[nodiscard]] bool hasBothValues() const { return !std::isunordered(zl, zr); }
    [[nodiscard]] bool hasNoValues() const { return std::isnan(zl) && std::isnan(zr); }
};

/// What all the trials so far tell. Those that the rule does not use stay 0.
struct Estimates {
    /// M, the steepest slope between neighbours.
    double slope = 0;
    double best = 0;
    double worst = 0;
    /// The length of the longest interval.
    double longest = 0;

    bool operator==(const Estimates&) const = default;
};

/// What makes one characteristic method differ from another: how it rates an interval, and where it
/// splits the best one. CharacteristicSearch does the rest.
class Rule {
public:
    /// What a rating depends on. All intervals are rated anew whenever one of these changes.
    struct Uses {
        bool values = true;
        bool slope = false;
        bool best = false;
        bool worst = false;
        bool neighbours = false;
    };

    virtual ~Rule() = default;

    [[nodiscard]] virtual Uses uses() const = 0;
    [[nodiscard]] virtual double characteristic(const Interval& interval,
                                                const Estimates& estimates) const = 0;
    [[nodiscard]] virtual double nextPoint(const Interval& interval, const Estimates& estimates) const = 0;

    /// Adds both formulas to the step, each followed by its numbers.
    virtual void explain(const Interval& interval, const Estimates& estimates, Step& step) const = 0;

    /// The rule's model of the function, beyond the bars that every rule gets.
    virtual void draw(const Scene& /*scene*/, const Estimates& /*estimates*/, Drawing& /*drawing*/) const {}

    /// Whether a point outside its interval ends the run. If not, the middle is taken instead.
    [[nodiscard]] virtual bool stopsOnStrayPoint() const { return false; }
};

/// An interval's numbers as they are put into formulas, with enough digits to tell the ends apart.
struct IntervalText {
    explicit IntervalText(const Interval& interval)
        : xDigits(digitsToResolve(interval.xr, interval.length())),
          zDigits(digitsToResolve(interval.zr, interval.zr - interval.zl)), xl(operand(interval.xl, xDigits)),
          xr(operand(interval.xr, xDigits)), middle(displayNumber(interval.middle(), xDigits)),
          zl(operand(interval.zl, zDigits)), zr(operand(interval.zr, zDigits)),
          rise(operand(interval.zr - interval.zl)), length(displayNumber(interval.length())) {}

    int xDigits;
    int zDigits;
    std::string xl;
    std::string xr;
    std::string middle;
    std::string zl;
    std::string zr;
    std::string rise;
    std::string length;
};

} // namespace extremum
