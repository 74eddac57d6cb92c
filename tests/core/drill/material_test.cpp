#include "tests/core/drill/shipped_material.h"
#include "tests/support/input_errors.h"

#include <gmock/gmock.h>

namespace kanal16::drill {
namespace {

std::string refusalOfEdited(const std::string& path, const std::string& from, const std::string& to) {
    ContentFiles files = test::shippedContent();
    for (ContentFile& file : files) {
        if (file.path == path) {
            file.text.replace(file.text.find(from), from.size(), to);
            file.packed.clear();
        }
    }
    return test::refusalOf([&] { Material(files, test::shippedMaterial().books); });
}

TEST(Material, NamesTheFileLineAndCauseOfAMistake) {
    using testing::AllOf;
    using testing::HasSubstr;
    EXPECT_THAT(refusalOfEdited("drills/spelling.yaml", "Aegir", "Ägir"),
                AllOf(HasSubstr("drills/spelling.yaml, line 5"), HasSubstr("A to Z")));
    EXPECT_THAT(refusalOfEdited("drills/dictation.yaml", "{call-sign}", "{callsign}"),
                HasSubstr("{callsign} is not one of"));
    EXPECT_THAT(refusalOfEdited("drills/dictation.yaml", "{call-sign}", "{name}"), HasSubstr("only once"));
    EXPECT_THAT(refusalOfEdited("drills/phrases.yaml", "I am aground.", "I am sinking."),
                HasSubstr("two answers"));
    EXPECT_THAT(refusalOfEdited("drills/priority.yaml", "[gmdss-legacy", "[gmdss-old"),
                HasSubstr("gmdss-old"));
    EXPECT_THAT(refusalOfEdited("drills/places.yaml", "format: 1", "format: 2"), HasSubstr("format"));
}

TEST(Material, HasEnoughForEveryRuleBook) {
    const Material& material = test::shippedMaterial();
    for (const RuleBook& book : material.books.all()) {
        const auto holds = [&](const auto& one) { return one.scope.holdsFor(book); };
        EXPECT_GE(std::count_if(material.channelCases.begin(), material.channelCases.end(), holds), 18)
            << book.id;
        EXPECT_GE(std::count_if(material.priorityCases.begin(), material.priorityCases.end(), holds), 32)
            << book.id;
    }
    std::size_t phrases = 0;
    for (const PhraseGroup& group : material.phraseGroups)
        phrases += group.phrases.size();
    EXPECT_GE(phrases, 80U);
}

TEST(Material, NamesUseEveryLetterOften) {
    const std::string letters = upperCase(join(test::shippedMaterial().stock.names, ""));
    for (char letter = 'A'; letter <= 'Z'; ++letter)
        EXPECT_GE(std::count(letters.begin(), letters.end(), letter), 8) << letter;
}

TEST(Material, NoChannelIsBothRightAndWrong) {
    for (const ChannelCase& one : test::shippedMaterial().channelCases) {
        for (const Localised& right : one.right)
            EXPECT_THAT(one.wrong, testing::Not(testing::Contains(right))) << one.ask.english;
    }
}

} // namespace
} // namespace kanal16::drill
