#include "app/hearing/openvino/whisper.h"

#include "app/hearing/openvino/graphs.h"

#include <nlohmann/json.hpp>
#include <openvino/runtime/core.hpp>

#include <cmath>
#include <sstream>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace kanal16::hearing {
namespace {

std::string contentsOf(const std::filesystem::path& path) {
    std::ostringstream text;
    if (!(text << std::ifstream(path, std::ios::binary).rdbuf()))
        throw std::runtime_error(path.filename().string() + " is missing or empty");
    return text.str();
}

WhisperShape shapeOf(const nlohmann::json& config, const nlohmann::json& generation) {
    WhisperShape shape{config.at("d_model"), config.at("decoder_layers"),
                       config.at("decoder_attention_heads"), generation.at("alignment_heads")};
    if (shape.heads == 0 || config.at("encoder_layers") != shape.layers ||
        config.at("num_mel_bins") != melBands)
        throw std::runtime_error("config.json describes another kind of network");
    return shape;
}

template <typename Number>
ov::Tensor viewOf(const Number* numbers, const ov::Shape& shape) {
    return {ov::element::from<Number>(), shape, const_cast<Number*>(numbers)};
}

std::span<const float> rowOf(const ov::Tensor& tensor, std::size_t row) {
    const std::size_t width = tensor.get_shape()[1];
    return {tensor.data<const float>() + row * width, width};
}

class OpenVinoNetwork final : public Network {
public:
    OpenVinoNetwork(Weights weights, const WhisperShape& shape, int threads)
        : width_(shape.width), silence_(4 * shape.layers), earlier_(2 * shape.layers) {
        ov::Core core;
        // Processors with narrower arithmetic would otherwise hear differently from the one that was
        // measured.
        const ov::AnyMap options{ov::hint::performance_mode(ov::hint::PerformanceMode::LATENCY),
                                 ov::hint::inference_precision(ov::element::f32),
                                 ov::hint::dynamic_quantization_group_size(0),
                                 ov::hint::enable_cpu_pinning(false),
                                 ov::inference_num_threads(threads),
                                 {"SNIPPETS_MODE", "DISABLE"}};
        ov::CompiledModel encoder = core.compile_model(encoderGraph(weights, shape), "CPU", options);
        encodeSilence(encoder.create_infer_request());
        // A whole window needs far more room than any piece will.
        encoder.release_memory();
        encoder_ = encoder.create_infer_request();
        decoder_ = core.compile_model(decoderGraph(weights, shape), "CPU", options).create_infer_request();
    }

    void encode(const Mel& mel) override {
        run(encoder_, mel);
        decoder_.set_input_tensor(4, viewOf(shares_.data(), {1, 1, 1, shares_.size()}));
        for (std::size_t i = 0; i < earlier_.size(); ++i)
            decoder_.set_input_tensor(plainInputs + i, encoder_.get_output_tensor(silence_.size() + i));
        parents_.clear();
    }

