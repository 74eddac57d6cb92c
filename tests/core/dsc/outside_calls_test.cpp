#include "core/content/text.h"
#include "core/dsc/fields.h"
#include "core/dsc/framer.h"
#include "core/dsc/nmea.h"
#include "core/dsc/symbols.h"
#include "tests/core/dsc/sample_calls.h"
#include "tests/support/files.h"

#include <gtest/gtest.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace kanal16::dsc {
namespace {

class OutsideCalls : public testing::Test {
protected:
    void SetUp() override {
        const auto path = test::outsideData("dsc/vhf-calls.json");
        if (!path)
            GTEST_SKIP() << test::noOutsideData;
        calls = nlohmann::json::parse(test::readFile(*path));
        ASSERT_FALSE(calls.empty());
    }

    nlohmann::json calls;
};

TEST_F(OutsideCalls, EncodeToTheirBitsAndBack) {
    for (const auto& entry : calls) {
        SCOPED_TRACE(entry["name"].get<std::string>());
        const auto symbols = entry["symbols"].get<Symbols>();
        EXPECT_EQ(interleave(symbols), entry["wire"].get<Symbols>());

        const Bits bits = toBits(interleave(symbols));
        std::string text;
        for (const bool bit : bits)
            text += bit ? '1' : '0';
        EXPECT_EQ(text, entry["wire_bits"].get<std::string>());
        EXPECT_EQ(findFrames(toSoftBits(bits)).at(0).message.symbols, symbols);
    }
}

TEST_F(OutsideCalls, ComeBackFromTheirMeaning) {
    for (const auto& entry : calls) {
        SCOPED_TRACE(entry["name"].get<std::string>());
        const Message message{entry["symbols"].get<Symbols>(), entry.value("expansion_symbols", Symbols{})};
        const auto call = decode(message);
        ASSERT_TRUE(call);
        const auto meaning = entry["meaning"].get<std::string>();
        EXPECT_NE(meaning.find("from " + call->from.digits()), std::string::npos);
        // Some stations name the channel twice, and we send it once.
        if (meaning.find("in both elements") == std::string::npos) {
            EXPECT_EQ(encode(*call), message);
        }
    }
}

std::vector<std::string> nmeaFieldsOf(const std::string& sentence) {
    std::vector<std::string> fields;
    std::istringstream stream(sentence.substr(0, sentence.find('*')) + ',');
    for (std::string field; std::getline(stream, field, ',');)
        fields.push_back(field);
    return fields;
}

/// The alert, relay or position report that a `$CDDSC` sentence tells of.
Call callTold(const std::vector<std::string>& fields, std::string_view finerDigits) {
    const auto natureIn = [&](std::size_t field) { return static_cast<Nature>(std::stoi(fields.at(field))); };
    Call call{.kind = CallKind::DistressAlert,
              .from = *parseIdentity(fields[2]),
              .position = parsePosition(fields[6], finerDigits),
              .time = TimeOfDay::parse(fields[7])};
    if (fields[1] == "12") {
        call.nature = natureIn(4);
    } else if (fields[1] == "16") {
        call.kind = CallKind::DistressRelay;
        call.casualty = parseIdentity(fields[8]);
        call.nature = natureIn(9);
    } else {
        call.kind = CallKind::PositionRequest;
        call.to = sample::yacht();
        call.reply = Reply::Able;
    }
    return call;
}

/// An alert has a category, names no other casualty and asks for no reply.
bool hasStandardForm(const std::vector<std::string>& fields) {
    return fields[1] != "12" || (fields[3] == "12" && fields[8].empty() && fields[10] == "S");
}

TEST_F(OutsideCalls, NmeaSentencesInTheStandardFormAreReproduced) {
    const std::string table = test::readFile(test::outsideData("dsc/nmea.tsv").value());
    std::vector<std::string> told;
    int reproduced = 0;
    for (const std::string_view line : split(table, '\n')) {
        const auto columns = split(line, '\t');
        const std::string sentence(columns.at(0));
        const auto fields = nmeaFieldsOf(sentence);
        std::string ours;
        if (fields[0] == "$CDDSC") {
            told = fields;
            if (columns.at(1) != "yes" || !hasStandardForm(fields))
                continue;
            ours = nmeaSentences(callTold(told, "")).at(0);
        } else if (fields[0] == "$CDDSE") {
            ours = nmeaSentences(callTold(told, fields.at(6))).at(1);
        } else {
            continue;
        }
        EXPECT_EQ(ours, sentence);
        ++reproduced;
    }
    EXPECT_GE(reproduced, 5);
}

} // namespace
} // namespace kanal16::dsc
