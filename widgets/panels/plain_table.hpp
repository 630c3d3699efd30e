#pragma once

#include <QHeaderView>
#include <QTableView>

namespace extremum {

/// The look shared by all tables: compact, read-only rows.
void makePlain(QTableView& table);

} // namespace extremum
