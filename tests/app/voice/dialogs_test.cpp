#include "app/voice/set_up_dialog.h"
#include "tests/app/voice/voice_fixture.h"
#include "tests/support/model_server.h"

#include <QSlider>

namespace kanal16 {
namespace {

template <typename Widget>
Widget& partOf(const QDialog& dialog, const char* name) {
    auto* widget = dialog.findChild<Widget*>(QLatin1String(name));
    if (!widget)
        throw std::runtime_error(std::string("no widget is named ") + name);
    return *widget;
}

std::string labelIn(const QDialog& dialog, const char* name) {
    return partOf<QLabel>(dialog, name).text().toStdString();
}

void clickIn(const QDialog& dialog, const char* name) {
    QTest::mouseClick(&partOf<QPushButton>(dialog, name), Qt::LeftButton);
}

using Checking = VoiceFixture;

TEST_F(Checking, TheMeterFollowsTheVoiceAndSaysWhatToDo) {
    const QDialog& check = *voice->showMicrophoneCheck(nullptr);
    const auto& meter = partOf<QProgressBar>(check, "meter");
    int last = -1;
    for (const auto& [peak, advice] :
         {std::pair{0.001, "Say something"}, {0.04, "quiet"}, {0.3, "good"}, {1.0, "Too loud"}}) {
        microphone->hear(100, peak);
        EXPECT_THAT(labelIn(check, "advice"), HasSubstr(advice));
        EXPECT_GT(meter.value(), last);
        last = meter.value();
    }
    EXPECT_EQ(voice->state(), MicrophoneState::Open);
    clickIn(check, "cancel");
    EXPECT_TRUE(microphone->opened.isEmpty());
    EXPECT_FALSE(VoiceSettings::load().microphoneChecked);
}

TEST_F(Checking, TheChosenDeviceIsRememberedButNeverOpenedUnasked) {
    const QDialog& check = *voice->showMicrophoneCheck(nullptr);
    QTest::keyClick(&partOf<QComboBox>(check, "devices"), Qt::Key_End);
    EXPECT_EQ(microphone->opened, "headset");
    clickIn(check, "done");

    restart();
    voice->attend(&session);
    EXPECT_TRUE(microphone->opened.isEmpty());
    switchOn();
    EXPECT_EQ(microphone->opened, "headset");

    voice->setVoiceOn(false);
    microphone->pluggedIn.pop_back();
    switchOn();
    EXPECT_EQ(microphone->opened, "built-in");
}

TEST_F(Checking, ATrialPhraseIsShownAndDoesNotGoOnTheAir) {
    switchOn();
    const QDialog& check = *voice->showMicrophoneCheck(nullptr);
    ears.words = "Kiel Radio this is Petrel";
    QTest::mousePress(&partOf<QPushButton>(check, "talk"), Qt::LeftButton);
    microphone->voice(500);
    QTest::mouseRelease(&partOf<QPushButton>(check, "talk"), Qt::LeftButton);
    microphone->room(1000);
    EXPECT_TRUE(eventually([&] { return labelIn(check, "heard") == "Heard: " + ears.words; }));
    clickIn(check, "done");
    EXPECT_TRUE(onTheAir.empty());
    EXPECT_EQ(voice->state(), MicrophoneState::Open);
}

TEST_F(Checking, AMicrophonePluggedInLateIsFound) {
    const auto devices = std::exchange(microphone->pluggedIn, {});
    const QDialog& check = *voice->showMicrophoneCheck(nullptr);
    EXPECT_THAT(labelIn(check, "problem"), HasSubstr("No microphone"));
    EXPECT_FALSE(partOf<QPushButton>(check, "done").isEnabled());
    microphone->pluggedIn = devices;
    clickIn(check, "look-again");
    EXPECT_TRUE(partOf<QLabel>(check, "problem").isHidden());
    EXPECT_TRUE(partOf<QPushButton>(check, "done").isEnabled());
    EXPECT_TRUE(problems.empty());
}

using SoundSettings = VoiceFixture;

TEST_F(SoundSettings, AreHeardAtOnceAndRemembered) {
    const QDialog& dialog = *voice->showStationSound(nullptr);
    partOf<QSlider>(dialog, "radio-effect").setValue(0);
    partOf<QComboBox>(dialog, "pace").setCurrentIndex(2);
    speaker.squelchTail();
    // A tail would be mixed into this silence.
    speaker.queueSpeech(audio::Lane::Room, audio::Samples(2000));
    ASSERT_TRUE(eventually([&] { return speaker.speechQueued(audio::Lane::Room) == 0; }));
    ASSERT_FALSE(loudspeaker->tape.empty());
    EXPECT_EQ(test::loudnessOf(loudspeaker->tape), 0);
    clickIn(dialog, "sample");
    EXPECT_TRUE(eventually([&] { return test::loudnessOf(loudspeaker->tape) > 0; }));
    clickIn(dialog, "close");
    EXPECT_EQ(VoiceSettings::load(), (VoiceSettings{.radioEffect = 0, .pace = Pace::Dictation}));
}

TEST_F(SoundSettings, NonsenseIsTheDefaultAndOtherSettingsStay) {
    home.write("settings.ini", "[General]\nrules=uk-src\n[voice]\nradio-effect=loud\npace=7\nrecogniser=\n");
    EXPECT_EQ(VoiceSettings::load(), VoiceSettings());
    VoiceSettings{.pace = Pace::Slow}.save();
    EXPECT_THAT(test::readFile(home.path("settings.ini")),
                AllOf(HasSubstr("rules=uk-src"), HasSubstr("pace=slow")));
}

using UseMyVoice = VoiceFixture;

TEST_F(UseMyVoice, WithoutAModelItOffersTheSetUpAndOpensNoMicrophone) {
    QWidget window;
    voice->toggleVoice(&window);
    ASSERT_TRUE(window.findChild<SetUpDialog*>());
    EXPECT_EQ(partOf<QPushButton>(*window.findChild<SetUpDialog*>(), "go").text(), "Download 419 MB");
    EXPECT_TRUE(microphone->opened.isEmpty());
}

class SettingUp : public testing::Test {
protected:
    void SetUp() override { dialog.open(); }

