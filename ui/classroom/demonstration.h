#pragma once

#include "core/classroom/lecture.h"
#include "ui/classroom/projector.h"
#include "ui/practice/session.h"

class QLineEdit;

namespace kanal16::ui {

/// A scenario on the projector, stepped through with a clicker. The instructor can plant a mistake, or take
/// over.
class Demonstration : public Projector {
    Q_OBJECT

public:
    /// Throws InputError.
    Demonstration(const Library& library, const Assignment& assignment, QWidget* parent = nullptr);

    /// Runs while the instructor has taken over.
    Session& session() { return session_; }

signals:
    /// To be sounded.
    void slideShown(const kanal16::classroom::Slide& slide);
    void takenOver(bool taken);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void turnTo(std::size_t slide);
    void step(int by);
    void plantMistake();
    void takeOver();
    void handBack();
    void work(const radio::Input& input);

    classroom::Lecture lecture_;
    std::size_t at_ = 0;
    std::optional<classroom::Lecture::Puzzle> puzzle_;
    bool answered_ = false;
    Seed puzzles_;
    Session session_;
    std::optional<classroom::Onlooker> onlooker_;
    std::optional<radio::Input> lastMove_;
    QLineEdit* words_;
};

} // namespace kanal16::ui
