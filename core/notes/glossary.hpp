#pragma once

#include "core/text/message.hpp"

#include <span>

namespace extremum {

struct GlossaryEntry {
    Text term;
    /// A regular expression, with no capturing groups, for how the term begins. Each word may go on with any
    /// ending.
    Text stems;
    Text definition;
};

/// A term comes before any shorter one that it contains.
[[nodiscard]] std::span<const GlossaryEntry> glossary();

} // namespace extremum
