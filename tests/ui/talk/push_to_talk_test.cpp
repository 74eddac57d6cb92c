#include "ui/talk/talk_key.h"

#include <QLineEdit>
#include <QTest>
#include <gmock/gmock.h>

namespace kanal16::ui {
namespace {

using testing::ElementsAre;

class Talking : public testing::Test {
protected:
    Talking() {
        talk.setSpoken(true);
        QObject::connect(&talk, &PushToTalk::pressed, [this] { told.emplace_back("pressed"); });
        QObject::connect(&talk, &PushToTalk::released, [this] { told.emplace_back("released"); });
        QObject::connect(&talk, &PushToTalk::failed, [this] { told.emplace_back("failed"); });
        QObject::connect(&talk, &PushToTalk::heard,
                         [this](const Transcript& words) { told.push_back(words.text); });
    }

    bool allowed = true;
    std::vector<std::string> told;
    PushToTalk talk{[this] { return allowed; }};
};

TEST_F(Talking, OnlyWhatFitsTheTurnCounts) {
    allowed = false;
    talk.press();
    talk.release();
    allowed = true;
    talk.press();
    talk.hear({"too early"});
    talk.release();
    talk.press();
    talk.hear({"over"});
    talk.hear({"too late"});
    talk.fail();
    EXPECT_THAT(told, ElementsAre("pressed", "released", "over"));
}

TEST_F(Talking, EveryPressIsReleasedHoweverTheTurnEnds) {
    talk.press();
    talk.abandon();
    talk.press();
    talk.setSpoken(false);
    EXPECT_THAT(told, ElementsAre("pressed", "released", "pressed", "released", "failed"));
    EXPECT_TRUE(talk.isSilent());
}

TEST_F(Talking, TheSpaceBarTalksExceptInATextAndLetsGoWithItsView) {
    QLineEdit box("MAYDAY");
    new TalkKey(talk, box, Qt::Key_Space);
    box.show();
    QTest::keyClick(&box, Qt::Key_Space);
    EXPECT_EQ(box.text(), "MAYDAY ");
    box.clear();
    QTest::keyPress(&box, Qt::Key_Space);
    EXPECT_THAT(told, ElementsAre("pressed"));
    box.hide();
    EXPECT_EQ(talk.state(), PushToTalk::State::AwaitingWords);
}

} // namespace
} // namespace kanal16::ui
