#pragma once

#include "ui/progress/pieces.h"

#include <QAbstractButton>
#include <QFrame>

namespace kanal16::ui {

/// One skill with its stage and its bar. Pressing it asks to practise the skill.
class SkillRow : public QAbstractButton {
    Q_OBJECT

public:
    SkillRow(const study::SkillStanding& standing, const QString& stage);

protected:
    void paintEvent(QPaintEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString title_;
    QString stage_;
    int mastery_;
    QColor colour_;
    bool due_;
};

/// Every skill of the syllabus, group by group.
class MasteryCard : public QFrame {
    Q_OBJECT

public:
    MasteryCard(const study::Tutor& tutor, const PractiseAction& practise);
};

} // namespace kanal16::ui
