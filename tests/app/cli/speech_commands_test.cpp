#include "app/audio/wav.h"
#include "app/cli/command_line.h"
#include "tests/support/scratch_home.h"
#include "tests/support/scratch_models.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

#include <sstream>

namespace kanal16::cli {
namespace {

using testing::HasSubstr;

class SpeechCommands : public testing::Test {
protected:
    ExitStatus call(std::vector<std::string> arguments) {
        out.str({});
        errors.str({});
        return run(
            std::move(arguments), [](const WindowRequest&) { return ExitStatus::Failed; }, out, errors);
    }
    nlohmann::json printed() const { return nlohmann::json::parse(out.str()); }

    test::ScratchHome home;
    test::ScratchModels noModels;
    std::ostringstream out;
    std::ostringstream errors;
    const std::string wav = home.path("station.wav");
};

TEST_F(SpeechCommands, SpeakNeedsNoDownload) {
    ASSERT_EQ(call({"speak", "Petrel DK4417, channel 06", "--wav", wav, "--json"}), ExitStatus::Done);
    EXPECT_EQ(printed()["voice"], "espeak");
    EXPECT_EQ(printed()["spoken"], "petrel, delta kilo four, four one seven, channel zero six.");
    const double seconds = audio::readWav(wav).seconds();
    EXPECT_NEAR(printed()["seconds"], seconds, 0.01);

    ASSERT_EQ(call({"speak", "Petrel DK4417, channel 06", "--wav", wav, "--slow"}), ExitStatus::Done);
    EXPECT_GT(audio::readWav(wav).seconds(), 1.5 * seconds);
}

TEST_F(SpeechCommands, SpeakNamesWhatItCannotDoAndWritesNothing) {
    const std::vector<std::pair<std::vector<std::string>, std::string>> cases{
        {{"speak", " ", "--wav", wav}, "nothing to say"},
        {{"speak", std::string(5000, '7'), "--wav", wav}, "ten minutes"},
        {{"speak", "over", "--wav", wav, "--voice", "nobody"}, "no voice \"nobody\""},
        {{"speak", "over", "--wav", wav, "--voice", "en_US-john-medium"}, "en_US-john-medium"},
        {{"speak", "over", "--wav", home.path("gone/station.wav")}, "there is no such folder"},
    };
    for (const auto& [arguments, cause] : cases) {
        EXPECT_EQ(call(arguments), ExitStatus::BadInput) << cause;
        EXPECT_THAT(errors.str(), HasSubstr(cause));
    }
    EXPECT_FALSE(std::filesystem::exists(wav));
}

TEST_F(SpeechCommands, ModelsAreListedAndCopied) {
    const std::string name = "de_DE-thorsten-medium";
    ASSERT_EQ(call({"models", "list", "--json"}), ExitStatus::Done);
    EXPECT_EQ(printed()[0]["id"], "whisper-base");
    EXPECT_EQ(printed()[0]["state"], "missing");

    home.write("stick/" + name + ".onnx.json", "{}");
    EXPECT_EQ(call({"models", "install", name, "--from", home.path("stick")}), ExitStatus::BadInput);
    EXPECT_THAT(errors.str(), HasSubstr(name + ".onnx is not there"));
    home.write("stick/" + name + ".onnx", "weights");
    EXPECT_EQ(call({"models", "install", name, "--from", home.path("stick"), "--json"}), ExitStatus::Done);
    EXPECT_EQ(printed()[0]["state"], "installed");

    EXPECT_EQ(call({"models", "install", "whisper-huge"}), ExitStatus::BadInput);
    EXPECT_THAT(errors.str(), HasSubstr("There are: whisper-base"));
}

} // namespace
} // namespace kanal16::cli
