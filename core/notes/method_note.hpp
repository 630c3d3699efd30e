#pragma once

#include "core/text/message.hpp"

#include <map>
#include <string_view>
#include <vector>

namespace extremum {

/// What a textbook would say of a method, beyond its summary and its parameters' help.
struct MethodNote {
    struct Line {
        /// The actions of the steps that carry this line out, separated by spaces. "stop" stands for the end
        /// of the run, and "*" for any action that no other line names, such as those of a method inside.
        std::string_view actions;
        Text text;
        std::string_view formula;
    };

    std::vector<Line> algorithm;
    /// When it fails, or does badly.
    Text weakness;

    /// The lines that a step with that action carries out.
    [[nodiscard]] std::vector<std::size_t> linesOf(std::string_view action) const;
};

/// Every method of the registry has one.
[[nodiscard]] const MethodNote& noteOn(std::string_view methodId);

using MethodNotes = std::map<std::string_view, MethodNote>;

// One file each.
[[nodiscard]] MethodNotes oneVariableNotes();
[[nodiscard]] MethodNotes localNotes();
[[nodiscard]] MethodNotes constrainedAndGlobalNotes();
[[nodiscard]] MethodNotes discreteNotes();
[[nodiscard]] MethodNotes criteriaNotes();

} // namespace extremum