    std::vector<Prediction> decode(std::span<const Step> steps) override {
        const std::size_t known = parents_.size();
        // The engine prepares itself anew for each size that it meets, so there are few of them.
        const std::size_t room = (known / 32 + 1) * 32;
        const std::size_t columns = room + steps.size();
        std::vector<int> tokens, places, predicting;
        std::vector<float> mask(steps.size() * columns, -1e30F);
        for (const Step& step : steps) {
            const std::size_t row = tokens.size();
            parents_.push_back(step.after);
            int place = -1;
            for (auto seen = static_cast<int>(known + row); seen != Step::none;
                 seen = parents_[seen], ++place)
                mask[row * columns + seen + (std::cmp_less(seen, known) ? 0 : room - known)] = 0;
            if (step.predicts)
                predicting.push_back(static_cast<int>(row));
            tokens.push_back(step.token);
            places.push_back(place);
        }
        decoder_.set_input_tensor(0, viewOf(tokens.data(), {tokens.size()}));
        decoder_.set_input_tensor(1, viewOf(places.data(), {places.size()}));
        decoder_.set_input_tensor(2, viewOf(mask.data(), {1, 1, steps.size(), columns}));
        decoder_.set_input_tensor(3, viewOf(predicting.data(), {predicting.size()}));
        for (std::size_t i = 0; i < earlier_.size(); ++i) {
            earlier_[i].resize(std::max(earlier_[i].size(), columns * width_));
            decoder_.set_input_tensor(plainInputs + earlier_.size() + i,
                                      viewOf(earlier_[i].data(), {room, width_}));
        }
        decoder_.infer();

        for (std::size_t i = 0; i < earlier_.size(); ++i)
            std::copy_n(rowOf(decoder_.get_output_tensor(2 + i), 0).data(), steps.size() * width_,
                        &earlier_[i][known * width_]);
        std::vector<Prediction> predictions;
        for (std::size_t row = 0; row < predicting.size(); ++row)
            predictions.push_back(
                {rowOf(decoder_.get_output_tensor(0), row), rowOf(decoder_.get_output_tensor(1), row)});
        return predictions;
    }

private:
    static constexpr std::size_t plainInputs = 5;
    /// Silence is much the same all through, so one of its moments stands for so many.
    static constexpr std::size_t silenceStride = 10;

    void run(ov::InferRequest& encoder, const Mel& mel) {
        const std::size_t start = mel.frames / momentFrames;
        const std::size_t rest = (windowFrames / momentFrames - start) / silenceStride;
        shares_.assign(start, 0);
        shares_.resize(start + rest, std::log(static_cast<float>(silenceStride)));
        encoder.set_input_tensor(0, viewOf(mel.values.data(), {1, melBands, mel.frames}));
        encoder.set_input_tensor(1, viewOf(shares_.data(), {1, 1, 1, shares_.size()}));
        for (std::size_t i = 0; i < silence_.size(); ++i) {
            ov::Tensor rows(ov::element::f32, {rest, width_});
            for (std::size_t row = 0; row < rest; ++row)
                std::copy_n(rowOf(silence_[i], start / silenceStride + row).data(), width_,
                            rows.data<float>() + row * width_);
            encoder.set_input_tensor(2 + i, rows);
        }
        encoder.infer();
    }

    void encodeSilence(ov::InferRequest encoder) {
        run(encoder, {windowFrames, std::vector<float>(melBands * windowFrames, levelledSilence)});
        for (std::size_t i = 0; i < silence_.size(); ++i) {
            const ov::Tensor rows = encoder.get_output_tensor(i);
            const std::size_t kept = rows.get_shape()[0] / silenceStride;
            silence_[i] = ov::Tensor(ov::element::f32, {kept, width_});
            for (std::size_t row = 0; row < kept; ++row)
                std::ranges::copy(rowOf(rows, (row + 1) * silenceStride - 1),
                                  silence_[i].data<float>() + row * width_);
        }
    }

    std::size_t width_;
    ov::InferRequest encoder_, decoder_;
    std::vector<ov::Tensor> silence_; ///< each set of the encoder's keys and values, for a silent window
    std::vector<std::vector<float>> earlier_; ///< each layer's keys and values, a row for each step so far
    std::vector<float> shares_;
    std::vector<int> parents_;
};

} // namespace

Whisper loadWhisper(const std::filesystem::path& folder, int threads) {
    const std::string generation = contentsOf(folder / "generation_config.json");
    const auto config = nlohmann::json::parse(contentsOf(folder / "config.json"));
    Whisper whisper{Vocabulary(contentsOf(folder / "vocab.json"), generation),
                    std::make_unique<OpenVinoNetwork>(Weights(folder / "model.safetensors"),
                                                      shapeOf(config, nlohmann::json::parse(generation)),
                                                      threads)};
#ifdef __GLIBC__
    // Compiling leaves some hundred megabytes of freed memory with the process.
    malloc_trim(0);
#endif
    return whisper;
}

} // namespace kanal16::hearing
