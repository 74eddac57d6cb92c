#include "core/classroom/lecture.h"
#include "tests/core/classroom/room_fixture.h"

namespace kanal16::classroom {
namespace {

TEST(Lecture, EveryScenarioBecomesSlidesThatTheInstructorCanCarryOnFrom) {
    for (const Scenario& scenario : shelf().scenarios) {
        const Lecture lecture(shelf(), {scenario.id, shelf().bookFor(scenario, "itu").id, "", 2});
        ASSERT_THAT(lecture.slides(), Not(IsEmpty())) << scenario.id;
        const std::size_t middle = lecture.slides().size() / 2;
        EXPECT_EQ(Exercise(shelf(), lecture.journalUpTo(middle)).radio().snapshot().channel,
                  lecture.slides()[middle].sender.snapshot.channel)
            << scenario.id;
    }
}

TEST(Lecture, AnAlertIsShownOnBothRadiosAndAMaydayWithItsPartsNamed) {
    const Lecture lecture(shelf(), {"distress-fire", "itu", "", 1});
    bool alertRang = false;
    std::set<Element> named;
    for (const Slide& slide : lecture.slides()) {
        alertRang = alertRang ||
                    (std::holds_alternative<dsc::Message>(slide.onAir) && slide.receiver->snapshot.alarm);
        if (const auto* speech = std::get_if<Slide::Speech>(&slide.onAir)) {
            for (const Mark& mark : speech->marks)
                named.insert(mark.element);
        }
    }
    EXPECT_TRUE(alertRang);
    EXPECT_THAT(named, testing::IsSupersetOf({Element::Position, Element::Nature, Element::Mmsi}));
}

TEST(Lecture, APlantedMistakeIsExactlyOneAndIsShownOnlyInTheAnswer) {
    const Lecture lecture(shelf(), {"distress-fire", "de-src", "", 1});
    std::set<std::string> planted;
    for (Seed seed = 1; seed <= 20; ++seed) {
        const auto puzzle = lecture.puzzleAt(0, seed);
        ASSERT_TRUE(puzzle);
        const auto& question = std::get<Slide::Speech>(puzzle->question.onAir);
        EXPECT_THAT(question.findings, IsEmpty());
        EXPECT_THAT(std::get<Slide::Speech>(puzzle->answer.onAir).findings, SizeIs(1));
        planted.insert(question.text);
    }
    EXPECT_GT(planted.size(), 5U);
}

} // namespace
} // namespace kanal16::classroom
