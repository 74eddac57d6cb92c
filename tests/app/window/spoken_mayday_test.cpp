#include "app/audio/wav.h"
#include "app/speaking/voices.h"
#include "tests/app/window/window_fixture.h"
#include "tests/support/eventually.h"
#include "tests/support/fake_sound.h"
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

class SpokenWindow : public Window {
protected:
    ~SpokenWindow() override { close(); }

    void openWithVoice(audio::Speaker& loudspeaker, Hearing hearing) {
        trainer = std::make_unique<Trainer>(windowContent(), Settings::load(),
                                            Assignment{"distress-fire", "itu", "", 1}, loudspeaker,
                                            Trainer::Opening::AtTheTask, std::move(hearing));
        window = &trainer->window();
        window->show();
        window->activateWindow();
        ASSERT_TRUE(QTest::qWaitForWindowActive(window));
        pass(0s);
        QObject::connect(&trainer->session(), &ui::Session::happened, window, [this](const Event& event) {
            if (const auto* voice = std::get_if<event::Voice>(&event.what))
                voices.push_back(*voice);
        });
        trainer->voice().setVoiceOn(true);
        ASSERT_TRUE(eventually([&] { return trainer->voice().isPrepared(); }));
    }

    void alertAndSpeak(const std::function<void()>& speak) {
        holdDistressByMouse();
        pass(15s);
        click("key-clear");
        click("key-clear");
        QTest::keyPress(QApplication::focusWidget(), Qt::Key_Space);
        ASSERT_EQ(trainer->voice().state(), MicrophoneState::Listening);
        speak();
        QTest::keyRelease(QApplication::focusWidget(), Qt::Key_Space);
    }

    void expectAnswerAloudAndPass(const audio::Speaker& loudspeaker) {
        ASSERT_TRUE(eventually([&] { return !voices.empty(); }));
        const std::size_t spokenBefore = loudspeaker.speechRendered();
        trainer->session().setRunning(true);
        ASSERT_TRUE(eventually([&] { return !voices.back().own; }));
        EXPECT_THAT(voices.back().text, testing::HasSubstr("RECEIVED MAYDAY")) << voices.front().text;
        EXPECT_GT(loudspeaker.speechRendered(), spokenBefore + 3UL * audio::speakerRate);
        EXPECT_EQ(exercise().result().verdict, Verdict::Pass) << voices.front().text;
    }

    std::string modelCall() const { return exercise().preview("MAYDAY MAYDAY MAYDAY").model; }

    std::vector<event::Voice> voices;
    EarsScript ears;
    std::optional<VirtualMicrophone> soundServer;
    std::optional<audio::Speaker> ownSpeaker;
};

// A sound server cuts the sound differently each time, and the recogniser may then rightly ask again. So each
// of the two is tested with a stand-in for the other.

TEST_F(SpokenWindow, AMaydayThatTheRecogniserHearsIsAnsweredAloudAndPasses) {
    if (!canRunModels({"whisper-base", "en_US-ljspeech-medium"}, piperIsBuiltIn()))
        GTEST_SKIP() << noModels;
    auto* microphone = new FakeMicrophone;
    openWithVoice(ownSpeaker.emplace(std::make_unique<FakeLoudspeaker>()),
                  {.microphone = std::unique_ptr<audio::SoundInput>(microphone),
                   .loader = [](const std::string& model) { return loadEars(model, 1); }});
    const audio::Samples call = Voices(ModelStore(), 1)
                                    .say(modelCall(), voiceNamed("en_US-ljspeech-medium"), Language::English,
                                         Pace::Normal, hearingRate);
    microphone->room(1000);
    alertAndSpeak([&] {
        microphone->room(300);
        microphone->receiver.take(call);
        pass(Millis(std::ssize(call) * 1000 / hearingRate));
    });
    microphone->room(1000);
    expectAnswerAloudAndPass(*ownSpeaker);
}

TEST_F(SpokenWindow, AMaydayThroughTheSystemsMicrophoneIsAnsweredThroughItsLoudspeaker) {
    if (QStandardPaths::findExecutable("pulseaudio").isEmpty())
        GTEST_SKIP() << "This needs PulseAudio, which ./run test installs.";
    const ScratchModels onlyEspeak;
    soundServer.emplace();
    openWithVoice(ownSpeaker.emplace(),
                  {.loader = [this](const std::string&) { return std::make_unique<ScriptedEars>(ears); }});
    ears.words = modelCall();
    alertAndSpeak([&] {
        soundServer->say({hearingRate, {tone(2000, 0.3, 400)}});
        EXPECT_TRUE(eventually([&] { return ears.millisOfVoice >= 500; }));
        pass(20s);
    });
    expectAnswerAloudAndPass(*ownSpeaker);
}

} // namespace
} // namespace kanal16::test
