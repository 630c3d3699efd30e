#pragma once

#include "widgets/typeset/rich_text.hpp"

#include <QTextBrowser>

namespace extremum {

/// Text with typeset formulas, in which a term opens its definition.
class TypesetView : public QTextBrowser {
    Q_OBJECT

public:
    TypesetView(const QString& name, const QString& description, QWidget* parent = nullptr);

    /// It keeps its place. Paragraphs may have the classes title, warning, good and aside.
    void showPage(const QString& html, const SymbolInks& inks = {});
    /// With each formula in its line form, as screen readers and the clipboard get it.
    [[nodiscard]] QString plainText() const;
    /// Picks out those variables, which are separated by spaces.
    void light(std::string_view symbols);
    /// The variable at a point of the viewport, or nothing.
    [[nodiscard]] std::string symbolAt(QPoint point) const;

signals:
    /// Empty when the pointer has left it.
    void symbolPointed(const std::string& name);

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void changeEvent(QEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    [[nodiscard]] QMimeData* createMimeDataFromSelection() const override;

private:
    void layOut();
    /// False if the link is no term's.
    bool define(const QString& link, QPoint where);

    FormulaObjects* formulas_;
    QString html_;
    SymbolInks inks_;
    std::string pointed_;
};

} // namespace extremum
