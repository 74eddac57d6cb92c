#include "ui/exam/invigilator.h"

#include "core/exam/examiner.h"
#include "core/exam/radio_task.h"
#include "ui/theme/theme.h"

#include <algorithm>

namespace kanal16::ui {

using namespace std::chrono_literals;

Invigilator::Invigilator(Session& session, QObject* parent) : QObject(parent), session_(session) {
    timer_.setInterval(Exercise::tick);
    connect(&timer_, &QTimer::timeout, this, [this] { elapse(Millis(sinceTick_.restart())); });
    connect(&session_, &Session::counted, this, &Invigilator::elapse);
    connect(&session_, &Session::worked, this, [this] {
        if (isAtRadio() && !std::exchange(setTouched_, true) && examinerSpeaking_)
            runClock();
    });
}

bool Invigilator::isAtRadio() const {
    return stage_ == Stage::Working && sitting().task().task->kind == exam::TaskKind::Radio;
}

bool Invigilator::isClockRunning() const {
    if (!isAtRadio())
        return stage_ == Stage::Working && !recognising_;
    return session_.talk().state() != PushToTalk::State::AwaitingWords &&
           exam::countsTime(session_.exercise());
}

Millis Invigilator::allowanceToCome() const {
    const exam::Paper& paper = sitting().paper();
    const exam::Part& part = *paper.parts()[sitting().task().part].part;
    const exam::Clock& clock = sitting().clock();
    if (!typing_ || !exam::allowsForTyping(part))
        return {};
    return exam::typingAllowance(paper.exam(), clock.limit) - clock.allowance;
}

void Invigilator::seat(exam::Sitting sitting, bool resumed) {
    leaveTask();
    sitting_ = std::move(sitting);
    stage_ = sitting_->isOver() ? Stage::Idle : Stage::Waiting;
    save();
    if (stage_ == Stage::Idle)
        emit ended({});
    else
        emit waiting({}, resumed);
}

void Invigilator::begin() {
    if (stage_ == Stage::Waiting)
        deal({});
}

void Invigilator::deal(const QString& remark) {
    stage_ = Stage::Working;
    if (allowanceToCome() > Millis{})
        apply(exam::move::Typing{});
    setTouched_ = false;
    if (isAtRadio()) {
        session_.start(sitting().journal());
        emit radioVisible(true);
    }
    runClock();
    emit dealt(remark);
}

void Invigilator::runClock() {
    const bool stationsAct = isAtRadio() && (setTouched_ || !examinerSpeaking_);
    session_.setRunning(stationsAct);
    sinceTick_.start();
    stage_ == Stage::Working && !stationsAct ? timer_.start() : timer_.stop();
}

void Invigilator::leaveTask() {
    const bool wasAtRadio = session_.hasExercise();
    stage_ = Stage::Idle;
    recognising_ = false;
    runClock();
    if (!wasAtRadio)
        return;
    emit radioVisible(false);
    // The microphone is let go, and what the recogniser still makes of it is dropped.
    session_.talk().release();
    session_.talk().fail();
}

void Invigilator::elapse(Millis length) {
    if (stage_ != Stage::Working || length >= 1s)
        return;
    const int turn = sitting().turn();
    const std::string shown = exam::asMinutes(sitting().clock().left());
    noteWork();
    if (isClockRunning())
        apply(exam::move::Spend{length});
    if (sitting().turn() != turn)
        return;
    sinceSaved_ += length;
    if (sinceSaved_ >= 1s || shown != exam::asMinutes(sitting().clock().left()))
        save();
    emit ticked();
}

void Invigilator::noteWork() {
    if (!isAtRadio())
        return;
    const std::vector<Input>& inputs = session_.exercise().journal().inputs;
    if (std::any_of(inputs.begin(), inputs.end(),
                    [](const Input& input) { return std::holds_alternative<input::Words>(input); }))
        apply(exam::move::Typing{});
    apply(exam::move::Work{inputs});
}

void Invigilator::write(const drill::Answer& sheet) {
    if (stage_ != Stage::Working)
        return;
    if (sitting().task().task->kind == exam::TaskKind::Spelling && !sheet.heard)
        apply(exam::move::Typing{});
    apply(exam::move::Write{sheet});
}

void Invigilator::reportMode() {
    if (!isAtRadio() || !sitting().mayReportMode())
        return;
    apply(exam::move::ReportMode{});
    for (const radio::Input& input : exam::inputsToMendMode(session_.exercise()))
        session_.work(input);
}

void Invigilator::handIn() {
    if (stage_ != Stage::Working)
        return;
    noteWork();
    apply(exam::move::HandIn{});
}

void Invigilator::giveUp() {
    if (stage_ == Stage::Idle)
        return;
    noteWork();
    apply(exam::move::GiveUp{});
}

void Invigilator::apply(const exam::Move& move) {
    exam::Sitting& sitting = sitting_.value();
    const int turn = sitting.turn();
    const exam::Clock* clock = &sitting.clock();
    sitting.apply(move);
    if (sitting.turn() == turn)
        return;
    leaveTask();
    save();
    const QString remark = qt(join(sitting.takeRemarks(), " "));
    if (sitting.isOver()) {
        emit ended(remark);
    } else if (&sitting.clock() != clock) {
        stage_ = Stage::Waiting;
        emit waiting(remark, false);
    } else {
        deal(remark);
    }
}

void Invigilator::setTyping(bool typing) {
    typing_ = typing;
}

void Invigilator::setExaminerSpeaking(bool speaking) {
    if (std::exchange(examinerSpeaking_, speaking) != speaking && isAtRadio())
        runClock();
}

void Invigilator::setRecognising(bool recognising) {
    recognising_ = recognising;
}

void Invigilator::save() {
    sinceSaved_ = {};
    emit saved(exam::toText(sitting()));
}

} // namespace kanal16::ui
