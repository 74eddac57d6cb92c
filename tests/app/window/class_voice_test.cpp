#include "app/class_page/attending.h"
#include "app/class_page/teaching.h"
#include "tests/app/voice/voice_fixture.h"

#include <QPushButton>

namespace kanal16 {
namespace {

/// A class with one classmate who is a bare connection. The fixture's microphone and loudspeaker are the
/// other end's.
class VoiceInClass : public VoiceFixture {
protected:
    VoiceInClass() {
        voice->attend(nullptr);
        voice->attendDrill(true);
        switchOn();
        QObject::connect(&classmate, &classroom::Client::heard,
                         [this](const QByteArray& frame) { frames.push_back(frame); });
        QObject::connect(&classmate, &classroom::Client::told, [this](const classroom::Notice& notice) {
            const auto* happened = std::get_if<classroom::notice::Happened>(&notice);
            if (const auto* words = happened ? std::get_if<event::Voice>(&happened->event.what) : nullptr)
                onTheAir.push_back(*words);
        });
        EXPECT_TRUE(eventually([&] { return classmate.isSeated(); }));
    }

    classroom::Client::Ticket ticketFor(const std::string& name) const {
        return {server.addresses().first().toStdString(), server.code(), name};
    }

    void expectTheClassmateToHear(const std::function<void(bool down)>& key) {
        ears.words = "all stations radio check over";
        microphone->room(1000);
        key(true);
        microphone->voice(2000);
        constexpr std::size_t framesOfTheVoice = 45;
        EXPECT_TRUE(eventually([&] { return frames.size() >= framesOfTheVoice; }));
        key(false);
        microphone->room(1000);
        ASSERT_TRUE(eventually([&] { return !onTheAir.empty(); }));
        EXPECT_EQ(onTheAir.front().text, ears.words);
    }

    exam::Catalogue catalogue{test::shippedContent(), library};
    classroom::Server server{
        catalogue, classroom::Setup{"Voices", "itu", "soft-key", 1}, {{QHostAddress::LocalHost, 0}}};
    classroom::Client classmate{ticketFor("Ben")};
    std::vector<QByteArray> frames;
};

TEST_F(VoiceInClass, ALearnerIsHeardInTheirOwnVoiceAndHearsAClassmatesVoiceAndTypedWords) {
    Attending seat(library, ticketFor("Anna"), *voice, speaker);
    seat.show();
    ASSERT_TRUE(eventually([&] { return seat.findChild<QWidget*>("microphone") != nullptr; }));
    QWidget* key = seat.findChild<QWidget*>("microphone");
    expectTheClassmateToHear([&](bool down) {
        down ? QTest::mousePress(key, Qt::LeftButton) : QTest::mouseRelease(key, Qt::LeftButton);
    });

    server.command(classroom::move::Automate{1, false});
    classmate.send(classroom::request::Work{radio::KeyDown{radio::Key::PushToTalk}});
    for (std::size_t frame = 0; frame < 20; ++frame)
        classmate.sendSound(frames[frame]);
    constexpr std::size_t twentyFrames = audio::speakerRate * 8 / 10;
    ASSERT_TRUE(eventually([&] { return speaker.speechRendered() >= twentyFrames; }));
    classmate.send(classroom::request::Work{radio::KeyUp{radio::Key::PushToTalk}});
    classmate.send(
        classroom::request::ScriptLine{"say all stations this is a typed call with many words in it over"});
    EXPECT_TRUE(eventually([&] { return speaker.speechRendered() >= 3 * twentyFrames; }));
}

TEST_F(VoiceInClass, TheInstructorSpeaksAsTheCoastStation) {
    Teaching desk(catalogue, server, *voice, speaker);
    auto* key = desk.findChild<QPushButton*>("station-talk");
    expectTheClassmateToHear([&](bool down) {
        down ? QTest::mousePress(key, Qt::LeftButton) : QTest::mouseRelease(key, Qt::LeftButton);
    });
    EXPECT_EQ(onTheAir.front().from, server.room().waters().cast.front().identity.name);
}

} // namespace
} // namespace kanal16
