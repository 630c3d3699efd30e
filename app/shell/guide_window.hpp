#pragma once

#include <QTextBrowser>

namespace extremum {

/// Shows the pages of docs/, which are built into the program.
class GuideBrowser : public QTextBrowser {
    Q_OBJECT

public:
    explicit GuideBrowser(QWidget* parent = nullptr);

    /// Pictures are made to fit the page.
    QVariant loadResource(int type, const QUrl& name) override;

protected:
    void doSetSource(const QUrl& name, QTextDocument::ResourceType type) override;

private:
    /// Gives the page room between its parts, and its headings the anchors that links to them use.
    void typeset();
};

/// The guide with its contents and a search, in a window of its own.
class GuideWindow : public QWidget {
    Q_OBJECT

public:
    explicit GuideWindow(QWidget* parent);
};

} // namespace extremum
