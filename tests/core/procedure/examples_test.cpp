#include "core/procedure/model_answer.h"
#include "tests/core/procedure/grading.h"

#include <gtest/gtest.h>

namespace kanal16::test {
namespace {

TEST(Examples, EveryProcedureOnACardHasARightAndAWrongOne) {
    for (const Task& task : everyTask()) {
        EXPECT_FALSE(task.procedure->rightExamples.empty()) << task.name();
        EXPECT_FALSE(task.procedure->wrongExamples.empty()) << task.name();
    }
}

TEST(Examples, AreGradedAsTheirBookSays) {
    for (const Task& task : everyTask()) {
        for (const std::string& text : task.procedure->rightExamples)
            EXPECT_EQ(faultsOf(task.grade(text)), Faults{}) << task.name() << ": " << text;
        for (const WrongExample& example : task.procedure->wrongExamples) {
            EXPECT_EQ(faultsOf(task.grade(example.text)), Faults{faultName(example.element, example.kind)})
                << task.name() << ": " << example.text;
        }
    }
}

TEST(Examples, AreRecognisedWithoutBeingTold) {
    for (const Task& task : everyTask()) {
        const Facts& facts = task.procedure->exampleFacts;
        std::vector<std::string> texts = task.procedure->rightExamples;
        texts.push_back(ModelAnswer(shippedBooks(), *task.book, facts).of(*task.procedure));
        for (const std::string& text : texts) {
            const Grade result = grade(text, shippedBooks(), *task.book, nullptr, facts);
            // Where a routine call may say everything once, it sounds just like further traffic.
            const bool soundAlike = (task.book->id == "itu" || task.book->id == "uk-src") &&
                                    task.procedure->priority == Priority::Routine;
            EXPECT_TRUE(result.procedure == task.procedure->id || soundAlike)
                << task.name() << " taken for " << result.procedure << ": " << text;
            EXPECT_EQ(faultsOf(result), Faults{}) << task.name() << ": " << text;
        }
    }
}

} // namespace
} // namespace kanal16::test
