#pragma once

#include "ui/course/learner_form.h"

class QMenu;

namespace kanal16 {

class Navigator;
class Services;

/// Signs learners up, changes their details, and turns the program from one to another.
class LearnerSwitch : public QObject {
    Q_OBJECT

public:
    /// Both must outlive it.
    LearnerSwitch(Services& services, Navigator& navigator);

    /// Asks who is learning, on the first start.
    void welcome();
    void fill(QMenu& menu);

signals:
    void aboutToTurn();

private:
    using Purpose = ui::LearnerForm::Purpose;

    void ask(Purpose purpose, const study::Learner& learner);
    void askForNewLearner();
    void accept(ui::LearnerForm& form, const study::Learner& learner);
    void cancel();
    void turnToLearner();

    Services& services_;
    Navigator& navigator_;
};

} // namespace kanal16
