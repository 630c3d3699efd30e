#pragma once

#include "core/kinds/instance.hpp"
#include "core/kinds/kind.hpp"

namespace extremum {

/// A kind of problem that is given by a table.
class DiscreteKind : public Kind {
public:
    explicit DiscreteKind(ProblemKind id) : id_(id) {}

    [[nodiscard]] ProblemKind id() const { return id_; }
    [[nodiscard]] std::optional<Message> whyNot(const Problem& problem) const override;
    [[nodiscard]] bool hasWholeSolutions() const override { return true; }
    [[nodiscard]] std::string display(Point x, int digits = 6) const override;

    /// Saved experiments hold their table as text, so a table that was read once must read the same for ever.
    /// Throws InputError.
    [[nodiscard]] virtual Instance read(Sheet sheet) const = 0;
    /// None if the data is a square matrix.
    [[nodiscard]] virtual std::vector<ColumnName> columns() const { return {}; }
    [[nodiscard]] virtual std::vector<Message> columnTitles() const { return {}; }
    [[nodiscard]] bool isMatrix() const { return columns().empty(); }
    /// The label of the table's first row.
    [[nodiscard]] virtual std::size_t firstLabel() const { return 1; }
    /// Mends a grid, headings included, whose last row has just been copied or taken away.
    virtual void completeGrid(Cells& /*cells*/, bool /*grown*/) const {}
    /// Whether a bare table of this kind may look like a knapsack benchmark by chance.
    [[nodiscard]] virtual bool resemblesBenchmark(std::size_t /*lines*/) const { return true; }

    /// The parameter that limitKey names, and what to say when it is not given.
    struct Limit {
        Parameter parameter;
        Text missing;
    };
    [[nodiscard]] virtual std::optional<Limit> limit() const { return std::nullopt; }

    [[nodiscard]] virtual bool maximizes() const { return false; }
    /// Of the coordinates of a solution.
    [[nodiscard]] virtual Box bounds(const Instance& instance) const = 0;
    /// At a point whose coordinates are whole; undefined if that is not a solution.
    [[nodiscard]] virtual double valueOf(const Instance& instance, Point x) const = 0;
    [[nodiscard]] virtual std::string objective() const = 0;
    /// What makes a point a solution, with the size and the limit that were read.
    [[nodiscard]] virtual Message rule(const Instance& instance) const = 0;
    /// Words by which a user can check that a table of their own was read as meant.
    [[nodiscard]] virtual std::vector<Message> readingOf(const Instance& instance) const {
        return instance.notes;
    }
    /// Whether the exact method can be expected to finish while a student waits.
    [[nodiscard]] virtual bool suitsExactMethod(const Instance& /*instance*/) const { return true; }

protected:
    [[nodiscard]] Instance fromColumns(Sheet sheet, std::size_t mostRows) const;
    /// `squareUp` may add what textbooks leave out of a matrix.
    [[nodiscard]] static Numbers squareMatrixIn(const Sheet& sheet, void (*squareUp)(Numbers&) = nullptr);
    /// The numbers from 1 to the size, in any order.
    [[nodiscard]] static Box orderBounds(const Instance& instance);
    [[nodiscard]] static bool isPermutation(Point x);

private:
    ProblemKind id_;
};

/// `kind` must be a discrete one.
[[nodiscard]] const DiscreteKind& discreteKind(ProblemKind kind);

/// In the order that the catalogue lists them.
[[nodiscard]] const std::vector<const DiscreteKind*>& discreteKinds();

} // namespace extremum
