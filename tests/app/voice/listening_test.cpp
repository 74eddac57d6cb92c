#include "app/audio/wav.h"
#include "app/voice/microphone_button.h"
#include "tests/app/voice/voice_fixture.h"
#include "tests/support/input_errors.h"

#include <QDirIterator>
#include <QSignalSpy>

namespace kanal16 {
namespace {

using Speaking = VoiceFixture;

TEST_F(Speaking, TheMicrophoneIsOpenOnlyInVoicePracticeAndTheButtonShowsWhen) {
    const MicrophoneButton button(*voice);
    const auto shown = [&] {
        return button.text().toStdString() + (microphone->opened.isEmpty() ? ", closed" : ", open");
    };
    EXPECT_EQ(shown(), "Use my voice, closed");
    switchOn();
    EXPECT_EQ(shown(), "Mic open, open");
    session.talk().press();
    EXPECT_EQ(shown(), "Listening, open");
    release();
    voice->attend(nullptr);
    EXPECT_EQ(shown(), "Mic closed, closed");
    voice->attendDrill(true);
    EXPECT_EQ(shown(), "Mic open, open");
    voice->attendDrill(false);
    voice->attend(&session);
    session.replay(Journal(exercise().journal()));
    EXPECT_EQ(shown(), "Mic closed, closed");
    session.start(Assignment{"free", "itu", "", 1});
    EXPECT_EQ(shown(), "Mic open, open");
    voice->setVoiceOn(false);
    EXPECT_EQ(shown(), "Use my voice, closed");
    EXPECT_FALSE(session.talk().isSpoken());
}

TEST_F(Speaking, WordsAreWorkedOutOnAnotherThreadWhileTheKeyIsHeld) {
    switchOn();
    ears.words = mayday();
    session.talk().press();
    microphone->voice(2000);
    EXPECT_TRUE(eventually([&] { return ears.millisOfVoice >= 1900; }));
    release();
    EXPECT_NE(ears.thread, std::this_thread::get_id());
    EXPECT_EQ(ears.known.facts.own->name, exercise().briefing().own.name);
    ASSERT_EQ(onTheAir.size(), 1U);
    EXPECT_EQ(onTheAir[0].text, ears.words);
}

TEST_F(Speaking, ALoudRoomIsNamedOnce) {
    switchOn();
    const QSignalSpy notices(&*voice, &VoicePractice::notice);
    speak("Radio check, over");
    EXPECT_EQ(notices.size(), 0);
    ears.noisy = true;
    speak("Radio check, over");
    speak("Radio check, over");
    ASSERT_EQ(notices.size(), 1);
    EXPECT_THAT(notices[0][0].toString().toStdString(), HasSubstr("loud"));
}

TEST_F(Speaking, ACallMayBeginWhileTheRecogniserLoads) {
    voice->setVoiceOn(true);
    EXPECT_EQ(voice->state(), MicrophoneState::Loading);
    speak("Radio check, over");
    EXPECT_EQ(ears.millisOfVoice, 1000);
    EXPECT_EQ(onTheAir.size(), 1U);
}

TEST_F(Speaking, AQuickReleaseKeepsTheLastWord) {
    switchOn();
    session.talk().press();
    microphone->voice(1000);
    session.talk().release();
    microphone->voice(400);
    release();
    EXPECT_EQ(ears.millisOfVoice, 1400);
}

TEST_F(Speaking, TheLoudspeakersVoiceIsNotTakenForTheLearners) {
    switchOn();
    ears.words = "This is Kiel Radio";
    loudspeaker->samplesAtATime = 100;
    voice->say("This is Kiel Radio, with a long story", Language::English);
    ASSERT_TRUE(eventually([&] { return speaker.speechRendered() > 0; }));
    microphone->voice(100);
    const QSignalSpy nothing(&session, &ui::Session::heardNothing);
    session.talk().press();
    EXPECT_EQ(speaker.speechQueued(audio::Lane::Room), 0U);
    microphone->voice(200);
    release();
    EXPECT_EQ(nothing.size(), 1);
}

TEST_F(Speaking, WordsBeforeTheKeyReachTheDebrief) {
    switchOn();
    ears.words = mayday();
    microphone->voice(800);
    session.talk().press();
    microphone->voice(1000);
    microphone->room(300);
    release();
    EXPECT_TRUE(exercise().result().calls.at(0).startedEarly);
}

TEST_F(Speaking, TheSetsTimeOutEndsTheCallWithItsWords) {
    switchOn();
    ears.words = "Radio check";
    session.talk().press();
    microphone->voice(1000);
    session.advance(20min);
    EXPECT_EQ(session.talk().state(), ui::PushToTalk::State::AwaitingWords);
    release();
    EXPECT_EQ(onTheAir.at(0).text, "Radio check");
}

TEST_F(Speaking, WordsOfAnAbandonedExerciseDoNotReachTheNext) {
    switchOn();
    ears.words = "too late";
    session.talk().press();
    microphone->voice(1000);
    session.talk().release();
    microphone->room(1000);
    session.start(Assignment{"free", "itu", "", 1});
    EXPECT_EQ(voice->state(), MicrophoneState::Open);
    onTheAir.clear();
    voice->attend(nullptr);
    voice->attend(&session);
    QCoreApplication::processEvents();
    EXPECT_TRUE(onTheAir.empty());
    EXPECT_TRUE(voice->recordingsOf(session).empty());
}

TEST_F(Speaking, ADrillGetsItsWordsOrLearnsThatThereAreNone) {
    voice->attend(nullptr);
    voice->attendDrill(true);
    EXPECT_FALSE(voice->begin({}));
    switchOn();
    std::string heard;
    QObject::connect(&*voice, &VoicePractice::heard, &*voice,
                     [&](const Transcript& words) { heard = words.text; });
    ears.words = "Alfa Bravo";
    ASSERT_TRUE(voice->begin({}));
    microphone->voice(500);
    voice->end();
    microphone->room(1000);
    EXPECT_TRUE(eventually([&] { return heard == "Alfa Bravo"; }));

    const QSignalSpy none(&*voice, &VoicePractice::notHeard);
    ASSERT_TRUE(voice->begin({}));
    microphone->unplug();
    EXPECT_EQ(none.size(), 1);
}

using VoiceTrouble = VoiceFixture;

TEST_F(VoiceTrouble, NoMicrophone) {
    microphone->pluggedIn.clear();
    switchOn();
    EXPECT_THAT(problems, ElementsAre(HasSubstr("No microphone was found")));
    EXPECT_FALSE(session.talk().isSpoken());
    expectTypingGoesOn();
}

TEST_F(VoiceTrouble, ARefusedPermission) {
    microphone->refuses = true;
    switchOn();
    EXPECT_THAT(problems, ElementsAre(AllOf(HasSubstr("“Built-in” could not be opened"),
                                            HasSubstr("privacy settings"))));
    EXPECT_EQ(voice->state(), MicrophoneState::Off);
    expectTypingGoesOn();
}

TEST_F(VoiceTrouble, APermissionRefusedByGivingSilence) {
    switchOn();
    session.talk().press();
    microphone->hear(1000, 0);
    session.talk().release();
    microphone->hear(1000, 0);
    EXPECT_THAT(problems,
                ElementsAre(AllOf(HasSubstr("nothing but silence"), HasSubstr("privacy settings"))));
    expectTypingGoesOn();
}

TEST_F(VoiceTrouble, ADeviceUnpluggedMidCallCostsNoGrade) {
    switchOn();
    ears.words = "MAYDAY MAYDAY";
    session.talk().press();
    microphone->voice(1000);
    microphone->unplug();
    session.talk().release();
    EXPECT_THAT(problems, ElementsAre(HasSubstr("“Built-in” was unplugged")));
    EXPECT_EQ(voice->state(), MicrophoneState::Off);
    EXPECT_TRUE(exercise().result().calls.empty());
    expectTypingGoesOn();
}

TEST_F(VoiceTrouble, ADamagedModelEvenWithTheKeyDown) {
    loadFailure = "The speech model is damaged.";
    voice->setVoiceOn(true);
    session.talk().press();
    ASSERT_TRUE(eventually([&] { return !problems.empty(); }));
    EXPECT_THAT(problems, ElementsAre("The speech model is damaged.\nYou can go on by typing."));
    EXPECT_TRUE(microphone->opened.isEmpty());
    expectTypingGoesOn();
}

TEST_F(VoiceTrouble, ARecogniserThatFailsOnceHearsTheNextCall) {
    switchOn();
    ears.fails = true;
    speak("lost");
    EXPECT_THAT(problems, ElementsAre(HasSubstr("could not be worked out (out of memory)")));
    ears.fails = false;
    speak("Radio check");
    ASSERT_EQ(onTheAir.size(), 1U);
    EXPECT_EQ(onTheAir[0].text, "Radio check");
}

using OwnRecordings = VoiceFixture;

TEST_F(OwnRecordings, AStretchIsPlayedWithALittleToSpare) {
    switchOn();
    speak("first");
    speak(mayday());
    const int take = exercise().result().calls.back().take;
    EXPECT_EQ(take, 1);
    const QSignalSpy finished(&*voice, &VoicePractice::finished);
    voice->play(session, take, 500ms, 800ms);
    ASSERT_TRUE(eventually([&] { return !finished.empty(); }));
    EXPECT_NEAR(speaker.speechRendered(), 0.7 * audio::speakerRate, 50);
    EXPECT_TRUE(voice->recordingsOf(session).excerpt(7, 0s, 1s, hearingRate).empty());
}

TEST_F(OwnRecordings, ReachTheDiskOnlyWhenAskedAndGoWithTheExercise) {
    switchOn();
    speak("first");
    const QString folder = QString::fromStdString(home.path(""));
    EXPECT_FALSE(QDirIterator(folder, QDir::Files, QDirIterator::Subdirectories).hasNext());

    home.write("mine-1.wav", "older");
    const Recordings& recordings = voice->recordingsOf(session);
    EXPECT_THAT(test::refusalOf([&] { recordings.save(folder + "/gone", "mine"); }), HasSubstr("still here"));
    EXPECT_EQ(recordings.save(folder, "mine").size(), 1);
    EXPECT_EQ(test::readFile(home.path("mine-1.wav")), "older");
    EXPECT_NEAR(test::millisOfVoice(audio::readWav(home.path("mine-2.wav")).mono()), 1000, 10);

    session.start(Assignment{"free", "itu", "", 1});
    EXPECT_TRUE(voice->recordingsOf(session).empty());
}

TEST_F(OwnRecordings, AReplayNeedsNeitherThemNorAModel) {
    switchOn();
    speak(mayday());
    const Journal journal = readJournal(toText(exercise().journal()));
    loadFailure = "There is no model.";
    restart();
    voice->attend(&session);
    onTheAir.clear();
    session.replay(journal);
    session.advance(2min);
    EXPECT_EQ(onTheAir.at(0).text, ears.words);
    EXPECT_TRUE(problems.empty());
}

TEST(Recordings, TheOldestMakeRoom) {
    Recordings recordings;
    for (int take = 0; take < 3; ++take)
        recordings.keep(take, audio::Samples(std::size_t{8} * 60 * hearingRate));
    EXPECT_FALSE(recordings.has(0));
    EXPECT_TRUE(recordings.has(1) && recordings.has(2));
}

} // namespace
} // namespace kanal16
