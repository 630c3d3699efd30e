#include "core/kinds/discrete_kind.hpp"

#include "core/table/matrix_layout.hpp"

namespace extremum {

// Each is defined in its own file.
const DiscreteKind& salesmanKind();
const DiscreteKind& knapsackKind();
const DiscreteKind& assemblyKind();
const DiscreteKind& partitionKind();
const DiscreteKind& testOrderKind();

namespace {

Numbers squareMatrix(Sheet sheet, void (*squareUp)(Numbers&)) {
    Numbers data = readMatrix(std::move(sheet));
    if (squareUp != nullptr) {
        squareUp(data);
    }
    if (data.size() != data[0].size() || data.size() < 2) {
        throw InputError(Text("A square matrix of at least 2 by 2 is needed, and this one is %1 by %2.")
                             .with(data.size(), data[0].size()));
    }
    return data;
}

} // namespace

std::optional<Message> DiscreteKind::whyNot(const Problem& problem) const {
    if (problem.kind != id_) {
        return Text("This method is for another problem: %1.").with(name());
    }
    return std::nullopt;
}

std::string DiscreteKind::display(Point x, int /*digits*/) const {
    std::string text;
    for (const double number : x) {
        text += (text.empty() ? "" : ", ") + displayNumber(number);
    }
    return text;
}

Instance DiscreteKind::fromColumns(Sheet sheet, std::size_t mostRows) const {
    Columns found = readColumns(std::move(sheet), columns(), mostRows);
    return {.kind = id_, .data = std::move(found.numbers), .notes = std::move(found.notes)};
}

/// As it stands, or else without what surrounds it.
Numbers DiscreteKind::squareMatrixIn(const Sheet& sheet, void (*squareUp)(Numbers&)) {
    try {
        return squareMatrix(sheet, squareUp);
    } catch (const InputError&) {
        std::optional<Sheet> bare = matrixByLabels(sheet);
        bare = bare ? bare : matrixWithoutText(sheet);
        if (!bare) {
            throw;
        }
        return squareMatrix(*std::move(bare), squareUp);
    }
}

Box DiscreteKind::orderBounds(const Instance& instance) {
    return Box(instance.size(), {1, static_cast<double>(instance.size())});
}

bool DiscreteKind::isPermutation(Point x) {
    std::vector<double> sorted(x.begin(), x.end());
    std::ranges::sort(sorted);
    return std::ranges::all_of(sorted, [next = 1.0](double number) mutable { return number == next++; });
}

const std::vector<const DiscreteKind*>& discreteKinds() {
    static const std::vector<const DiscreteKind*> all{&salesmanKind(), &knapsackKind(), &assemblyKind(),
                                                      &partitionKind(), &testOrderKind()};
    return all;
}

const DiscreteKind& discreteKind(ProblemKind kind) {
    const auto found = std::ranges::find(discreteKinds(), kind, &DiscreteKind::id);
    if (found == discreteKinds().end()) {
        throw std::logic_error("the kind of problem is not a discrete one");
    }
    return **found;
}

} // namespace extremum
