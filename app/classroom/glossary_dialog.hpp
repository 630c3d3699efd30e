#pragma once

#include <QDialog>

namespace extremum {

/// All the terms with their definitions, in the order of the alphabet, and a search.
class GlossaryDialog : public QDialog {
    Q_OBJECT

public:
    explicit GlossaryDialog(QWidget* parent);
};

} // namespace extremum
