#include "app/classroom/client.h"
#include "app/classroom/server.h"
#include "app/classroom/voice_codec.h"
#include "tests/support/eventually.h"
#include "tests/support/files.h"
#include "tests/support/input_errors.h"
#include "tests/support/scratch_home.h"

#include <QTest>
#include <gmock/gmock.h>

#include <cmath>
#include <numeric>

namespace kanal16::classroom {
namespace {

using testing::HasSubstr;

struct Pupil : Client {
    Pupil(const Server& server, const std::string& name, const std::string& code = {})
        : Client({server.addresses().first().toStdString(), code.empty() ? server.code() : code, name}) {
        connect(this, &Client::told, [this](const Notice& notice) {
            if (const auto* display = std::get_if<notice::Display>(&notice))
                set = display->snapshot;
        });
        connect(this, &Client::heard, [this](const QByteArray& frame) { frames.push_back(frame); });
        connect(this, &Client::ended, [this](const QString& message) { parting = message.toStdString(); });
    }

    std::optional<radio::Snapshot> set;
    std::vector<QByteArray> frames;
    std::string parting;
};

class Served : public testing::Test {
protected:
    test::ScratchHome home;
    Library library{test::shippedContent()};
    exam::Catalogue catalogue{test::shippedContent(), library};
    Server::Options loopback{{QHostAddress::LocalHost, 0}};
    std::unique_ptr<Server> server = std::make_unique<Server>(
        catalogue, classroom::Setup{"Harbour school", "itu", "soft-key", 1}, loopback);
};

TEST_F(Served, TheCodeIsTakenInAnyCaseAndAWrongOneIsRefusedInWords) {
    const Pupil anna(*server, "Anna", lowerCase(server->code()));
    const Pupil eve(*server, "Eve", server->code() == "0000-0000" ? "1111-1111" : "0000-0000");
    ASSERT_TRUE(test::eventually([&] { return anna.isSeated() && !eve.parting.empty(); }));
    EXPECT_THAT(eve.parting, HasSubstr("not the code"));
    EXPECT_THAT(test::refusalOf([&] { const Pupil mistyped(*server, "Ben", "12"); }), HasSubstr("eight"));
    server->end();
    ASSERT_TRUE(test::eventually([&] { return !anna.parting.empty(); }));
    EXPECT_THAT(anna.parting, HasSubstr("has ended"));
}

TEST_F(Served, AVoiceArrivesWholeThroughOpus) {
    Pupil anna(*server, "Anna");
    const Pupil ben(*server, "Ben");
    ASSERT_TRUE(test::eventually([&] { return anna.set && ben.set; }));
    constexpr int rate = 16'000;
    std::vector<float> tone(rate);
    for (std::size_t at = 0; at < tone.size(); ++at)
        tone[at] = 0.3F * std::sin(static_cast<float>(at) * 0.2F);
    const std::vector<QByteArray> sent = VoiceEncoder(rate).add(tone);
    anna.send(request::Work{radio::KeyDown{radio::Key::PushToTalk}});
    for (const QByteArray& frame : sent)
        anna.sendSound(frame);
    ASSERT_TRUE(test::eventually([&] { return ben.frames.size() == sent.size(); }));
    VoiceDecoder decoder(rate);
    std::vector<float> heard;
    for (const QByteArray& frame : ben.frames)
        std::ranges::copy(decoder.decode(frame), std::back_inserter(heard));
    const auto energy = [](const std::vector<float>& sound) {
        return std::inner_product(sound.begin(), sound.end(), sound.begin(), 0.0);
    };
    EXPECT_EQ(heard.size(), tone.size());
    EXPECT_NEAR(energy(heard) / energy(tone), 1, 0.3);
}

TEST_F(Served, AMessageFarPastTheLimitIsRefusedWhileTheClassGoesOn) {
    Pupil anna(*server, "Anna");
    Pupil eve(*server, "Eve");
    ASSERT_TRUE(test::eventually([&] { return anna.set && eve.set; }));
    eve.send(request::ScriptLine{std::string(2'000'000, 'a')});
    ASSERT_TRUE(test::eventually([&] { return !eve.parting.empty(); }));
    EXPECT_THAT(eve.parting, HasSubstr("too large"));
    anna.send(request::ScriptLine{"tune 72"});
    EXPECT_TRUE(test::eventually([&] { return anna.set->channel == Channel(72); }));
}

TEST_F(Served, SeatsFindAResumedClassByThemselvesButNoOtherAtItsAddress) {
    Pupil anna(*server, "Anna");
    ASSERT_TRUE(test::eventually([&] { return anna.set.has_value(); }));
    anna.send(request::ScriptLine{"tune 72"});
    ASSERT_TRUE(test::eventually([&] { return anna.set->channel == Channel(72); }));
    const QString path = server->path();
    const ListenAddress address = ListenAddress::parse(server->addresses().first().toStdString());
    EXPECT_THAT(test::refusalOf([&] { const Server twice(catalogue, path, loopback); }),
                testing::Not(testing::IsEmpty()));
    server.reset();
    anna.set.reset();
    server = std::make_unique<Server>(catalogue, path, loopback);
    ASSERT_TRUE(test::eventually([&] { return anna.set.has_value(); }));
    EXPECT_EQ(anna.set->channel, Channel(72));

    server.reset();
    server = std::make_unique<Server>(catalogue, classroom::Setup{"Another", "itu", "soft-key", 1},
                                      Server::Options{address});
    ASSERT_TRUE(test::eventually([&] { return !anna.parting.empty(); }));
    EXPECT_THAT(anna.parting, HasSubstr("Another class"));
}

TEST(Beacon, AClassIsFoundByItsName) {
    const Beacon beacon(QStringLiteral("Törn <b>2</b>"), {QHostAddress::LocalHost, 4711}, 0);
    const Finder finder({QHostAddress::LocalHost}, beacon.port());
    QStringList found;
    QObject::connect(&finder, &Finder::found,
                     [&](const QString& name, const QString& address) { found << name << address; });
    ASSERT_TRUE(test::eventually([&] { return !found.isEmpty(); }));
    EXPECT_EQ(found.join(u' ').toStdString(), "Törn <b>2</b> 127.0.0.1:4711");
}

} // namespace
} // namespace kanal16::classroom
