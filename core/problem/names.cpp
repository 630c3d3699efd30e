#include "core/problem/names.hpp"

namespace extremum {
namespace {

/// The name without the digits at its end.
std::string stemOf(const std::string& name) {
    return name.substr(0, name.find_last_not_of("0123456789") + 1);
}

bool isOneLetter(const std::string& text) {
    // UTF-8 continues a character with bytes of the form 10xxxxxx.
    return std::ranges::count_if(text, [](unsigned char byte) { return (byte & 0xC0U) != 0x80U; }) == 1;
}

/// The number of the first, if the names are one letter with numbers that count up from 0 or 1.
std::optional<std::size_t> firstNumberOf(const std::vector<std::string>& plain) {
    if (plain.empty() || displayName(plain.front()) == plain.front()) {
        return std::nullopt;
    }
    const std::string stem = stemOf(plain.front());
    const std::size_t first = plain.front() == stem + "0" ? 0 : 1;
    for (std::size_t axis = 0; axis < plain.size(); ++axis) {
        if (plain[axis] != stem + std::to_string(first + axis)) {
            return std::nullopt;
        }
    }
    return first;
}

} // namespace

std::vector<std::string> plainNames(const Problem& problem) {
    std::vector<std::string> names = problem.names;
    names.resize(problem.dimension());
    std::size_t number = 0;
    for (std::size_t axis = 0; axis < names.size(); ++axis) {
        while (names[axis].empty()) {
            number = std::max(number, axis) + 1;
            const std::string name = names.size() == 1 ? "x" : "x" + std::to_string(number);
            names[axis] = std::ranges::count(names, name) == 0 ? name : "";
        }
    }
    return names;
}

std::string displayName(const std::string& plain) {
    std::string name = stemOf(plain);
    if (!isOneLetter(name) || (name[0] >= 'A' && name[0] <= 'Z')) {
        return plain;
    }
    for (const char digit : plain.substr(name.size())) {
        name = subscripted(name, digit - '0');
    }
    return name;
}

std::string nameList(const std::vector<std::string>& names, const std::vector<std::size_t>& axes) {
    std::string list;
    for (const std::size_t axis : axes) {
        list += (list.empty() ? "" : ", ") + names.at(axis);
    }
    return list;
}

Names::Names(const Problem& problem) : objective_(problem.criteria.empty() ? "f" : criterion(0)) {
    const std::vector<std::string> plain = plainNames(problem);
    std::ranges::transform(plain, std::back_inserter(variables_), displayName);
    std::ranges::transform(plain, std::back_inserter(stems_), stemOf);
    if (const std::optional<std::size_t> first = firstNumberOf(plain)) {
        nextNumber_ = *first + plain.size();
    }
    if (plain.size() == 1 || nextNumber_) {
        stem_ = plain.size() == 1 ? variables_.front() : stems_.front();
    }

    const std::vector<Constraint>& all = problem.constraints;
    for (auto own = all.begin(); own != all.end(); ++own) {
        std::string name = own->name;
        if (name.empty()) {
            name = subscripted("g", constraints_.size() + 1);
        } else if (std::ranges::count(all, name, &Constraint::name) >
                   1) { // The sides of a chain share a label.
            name +=
                "." + std::to_string(std::ranges::count(all.begin(), own, own->name, &Constraint::name) + 1);
        }
        constraints_.push_back(std::move(name));
    }
}

std::string Names::point(std::size_t most) const {
    if (hasSymbol()) {
        return stem_;
    }
    std::string list;
    for (std::size_t axis = 0; axis < std::min(variables_.size(), most); ++axis) {
        list += (axis == 0 ? "" : "; ") + variables_[axis];
    }
    return "(" + list + (variables_.size() > most ? "; …)" : ")");
}

std::string Names::unusedLetter(std::initializer_list<const char*> letters) const {
    for (std::string marks;; marks += "*") {
        for (const char* letter : letters) {
            if (std::ranges::count(stems_, letter + marks) == 0) {
                return letter + marks;
            }
        }
    }
}

std::string Names::constraintTag(std::size_t number) const {
    return constraint(number) == subscripted("g", number + 1) ? std::to_string(number + 1)
                                                              : constraint(number);
}

std::string Names::function(int index) const {
    return std::cmp_greater(index, constraints_.size()) || index < 1 ? objective_ : constraint(index - 1);
}

} // namespace extremum
