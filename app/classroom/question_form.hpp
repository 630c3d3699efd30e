#pragma once

#include <QJsonObject>
#include <QWidget>

class QComboBox;
class QFormLayout;
class QLineEdit;
class QSpinBox;
class QTableWidget;

namespace extremum {

/// The text of a lesson's key in the current language, and the key with that text changed. Other languages
/// stay.
[[nodiscard]] QString wordsIn(const QJsonValue& value);
void setWords(QJsonObject& object, const QString& key, const QString& text);

/// A page's question, as its author fills it in.
class QuestionForm : public QWidget {
    Q_OBJECT

public:
    QuestionForm();

    void display(const QJsonObject& question);

signals:
    /// Empty for no question. A question that the form cannot express stays as it is until this is sent.
    void edited(const QJsonObject& question);

private:
    enum class Kind { None, Choice, Number, Goal, Essay };

    void showRows();
    [[nodiscard]] QJsonObject question() const;
    [[nodiscard]] QJsonArray options() const;

    QFormLayout* form_;
    QComboBox* kind_;
    QTableWidget* options_;
    QSpinBox* right_;
    QComboBox* measure_;
    QSpinBox* method_;
    QSpinBox* within_;
    QComboBox* relation_;
    QLineEdit* limit_;
    QLineEdit* hint_;
    QJsonObject shown_;
    bool displaying_ = false;
};

} // namespace extremum
