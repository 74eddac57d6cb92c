#pragma once

#include "core/study/learner.h"

#include <QScrollArea>

class QBoxLayout;
class QButtonGroup;
class QLabel;
class QLineEdit;

namespace kanal16::ui {

class OwnShipEditor;

struct ExamChoice {
    std::string id;
    std::string title;
    std::vector<std::string> rules; ///< the usual one first
};

/// Asks who is learning, in which language, for which exam, and on which boat.
class LearnerForm : public QScrollArea {
    Q_OBJECT

public:
    enum class Purpose { FirstStart, NewLearner, Change };

    LearnerForm(Purpose purpose, study::Learner learner, std::vector<ExamChoice> exams,
                QWidget* parent = nullptr);

    Purpose purpose() const { return purpose_; }
    /// As the form stands.
    study::Learner learner() const;
    void showProblem(const QString& problem);

signals:
    /// The form is to be shown again in the language that learner() now has.
    void languageChosen();
    void accepted();
    void cancelled();

private:
    void addLanguages(QBoxLayout& row);
    void addExams(QBoxLayout& column);
    void addButtons(QBoxLayout& column);
    void accept();

    Purpose purpose_;
    study::Learner learner_;
    std::vector<ExamChoice> exams_;
    QButtonGroup* examButtons_;
    QLineEdit* name_;
    OwnShipEditor* ship_;
    QLabel* problem_;
};

} // namespace kanal16::ui
