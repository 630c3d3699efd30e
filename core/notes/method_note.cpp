#include "core/notes/method_note.hpp"

namespace extremum {

std::vector<std::size_t> MethodNote::linesOf(std::string_view action) const {
    std::vector<std::size_t> lines;
    for (const std::string_view wanted : {action, std::string_view("*")}) {
        for (std::size_t line = 0; line < algorithm.size(); ++line) {
            if ((" " + std::string(algorithm[line].actions) + " ").find(" " + std::string(wanted) + " ") !=
                std::string::npos) {
                lines.push_back(line);
            }
        }
        if (!lines.empty()) {
            break;
        }
    }
    return lines;
}

const MethodNote& noteOn(std::string_view methodId) {
    static const MethodNotes all = [] {
        MethodNotes notes = oneVariableNotes();
        notes.merge(localNotes());
        notes.merge(constrainedAndGlobalNotes());
        notes.merge(discreteNotes());
        notes.merge(criteriaNotes());
        return notes;
    }();
    return all.at(methodId);
}

} // namespace extremum
