#include "core/content/input_error.h"
#include "core/exercise/playback.h"
#include "tests/core/exercise/voyage.h"

namespace kanal16::test {
namespace {

using namespace std::chrono_literals;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

/// The fire's MAYDAY, spoken after the alert. The recogniser's doubts are written between < and >.
class SpokenMayday : public testing::Test {
protected:
    SpokenMayday() {
        voyage.run(radio::recipe::sendAlert(voyage.radio(), Nature::Fire)).run("wait 20\npress clear");
    }

    std::string call(const std::string& mmsi, const std::string& position = "{here}") const {
        return voyage.filled("MAYDAY MAYDAY MAYDAY this is {me3} " + mmsi + " MAYDAY {me} " + mmsi +
                             " position " + position +
                             " fire on board, we need help, {persons} persons on board, over");
    }

    std::string wrongMmsi() const {
        std::string digits = voyage.briefing.own.mmsi->digits();
        digits[5] = digits[5] == '7' ? '3' : '7';
        return digits;
    }

    /// Returns what the stations answer.
    std::string speak(const std::string& marked) {
        Transcript heard;
        for (const char c : voyage.filled(marked)) {
            if (c == '<')
                heard.unclear.push_back({heard.text.size(), 0});
            else if (c == '>')
                heard.unclear.back().end = heard.text.size();
            else
                heard.text += c;
        }
        heard.stretches = {{{0, heard.text.size()}, 0ms, 2000ms}};
        exercise.apply(radio::KeyDown{radio::Key::PushToTalk});
        exercise.apply(input::Wait{2s});
        exercise.apply(input::Spoken{heard});
        exercise.apply(radio::KeyUp{radio::Key::PushToTalk});
        return voyage.listen("wait 16");
    }

    Voyage voyage{"distress-fire"};
    Exercise& exercise = voyage.exercise;
};

TEST_F(SpokenMayday, GoesOutWholeHoweverFastItWasSaid) {
    EXPECT_THAT(speak(call("{mmsi}")), HasSubstr("RECEIVED MAYDAY"));
    EXPECT_EQ(exercise.result().score, 100);
    EXPECT_TRUE(exercise.result().calls.at(0).heard);
}

TEST_F(SpokenMayday, HasOnlyTheUnclearPartAskedForAgainAtNoCost) {
    const std::string question = speak(call("<" + wrongMmsi() + ">"));
    EXPECT_THAT(question, HasSubstr("Say again your MMSI"));
    EXPECT_THAT(question, Not(HasSubstr("RECEIVED")));
    EXPECT_EQ(exercise.result().verdict, Verdict::Repeat);
    EXPECT_FALSE(exercise.isOver());

    EXPECT_THAT(speak("{mmsi}"), HasSubstr("RECEIVED MAYDAY"));
    const Result result = exercise.result();
    EXPECT_EQ(result.score, 100);
    ASSERT_EQ(result.calls.size(), 1U);
    EXPECT_EQ(result.calls[0].text, call("{mmsi}"));
    EXPECT_EQ(result.calls[0].clips.at(1).take, 1);
}

TEST_F(SpokenMayday, FailsWhenThePartIsWrongTheSecondTimeToo) {
    speak(call("<{mmsi}>"));
    speak("MAYDAY {rescue} this is {me} I say again my MMSI " + wrongMmsi() + " over");
    EXPECT_EQ(exercise.result().verdict, Verdict::Fail);
    EXPECT_EQ(voyage.lastGrade().findings.at(0).element, Element::Mmsi);
}

TEST_F(SpokenMayday, AsksForOnePartAfterTheOtherAndTakesATypedAnswer) {
    speak(call("<{mmsi}>", "<{here}>"));
    EXPECT_THAT(speak("{mmsi}"), HasSubstr("Say again the position"));
    EXPECT_THAT(speak("um"), HasSubstr("Say again the position"));
    EXPECT_THAT(voyage.ask("MAYDAY {rescue} this is {me} my position is {here} over"),
                HasSubstr("RECEIVED MAYDAY"));
    EXPECT_EQ(exercise.result().score, 100);
}

TEST_F(SpokenMayday, MayBeSaidAgainAsAWhole) {
    speak(call("<{mmsi}>"));
    speak(call("{mmsi}"));
    EXPECT_EQ(exercise.result().calls.size(), 1U);
    EXPECT_EQ(exercise.result().score, 100);
}

TEST_F(SpokenMayday, IsGradedByTheLearnersCorrectionAndMarkedSo) {
    speak(call(wrongMmsi()));
    ASSERT_EQ(exercise.result().verdict, Verdict::Fail);
    Journal journal = exercise.journal();
    journal.correct(exercise.result().calls.at(0).take, call("{mmsi}"));
    const Result result = Exercise(library(), readJournal(toText(journal))).result();
    EXPECT_EQ(result.verdict, Verdict::Pass);
    EXPECT_TRUE(result.calls.at(0).corrected);
    EXPECT_THAT(result.calls.at(0).heard->text, HasSubstr(wrongMmsi()));
}

TEST_F(SpokenMayday, IsPlayedBackFromItsStoredWordsWithTheSameOutcome) {
    speak(call("<{mmsi}>"));
    speak("{mmsi}");
    const Journal stored = readJournal(toText(exercise.journal()));
    EXPECT_EQ(toText(stored), toText(exercise.journal()));
    Exercise again(library(), stored.assignment);
    Playback playback(stored.inputs);
    bool ownWordsShown = false;
    while (!playback.hasEnded()) {
        playback.playOn(again, 100ms);
        ownWordsShown = ownWordsShown || (again.onAir() && again.onAir()->sender == again.briefing().own);
    }
    EXPECT_TRUE(ownWordsShown);
    EXPECT_EQ(again.now(), exercise.now());
    EXPECT_EQ(again.result().calls.at(0).text, call("{mmsi}"));
    EXPECT_THAT(again.result().handling, IsEmpty());
}

TEST(Journal, TakesNoRoomForAnIdleHour) {
    Voyage voyage("free-alone");
    for (int second = 0; second < 3600; ++second)
        voyage.exercise.apply(input::Wait{1s});
    EXPECT_EQ(voyage.exercise.journal().inputs.size(), 1U);
}

TEST(Journal, OpensFormatOneAndRefusesWhatItCannotRead) {
    const std::string head =
        R"("scenario":"free","rules":"itu","radio":"","seed":4,"language":"de","later":0,"exam":false,)";
    const Journal journal = readJournal(
        R"({"format":1,)" + head +
        R"("ship":{"name":"Möwe","type":"","callSign":"DA1234","mmsi":""},"inputs":[{"down":"16"},500,{"turn":"volume","clicks":-2}]})");
    EXPECT_EQ(journal.assignment.ownShip->name, "Möwe");
    EXPECT_EQ(std::get<radio::Input>(journal.inputs.at(2)),
              radio::Input(radio::Turn{radio::Knob::Volume, -2}));
    for (const std::string& text :
         {R"({"format":2,)" + head + R"("inputs":[]})", R"({"format":1,)" + head + R"("inputs":[-5]})",
          R"({"format":1,)" + head + R"("inputs":[{"down":"eject"}]})", std::string("{")})
        EXPECT_THROW(readJournal(text), InputError) << text;
}

} // namespace
} // namespace kanal16::test
