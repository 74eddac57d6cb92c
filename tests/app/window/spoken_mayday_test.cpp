#include "app/audio/wav.h"
#include "app/speaking/voices.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/eventually.h"
#include "tests/support/scratch_models.h"

#include <QProcess>
#include <QStandardPaths>

namespace kanal16::test {
namespace {

/// A sound server of the test's own, whose microphone hears what is played into the sink "mouth".
class VirtualMicrophone {
public:
    VirtualMicrophone() {
        const QString socket = folder_.filePath("socket");
        qputenv("PULSE_SERVER", "unix:" + socket.toUtf8());
        QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
        for (const char* name : {"HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
            environment.insert(name, folder_.path());
        server_.setProcessEnvironment(environment);
        server_.start("pulseaudio", {"-n", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm=yes",
                                     "-L", "module-null-sink sink_name=room norewinds=1", "-L",
                                     "module-null-sink sink_name=mouth norewinds=1", "-L",
                                     "module-remap-source master=mouth.monitor source_name=microphone", "-L",
                                     "module-native-protocol-unix auth-anonymous=1 socket=" + socket});
        EXPECT_TRUE(QTest::qWaitFor(
            [] {
                return QProcess::execute("pactl", {"set-default-source", "microphone"}) == 0;
            },
            60'000));
    }
    ~VirtualMicrophone() {
        server_.terminate();
        server_.waitForFinished();
        qunsetenv("PULSE_SERVER");
    }

    void say(const audio::Recording& words) {
        const QString wav = folder_.filePath("words.wav");
        audio::writeWav(wav.toStdString(), words);
        QProcess player;
        player.start("paplay", {"--device=mouth", wav});
        EXPECT_TRUE(eventually([&] { return player.state() == QProcess::NotRunning; }));
    }

private:
    QTemporaryDir folder_;
    QProcess server_;
};

TEST_F(Window, AMaydaySpokenIntoTheMicrophoneIsAnsweredAloudAndPasses) {
    if (!canRunModels({"whisper-base", "en_US-ljspeech-medium"}, piperIsBuiltIn()))
        GTEST_SKIP() << noModels;
    if (QStandardPaths::findExecutable("pulseaudio").isEmpty())
        GTEST_SKIP() << "This needs PulseAudio, which ./run test installs.";
    VirtualMicrophone microphone;
    audio::Speaker loudspeaker;
    std::vector<event::Voice> voices;
    Trainer speaking(windowContent(), Settings::load(), {"distress-fire", "itu", "", 1}, loudspeaker);
    MainWindow& shown = speaking.window();
    shown.show();
    shown.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&shown));
    const auto control = [&](const char* name) { return shown.findChild<QWidget*>(QLatin1String(name)); };
    ui::Session& session = speaking.session();
    QObject::connect(&session, &ui::Session::happened, &shown, [&](const Event& event) {
        if (const auto* voice = std::get_if<event::Voice>(&event.what))
            voices.push_back(*voice);
    });
    speaking.voice().setVoiceOn(true);

    // Piper never says a call the same way twice, and a fair recogniser asks again for about one in six.
    constexpr int mostTries = 6;
    std::size_t spokenBefore = 0;
    for (int tries = 0; tries < mostTries && session.exercise().result().verdict != Verdict::Pass; ++tries) {
        session.start(Assignment(session.assignment()));
        voices.clear();
        const audio::Samples call =
            Voices().say(session.exercise().preview("MAYDAY MAYDAY MAYDAY").model,
                         voiceNamed("en_US-ljspeech-medium"), Language::English, Pace::Normal, hearingRate);
        ASSERT_TRUE(eventually([&] { return speaking.voice().isPrepared() && session.isSpoken(); }));
        QTest::mouseClick(control("cover"), Qt::LeftButton);
        QTest::mousePress(control("key-distress"), Qt::LeftButton);
        session.advance(3100ms);
        QTest::mouseRelease(control("key-distress"), Qt::LeftButton);
        session.advance(15s);
        for (int times = 0; times < 2; ++times)
            QTest::mouseClick(control("key-clear"), Qt::LeftButton);

        QTest::keyPress(QApplication::focusWidget(), Qt::Key_Space);
        ASSERT_EQ(speaking.voice().state(), MicrophoneState::Listening);
        microphone.say({hearingRate, {call}});
        spokenBefore = loudspeaker.speechRendered();
        QTest::keyRelease(QApplication::focusWidget(), Qt::Key_Space);
        ASSERT_TRUE(eventually([&] { return voices.size() > 1 && !voices.back().own; }));
    }
    EXPECT_THAT(voices.back().text, testing::HasSubstr("RECEIVED MAYDAY")) << voices.front().text;
    EXPECT_GT(loudspeaker.speechRendered(), spokenBefore + 3UL * audio::speakerRate);
    EXPECT_EQ(session.exercise().result().verdict, Verdict::Pass) << voices.front().text;
}

} // namespace
} // namespace kanal16::test
