#pragma once

#include "core/analysis/results.hpp"

namespace extremum {

/// A calculation done by hand, held against a method's own.
struct HomeworkMark {
    bool right = false;
    Message text;
    /// How many of the trace's steps lead up to the one that works out the first wrong row, or the last right
    /// one.
    std::size_t steps = 0;
};

/// Each row is a trial or an iteration, with any of its numbers in any order: k, coordinates, the value, or
/// the quantities of its step. For a method of tables it is one of those tables. Throws InputError.
[[nodiscard]] HomeworkMark checkHomework(const MethodResult& result, std::string text);

} // namespace extremum
