#pragma once

#include "core/problem/problem.hpp"

#include <string_view>

namespace extremum {

struct CatalogueEntry {
    std::string id;
    Message name;
    Text group;
    /// For a family, only a description of its members.
    std::string formula;
    std::vector<BoundsText> bounds;
    std::optional<Optimum> optimum;
    std::vector<std::string> constraints;
    /// Set for a random family: gives the problem its functions.
    void (*draw)(Problem& problem, std::uint64_t seed, const Parameters& parameters) = nullptr;
    std::vector<Parameter> parameters;
    std::string start;
    /// The part to show where there are no bounds.
    Box view;
    /// The methods that an example is meant for, by id.
    std::vector<std::pair<std::string, Settings>> methods;
    /// Like `draw`, for a model that the seed does not change. If the entry has no bounds, the view that it
    /// sets is taken for them.
    void (*model)(Problem& problem, std::uint64_t seed, const Parameters& parameters) = nullptr;
    ProblemKind kind = ProblemKind::Function;
    /// The data of a discrete example.
    std::string table;
    /// Those after `formula`.
    std::vector<std::string> criteria;

    /// Whether `formula` can be computed, rather than being a description.
    [[nodiscard]] bool isTyped() const { return draw == nullptr && model == nullptr && table.empty(); }
};

[[nodiscard]] const std::vector<CatalogueEntry>& catalogue();

/// The parts of the catalogue that have files of their own in core/catalogue.
[[nodiscard]] std::vector<CatalogueEntry> problemsInSeveralVariables();
[[nodiscard]] std::vector<CatalogueEntry> constrainedProblems();
[[nodiscard]] std::vector<CatalogueEntry> problemsWithSeveralCriteria();

[[nodiscard]] Optimum minimaAt(const std::vector<std::vector<double>>& points, double value);

/// Throws InputError if there is none.
[[nodiscard]] const CatalogueEntry& catalogueEntry(std::string_view id);

} // namespace extremum
