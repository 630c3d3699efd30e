#pragma once

#include "core/methods/common/kept_detail.hpp"

/// Rules that many methods share, each with its numbers.
namespace extremum::worked {

/// The latest trial as a share of each side of `box`.
void pointOfBox(const StepInTrace& at, const Box& box);

/// Whether a new value of the minimised function is better than the old.
void comparison(const StepInTrace& at, double fresh, double old);

/// A step h that has been multiplied by `factor`.
void shrinking(Step& step, double h, double factor);

} // namespace extremum::worked
