#include "app/files/write_error.h"
#include "app/storage/exam_file.h"
#include "tests/support/full_disk.h"
#include "tests/support/scratch_home.h"

#include <gtest/gtest.h>

namespace kanal16 {
namespace {

TEST(ExamFile, KeepsEachLearnersSittingUntilItIsRemoved) {
    const test::ScratchHome home;
    EXPECT_FALSE(ExamFile("Ada").load());
    ExamFile("Ada").save("first");
    ExamFile("Ada").save("zweite Prüfung");
    ExamFile("Bo").save("other");
    EXPECT_EQ(ExamFile("Ada").load(), "zweite Prüfung");
    ExamFile("Ada").remove();
    EXPECT_FALSE(ExamFile("Ada").load());
    EXPECT_EQ(ExamFile("Bo").load(), "other");
}

TEST(ExamFile, StaysInTheDataFolderWhateverTheName) {
    const test::ScratchHome home;
    for (const char* name : {"", "../../x", "CON", "<b>x</b>", "%1"}) {
        const ExamFile file(name);
        file.save(name);
        EXPECT_EQ(QFileInfo(file.path()).canonicalPath(),
                  QFileInfo(QString::fromStdString(home.path("sittings"))).canonicalFilePath());
    }
}

TEST(ExamFile, SaysWhenItCannotSave) {
    const test::ScratchHome home;
    home.write("sittings", "a file where the folder belongs");
    EXPECT_THROW(ExamFile("Ada").save("state"), WriteError);
}

TEST(ExamFile, KeepsTheLastStateOnAFullDisk) {
    if (!test::FullDisk::canBeHad)
        GTEST_SKIP() << test::FullDisk::whyNot;
    const test::ScratchHome home;
    ExamFile("Ada").save("first");
    {
        const test::FullDisk full;
        EXPECT_THROW(ExamFile("Ada").save("second"), WriteError);
    }
    EXPECT_EQ(ExamFile("Ada").load(), "first");
}

TEST(ExamFile, SetsAsideWithoutOverwriting) {
    const test::ScratchHome home;
    const ExamFile file("Ada");
    for (const char* state : {"one", "two"}) {
        file.save(state);
        file.setAside();
        EXPECT_FALSE(file.load());
    }
    EXPECT_EQ(QDir(QFileInfo(file.path()).path()).entryList(QDir::Files).size(), 2);
}

} // namespace
} // namespace kanal16
