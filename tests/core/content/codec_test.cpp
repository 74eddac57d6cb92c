#include "core/content/codec.h"
#include "tests/support/input_errors.h"

#include <gmock/gmock.h>

#include <random>

namespace kanal16::codec {
namespace {

enum class Rig { Sloop, Ketch };
constexpr auto namesOf(Rig) {
    return std::to_array<std::string_view>({"sloop", "ketch"});
}

struct Boat {
    std::string name;
    Rig rig = Rig::Sloop;
    std::vector<std::vector<int>> sails;
    std::optional<unsigned> crew;
    bool aground = false;

    bool operator==(const Boat&) const = default;
};

void code(Node& node, Boat& boat) {
    node.format(1);
    node("name", boat.name);
    node("rig", boat.rig);
    node("sails", boat.sails);
    node("crew", boat.crew);
    node.sparse("aground", boat.aground);
}

using testing::HasSubstr;

TEST(Codec, ARecordOutlivesNewMembersInBothDirections) {
    const std::string old = R"({"format":1,"name":"Möwe","rig":"ketch","sails":[[1,2]]})";
    const Boat boat{"Möwe", Rig::Ketch, {{1, 2}}};
    EXPECT_EQ(fromText<Boat>(old, "boat"), boat);
    EXPECT_EQ(toText(boat), old);
    EXPECT_EQ(fromText<Boat>(std::string(old).insert(1, R"("keel":{"depth":[2]},)"), "boat"), boat);
    const Boat full{"Möwe", Rig::Sloop, {}, 3, true};
    EXPECT_EQ(fromText<Boat>(toText(full), "boat"), full);
}

TEST(Codec, ARefusalNamesTheRecordTheMemberAndTheCause) {
    const std::string text = toText(Boat{"Anna", Rig::Sloop, {{7}}, 3});
    const auto refusalWith = [&](const std::string& old, const std::string& other) {
        return test::refusalOf(
            [&] { fromText<Boat>(std::string(text).replace(text.find(old), old.size(), other), "boat"); });
    };
    EXPECT_EQ(refusalWith("\"name\"", "\"title\""), "This boat is damaged: name: it is missing.");
    EXPECT_THAT(refusalWith("sloop", "junk"), HasSubstr("rig: \"junk\" is none of sloop, ketch"));
    EXPECT_THAT(refusalWith("[7]", "[\"7\"]"), HasSubstr("sails: a value of the wrong type"));
    EXPECT_THAT(refusalWith("[7]", "[7.5]"), HasSubstr("whole number"));
    EXPECT_THAT(refusalWith(":3", ":-3"), HasSubstr("crew: the number is out of range"));
    EXPECT_THAT(refusalWith(":1,", ":2,"), HasSubstr("newer version"));
    EXPECT_THAT(refusalWith("[7]", std::string(100'000, '[')), HasSubstr("too many parts"));
    for (std::size_t length = 0; length < text.size(); ++length)
        EXPECT_THAT(refusalWith(text, text.substr(0, length)), HasSubstr("damaged"));
}

TEST(Codec, BytesThatAreNoUtf8DoNotKeepARecordFromBeingSaved) {
    EXPECT_EQ(fromText<Boat>(toText(Boat{"a\xff"}), "boat").name, "a\uFFFD");
}

TEST(Codec, AnySeriesComesBackFromItsChanges) {
    std::mt19937 chance(16); // NOLINT(cert-msc32-c,cert-msc51-cpp,bugprone-random-generator-seed)
    std::vector<Boat> series(1);
    while (series.size() < 500) {
        Boat boat = series.back();
        boat.sails.resize(chance() % 3 == 0 ? chance() % 12 : boat.sails.size(), {1000, 2000, 3000, 4000});
        if (!boat.sails.empty())
            boat.sails[chance() % boat.sails.size()].resize(chance() % 6, static_cast<int>(chance() % 9));
        boat.crew = chance() % 4 == 0 ? std::nullopt : std::optional<unsigned>(chance() % 2);
        boat.aground = chance() % 2 == 0;
        series.push_back(std::move(boat));
    }
    const std::string text = Document([&](Node& node) { node.member("all").changes(series); }).text();
    std::vector<Boat> read;
    Document(text, {}).read([&](Node& node) { node.member("all").changes(read); });
    EXPECT_TRUE(read == series);
    EXPECT_LT(text.size(), Document([&](Node& node) { node("all", series); }).text().size() * 6 / 10);
}

} // namespace
} // namespace kanal16::codec
