#include "app/export/method_reference.hpp"

#include "core/engine/registry.hpp"
#include "core/notes/method_note.hpp"
#include "widgets/text.hpp"

#include <QCoreApplication>

namespace extremum {
namespace {

QString parameterLine(const Parameter& parameter) {
    QStringList values;
    for (const Parameter::Preset& preset : parameter.presets) {
        values << "`" + fromView(preset.value) + "`";
    }
    QString allowed;
    if (parameter.kind == Parameter::Kind::Choice) {
        allowed = values.join(", ");
    } else if (parameter.kind != Parameter::Kind::Method) {
        allowed = fromView(parameter.condition());
    }
    return QString("- `%1%2`%3: %4\n")
        .arg(fromView(parameter.key), parameter.fallback.empty() ? "" : "=" + fromView(parameter.fallback),
             allowed.isEmpty() ? "" : " (" + allowed + ")", localized(parameter.help));
}

} // namespace

QString methodReference() {
    QString text = "# " + QCoreApplication::translate("extremum::Program", "Method reference") +
                   "\n\n<!-- extremum list methods --format markdown -->\n";
    QString group;
    for (const Method& method : methods()) {
        if (std::exchange(group, localized(method.group)) != localized(method.group)) {
            text += "\n## " + group + "\n";
        }
        text += QString("\n### %1 (`%2`)\n\n%3 %4\n")
                    .arg(localized(method.name), fromView(method.id), localized(method.summary),
                         localized(noteOn(method.id).weakness));
        QString lines;
        QStringList shared;
        for (const Parameter& parameter : method.parameters) {
            if (const QString line = parameterLine(parameter); text.contains(line)) {
                shared << line.mid(2).section('`', 0, 1) + "`";
            } else {
                lines += line;
            }
        }
        if (!shared.isEmpty()) {
            lines +=
                "- " +
                QCoreApplication::translate("extremum::Program", "As above: %1.").arg(shared.join(", ")) +
                "\n";
        }
        text += (lines.isEmpty() ? "" : "\n") + lines;
    }
    return text;
}

} // namespace extremum
