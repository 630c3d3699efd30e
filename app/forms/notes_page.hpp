#pragma once

#include "app/document/document.hpp"

#include <QWidget>

namespace extremum {

/// The title, name and notes that go into the file and its report.
class NotesPage : public QWidget {
    Q_OBJECT

public:
    explicit NotesPage(Document& document, QWidget* parent = nullptr);
};

} // namespace extremum
