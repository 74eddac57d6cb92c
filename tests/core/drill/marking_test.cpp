#include "core/drill/dictation.h"
#include "core/drill/marking.h"
#include "tests/core/drill/shipped_material.h"
#include "tests/support/input_errors.h"

#include <gmock/gmock.h>

namespace kanal16::drill {
namespace {

using testing::HasSubstr;
using FigureKind = due::Figures::Kind;
using Texts = std::initializer_list<const char*>;

struct Asked {
    Reply reply;
    due::Value due;
    std::string shown;

    Marked given(const Answer& answer, Language language = Language::English) const {
        const Question question{
            reply, "prompt", shown, {}, Language::English, {{"id", "label", due, "model"}}, {}};
        return mark(question, answer, test::shippedMaterial(), language);
    }
    Marked typed(const std::string& text) const { return given({{text}, {}}); }
    Marked spoken(const std::string& text) const { return given({{}, Transcript{text, {}, {}}}); }
    std::string mendFor(const std::string& text) const { return typed(text).parts[0].mend; }

    void expectTyped(Verdict verdict, Texts texts) const {
        for (const char* text : texts)
            EXPECT_EQ(nameOf(typed(text).verdict), nameOf(verdict)) << text << ": " << mendFor(text);
    }
    void expectSpoken(Verdict verdict, Texts texts) const {
        for (const char* text : texts)
            EXPECT_EQ(nameOf(spoken(text).verdict), nameOf(verdict))
                << text << ": " << spoken(text).parts[0].mend;
    }
};

Asked toSpell(const std::string& text) {
    return {Reply::Say, due::Letters{text}, text};
}

const LatLon offHelgoland{54 + 10.5 / 60, 7 + 53.2 / 60};

TEST(Spelling, TakesEveryRightWayToSayIt) {
    toSpell("DA4917").expectTyped(
        Verdict::Pass,
        {"Delta Alfa four nine one seven", "delta, alpha, fower, niner, wun, seven.", "DELTA ALFA 4917",
         "Delta Alfa vier neun eins sieben", "delta-alfa kartefour novenine unaone setteseven",
         "my call sign is Delta Alfa four nine one seven, over",
         "DA4917, I spell: Delta Alfa four nine one seven", "Delta Alfa figures four nine one seven",
         "Delta Alfa four nine one seven, I repeat, Delta Alfa 4917",
         "Delta Alfa four five, correction, nine one seven",
         "Delta Lima, correction, Delta Alfa four nine one seven"});
    toSpell("BLUE JAY")
        .expectTyped(Verdict::Pass,
                     {"Bravo Lima Uniform Echo, new word, Juliet Alpha Yankee",
                      "Blue, I spell Bravo Lima Uniform Echo, Jay, I spell Juliett Alfa Yankee",
                      "Blue Jay, ich buchstabiere Bravo Lima Uniform Echo Juliett Alfa Yankee"});
    toSpell("MMSIX").expectTyped(Verdict::Pass,
                                 {"Mike Mike Sierra India X-ray", "mike mike siera india xray"});
}

TEST(Spelling, FailsEveryOtherValueAndEveryOtherAlphabet) {
    toSpell("DA4917").expectTyped(
        Verdict::Fail,
        {"Delta Alfa four nine seven one", "Delta Anton four nine one seven", "Delta A four nine one seven",
         "Delta Alfa forty-nine seventeen", "Delta Alfa four nine one",
         "Delta Alfa four nine one seven seven", "Delta Alfa four nine one seven, correction, eight",
         "Delta Alfa 4917, I repeat, Delta Alfa 4918", "Delta Alfa for nine one seven", "", "?", "I spell"});
}

TEST(Spelling, NamesEachSlipAndItsPlace) {
    const Asked asked = toSpell("KIWI");
    EXPECT_EQ(asked.mendFor("Kilo Ida Whiskey India"), "Character 2 is “I”: say “India”, not “Ida”.");
    EXPECT_EQ(asked.mendFor("Kilo India India"), "You left out character 3, “W”: say “Whiskey”.");
    EXPECT_EQ(asked.mendFor("Kilo India Whiskey India Echo"), "“Echo” does not belong there.");
    EXPECT_EQ(asked.mendFor("India Kilo Whiskey India"),
              "You swapped character 1 with the next: say “Kilo India”.");
    EXPECT_THAT(asked.mendFor("Alfa Bravo Charlie Delta"), HasSubstr("Further slips: 1."));
    EXPECT_THAT(asked.given({{"Kilo Ida Whiskey India"}, {}}, Language::German).parts[0].mend,
                HasSubstr("Sag „India“"));
}

TEST(Spelling, AsksAgainForWhatWasOnlyCopied) {
    toSpell("DA4917").expectTyped(Verdict::Repeat, {"DA4917", "d a 4 9 1 7"});
}

TEST(Spelling, ReadsWhatARecogniserWrites) {
    toSpell("GM42").expectSpoken(Verdict::Pass, {"Golf, Mike, 4-2.", " Gulf Mic for two", "Golf Mike 42"});
    toSpell("GM42").expectSpoken(Verdict::Fail, {"Golf Mike 43", "Golf November 42"});
}

TEST(Spelling, TakenDownIsExactInEveryLetter) {
    const Asked name{Reply::Write, due::Letters{"AEGIR"}, {}};
    name.expectTyped(Verdict::Pass, {"Aegir", "a e g i r", "ÄGIR", "SY Aegir", "Alfa Echo Golf India Romeo"});
    name.expectTyped(Verdict::Fail, {"Agir", "Aeger", "Aegirr", "Aegir 2", "Aegir\xD0\x96"});
    EXPECT_EQ(name.mendFor("Aeger"), "Character 4 was “India”: write “I”, not “E”.");
    const Asked sign{Reply::Write, due::Letters{"OZ0O1"}, {}};
    sign.expectTyped(Verdict::Pass, {"oz0o1", "OZ 0-O/1", "call sign OZ0O1"});
    sign.expectTyped(Verdict::Fail, {"0Z0O1", "OZOO1"});
}

TEST(Figures, AreSaidDigitByDigit) {
    const Asked time{Reply::Say, due::Figures{"0829", FigureKind::Time}, "0829 UTC"};
    time.expectTyped(Verdict::Pass,
                     {"zero eight two nine", "zeero ait too niner UTC", "null acht zwo neun Uhr",
                      "time zero eight two nine zulu", "oh eight two nine"});
    time.expectTyped(Verdict::Fail, {"eight two nine", "zero eight twenty-nine", "zero eight nine two"});
    time.expectTyped(Verdict::Repeat, {"0829", "0 8 2 9"});
    time.expectSpoken(Verdict::Pass, {"0829 UTC.", "08:29", "0, 8, 2, 9", "8.29", "zero eight to nine"});
    EXPECT_EQ(time.mendFor("zero eight twenty-nine"), "Say each digit on its own, not “twenty-nine”.");

    const Asked mmsi{Reply::Say, due::Figures{"211604380", FigureKind::Code}, "MMSI 211604380"};
    mmsi.expectSpoken(Verdict::Pass, {"MMSI 211,604,380", "211-604-380", "M M S I two one one 604 380"});
    mmsi.expectTyped(Verdict::Fail, {"two double one six zero four three eight zero"});

    const Asked miles{Reply::Say, due::Figures{"7.5"}, "7.5 nautical miles"};
    miles.expectTyped(Verdict::Pass, {"seven decimal five nautical miles", "seven point fife",
                                      "sieben Komma fünf Seemeilen"});
    miles.expectTyped(Verdict::Fail, {"seven five", "seven and a half"});
    Asked{Reply::Say, due::Figures{"06"}, "channel 06"}.expectTyped(Verdict::Pass,
                                                                    {"channel zero six", "channel six"});
}

TEST(Figures, TakenDownAreFreeInFormAndExactInValue) {
    const Asked time{Reply::Write, due::Figures{"0845", FigureKind::Time}, {}};
    time.expectTyped(Verdict::Pass, {"0845", "08:45", "8.45", "08 45 utc", "8:45 Uhr", "0845Z"});
    time.expectTyped(Verdict::Fail, {"0846", "8:45 pm", "2045", "45", "not 0845"});
    const Asked course{Reply::Write, due::Figures{"045", FigureKind::Bearing}, {}};
    course.expectTyped(Verdict::Pass, {"045", "45°", "course 045 degrees", "Kurs 45 Grad"});
    course.expectTyped(Verdict::Fail, {"450", "4.5"});
    const Asked miles{Reply::Write, due::Figures{"10.5"}, {}};
    miles.expectTyped(Verdict::Pass, {"10.5", "10,5 sm", "10.50 nm", "010.5"});
    miles.expectTyped(Verdict::Fail, {"105", "1.5", "10", "10.05", ".", "10.5 or 10.6"});
    Asked{Reply::Write, due::Figures{"10"}, {}}.expectTyped(Verdict::Pass, {"10", "10.0", "ch 10"});
    Asked{Reply::Write, due::Figures{"10"}, {}}.expectTyped(Verdict::Fail, {"1", "100", "1.0"});
    Asked{Reply::Write, due::Figures{"0.8"}, {}}.expectTyped(Verdict::Pass, {"0,8 m", "Tiefgang 0.8"});
}

TEST(Positions, TakenDownInAnyNotationButToTheTenth) {
    const Asked asked{Reply::Write, due::Place{offHelgoland}, {}};
    asked.expectTyped(Verdict::Pass,
                      {"54°10.5'N 007°53.2'E", "54 10,5 N 7 53,2 O", "54-10.5n 007-53.2e", "5410.5N 00753.2E",
                       "N54°10.5 E007°53.2", "54°10,5' Nord, 7°53,2' Ost", "54 10.5 N / 007 53.2 E"});
    asked.expectTyped(Verdict::Fail,
                      {"54°10.6'N 007°53.2'E", "54°10'N 007°53'E", "54°10.5'N 007°53.2'W", "54°10.5'N",
                       "54 10.5 007 53.2", "54°10.5'N 007°53.2'E 54°10.5'N 008°53.2'E", "north sea"});
    EXPECT_EQ(asked.mendFor("54°10.5'N 007°35.2'E"), "The longitude is 007°53.2'E, not 007°35.2'E.");
    EXPECT_THAT(asked.mendFor("54°10.5'S 007°53.2'E"), HasSubstr("wrong side"));
    EXPECT_EQ(asked.mendFor("54°10.5'N"), "Give the longitude as 007°53.2'E.");

    const Asked river{Reply::Write, due::Place{RiverKilometre{"Rhein", 554.5}}, {}};
    river.expectTyped(Verdict::Pass, {"Rhein km 554,5", "Rheinkilometer 554.5", "rhein 554,5",
                                      "km 554,5 Rhein", "Rhein-km 554,5"});
    river.expectTyped(Verdict::Fail, {"Rhein km 554", "Rhein km 554,6", "Mosel km 554,5", "km 554,5"});
}

TEST(Positions, ReadOutInWordsOrAloud) {
    const Asked asked{Reply::Say, due::Place{offHelgoland}, {}};
    asked.expectTyped(
        Verdict::Pass,
        {"my position is five four degrees one zero point five minutes north, zero zero seven degrees "
         "five three point two minutes east",
         "fünf vier Grad eins null Komma fünf Minuten Nord null null sieben Grad fünf drei Komma zwo Minuten "
         "Ost"});
    asked.expectTyped(Verdict::Repeat, {"54°10.5'N 007°53.2'E"});
    asked.expectSpoken(Verdict::Pass, {"54 degrees 10.5 minutes north, 007 degrees 53.2 minutes east."});

    const Marked grouped =
        asked.typed("fifty-four degrees ten point five north seven degrees fifty-three point two east");
    EXPECT_EQ(grouped.verdict, Verdict::Pass);
    EXPECT_THAT(grouped.parts[0].mend, HasSubstr("fifty-four"));

    const Asked offset{Reply::Say, due::Place{BearingFrom{45, 3.5, "Kiel lighthouse"}}, {}};
    offset.expectTyped(Verdict::Pass,
                       {"three decimal five miles, bearing zero four five from Kiel lighthouse"});
    offset.expectTyped(Verdict::Fail, {"three decimal five miles northeast of Kiel lighthouse",
                                       "zero four six degrees from Kiel lighthouse three decimal five miles",
                                       "zero four five degrees to Kiel lighthouse three decimal five miles",
                                       "zero four five degrees from Cape Arkona three decimal five miles"});
}

TEST(Passages, NeedEveryIdeaAndForgiveSpelling) {
    const Asked asked{
        Reply::Write,
        due::Gist{{{"fire", {Pattern("fire|feuer*")}}, {"engine room", {Pattern("engine|maschine*")}}}},
        {}};
    asked.expectTyped(Verdict::Pass,
                      {"fire engine room", "FIRE in the engin room", "Feuer im Maschinenraum"});
    asked.expectTyped(Verdict::Fail, {"fire", "no fire in the engine room", "wire in the engine room"});
    EXPECT_EQ(asked.mendFor("fire"), "Your note lacks “engine room”.");
}

TEST(Marking, UnclearOrSilentSpeechIsAskedAgainWhateverItSays) {
    const Asked asked = toSpell("AB");
    for (const char* text : {"Alfa Bravo", "Alfa Delta"})
        EXPECT_EQ(asked.given({{}, Transcript{text, {{5, 10}}, {}}}).verdict, Verdict::Repeat);
    asked.expectSpoken(Verdict::Repeat, {"", " ... "});
}

TEST(Marking, RefusesAnAnswerPastItsLimits) {
    EXPECT_THAT(test::refusalOf([] { toSpell("AB").typed(std::string(maxAnswerBytes + 1, 'a')); }),
                HasSubstr("4000 bytes"));
    EXPECT_THAT(test::refusalOf([] { toSpell("AB").given({{"a", "b"}, {}}); }), HasSubstr("2 parts"));
}

TEST(Dictation, AtSeaOneSlipPassesUnlessItIsSpelledOrThePosition) {
    const Material& material = test::shippedMaterial();
    for (Seed seed = 1; seed <= 20; ++seed) {
        for (const Waters waters : {Waters::Sea, Waters::Inland}) {
            const Question question = drawDictation(material, waters, seed, Language::English);
            EXPECT_THAT(question.dictated, HasSubstr(waters == Waters::Sea ? "I spell" : "ich buchstabiere"));
            EXPECT_THAT(question.dictated, HasSubstr(waters == Waters::Sea ? "I repeat" : "ich wiederhole"));
            for (std::size_t i = 0; i < question.parts.size(); ++i) {
                Answer answer = modelAnswer(question);
                answer.parts[i].clear();
                const std::string& id = question.parts[i].id;
                const bool exact = waters == Waters::Inland || id == "name" || id == "call-sign" ||
                                   id == "mmsi" || id == "position";
                EXPECT_EQ(mark(question, answer, material, Language::English).verdict,
                          exact ? Verdict::Fail : Verdict::Pass)
                    << id;
            }
        }
    }
}

TEST(Dictation, TwoSlipsFailAndTheOtherFieldsAreStillCredited) {
    const Question question = drawDictation(test::shippedMaterial(), Waters::Sea, 3, Language::English);
    Answer answer = modelAnswer(question);
    for (std::size_t i = 0; i < question.parts.size(); ++i) {
        if (question.parts[i].id == "what" || question.parts[i].id == "asks")
            answer.parts[i] = "something";
    }
    const Marked marked = mark(question, answer, test::shippedMaterial(), Language::English);
    EXPECT_EQ(marked.verdict, Verdict::Fail);
    for (const MarkedPart& part : marked.parts)
        EXPECT_EQ(part.right, part.answered != "something") << part.id;
}

} // namespace
} // namespace kanal16::drill
