#include "ui/classroom/demonstration.h"

#include "core/procedure/grader.h"
#include "ui/panel/radio_panel.h"
#include "ui/talk/talk_key.h"

#include <QKeyEvent>
#include <QLineEdit>

namespace kanal16::ui {

Demonstration::Demonstration(const Library& library, const Assignment& assignment, QWidget* parent)
    : Projector(library, library.radio(assignment.radio), assignment.language, parent),
      lecture_(library, assignment), puzzles_(assignment.seed), session_(library),
      words_(new QLineEdit(this)) {
    words_->setObjectName(QStringLiteral("projector-words"));
    words_->setAccessibleName(tr("Your transmission"));
    words_->setPlaceholderText(tr("Work the left radio, and type your call here. Esc returns to the steps."));
    words_->setMaxLength(maxTransmissionCharacters);
    words_->hide();
    senderPanel().typeInto(*words_);
    new TalkKey(session_.talk(), *this, Qt::Key_Space);
    connect(&senderPanel(), &RadioPanel::input, &session_,
            [this](const radio::Input& input) { work(input); });
    connect(words_, &QLineEdit::returnPressed, this, [this] {
        if (!words_->text().trimmed().isEmpty() && session_.transmit(words_->text().toStdString()))
            words_->clear();
    });
    connect(&session_, &Session::started, this,
            [this] { onlooker_.emplace(session_.exercise().briefing()); });
    connect(&session_, &Session::happened, this, [this](const Event& event) {
        if (onlooker_ && onlooker_->follow(event, session_.exercise()))
            lastMove_.reset();
    });
    connect(&session_, &Session::changed, this, [this] {
        if (!onlooker_)
            return;
        classroom::Slide slide = onlooker_->slide(session_.exercise());
        slide.move = lastMove_;
        showSlide(slide);
    });
    turnTo(0);
}

void Demonstration::turnTo(std::size_t slide) {
    at_ = slide;
    puzzle_.reset();
    showSlide(lecture_.slides()[at_]);
    showFoot(tr("← →  step     M  plant a mistake     T  take over     Esc  leave"),
             QStringLiteral("%1 / %2").arg(at_ + 1).arg(lecture_.slides().size()));
    emit slideShown(lecture_.slides()[at_]);
}

void Demonstration::step(int by) {
    if (puzzle_ && by > 0 && !std::exchange(answered_, true)) {
        showSlide(puzzle_->answer);
        showFoot(tr("→  back to the steps     M  another mistake"), {});
    } else if (puzzle_) {
        turnTo(at_);
    } else if (by > 0 ? at_ + 1 < lecture_.slides().size() : at_ > 0) {
        turnTo(by > 0 ? at_ + 1 : at_ - 1);
    }
}

void Demonstration::plantMistake() {
    puzzle_ = lecture_.puzzleAt(at_, ++puzzles_);
    answered_ = false;
    if (!puzzle_)
        return showFoot(tr("Nothing is said in this task that a mistake could be planted in."), {});
    showSlide(puzzle_->question);
    showFoot(tr("→  show the mistake"), {});
    emit slideShown(puzzle_->question);
}

void Demonstration::takeOver() {
    lastMove_.reset();
    session_.start(lecture_.journalUpTo(at_));
    session_.setRunning(true);
    senderPanel().setAttribute(Qt::WA_TransparentForMouseEvents, false);
    senderPanel().setFocus();
    words_->show();
    showFoot({}, {});
    emit takenOver(true);
}

void Demonstration::handBack() {
    session_.setRunning(false);
    onlooker_.reset();
    senderPanel().setAttribute(Qt::WA_TransparentForMouseEvents);
    words_->hide();
    setFocus();
    emit takenOver(false);
}

void Demonstration::work(const radio::Input& input) {
    if (!onlooker_)
        return;
    const bool down = input == radio::Input(radio::KeyDown{radio::Key::PushToTalk});
    if (down || input == radio::Input(radio::KeyUp{radio::Key::PushToTalk})) {
        if (session_.talk().isSpoken())
            session_.talk().hold(down);
        else if (!down)
            words_->setFocus();
        return;
    }
    if (!std::holds_alternative<radio::KeyUp>(input)) {
        lastMove_ = input;
        onlooker_->clearAir();
    }
    session_.work(input);
}

void Demonstration::keyPressEvent(QKeyEvent* event) {
    if (onlooker_) {
        if (event->key() == Qt::Key_Escape) {
            handBack();
            turnTo(at_);
        }
        return;
    }
    switch (event->key()) {
    case Qt::Key_Right:
    case Qt::Key_Down:
    case Qt::Key_PageDown:
    case Qt::Key_Space:
    case Qt::Key_Return:
        return step(1);
    case Qt::Key_Left:
    case Qt::Key_Up:
    case Qt::Key_PageUp:
    case Qt::Key_Backspace:
        return step(-1);
    case Qt::Key_Home:
        return turnTo(0);
    case Qt::Key_End:
        return turnTo(lecture_.slides().size() - 1);
    // A clicker's third button sends B or a full stop.
    case Qt::Key_M:
    case Qt::Key_B:
    case Qt::Key_Period:
        return plantMistake();
    case Qt::Key_T:
        return takeOver();
    default:
        Projector::keyPressEvent(event);
    }
}

void Demonstration::mousePressEvent(QMouseEvent* event) {
    if (!onlooker_)
        step(event->button() == Qt::RightButton ? -1 : 1);
}

void Demonstration::resizeEvent(QResizeEvent* event) {
    Projector::resizeEvent(event);
    words_->setGeometry(footBox());
    words_->setStyleSheet(QStringLiteral("font-size:%1px").arg(std::max(footBox().height() / 2, 1)));
}

void Demonstration::hideEvent(QHideEvent*) {
    if (onlooker_)
        handBack();
}

} // namespace kanal16::ui
