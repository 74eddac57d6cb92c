#include "tests/app/progress/store_fixture.h"

#include <sqlite3.h>
#include <unistd.h>

namespace kanal16::progress {
namespace {

/// While it lives, SQLite's writes fail as on a full disk, after so many have gone through.
class FullDisk {
public:
    explicit FullDisk(int writes) {
        writesLeft = writes;
        replaceWrites(reinterpret_cast<sqlite3_syscall_ptr>(&write));
    }
    FullDisk(const FullDisk&) = delete;
    ~FullDisk() { replaceWrites(nullptr); }

private:
    static void replaceWrites(sqlite3_syscall_ptr by) {
        sqlite3_vfs* system = sqlite3_vfs_find(nullptr);
        for (const char* call : {"pwrite", "pwrite64"})
            system->xSetSystemCall(system, call, by);
    }

    static ssize_t write(int descriptor, const void* data, size_t size, off_t offset) {
        if (writesLeft-- > 0)
            return pwrite(descriptor, data, size, offset);
        errno = ENOSPC;
        return -1;
    }

    static inline int writesLeft = 0;
};

class TroubleTest : public StoreTest {
protected:
    /// By a program that starts now.
    void expectEveryWriteRefused(Trouble trouble) {
        const std::string before = bytes();
        EXPECT_EQ(troubleWith([&] { SqliteStore(file).save(anna, tried(distressCall, 9)); }), trouble);
        EXPECT_EQ(troubleWith([&] { SqliteStore(file).put(test::learnerNamed("Ben")); }), trouble);
        EXPECT_EQ(troubleWith([&] { SqliteStore(file).remove("Anna"); }), trouble);
        EXPECT_TRUE(bytes() == before);
    }
};

TEST_F(TroubleTest, ANewerDatabaseIsLeftAloneEvenByARestore) {
    fill(2);
    store.backUp(home.path("backup.db"));
    execute("PRAGMA user_version = 99");
    const std::string before = bytes();
    expectEveryWriteRefused(Trouble::Newer);
    EXPECT_EQ(troubleWith([&] { store.learners(); }), Trouble::Newer);
    EXPECT_EQ(troubleWith([&] { store.restore(home.path("backup.db")); }), Trouble::Newer);
    EXPECT_EQ(troubleWith([&] { store.setAsideIfDamaged(); }), Trouble::Newer);
    EXPECT_TRUE(bytes() == before);
}

TEST_F(TroubleTest, AnotherProgramsDatabaseIsLeftAlone) {
    execute("CREATE TABLE recipes (name)");
    expectEveryWriteRefused(Trouble::Foreign);
}

TEST_F(TroubleTest, DamageToAnyPageIsFoundBeforeAnythingIsWritten) {
    constexpr std::size_t page = 4096;
    fill(3);
    const std::string sound = bytes();
    std::vector<std::string> damaged{"x", sound.substr(0, 50), sound.substr(0, sound.size() - page)};
    for (std::size_t start = 0; start < sound.size(); start += page)
        damaged.push_back(std::string(sound).replace(start, page, page, '\x5A'));
    for (const std::string& content : damaged) {
        home.write("progress.db", content);
        expectEveryWriteRefused(Trouble::Damaged);
    }
}

TEST_F(TroubleTest, ADamagedDatabaseSpoilsNoBackupAndIsKeptWhenReplaced) {
    fill(2);
    store.backUp(home.path("backup.db"));
    EXPECT_FALSE(store.setAsideIfDamaged());
    const std::string damaged = bytes().substr(0, 9000);
    home.write("progress.db", damaged);
    EXPECT_EQ(troubleWith([&] { store.backUp(home.path("backup.db")); }), Trouble::Damaged);
    const auto kept = store.restore(home.path("backup.db"));
    EXPECT_TRUE(test::readFile(kept.value()) == damaged);
    EXPECT_EQ(store.summary("Anna").attempts, 2);
}

TEST_F(TroubleTest, AReadOnlyDatabaseOrFolderCanStillBeRead) {
    using std::filesystem::perm_options;
    constexpr auto writing = std::filesystem::perms(0222);
    fill(2);
    for (const std::string& path : {file, home.path("")}) {
        std::filesystem::permissions(path, writing, perm_options::remove);
        expectEveryWriteRefused(Trouble::ReadOnly);
        EXPECT_EQ(store.summary("Anna").attempts, 2);
        std::filesystem::permissions(path, writing, perm_options::add);
    }
}

TEST_F(TroubleTest, ADiskThatFillsAtAnyWriteLosesNothing) {
    fill(2);
    int writes = 0;
    const auto save = [&] {
        const FullDisk disk(writes);
        store.save(anna, tried(distressCall, 9));
    };
    for (; const auto trouble = troubleWith(save); ++writes) {
        ASSERT_EQ(trouble, Trouble::DiskFull);
        ASSERT_EQ(store.summary("Anna").attempts, 2);
        expectSound();
    }
    EXPECT_GT(writes, 10);
    EXPECT_EQ(store.summary("Anna").attempts, 3);
}

TEST_F(TroubleTest, ARestoreOntoAFullDiskLeavesTheDatabaseAsItWas) {
    fill(1);
    store.backUp(home.path("backup.db"));
    fill(1);
    int writes = 0;
    const auto restore = [&] {
        const FullDisk disk(writes);
        store.restore(home.path("backup.db"));
    };
    for (; const auto trouble = troubleWith(restore); writes += 5) {
        ASSERT_EQ(trouble, Trouble::DiskFull);
        ASSERT_EQ(store.summary("Anna").attempts, 2);
    }
    EXPECT_GT(writes, 10);
    EXPECT_EQ(store.summary("Anna").attempts, 1);
    expectSound();
}

TEST_F(TroubleTest, ALockThatIsNeverGivenUpIsReported) {
    fill(1);
    SQLite::Database other(file, SQLite::OPEN_READWRITE);
    other.exec("BEGIN EXCLUSIVE");
    SqliteStore impatient(file, {.patience = std::chrono::milliseconds(20)});
    EXPECT_EQ(troubleWith([&] { impatient.save(anna, tried(distressCall, 1)); }), Trouble::Busy);
    EXPECT_EQ(troubleWith([&] { impatient.setAsideIfDamaged(); }), Trouble::Busy);
}

TEST(StoreError, EveryTroubleIsExplainedInBothLanguages) {
    const Phrasebook& phrases = test::shippedCatalogue().library.books.phrases();
    for (const std::string_view name : namesOf(Trouble{})) {
        const study::StoreError error(*fromName<Trouble>(name), "<culprit>", "detail");
        EXPECT_THAT(error.explain(phrases, Language::English), testing::HasSubstr("<culprit>"));
        EXPECT_THAT(error.explain(phrases, Language::German), testing::HasSubstr("<culprit>"));
        EXPECT_NE(error.explain(phrases, Language::English), error.explain(phrases, Language::German));
    }
}

} // namespace
} // namespace kanal16::progress
