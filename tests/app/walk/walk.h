#pragma once

#include "app/classroom/client.h"
#include "app/classroom/server.h"
#include "app/window/trainer.h"
#include "tests/app/walk/hands.h"
#include "tests/support/fake_sound.h"
#include "tests/support/scratch_home.h"
#include "tests/support/scratch_models.h"

#include <QEventLoop>
#include <QUdpSocket>

#include <set>

namespace kanal16::test {

/// A random walk through the real window, which prefers what it has done least. The seed decides the choices
/// and the tasks; the clocks and the sockets are real, so two long walks may part. It reaches nothing but its
/// own folders and its own sockets on this computer.
class Walk {
public:
    Walk(const Content& content, Seed seed);
    ~Walk();
    Walk(const Walk&) = delete;
    Walk& operator=(const Walk&) = delete;

    /// Stops at the first failure.
    void take(int steps);
    int stepsTaken() const { return steps_; }
    /// The classes and the dialogs that were in view, the languages and the themes.
    const std::set<std::string>& seen() const { return seen_; }

private:
    void step();
    void act(const Choices& choices);
    QWidget& windowInHand();
    void open();
    void fenceIn();
    void noteWhatIsInView();
    void checkTheWindow();
    void addTimeAndVoice(Choices& choices);
    void addClassmates(Choices& choices);
    void passTime();
    QString rightWords() const;

    const Content& content_;
    ScratchHome home_;
    ScratchModels models_;
    Chance chance_;
    Hands hands_;
    EarsScript ears_;
    FakeMicrophone* microphone_ = nullptr;
    FakeLoudspeaker* loudspeaker_;
    audio::Speaker speaker_;
    QUdpSocket plotter_;
    std::unique_ptr<classroom::Server> instructor_; ///< of a class for the window to join
    std::unique_ptr<classroom::Client> pupil_;      ///< in the class that the window teaches
    std::unique_ptr<Trainer> trainer_;
    QEventLoop loop_;
    std::map<std::string, int> done_;
    std::set<std::string> seen_;
    int steps_ = 0;
    int lastStep_ = 0;
    int actsUnderWay_ = 0; ///< more than one inside the event loop of a menu or a dialog
    bool restartDue_ = false;
};

} // namespace kanal16::test
