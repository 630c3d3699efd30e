#include "core/engine/sorted_trials.hpp"

namespace extremum {

SortedTrials::SortedTrials(std::vector<std::pair<double, TrialId>> entries) {
    // A merge sort: trials close in on a point from both sides, which drives quicksort to its worst.
    std::ranges::stable_sort(entries, {}, &std::pair<double, TrialId>::first);
    keys_.reserve(entries.size());
    ids_.reserve(entries.size());
    for (const auto& [key, id] : entries) {
        keys_.push_back(key);
        ids_.push_back(id);
    }
}

SortedTrials SortedTrials::byPlace(const Trace& trace) {
    std::vector<std::pair<double, TrialId>> entries(trace.bounds().size() == 1 ? trace.trialCount() : 0);
    for (TrialId trial = 0; trial < entries.size(); ++trial) {
        entries[trial] = {trace.x(trial), trial};
    }
    SortedTrials sorted(std::move(entries));
    sorted.values_.reserve(sorted.size());
    sorted.indices_.reserve(sorted.size());
    for (const TrialId trial : sorted.ids_) {
        sorted.values_.push_back(trace.outcome(trial).z);
        sorted.indices_.push_back(static_cast<std::uint8_t>(trace.outcome(trial).index));
    }
    return sorted;
}

SortedTrials SortedTrials::byValue(const Trace& trace) {
    std::vector<std::pair<double, TrialId>> entries;
    for (TrialId trial = 0; trial < trace.trialCount() && trace.bounds().size() == 1; ++trial) {
        if (trace.feasible(trial)) {
            entries.emplace_back(trace.value(trial), trial);
        }
    }
    return SortedTrials(std::move(entries));
}

std::size_t SortedTrials::firstFrom(double key) const {
    return std::ranges::lower_bound(keys_, key) - keys_.begin();
}

std::size_t SortedTrials::firstAfter(double key) const {
    return std::ranges::upper_bound(keys_, key) - keys_.begin();
}

std::size_t SortedTrials::countBetween(std::size_t first, std::size_t last, std::size_t trials,
                                       int index) const {
    // Branch-free and 32 bits wide, so that the compiler vectorises it.
    const auto limit = static_cast<TrialId>(trials);
    std::uint32_t found = 0;
    if (index == 0) {
        for (std::size_t i = first; i < last; ++i) {
            found += static_cast<std::uint32_t>(ids_[i] < limit);
        }
    } else {
        for (std::size_t i = first; i < last; ++i) {
            found += static_cast<std::uint32_t>(ids_[i] < limit) &
                     static_cast<std::uint32_t>(indices_[i] == index);
        }
    }
    return found;
}

std::size_t SortedTrials::count(Range range, std::size_t trials) const {
    return countBetween(firstFrom(range.from), firstAfter(range.to), trials, 0);
}

std::vector<std::size_t> SortedTrials::histogram(Range range, std::size_t bins, std::size_t trials,
                                                 int index) const {
    std::vector<std::size_t> counts(bins);
    std::size_t first = firstFrom(range.from);
    for (std::size_t bin = 0; bin < bins; ++bin) {
        const std::size_t last =
            bin + 1 == bins ? firstAfter(range.to)
                            : firstFrom(range.at(static_cast<double>(bin + 1) / static_cast<double>(bins)));
        counts[bin] = countBetween(first, last, trials, index);
        first = last;
    }
    return counts;
}

std::vector<SortedTrials::Stretch> SortedTrials::stretchesToDraw(Range range, int columns, std::size_t trials,
                                                                 double focus) const {
    const auto forward = [&](std::size_t position, int wanted, std::size_t limit) {
        while (wanted > 0 && position < limit) {
            wanted -= ids_[position++] < trials ? 1 : 0;
        }
        return position;
    };
    const auto back = [&](std::size_t position, int wanted, std::size_t limit) {
        while (wanted > 0 && position > limit) {
            wanted -= ids_[--position] < trials ? 1 : 0;
        }
        return position;
    };
    constexpr std::size_t crowd = 256;
    constexpr int kept = 24;
    const double width = range.length() / columns;
    const std::size_t end = firstAfter(range.to);
    std::vector<Stretch> stretches{{back(firstFrom(range.from), 2, 0), forward(end, 2, size())}};
    for (std::size_t position = firstFrom(range.from); position + crowd < end;) {
        if (keys_[position + crowd] - keys_[position] >= width) {
            position += crowd / 4;
            continue;
        }
        const std::size_t columnEnd = std::clamp(firstFrom(keys_[position] + width), position + crowd, end);
        const bool holdsFocus = keys_[position] <= focus && focus <= keys_[columnEnd - 1];
        for (const std::size_t anchor :
             {holdsFocus ? firstFrom(focus) : (position + columnEnd) / 2, columnEnd}) {
            const std::size_t gapFrom = forward(position, kept, anchor);
            const std::size_t gapTo = back(anchor, kept, gapFrom);
            if (gapFrom < gapTo) {
                stretches.push_back({gapTo, std::exchange(stretches.back().last, gapFrom)});
            }
            position = anchor;
        }
    }
    return stretches;
}

TrialId SortedTrials::nearest(double key, std::size_t trials) const {
    std::size_t right = firstFrom(key);
    std::size_t left = right;
    while (right < size() && ids_[right] >= trials) {
        ++right;
    }
    while (left > 0 && ids_[left - 1] >= trials) {
        --left;
    }
    if (left > 0 && (right == size() || key - keys_[left - 1] < keys_[right] - key)) {
        return ids_[left - 1];
    }
    return right < size() ? ids_[right] : noTrial;
}

} // namespace extremum
