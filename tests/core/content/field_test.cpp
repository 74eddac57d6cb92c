#include "core/content/field.h"
#include "core/content/localised.h"
#include "tests/support/files.h"
#include "tests/support/input_errors.h"

#include <gmock/gmock.h>

#include <regex>
#include <set>

namespace kanal16 {
namespace {

using test::refusalOf;
using testing::HasSubstr;

Field yaml(const std::string& text) {
    return Field::fromYaml({"own.yaml", text});
}

TEST(Field, KeepsLeadingZerosAndIgnoresTheCaseOfKeys) {
    EXPECT_EQ(yaml("MMSI: 002111240")["mmsi"].text(), "002111240");
}

TEST(Field, NamesFileLineAndFieldOfABadValue) {
    EXPECT_EQ(refusalOf([] { yaml("a: 1\ncrew:\n  persons: many")["crew"]["persons"].integer(1, 9); }),
              "own.yaml, line 3: persons: \"many\" is not a whole number from 1 to 9");
}

TEST(Field, NamesAMisspeltKeyAndTheRightOnes) {
    EXPECT_EQ(refusalOf([] {
                  yaml("id: x\ntitel: y").allowOnly({"id", "title"});
              }),
              "own.yaml, line 2: titel: unknown field; here you can use: id, title");
}

TEST(Field, RefusesWhatCouldGrowWithoutBound) {
    EXPECT_THAT(refusalOf([] { yaml("a: &x [1, 2]\nb: [*x, *x]"); }), HasSubstr("line 2: aliases"));
    EXPECT_THAT(refusalOf([] { yaml(std::string(100, '[') + std::string(100, ']')); }),
                HasSubstr("nested more than 32"));
    EXPECT_THAT(refusalOf([] { yaml("a: " + std::string(maxContentFileBytes, 'x')); }), HasSubstr("1 MB"));
}

TEST(Field, RefusesAKeyGivenTwiceAndANewerFormat) {
    EXPECT_THAT(refusalOf([] { yaml("id: a\nID: b"); }), HasSubstr("line 2: \"ID\" stands here twice"));
    EXPECT_THAT(refusalOf([] { yaml("format: 2").requireFormat(1); }), HasSubstr("needs a newer Kanal16"));
}

TEST(Field, GivesTheLineOfBrokenJsonAndOfABadJsonValue) {
    EXPECT_THAT(refusalOf([] { Field::fromJson("{\n\"a\": 1,\n\"b\": }", "facts.json"); }),
                HasSubstr("facts.json, line 3: this is not valid JSON"));
    EXPECT_THAT(
        refusalOf([] { Field::fromJson("{\n\"a\": 1,\n\"b\": 99\n}", "facts.json", 10)["b"].integer(0, 9); }),
        HasSubstr("line 12: b:"));
}

TEST(Blanks, AreFilledOnceAndNeverFromTheirValues) {
    EXPECT_EQ(fillIn("{a} and {b} and {c}", {{"a", "{b}"}, {"b", "x"}}), "{b} and x and {c}");
}

TEST(Messages, HaveTheSameBlanksInBothLanguages) {
    const auto blanksOf = [](const std::string& text) {
        const std::regex blank(R"(\{[a-z-]+\})");
        return std::set<std::string>(std::sregex_token_iterator(text.begin(), text.end(), blank), {});
    };
    const auto files = filesIn(test::shippedContent(), "messages");
    ASSERT_FALSE(files.empty());
    for (const ContentFile* file : files) {
        const Field document = Field::fromYaml(*file);
        for (const Field& entry : document.entries()) {
            const Localised sentence = Localised::from(entry);
            EXPECT_EQ(blanksOf(sentence.english), blanksOf(sentence.german)) << entry.key();
        }
    }
}

} // namespace
} // namespace kanal16
