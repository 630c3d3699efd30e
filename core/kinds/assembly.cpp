#include "core/kinds/discrete_kind.hpp"
#include "core/math/limits.hpp"

namespace extremum {
namespace {

void checkAssembly(Numbers& columns) {
    if (columns[0].size() < 2) {
        throw InputError(Text("The lines need at least two stations."));
    }
    for (const int line : {0, 1}) {
        std::vector<double>& transfers = columns[Instance::Transfer + line];
        if (transfers.size() == columns[0].size() && transfers.back() == 0) {
            transfers.pop_back();
        }
        if (transfers.size() + 1 != columns[0].size()) {
            throw InputError(Text("With %1 stations each line needs %2 transfer times, not %3.")
                                 .with(columns[0].size(), columns[0].size() - 1, transfers.size()));
        }
        std::vector<double>& ends = columns[Instance::Entry + line];
        if (!ends.empty() && ends.size() != 2) {
            throw InputError(Text("The entry and the exit each need two times, one for each line."));
        }
        ends.resize(2);
    }
}

class AssemblyKind : public DiscreteKind {
public:
    AssemblyKind() : DiscreteKind(ProblemKind::Assembly) {}

    [[nodiscard]] Text name() const override { return Text("Two assembly lines"); }
    [[nodiscard]] std::string_view familyId() const override { return "assembly"; }
    [[nodiscard]] std::string_view exactMethod(const Problem& /*problem*/) const override {
        return "assembly-dp";
    }
    [[nodiscard]] std::string objective() const override { return "e + Σ aᵢ + Σ tᵢ + x"; }

    [[nodiscard]] Message rule(const Instance& instance) const override {
        return Text("each station is passed on one of the two lines; stations: %1").with(instance.size());
    }

    [[nodiscard]] std::vector<ColumnName> columns() const override {
        constexpr std::string_view transfers =
            "transfer switch move переход перенос перемещение перехід перенесення переміщення";
        return {{"time 1", "time a line время линия конвейер час лінія конвеєр", '1'},
                {"time 2", "time a line время линия конвейер час лінія конвеєр", '2'},
                {"transfer 1", transfers, '1', {0, 1e15}, true, true},
                {"transfer 2", transfers, '2', {0, 1e15}, true, true},
                {"entry", "entry e вход вхід", 0, {0, 1e15}, false, true},
                {"exit", "exit x выход вихід", 0, {0, 1e15}, false, true}};
    }

    [[nodiscard]] std::vector<Message> columnTitles() const override {
        return {Text("time %1").with(1),          Text("time %1").with(2), Text("transfer from %1").with(1),
                Text("transfer from %1").with(2), Text("entry"),           Text("exit")};
    }

    [[nodiscard]] Instance read(Sheet sheet) const override {
        Instance instance = fromColumns(std::move(sheet), limits::tableSide);
        checkAssembly(instance.data);
        return instance;
    }

    /// The last station has no transfers, and the one before it has. Only two rows have an entry and an exit.
    void completeGrid(Cells& cells, bool /*grown*/) const override {
        for (const int line : {0, 1}) {
            std::string& before = cells.end()[-2][1 + Instance::Transfer + line];
            before = before.empty() ? "1" : before;
            cells.back()[1 + Instance::Transfer + line].clear();
            if (cells.size() > 3) {
                cells.back()[1 + Instance::Entry + line].clear();
            }
        }
    }

    [[nodiscard]] Box bounds(const Instance& instance) const override { return Box(instance.size(), {1, 2}); }

    [[nodiscard]] double valueOf(const Instance& instance, Point lines) const override {
        const Numbers& data = instance.data;
        double total = 0;
        for (std::size_t station = 0; station < lines.size(); ++station) {
            const std::size_t line = static_cast<std::size_t>(lines[station]) - 1;
            double time =
                data[Instance::Time + line][station] + (station == 0 ? data[Instance::Entry][line] : 0);
            if (station + 1 == lines.size()) {
                time += data[Instance::Exit][line];
            } else if (lines[station + 1] != lines[station]) {
                time += data[Instance::Transfer + line][station];
            }
            total += time;
        }
        return total;
    }
};

} // namespace

const DiscreteKind& assemblyKind() {
    static const AssemblyKind kind;
    return kind;
}

} // namespace extremum
