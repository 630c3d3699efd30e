#include "widgets/panels/trials_model.hpp"

#include "widgets/text.hpp"

#include <QFont>

namespace extremum {

void TrialsModel::show(const std::shared_ptr<const Trace>& trace, std::size_t trials, TrialId first,
                       int rows) {
    rows = static_cast<int>(std::min<std::size_t>(rows, trials - std::min<std::size_t>(first, trials)));
    if (rows < rows_) {
        beginRemoveRows({}, rows, rows_ - 1);
        rows_ = rows;
        endRemoveRows();
    }
    if (std::exchange(trace_, trace) != trace) {
        emit headerDataChanged(Qt::Horizontal, Place, Value);
    }
    trials_ = trials;
    first_ = first;
    if (rows > rows_) {
        beginInsertRows({}, rows_, rows - 1);
        rows_ = rows;
        endInsertRows();
    }
    placeDigits_ = trace_ && trace_->bounds().size() > 1 ? 5 : 7;
    valueDigits_ = 7;
    for (TrialId trial = first; trial < first + rows_; ++trial) {
        for (TrialId other = first; other < trial; ++other) {
            const std::array values{trace_->value(trial), trace_->value(other)};
            placeDigits_ =
                std::max(placeDigits_, digitsToTellApart(trace_->point(trial), trace_->point(other)) - 1);
            valueDigits_ = std::max(valueDigits_, digitsToTellApart({values.data(), 1}, {&values[1], 1}) - 1);
        }
    }
    if (rows_ > 0) {
        emit dataChanged(index(0, 0), index(rows_ - 1, ColumnCount - 1));
    }
}

QString TrialsModel::text(TrialId trial, int column, int digits) const {
    const Outcome outcome = trace_->outcome(trial);
    switch (column) {
    case Number: return QString::number(trial + 1);
    case Place: return shownPoint(trace_->point(trial), digits);
    case Value:
        if (!outcome.defined()) {
            return tr("undefined");
        }
        if (outcome.violation > 0) {
            return shown(trace_->value(trial), digits - 2) + " ✗";
        }
        if (trace_->criterionCount() > 1 && trace_->feasible(trial)) {
            return shownPoint(trace_->withUsersSigns(trace_->criteria(trial)), digits == 17 ? digits : 4);
        }
        return trace_->feasible(trial)
                   ? shown(trace_->value(trial), digits)
                   : fromView(trace_->names().function(outcome.index)) + " = " + shown(outcome.z, digits - 3);
    default:
        if (trace_->placedByHand(trial)) {
            return tr("by hand");
        }
        return trace_->bestOf(trial + 1) == trial ? tr("record") : QString();
    }
}

QVariant TrialsModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const TrialId trial = first_ + index.row();
    switch (role) {
    case Qt::DisplayRole:
        return text(trial, index.column(), index.column() == Place ? placeDigits_ : valueDigits_);
    case Qt::ToolTipRole: return text(trial, index.column(), 17);
    case Qt::FontRole: {
        QFont font;
        font.setBold(index.column() == Number &&
                     (trace_->criterionCount() > 1
                          ? trace_->front().holds(trial, trace_->stepOf(static_cast<TrialId>(trials_)))
                          : trial == trace_->bestOf(trials_)));
        return font;
    }
    default: return {};
    }
}

QVariant TrialsModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    QStringList variables{"x"};
    if (trace_) {
        const Names& names = trace_->names();
        variables.clear();
        for (const std::string& name : names.hasSymbol() ? std::vector{names.symbol()} : names.variables()) {
            variables << fromView(name);
        }
    }
    const QString point = variables.join("; ");
    if (role == Qt::ToolTipRole && section == Place) {
        return tooltip(point);
    }
    return role == Qt::DisplayRole
               ? QStringList{"k", point, point.size() <= 4 ? "f(" + point + ")" : "f", ""}.value(section)
               : QVariant();
}

} // namespace extremum
