#include "app/progress/home_store.h"
#include "app/settings/settings.h"
#include "app/storage/exam_file.h"
#include "tests/support/scratch_home.h"

#include <gmock/gmock.h>

namespace kanal16::progress {
namespace {

class BrokenOffExam : public testing::Test {
protected:
    void SetUp() override {
        for (const std::string name : {"Anna", "Ben"}) {
            store.put({name, "", "itu"});
            ExamFile(name).save("unreadable");
            ExamFile(name).setAside();
            ExamFile(name).save("of " + name);
        }
        Settings{.ownShip = Identity{"Tordalk"}, .learner = "Anna"}.save();
    }
    qsizetype filesKept() const {
        return QDir(QString::fromStdString(home.path("sittings"))).entryList(QDir::Files).size();
    }

    test::ScratchHome home;
    HomeStore store;
};

TEST_F(BrokenOffExam, FollowsItsLearnerThroughEachRenaming) {
    for (const auto& [from, to] : {std::pair{"aNNa", "Cleo"}, {"Cleo", "CLEO"}, {"cleo", "CLEO"}}) {
        store.rename(from, to);
        EXPECT_EQ(ExamFile(to).load(), "of Anna");
        EXPECT_EQ(Settings::load().learner, to);
    }
    EXPECT_EQ(ExamFile("Anna").load(), std::nullopt);
    EXPECT_EQ(filesKept(), 4);
    store.remove("Cleo");
    EXPECT_EQ(filesKept(), 2);
}

TEST_F(BrokenOffExam, GoesWithItsLearnerAndLeavesTheOthers) {
    store.remove("ANNA");
    EXPECT_EQ(filesKept(), 2);
    EXPECT_EQ(ExamFile("Ben").load(), "of Ben");
    EXPECT_EQ(Settings::load(), Settings());
}

TEST_F(BrokenOffExam, StaysWhereItIsWhenTheNewNameIsTaken) {
    EXPECT_THROW(store.rename("Anna", "ben"), study::StoreError);
    EXPECT_EQ(ExamFile("Anna").load(), "of Anna");
    EXPECT_EQ(ExamFile("Ben").load(), "of Ben");
}

TEST_F(BrokenOffExam, ThatNoOneOwnsIsNotHandedToWhoeverTakesTheName) {
    ExamFile("Cleo").save("of someone long gone");
    ExamFile("Anna").remove();
    store.rename("Anna", "Cleo");
    EXPECT_EQ(ExamFile("Cleo").load(), std::nullopt);
}

} // namespace
} // namespace kanal16::progress
