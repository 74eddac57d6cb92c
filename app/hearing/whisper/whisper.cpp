#include "app/hearing/whisper/whisper.h"

#include "app/hearing/whisper/decoder.h"

#include <nlohmann/json.hpp>

#include <sstream>

namespace kanal16::hearing {
namespace {

std::string contentsOf(const std::filesystem::path& path) {
    std::ostringstream text;
    if (!(text << std::ifstream(path, std::ios::binary).rdbuf()))
        throw std::runtime_error(path.filename().string() + " is missing or empty");
    return text.str();
}

WhisperShape shapeOf(const nlohmann::json& config, const nlohmann::json& generation) {
    WhisperShape shape{config.at("d_model"), config.at("decoder_layers"), config.at("vocab_size"),
                       generation.at("alignment_heads")};
    const std::size_t heads = config.at("decoder_attention_heads");
    const auto exists = [&](const auto& head) { return head.first < shape.layers && head.second < heads; };
    if (shape.width != heads * KeyValueCache::headWidth || config.at("encoder_layers") != shape.layers ||
        config.at("num_mel_bins") != melBands || shape.followingHeads.empty() ||
        !std::ranges::all_of(shape.followingHeads, exists))
        throw std::runtime_error("config.json describes another kind of network");
    return shape;
}

class WhisperNetwork final : public Network {
public:
    WhisperNetwork(Weights weights, const WhisperShape& shape, std::size_t threads)
        : pool_(threads), encoder_(weights, shape, pool_), decoder_(weights, shape, pool_) {}

    void encode(const Mel& mel) override {
        sound_ = &encoder_.encode(mel);
        decoder_.forgetSteps();
    }

    std::vector<Prediction> decode(std::span<const DecoderStep> steps) override {
        return decoder_.decode(steps, *sound_);
    }

private:
    ThreadPool pool_;
    Encoder encoder_;
    Decoder decoder_;
    const Encoded* sound_ = nullptr;
};

} // namespace

Whisper loadWhisper(const std::filesystem::path& folder, int threads) {
    // A step of the decoder has no more parts than this.
    constexpr unsigned mostThreads = 8;
    const std::string generation = contentsOf(folder / "generation_config.json");
    const WhisperShape shape =
        shapeOf(nlohmann::json::parse(contentsOf(folder / "config.json")), nlohmann::json::parse(generation));
    Vocabulary vocabulary(contentsOf(folder / "vocab.json"), generation);
    if (std::cmp_greater_equal(vocabulary.end(), shape.tokens))
        throw std::runtime_error("vocab.json belongs to another network");
    return {std::move(vocabulary),
            std::make_unique<WhisperNetwork>(
                Weights(folder / "model.safetensors"), shape,
                std::min(mostThreads, threads > 0 ? threads : std::thread::hardware_concurrency()))};
}

} // namespace kanal16::hearing