    std::string offer() const { return partOf<QPushButton>(dialog, "go").text().toStdString(); }
    bool awaitEnd() const {
        return eventually(
            [&] { return !dialog.isVisible() || partOf<QPushButton>(dialog, "go").isEnabled(); });
    }

    test::ScratchModels noModels;
    test::ModelServer server;
    const SpeechModels models{server.offer("small", 1000), server.offer("usual", 3'000'000),
                              server.offer("john", 1'000'000, ModelKind::Voice)};
    SetUpDialog dialog{models, "usual"};
};

TEST_F(SettingUp, NamesTheSizeAndFetchesOnlyWhatWasAskedFor) {
    EXPECT_EQ(offer(), "Download 4 MB");
    partOf<QCheckBox>(dialog, "voices").setChecked(false);
    EXPECT_EQ(offer(), "Download 3 MB");
    EXPECT_TRUE(partOf<QProgressBar>(dialog, "progress").isHidden());
    clickIn(dialog, "go");
    ASSERT_TRUE(awaitEnd());
    EXPECT_EQ(dialog.result(), QDialog::Accepted);
    EXPECT_TRUE(ModelStore().has(models[1]));
    EXPECT_THAT(server.paths, ElementsAre("usual.bin"));
}

TEST_F(SettingUp, ShowsProgressStopsAndResumes) {
    server.breaksAt = 2'000'000;
    server.hangs = true;
    clickIn(dialog, "go");
    ASSERT_TRUE(eventually([&] { return partOf<QProgressBar>(dialog, "progress").value() == 500; }));
    EXPECT_EQ(labelIn(dialog, "summary"), "2 MB of 4 MB (usual)");
    clickIn(dialog, "cancel");
    ASSERT_TRUE(awaitEnd());
    EXPECT_EQ(offer(), "Resume, 2 MB to go");
    EXPECT_EQ(labelIn(dialog, "problem"), "");

    server.breaksAt = 3'000'000;
    clickIn(dialog, "go");
    ASSERT_TRUE(awaitEnd());
    EXPECT_EQ(dialog.result(), QDialog::Accepted);
    EXPECT_THAT(server.requests, ElementsAre(0, 2'000'000, 0));
}

TEST_F(SettingUp, SaysWhatWentWrongAndStaysOpen) {
    server.breaksAt = 1'000'000;
    clickIn(dialog, "go");
    ASSERT_TRUE(awaitEnd());
    EXPECT_THAT(labelIn(dialog, "problem"), HasSubstr("cut off"));
    EXPECT_TRUE(dialog.isVisible());
}

TEST_F(SettingUp, CopiesFromAFolder) {
    const test::ScratchHome stick;
    stick.write("usual/usual.bin", server.files.at("usual.bin").toStdString());
    stick.write("john/john.bin", server.files.at("john.bin").toStdString());
    dialog.install(QString::fromStdString(stick.path("")));
    ASSERT_TRUE(awaitEnd());
    EXPECT_EQ(dialog.result(), QDialog::Accepted);
    EXPECT_TRUE(server.requests.empty());
}

} // namespace
} // namespace kanal16
