#include "app/classroom/tasks.hpp"
#include "app/cli/arguments.hpp"
#include "app/cli/commands.hpp"
#include "core/math/limits.hpp"

#include <ostream>

namespace extremum::cli {

void tasks(const QStringList& words, std::ostream& out) {
    const Arguments arguments(words, {"kind", "count", "seed", "output", "format"});
    const std::vector<Tasks::Kind> kinds = Tasks::kinds();
    QStringList ids;
    std::ranges::transform(kinds, std::back_inserter(ids), &Tasks::Kind::id);
    if (!arguments.has("kind") || !arguments.operands().isEmpty()) {
        Arguments::refuse(Arguments::tr("Say which kind of task: %1.").arg(ids.join(", ")), "kind");
    }
    const Tasks::Kind& kind = kinds[ids.indexOf(arguments.choice("kind", ids))];
    const std::size_t count = arguments.count("count", 25, 1, Tasks::most);
    const std::size_t seed = arguments.count("seed", 1, 0, limits::seed);
    const QString format = arguments.choice("format", {"pdf", "html", "odt", "tex"});
    out << Tasks::write(kind, count, seed, QString::fromStdString(arguments.required("output")), format)
               .join('\n')
               .toStdString()
        << '\n';
}

} // namespace extremum::cli
