#pragma once

#include "core/exam/paper.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QLineEdit;
class QListWidget;
class QScrollArea;

namespace kanal16::ui {

/// The exams with their regulations, and the choice of radio, rule book and paper.
class ExamChooser : public QWidget {
    Q_OBJECT

public:
    ExamChooser(const exam::Catalogue& catalogue, Language language, QWidget* parent = nullptr);

    void suggest(std::string_view rules, std::string_view radio);
    void showProblem(const QString& problem);

signals:
    void chosen(const kanal16::exam::PaperChoice& entry);

private:
    QWidget* newChoices();
    const exam::Exam& selected() const;
    void showSelected();
    void followCode();
    void start();

    const exam::Catalogue& catalogue_;
    Language language_;
    QListWidget* exams_;
    QScrollArea* regulations_;
    QComboBox* radio_;
    QComboBox* rules_;
    QLineEdit* code_;
    QLabel* problem_;
};

} // namespace kanal16::ui
