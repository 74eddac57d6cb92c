#include "ui/practice/session.h"

#include "core/language/diction.h"
#include "core/procedure/grader.h"

namespace kanal16::ui {

using namespace std::chrono_literals;

Session::Session(const Library& library, QObject* parent) : QObject(parent), library_(library) {
    timer_.setInterval(Exercise::tick);
    connect(&timer_, &QTimer::timeout, this, &Session::catchUp);
}

void Session::start(const Assignment& assignment) {
    exercise_ = std::make_unique<Exercise>(library_, assignment);
    assignment_ = assignment;
    exercise_->apply(input::BackgroundTraffic{backgroundTraffic_});
    wallClock_.start();
    emit started();
    publish();
}

void Session::setRunning(bool running) {
    wallClock_.start();
    running ? timer_.start() : timer_.stop();
}

void Session::catchUp() {
    // After a closed lid the sea carries on where it was.
    if (timer_.isActive())
        advance(std::min<Millis>(Millis(wallClock_.restart()), 1s));
}

void Session::advance(Millis length) {
    exercise_->apply(input::Wait{length});
    publish();
}

bool Session::publish() {
    bool heard = false;
    for (const Event& event : exercise_->takeEvents()) {
        const auto* call = std::get_if<event::Dsc>(&event.what);
        heard = heard || (call && call->concernsLearner) || std::holds_alternative<event::Voice>(event.what);
        emit happened(event);
    }
    emit changed();
    return heard;
}

void Session::work(const radio::Input& input) {
    catchUp();
    exercise_->apply(input);
    publish();
}

void Session::setBackgroundTraffic(bool on) {
    backgroundTraffic_ = on;
    if (exercise_)
        exercise_->apply(input::BackgroundTraffic{on});
}

bool Session::key() {
    // A set that has timed out needs the key let go first.
    unkey();
    work(radio::KeyDown{radio::Key::PushToTalk});
    keyedAt_ = exercise_->now();
    if (!exercise_->radio().transmitting())
        unkey();
    return exercise_->radio().transmitting();
}

void Session::unkey() {
    work(radio::KeyUp{radio::Key::PushToTalk});
}

bool Session::transmit(const std::string& words) {
    checkTransmissionLength(words);
    const Millis length = speakingTime(words);
    const bool wouldTimeOut = exercise_->now() - keyedAt_ + 1s >= exercise_->radio().model().transmitLimit;
    if (!exercise_->radio().transmitting() || wouldTimeOut) {
        const Millis giveUp = exercise_->now() + 2min;
        for (bool busy = exercise_->caption().has_value(); busy && exercise_->now() < giveUp;
             busy = !exercise_->isQuietFor(1s))
            exercise_->apply(input::Wait{Exercise::tick});
        if (!key())
            return false;
    }
    exercise_->apply(input::Words{words});
    exercise_->apply(input::Wait{std::max(keyedAt_ + length - exercise_->now(), Millis{})});
    unkey();
    return true;
}

void Session::skipAhead() {
    const auto waitEnds = exercise_->assessment().waitEnds();
    const Millis end = waitEnds ? *waitEnds : exercise_->now() + (exercise_->isQuietFor(5min) ? 1min : 6min);
    const auto goal = exercise_->assessment().currentGoal();
    bool heard = false;
    while (!heard && exercise_->now() < end && exercise_->assessment().currentGoal() == goal) {
        exercise_->apply(input::Wait{500ms});
        heard = publish();
    }
}

bool Session::isOver() const {
    return !exercise_->briefing().scenario.open && !exercise_->assessment().currentGoal() &&
           exercise_->isQuietFor(12s) && exercise_->openQuestions().empty();
}

} // namespace kanal16::ui
