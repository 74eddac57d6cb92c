#include "app/audio/wav.h"
#include "core/dsc/modem.h"
#include "core/dsc/receiver.h"
#include "tests/app/audio/wav_bytes.h"
#include "tests/core/dsc/sample_calls.h"
#include "tests/support/files.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace kanal16::audio {
namespace {

/// Straight lines between the samples: a poor resampler, whose distortion the receiver must bear.
Samples stretched(const Samples& samples, double factor) {
    Samples result(static_cast<std::size_t>(static_cast<double>(samples.size() - 1) * factor));
    for (std::size_t i = 0; i < result.size(); ++i) {
        const double place = static_cast<double>(i) / factor;
        const auto before = static_cast<std::size_t>(place);
        const auto share = static_cast<float>(place - static_cast<double>(before));
        result[i] = (1 - share) * samples[before] + share * samples[before + 1];
    }
    return result;
}

class OffAirRecordings : public testing::Test {
protected:
    void SetUp() override {
        if (!test::outsideData("dsc/vhf-calls.json"))
            GTEST_SKIP() << test::noOutsideData;
    }

    template <typename Change>
    static void expectAllDecodeAfter(Change change) {
        const auto list = *test::outsideData("dsc/vhf-calls.json");
        int recordings = 0;
        for (const auto& entry : nlohmann::json::parse(test::readFile(list))) {
            if (entry["audio"].is_null())
                continue;
            ++recordings;
            SCOPED_TRACE(entry["name"].dump());
            expectCall(change(readWav(list.parent_path() / std::string(entry["audio"]))), entry);
        }
        EXPECT_GE(recordings, 15);
    }

    static void expectCall(const Recording& recording, const nlohmann::json& entry) {
        const auto heard = dsc::receive(recording.channels, recording.sampleRate);
        ASSERT_EQ(heard.size(), 1U);
        EXPECT_EQ(heard[0].message.symbols, entry["symbols"].get<dsc::Symbols>());
        EXPECT_EQ(heard[0].message.expansion, entry.value("expansion_symbols", dsc::Symbols{}));
        EXPECT_EQ(heard[0].copies, entry["valid_calls_in_audio"].get<int>());
        EXPECT_NEAR(heard[0].seconds, entry["phasing_starts_s"].get<double>(), 0.005);
    }
};

TEST_F(OffAirRecordings, DecodeToTheirSymbols) {
    expectAllDecodeAfter([](const Recording& recording) { return recording; });
}

TEST_F(OffAirRecordings, DecodeAtOtherRatesAndDepthsOnOneSideOfAStereoFile) {
    const std::pair<int, int> forms[] = {{11'025, SF_FORMAT_PCM_U8},
                                         {16'000, SF_FORMAT_ULAW},
                                         {44'100, SF_FORMAT_PCM_24},
                                         {48'000, SF_FORMAT_FLOAT}};
    for (const auto& form : forms) {
        SCOPED_TRACE(form.first);
        expectAllDecodeAfter([&](const Recording& recording) {
            const Samples right =
                stretched(recording.mono(), static_cast<double>(form.first) / recording.sampleRate);
            return parseWav(
                fileBytes({form.first, {Samples(right.size()), right}}, SF_FORMAT_WAV | form.second),
                "stereo.wav");
        });
    }
}

TEST(Minimodem, ReadsOurAudio) {
    const QString program = QStandardPaths::findExecutable("minimodem");
    if (program.isEmpty())
        GTEST_SKIP() << "minimodem is not installed, so no other modem checked our audio.";

    for (const dsc::Call& call : {dsc::sample::alert(), dsc::sample::routine()}) {
        const dsc::Message message = dsc::encode(call);
        Samples sound = dsc::modulate(dsc::burstBits(message), 48'000);
        sound.insert(sound.begin(), 4800, 0);
        sound.insert(sound.end(), 4800, 0);
        const QTemporaryDir folder;
        const QString path = folder.filePath("call.wav");
        writeWav(path.toStdString(), {48'000, {sound}});

        QProcess modem;
        modem.start(program,
                    {"--rx", "1200", "-M", "1300", "-S", "2100", "--binary-raw", "10", "-q", "-f", path});
        ASSERT_TRUE(modem.waitForFinished());
        const std::string heard = modem.readAllStandardOutput().replace('\n', "").toStdString();

        std::string sent;
        for (const bool bit : dsc::burstBits(message))
            sent += bit ? '1' : '0';
        EXPECT_THAT(heard, testing::HasSubstr(sent.substr(dsc::dotBits)));
    }
}

} // namespace
} // namespace kanal16::audio
