#include "core/engine/pareto_front.hpp"

namespace extremum {
namespace {

bool isMember(const ParetoFront::Entry& entry, std::size_t steps) {
    return entry.joined <= steps && (steps < entry.left || entry.left == SIZE_MAX);
}

} // namespace

bool ParetoFront::offer(TrialId trial, Point f, std::size_t steps, bool onlyToReplace) {
    criteria_ = f.size();
    const auto first = [this](std::uint32_t entry) { return valuesOf(entry)[0]; };
    const auto beats = [&](std::uint32_t entry) { return noWorse(valuesOf(entry), f); };
    const auto loses = [&](std::uint32_t entry) { return noWorse(f, valuesOf(entry)); };
    // With two criteria the second falls as the first rises, so only the neighbours have to be looked at.
    const auto later = std::ranges::upper_bound(present_, f[0], {}, first);
    if (std::any_of(criteria_ == 2 && later != present_.begin() ? later - 1 : present_.begin(), later,
                    beats)) {
        return false;
    }
    const auto from = std::ranges::lower_bound(present_, f[0], {}, first);
    const auto to = criteria_ == 2 ? std::find_if_not(from, present_.end(), loses) : present_.end();
    if (onlyToReplace && std::none_of(from, to, loses)) {
        return false;
    }
    const auto place = from - present_.begin();
    for (const std::uint32_t entry : std::span(from, to)) {
        entries_[entry].left = loses(entry) ? steps : SIZE_MAX;
    }
    present_.erase(std::remove_if(from, to, loses), to);
    present_.insert(present_.begin() + place, static_cast<std::uint32_t>(entries_.size()));
    entries_.push_back({trial, steps});
    values_.insert(values_.end(), f.begin(), f.end());
    return true;
}

bool ParetoFront::holds(TrialId trial, std::size_t steps) const {
    return std::ranges::any_of(
        entries_, [&](const Entry& entry) { return entry.trial == trial && isMember(entry, steps); });
}

std::vector<TrialId> ParetoFront::members(std::size_t steps) const {
    std::vector<std::uint32_t> found;
    if (entries_.empty() || entries_.back().joined <= steps) {
        found = present_;
    } else {
        for (std::uint32_t entry = 0; entries_[entry].joined <= steps; ++entry) {
            if (isMember(entries_[entry], steps)) {
                found.push_back(entry);
            }
        }
        std::ranges::stable_sort(found, {}, [this](std::uint32_t entry) { return valuesOf(entry)[0]; });
    }
    std::ranges::transform(found, found.begin(),
                           [this](std::uint32_t entry) { return entries_[entry].trial; });
    return found;
}

} // namespace extremum
