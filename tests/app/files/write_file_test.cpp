#include "app/files/write_file.h"

#include "app/files/ini_file.h"
#include "tests/support/files.h"
#include "tests/support/full_disk.h"
#include "tests/support/input_errors.h"
#include "tests/support/scratch_home.h"

#include <QBuffer>
#include <QSettings>
#include <gmock/gmock.h>

#include <filesystem>

namespace kanal16 {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class Writing : public testing::Test {
protected:
    QString at(const std::string& name) const { return QString::fromStdString(home.path(name)); }
    std::string held(const std::string& name) const { return test::readFile(home.path(name)); }
    QStringList names() const {
        return QDir(at("")).entryList(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot);
    }
    std::string refusalOfWriting(const std::string& name, const QByteArray& bytes = "new") const {
        return test::refusalOf([&] { writeFile(at(name), bytes); });
    }

    test::ScratchHome home;
};

class WritingOnAFullDisk : public Writing {
protected:
    void SetUp() override {
        if (!test::FullDisk::canBeHad)
            GTEST_SKIP() << test::FullDisk::whyNot;
    }
    static std::string refusalWithRoomFor(unsigned bytes, const std::function<void()>& write) {
        const test::FullDisk full(bytes);
        return test::refusalOf(write);
    }
};

TEST_F(Writing, ReplacesTheFileAndLeavesNothingElse) {
    home.write("Prüfung.csv", "a longer, older text");
    writeFile(at("Prüfung.csv"), "new");
    EXPECT_EQ(held("Prüfung.csv"), "new");

    QByteArray large(3'000'000, 'x');
    QBuffer source(&large);
    ASSERT_TRUE(source.open(QIODevice::ReadOnly));
    writeFile(at("Prüfung.csv"), source);
    requireWritablePath(at("Prüfung.csv"));
    requireWritablePath(at("other.csv"));
    EXPECT_EQ(QFileInfo(at("Prüfung.csv")).size(), large.size());
    EXPECT_THAT(names(), ElementsAre("Prüfung.csv"));
}

TEST_F(Writing, NamesTheFileAndEachCause) {
    home.write("folder/locked", "old");
    QFile::setPermissions(at("folder/locked"), QFileDevice::ReadOwner);
    EXPECT_THAT(refusalOfWriting("folder/locked"),
                AllOf(HasSubstr("locked: "), HasSubstr("write-protected")));
    EXPECT_EQ(held("folder/locked"), "old");
    EXPECT_THAT(refusalOfWriting("folder"), HasSubstr("a folder, not a file"));
    EXPECT_THAT(refusalOfWriting("nowhere/file"), HasSubstr("no such folder"));
    EXPECT_THROW(requireWritablePath(at("nowhere/file")), WriteError);
    writeFile(at("now/here/file"), "new", {.makeFolder = true});
    EXPECT_EQ(held("now/here/file"), "new");
}

TEST_F(WritingOnAFullDisk, KeepsTheOldFileWhereverTheRoomEnds) {
    home.write("results.csv", "old");
    for (const unsigned size : {1U, 100U, 20'000U, 300'000U}) {
        for (const unsigned room : {0U, size / 2, size - 1}) {
            EXPECT_THAT(
                refusalWithRoomFor(room, [&] { writeFile(at("results.csv"), QByteArray(size, 'x')); }),
                HasSubstr("larger than the system allows"));
            EXPECT_EQ(held("results.csv"), "old");
            EXPECT_THAT(names(), ElementsAre("results.csv"));
        }
    }
}

TEST_F(Writing, ADeviceIsWrittenToAndNeverReplaced) {
    if (!QFile::exists("/dev/full"))
        GTEST_SKIP() << "This system has no /dev/full.";
    EXPECT_THAT(test::refusalOf([] { writeFile("/dev/full", "new"); }), HasSubstr("the disk is full"));
    EXPECT_TRUE(std::filesystem::is_character_file("/dev/full"));
}

#ifdef Q_OS_UNIX
TEST_F(Writing, ALinkStaysALinkAndASecretIsItsOwnersAlone) {
    home.write("real", "old");
    ASSERT_TRUE(QFile::link(at("real"), at("link")));
    writeFile(at("link"), "new");
    EXPECT_EQ(held("real"), "new");
    writeFile(at("secret"), "key", {.ownerOnly = true});
    using std::filesystem::perms;
    EXPECT_EQ(std::filesystem::status(home.path("secret")).permissions(),
              perms::owner_read | perms::owner_write);
}
#endif

TEST_F(Writing, AnIniFileKeepsTheValuesThatAreNotChanged) {
    home.write("settings.ini", "[later]\nlist=a, b\n[window]\npage=course\n");
    const QByteArray geometry("\0\xff\n", 3);
    changeIniFile(at("settings.ini"), [&](QSettings& file) {
        file.setValue("window/page", "Prüfung, @1");
        file.setValue("window/geometry", geometry);
    });
    EXPECT_THAT(names(), ElementsAre("settings.ini"));
    const QSettings file(at("settings.ini"), QSettings::IniFormat);
    EXPECT_THAT(file.value("later/list").toStringList(), ElementsAre("a", "b"));
    EXPECT_EQ(file.value("window/page").toString(), "Prüfung, @1");
    EXPECT_EQ(file.value("window/geometry").toByteArray(), geometry);
}

TEST_F(WritingOnAFullDisk, KeepsTheOldSettingsWhereverTheRoomEnds) {
    const std::string old = "[window]\npage=course\n";
    home.write("settings.ini", old);
    const auto change = [&] {
        changeIniFile(at("settings.ini"), [](QSettings& file) { file.setValue("window/theme", "light"); });
    };
    for (unsigned room = 0; room < old.size() + 11; room += 2) {
        EXPECT_THAT(refusalWithRoomFor(room, change), HasSubstr("settings.ini: ")) << room;
        EXPECT_EQ(held("settings.ini"), old);
        EXPECT_THAT(names(), ElementsAre("settings.ini"));
    }
}

} // namespace
} // namespace kanal16
