#include "tests/app/progress/store_fixture.h"

namespace kanal16::progress {
namespace {

TEST_F(StoreTest, ReadingMakesNoDatabase) {
    EXPECT_TRUE(store.learners().empty());
    EXPECT_EQ(store.summary("Anna").attempts, 0);
    EXPECT_FALSE(std::filesystem::exists(file));
    EXPECT_EQ(usualDatabase(), file);
}

TEST_F(StoreTest, GivesBackAllOfAnAttemptAndOfItsLearner) {
    study::Learner learner{
        "Jörg", "de-ubi", "inland", Language::German,
        Identity{"Möwe", "Motoryacht", CallSign::parse("DK4417"), Mmsi::parse("211604380")}};
    study::Attempt attempt = test::bungled({"distress-fire", "de-src", "", 4'000'000'000}, "'N", "'S");
    attempt.when = test::onDay(3);
    attempt.key = newAttemptKey();
    attempt.spoken = true;
    attempt.id = store.save(learner, attempt);
    SqliteStore later(file);
    EXPECT_TRUE(later.attempt("JÖRG", attempt.id) == attempt);
    EXPECT_TRUE(later.learner("jörg") == learner);
    later.put(anna);
    EXPECT_FALSE(later.attempt("Anna", attempt.id));
}

TEST_F(StoreTest, PagesThroughTheHistoryOfOneKind) {
    fill(5);
    store.save(anna, tried(study::skillOf(drill::Drill::Channels), 9));
    const auto ids = [&](const study::HistoryQuery& query) {
        std::vector<study::AttemptId> found;
        for (const study::Attempt& attempt : store.history("Anna", query))
            found.push_back(attempt.id);
        return found;
    };
    EXPECT_THAT(ids({.limit = 2}), testing::ElementsAre(6, 5));
    EXPECT_THAT(ids({.before = 5, .limit = 3}), testing::ElementsAre(4, 3, 2));
    EXPECT_THAT(ids({.activity = study::Activity::Drill}), testing::ElementsAre(6));
}

TEST_F(StoreTest, AnAttemptSavedAgainReplacesItselfWhereverItStands) {
    study::Attempt attempt = tried(distressCall, 0, 0);
    attempt.key = newAttemptKey();
    const study::AttemptId id = store.save(anna, attempt);
    for (const int score : {10, 20, 30, 40}) {
        attempt.score = score;
        EXPECT_EQ(store.save(anna, attempt), id);
        EXPECT_EQ(store.attempt("Anna", id)->score, score);
        expectSound();
        fill(score == 20 ? 2 : 0);
    }
    EXPECT_EQ(store.summary("Anna").attempts, 3);
    EXPECT_NE(store.save(test::learnerNamed("Ben"), attempt), id);
}

TEST_F(StoreTest, ALostSummaryIsWorkedOutAgain) {
    fill(3);
    const study::Summary before = store.summary("Anna");
    execute("UPDATE summaries SET summary = 'rubbish'");
    EXPECT_TRUE(store.summary("Anna") == before);
    fill(1);
    expectSound();
}

TEST_F(StoreTest, AwkwardNamesStayTextAndKeepToThemselves) {
    for (const std::string& name : test::awkwardNames)
        store.save(test::learnerNamed(name), tried(distressCall, 0));
    for (const std::string& name : test::awkwardNames) {
        EXPECT_EQ(store.learner(name)->name, name);
        EXPECT_EQ(store.history(name, {}).size(), 1);
    }
    store.exportCsv("=1+1", home.path("out.csv"), Language::English);
    EXPECT_THAT(test::readFile(home.path("out.csv")), testing::HasSubstr("\r\n\"'=1+1\",2026-05-01"));
    EXPECT_FALSE(store.learner("%"));
}

TEST_F(StoreTest, RenamesUnlessTheNameIsAnothers) {
    fill(2);
    store.put(test::learnerNamed("Ben"));
    EXPECT_EQ(troubleWith([&] { store.rename("Anna", "BEN"); }), Trouble::NameTaken);
    EXPECT_EQ(troubleWith([&] { store.rename("Cleo", "Dirk"); }), Trouble::NoSuchLearner);
    store.rename("Anna", "ANNA");
    store.rename("anna", "Änne");
    EXPECT_EQ(store.summary("Änne").attempts, 2);
    EXPECT_FALSE(store.learner("Anna"));
}

TEST_F(StoreTest, ADeletedLearnerLeavesNoTraceInTheFile) {
    fill(2);
    study::Attempt attempt = test::slipped("private-slip", 0);
    attempt.journal = "private words";
    store.save(test::learnerNamed("private name"), attempt);
    store.remove("private name");
    EXPECT_EQ(bytes().find("private"), std::string::npos);
    EXPECT_EQ(store.summary("Anna").attempts, 2);
    expectSound();
}

TEST_F(StoreTest, RestoresABackupAndKeepsWhatItReplaced) {
    fill(2);
    store.backUp(home.path("backup.db"));
    const std::string backup = test::readFile(home.path("backup.db"));
    fill(3);
    const auto kept = store.restore(home.path("backup.db"));
    EXPECT_EQ(store.summary("Anna").attempts, 2);
    EXPECT_EQ(SqliteStore(kept.value()).summary("Anna").attempts, 5);
    EXPECT_TRUE(test::readFile(home.path("backup.db")) == backup);
    fill(1);
    expectSound();
}

TEST_F(StoreTest, RestoresOntoANewComputer) {
    fill(2);
    store.backUp(home.path("backup.db"));
    SqliteStore other(home.path("new/folder/progress.db"));
    EXPECT_FALSE(other.restore(home.path("backup.db")));
    EXPECT_EQ(other.summary("Anna").attempts, 2);
}

TEST_F(StoreTest, RefusesABadBackupAndChangesNothing) {
    fill(2);
    const std::string before = bytes();
    const auto changed = [&](const std::string& name, const std::string& sql) {
        SQLite::Database(home.write(name, before), SQLite::OPEN_READWRITE).exec(sql);
        return home.path(name);
    };
    const std::vector<std::pair<std::string, Trouble>> backups{
        {home.path("absent.db"), Trouble::Missing},
        {home.path(""), Trouble::Missing},
        {file, Trouble::InUse},
        {home.write("empty.db", ""), Trouble::Foreign},
        {home.write("table.csv", std::string(500, 'x')), Trouble::Foreign},
        {home.write("cut.db", before.substr(0, before.size() / 2)), Trouble::Damaged},
        {changed("newer.db", "PRAGMA user_version = 99"), Trouble::Newer},
        {changed("other.db", "PRAGMA application_id = 7"), Trouble::Foreign},
        {changed("garbled.db", "UPDATE attempts SET help = 'plenty'"), Trouble::Damaged},
        {changed("orphans.db", "DELETE FROM learners"), Trouble::Damaged},
        {changed("no-records.db", "DROP TABLE records"), Trouble::Damaged}};
    for (const auto& backup : backups) {
        EXPECT_EQ(troubleWith([&] { store.restore(backup.first); }), backup.second) << backup.first;
        EXPECT_TRUE(bytes() == before) << backup.first;
    }
}

TEST_F(StoreTest, NeverExportsOverItsOwnDatabase) {
    fill(1);
    std::filesystem::create_symlink(file, home.path("link.csv"));
    EXPECT_EQ(troubleWith([&] { store.exportCsv("Anna", home.path("link.csv"), Language::English); }),
              Trouble::InUse);
    EXPECT_EQ(troubleWith([&] { store.backUp(file); }), Trouble::InUse);
    EXPECT_EQ(troubleWith([&] { store.backUp(home.path("no/folder.db")); }), Trouble::Unreachable);
    expectSound();
}

} // namespace
} // namespace kanal16::progress
