#pragma once

#include <QImage>
#include <QStringList>

#include <variant>

namespace extremum {

/// A document for print or a browser, built from the top down. It knows no file format.
class ReportDocument {
public:
    /// Of the text on a page, in pixels at 96 to the inch.
    static constexpr int pageWidth = 660;
    /// Of its type, in the same pixels.
    static constexpr int typeSize = 15;

    struct Heading {
        QString text;
        int level;
        bool beginsPage;
    };
    struct Words {
        enum class Kind {
            /// The program's own, whose formulas are typeset.
            Prose,
            /// The user's, which stay as they were typed.
            Verbatim,
            Caption,
        };
        /// One line.
        QString text;
        Kind kind;
        /// It stays on the page of the next block.
        bool leadsOn;
    };
    struct Formula {
        QString source;
    };
    struct Grid {
        /// The first is its heading.
        QList<QStringList> rows;
    };
    struct Picture {
        QByteArray png;
        /// On the page.
        QSize size;
        QString caption;
    };
    /// Blank lines to write on.
    struct Room {
        int lines;
    };
    using Block = std::variant<Heading, Words, Formula, Grid, Picture, Room>;

    /// Without a title it is a piece of some other page.
    explicit ReportDocument(const QString& title = {});

    void heading(const QString& text, int level = 2, bool beginsPage = false);
    /// One for each line of the text.
    void paragraph(const QString& text, Words::Kind kind = Words::Kind::Prose);
    /// The paragraph before it stays on its page.
    void formula(const QString& source);
    /// One too wide for a page is continued below.
    void table(const QList<QStringList>& rows, const QString& caption = {});
    void picture(const QImage& image, const QString& caption);
    void room(int lines) { blocks_.emplace_back(Room{lines}); }

    [[nodiscard]] const QString& title() const { return title_; }
    [[nodiscard]] const std::vector<Block>& blocks() const { return blocks_; }

private:
    QString title_;
    std::vector<Block> blocks_;
};

} // namespace extremum
