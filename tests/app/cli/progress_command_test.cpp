#include "app/cli/command_line.h"
#include "tests/support/files.h"
#include "tests/support/scratch_home.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace kanal16::cli {
namespace {

class ProgressCommand : public testing::Test {
protected:
    ExitStatus kanal16(std::vector<std::string> arguments, const std::string& language = "en") {
        out.str({});
        errors.str({});
        arguments.insert(arguments.end(), {"--language", language});
        return run(std::move(arguments), {}, out, errors);
    }

    ExitStatus practise(const std::string& learner) {
        kanal16({"solve", "distress-fire", "--seed", "7"});
        const std::string script = home.write("script.txt", out.str());
        return kanal16({"play", "distress-fire", "--seed", "7", "--script", script, "--learner", learner});
    }

    nlohmann::json progress(std::vector<std::string> arguments) {
        arguments.insert(arguments.begin(), {"progress", "--json"});
        EXPECT_EQ(kanal16(arguments), ExitStatus::Done) << errors.str();
        return nlohmann::json::parse(out.str());
    }

    test::ScratchHome home;
    std::ostringstream out;
    std::ostringstream errors;
};

TEST_F(ProgressCommand, ListsAttemptsAndSkills) {
    practise("O'Brien; --");
    const auto shown = progress({"--learner", "o'brien; --"});
    EXPECT_EQ(shown["learner"], "O'Brien; --");
    ASSERT_EQ(shown["attempts"].size(), 1);
    EXPECT_EQ(shown["attempts"][0]["scenario"], "distress-fire");
    EXPECT_EQ(shown["attempts"][0]["seed"], 7);
    EXPECT_EQ(shown["attempts"][0]["verdict"], "pass");
    EXPECT_THAT(shown["skills"], testing::Contains(testing::Truly([](const nlohmann::json& skill) {
                    return skill["id"] == "say:distress" && skill["stage"] == "alone";
                })));
    EXPECT_TRUE(progress({"--learner", "O'Brien; --", "--attempt", "1"}).contains("journal"));
    kanal16({"progress", "--learner", "O'Brien; --"}, "de");
    EXPECT_THAT(out.str(), testing::HasSubstr("Heute üben"));
}

TEST_F(ProgressCommand, ExportsRenamesDeletesAndRestores) {
    practise("=1+1");
    progress({"--learner", "=1+1", "--csv", home.path("out.csv")});
    EXPECT_THAT(test::readFile(home.path("out.csv")), testing::HasSubstr("\r\n\"'=1+1\","));
    progress({"--learner", "=1+1", "--rename", "<b>x</b>"});
    progress({"--backup", home.path("backup.db")});
    progress({"--learner", "<b>x</b>", "--delete"});
    EXPECT_TRUE(progress({}).empty());
    progress({"--restore", home.path("backup.db")});
    EXPECT_EQ(progress({}).at(0)["name"], "<b>x</b>");
}

TEST_F(ProgressCommand, NamesTheLearnersThatThereAre) {
    practise("Anna");
    EXPECT_EQ(kanal16({"progress", "--learner", "Ana"}), ExitStatus::BadInput);
    EXPECT_THAT(errors.str(), testing::HasSubstr("no learner “Ana”. Choose from: Anna."));
    EXPECT_EQ(kanal16({"progress", "--delete"}), ExitStatus::BadInput);
}

TEST_F(ProgressCommand, ADamagedDatabaseIsNamedAndPracticeGoesOn) {
    const std::string rubbish(5000, 'x');
    const std::string database = home.write("progress.db", rubbish);
    EXPECT_EQ(practise("Anna"), ExitStatus::Done);
    EXPECT_THAT(errors.str(), testing::HasSubstr("not saved. " + database + " is damaged"));
    EXPECT_EQ(kanal16({"progress", "--learner", "Anna"}), ExitStatus::BadInput);
    EXPECT_EQ(test::readFile(database), rubbish);
    EXPECT_EQ(test::readFile(progress({"--start-afresh"})["kept"].get<std::string>()), rubbish);
    practise("Anna");
    EXPECT_EQ(progress({"--learner", "Anna"})["attempts"].size(), 1);
}

} // namespace
} // namespace kanal16::cli
