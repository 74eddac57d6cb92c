#include "app/audio/wav.h"

#include "core/content/input_error.h"
#include "tests/app/audio/wav_bytes.h"

#include <QTemporaryDir>
#include <gmock/gmock.h>

#include <cmath>
#include <limits>
#include <sstream>

namespace kanal16::audio {
namespace {

using testing::FloatNear;
using testing::Pointwise;

constexpr int pcm16 = SF_FORMAT_WAV | SF_FORMAT_PCM_16;

Samples wave(double step) {
    Samples samples(5001);
    for (std::size_t i = 0; i < samples.size(); ++i)
        samples[i] = static_cast<float>(std::sin(step * static_cast<double>(i)) / 2);
    return samples;
}

auto isRefused(const std::string& name, const std::string& cause) {
    return testing::ThrowsMessage<InputError>(
        testing::AllOf(testing::StartsWith(name + ": "), testing::HasSubstr(cause)));
}

void expectRefusal(const std::string& bytes, const std::string& cause) {
    EXPECT_THAT([&] { parseWav(bytes, "call.wav"); }, isRefused("call.wav", cause))
        << bytes.size() << " bytes";
}

std::string withSoundSize(std::string bytes, std::uint32_t size) {
    for (int i = 0; i < 4; ++i)
        bytes[bytes.find("data") + 4 + i] = static_cast<char>(size >> 8 * i);
    return bytes;
}

TEST(Wav, EveryCommonDepthAndHeaderIsRead) {
    const Recording written{44'100, {wave(0.1), wave(0.2), wave(0.3)}};
    const int containers[] = {SF_FORMAT_WAV, SF_FORMAT_WAVEX, SF_FORMAT_RF64,
                              int{SF_FORMAT_WAV} | SF_ENDIAN_BIG};
    for (const int container : containers) {
        for (const int depth : {SF_FORMAT_PCM_U8, SF_FORMAT_PCM_16, SF_FORMAT_PCM_24, SF_FORMAT_PCM_32,
                                SF_FORMAT_FLOAT, SF_FORMAT_DOUBLE, SF_FORMAT_ULAW, SF_FORMAT_ALAW}) {
            SCOPED_TRACE(testing::Message() << std::hex << (container | depth));
            const Recording read = parseWav(fileBytes(written, container | depth), "call.wav");
            EXPECT_EQ(read.sampleRate, 44'100);
            ASSERT_EQ(read.channels.size(), 3U);
            EXPECT_THAT(read.channels[2], Pointwise(FloatNear(0.02F), written.channels[2]));
        }
    }
}

TEST(Wav, WhatIsWrittenIsReadBackWithoutWrappingRound) {
    const QTemporaryDir folder;
    const std::string path = folder.filePath("Übung 1.wav").toStdString();
    writeWav(path, {8000, {{0.5F, 2, -2}, {0, 0.25F, 0}}});
    const Recording read = readWav(path);
    EXPECT_DOUBLE_EQ(read.seconds(), 3.0 / 8000);
    EXPECT_THAT(read.channels.at(0), Pointwise(FloatNear(1e-4F), Samples{0.5F, 1, -1}));
    EXPECT_THAT(read.channels.at(1), Pointwise(FloatNear(1e-4F), Samples{0, 0.25F, 0}));
}

TEST(Wav, AFileCutOffAnywhereIsCalledTruncated) {
    const std::string whole = fileBytes({8000, {Samples(20)}}, pcm16);
    for (std::size_t length = 4; length < whole.size(); ++length)
        expectRefusal(whole.substr(0, length), "truncated");
}

TEST(Wav, AFileWrittenToAPipeIsReadToItsEnd) {
    const std::string whole = fileBytes({8000, {wave(0.1)}}, pcm16);
    for (const std::uint32_t size : {0x7FFF'F000U, 0xFFFF'FFFFU})
        EXPECT_EQ(parseWav(withSoundSize(whole, size), "call.wav").channels.at(0).size(), 5001U);
}

TEST(Wav, EmptyForeignAndDamagedFilesAreToldApart) {
    expectRefusal("", "empty");
    expectRefusal("MAYDAY MAYDAY MAYDAY", "not a WAV file");
    expectRefusal("RIFF1234AVI LIST", "not a WAV file");
    expectRefusal(fileBytes({8000, {wave(0.1)}}, SF_FORMAT_AIFF | SF_FORMAT_PCM_16), "not a WAV file");
    expectRefusal(fileBytes({8000, {Samples()}}, pcm16), "holds no sound");

    std::string unknownEncoding = fileBytes({8000, {wave(0.1)}}, pcm16);
    unknownEncoding[20] = 'x';
    expectRefusal(unknownEncoding, "unknown encoding");
}

TEST(Wav, LimitsAreNamed) {
    expectRefusal(fileBytes({4000, {wave(0.1)}}, pcm16), "4000 Hz, and only 6000 to 384000 Hz");
    expectRefusal(fileBytes({8000, std::vector(17, Samples(1))}, pcm16), "17 channels, and the limit is 16");

    constexpr std::uint32_t tenMinutes = 600 * 6000;
    const std::string header = fileBytes({6000, {Samples()}}, SF_FORMAT_WAV | SF_FORMAT_PCM_U8);
    const auto lasting = [&](std::uint32_t size) {
        return withSoundSize(header, size) + std::string(size, '\x80');
    };
    EXPECT_DOUBLE_EQ(parseWav(lasting(tenMinutes), "call.wav").seconds(), 600);
    expectRefusal(lasting(tenMinutes + 2), "10 min 1 s, and the limit is 10 minutes");
}

TEST(Wav, APathThatCannotBeUsedIsNamed) {
    const QTemporaryDir folder;
    const std::string missing = folder.filePath("nowhere/call.wav").toStdString();
    EXPECT_THAT([&] { readWav(missing); }, isRefused(missing, "cannot read"));
    EXPECT_THAT(
        [&] {
            writeWav(missing, {8000, {wave(0.1)}});
        },
        testing::ThrowsMessage<InputError>(testing::HasSubstr(missing + ": there is no such folder")));
    EXPECT_THAT([&] { readWav(folder.path().toStdString()); },
                isRefused(folder.path().toStdString(), "folder"));
}

TEST(Wav, SamplesThatAreNoNumbersBecomeSilence) {
    const Recording broken{
        8000, {{0.5F, std::numeric_limits<float>::quiet_NaN(), std::numeric_limits<float>::infinity()}}};
    EXPECT_EQ(parseWav(fileBytes(broken, SF_FORMAT_WAV | SF_FORMAT_FLOAT), "call.wav").channels.at(0),
              (Samples{0.5F, 0, 0}));
}

TEST(Wav, IsConvertedBlockByBlockToWhatTheWholeWouldGive) {
    Recording written{384'000, {Samples(100'000), Samples(100'000)}};
    for (std::size_t i = 0; i < 100'000; ++i)
        written.channels[1][i] = static_cast<float>(std::sin(0.01 * static_cast<double>(i)));
    const std::string bytes = fileBytes(written, SF_FORMAT_WAV | SF_FORMAT_FLOAT);
    const auto opened = [&] {
        WavReader reader(std::make_unique<std::istringstream>(bytes), "call.wav");
        reader.convertTo(16'000);
        return reader;
    };
    EXPECT_LT(opened().nextBlock().at(1).size(), 1000U);
    EXPECT_THAT(opened().readAll().channels.at(1),
                Pointwise(FloatNear(1e-5F), resampled(written.channels[1], 384'000, 16'000)));
}

TEST(Recording, MonoIsNotWeakenedByADeadOrInvertedChannel) {
    const Samples voice = wave(0.1);
    EXPECT_EQ((Recording{8000, {Samples(voice.size()), voice}}).mono(), voice);
    EXPECT_EQ((Recording{8000, {voice, wave(-0.1)}}).mono(), voice);
    EXPECT_EQ((Recording{8000, {{1, 0}, {0.5F, 0.5F}}}).mono(), (Samples{0.75F, 0.25F}));
}

} // namespace
} // namespace kanal16::audio
