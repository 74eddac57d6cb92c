#include "app/speaking/openvino/engine.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QStandardPaths>
#include <openvino/frontend/manager.hpp>
#include <openvino/op/add.hpp>
#include <openvino/op/constant.hpp>
#include <openvino/op/mod.hpp>
#include <openvino/op/parameter.hpp>
#include <openvino/op/random_uniform.hpp>
#include <openvino/op/reduce_max.hpp>
#include <openvino/op/subtract.hpp>
#include <openvino/runtime/core.hpp>

#include <mutex>

#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace kanal16 {
namespace {

/// Beside the model, or in the user's own cache when a school's models folder is read-only.
QString compiledFolderFor(const QString& modelFolder) {
    return QFileInfo(modelFolder).isWritable()
               ? modelFolder + QStringLiteral("/compiled")
               : QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) +
                     QStringLiteral("/kanal16/compiled");
}

/// A Piper network first makes a short description of the sound, a frame every 12 ms, and then the sound
/// itself. Run whole, it keeps about 150 MB for each second of its longest phrase. So it is cut in two, and
/// the second half works through the frames in windows of one size, which is also faster.
struct PiperHalves {
    static constexpr std::size_t window = 96;
    /// A frame's sound depends on its neighbours, so this many at a window's inner edges are thrown away.
    static constexpr std::size_t margin = 12;
    /// The engine keeps kernels for each length that it meets, and for short ones another copy of the
    /// weights. So phonemes and frames are filled up to a multiple of this. The network masks the filling.
    static constexpr std::int64_t lengthStep = 128;

    std::shared_ptr<ov::Model> describer; ///< gives the frames, and how many of them count
    std::shared_ptr<ov::Model> vocoder;
};

/// Left to guess, OpenVINO would try a damaged file on every reader that it has, and print their complaints.
std::shared_ptr<ov::Model> readOnnx(const QString& path) {
    const auto reader = ov::frontend::FrontEndManager().load_by_framework("onnx");
    return reader->convert(reader->load(path.toStdString()));
}

/// A voice varies from phrase to phrase by chance. With seeds, it does so in the same way after each loading,
/// so that what is measured with it can be repeated.
void seedChance(const ov::Model& whole) {
    std::uint64_t stream = 0;
    for (const auto& node : whole.get_ordered_ops()) {
        if (const auto draw = ov::as_type_ptr<ov::op::v8::RandomUniform>(node)) {
            draw->set_global_seed(16);
            draw->set_op_seed(++stream);
        }
    }
}

/// Returns the number of frames without the filling.
ov::Output<ov::Node> fillUpFrames(const ov::Model& whole) {
    namespace op = ov::op;
    for (const auto& node : whole.get_ops()) {
        if (!ov::is_type<op::v1::ReduceMax>(node))
            continue;
        const auto readers = node->output(0).get_target_inputs();
        const auto number = [&](std::int64_t value) {
            return op::v0::Constant::create(node->get_element_type(), {}, {value});
        };
        const auto over = std::make_shared<op::v1::Add>(node, number(PiperHalves::lengthStep - 1));
        const auto filled = std::make_shared<op::v1::Subtract>(
            over, std::make_shared<op::v1::Mod>(over, number(PiperHalves::lengthStep)));
        for (const ov::Input<ov::Node>& reader : readers)
            reader.replace_source_output(filled);
        return node;
    }
    throw std::runtime_error("it is not a Piper network");
}

PiperHalves cutInTwo(const std::shared_ptr<ov::Model>& whole) {
    seedChance(*whole);
    const ov::Output<ov::Node> length = fillUpFrames(*whole);
    for (const auto& node : whole->get_ops()) {
        if (node->get_input_size() != 2 ||
            node->get_input_node_ptr(1)->get_friendly_name() != "dec.conv_pre.weight")
            continue;
        const ov::Output<ov::Node> frames = node->input_value(0);
        const auto window = std::make_shared<ov::op::v0::Parameter>(
            ov::element::f32, ov::Shape{1, node->get_input_shape(1).at(1), PiperHalves::window});
        node->input(0).replace_source_output(window);
        return {std::make_shared<ov::Model>(ov::OutputVector{frames, length}, whole->get_parameters()),
                std::make_shared<ov::Model>(whole->get_results(), ov::ParameterVector{window})};
    }
    throw std::runtime_error("it is not a Piper network");
}

ov::CompiledModel compileHalf(ov::Core& core, const std::shared_ptr<ov::Model>& half, const QString& cache,
                              int threads) {
    ov::AnyMap options{ov::hint::performance_mode(ov::hint::PerformanceMode::LATENCY),
                       ov::hint::inference_precision(ov::element::f32), ov::hint::enable_cpu_pinning(false),
                       ov::inference_num_threads(threads)};
    try {
        ov::AnyMap cached = options;
        cached.insert(ov::cache_dir(cache.toStdString()));
        return core.compile_model(half, "CPU", cached);
    } catch (const std::exception&) {
        // A full disk only costs time.
        return core.compile_model(half, "CPU", options);
    }
}

/// Reading and compiling a network leaves some hundred megabytes of freed memory with the process.
void returnFreedMemory() {
#ifdef __GLIBC__
    malloc_trim(0);
#endif
}

class OpenVinoPiper final : public Piper {
public:
    OpenVinoPiper(const QString& network, const QJsonObject& config, int threads, Transcriber transcribe)
        : transcribe_(transcribe), sampleRate_(config["audio"]["sample_rate"].toInt()),
          espeakVoice_(config["espeak"]["voice"].toString().toStdString()),
          inference_(config["inference"].toObject()), phonemeIds_(config["phoneme_id_map"].toObject()) {
        if (sampleRate_ < 8'000 || sampleRate_ > 48'000 || espeakVoice_.empty() ||
            !phonemeIds_.contains(u"^"))
            throw std::runtime_error("its .json file does not describe a Piper voice");
        ov::Core core;
        const PiperHalves halves = cutInTwo(readOnnx(network));
        const QString cache = compiledFolderFor(QFileInfo(network).path());
        describer_ = compileHalf(core, halves.describer, cache, threads).create_infer_request();
        vocoder_ = compileHalf(core, halves.vocoder, cache, threads).create_infer_request();
        // The first run takes twice as long as the others.
        soundOf(framesOf("ˈəʊvə.", 1));
    }

    int sampleRate() const override { return sampleRate_; }

    audio::Samples speak(const Phrase& phrase, double tempo) override {
        const std::string phonemes = transcribe_(phrase, espeakVoice_);
        const std::lock_guard lock(mutex_);
        return soundOf(framesOf(phonemes, tempo));
    }

private:
    struct Frames {
        ov::Tensor values;
        std::size_t length; ///< without the filling
    };

    Frames framesOf(const std::string& phonemes, double tempo) {
        std::vector<std::int64_t> ids = idsOf(phonemes);
        const std::int64_t said = std::ssize(ids);
        constexpr std::int64_t step = PiperHalves::lengthStep;
        ids.resize((said + step - 1) / step * step);
        // Less whim in the lengths than the voices ask for: it lets them swallow short words such as digits.
        const std::vector<float> scales{setting("noise_scale", 0.667),
                                        setting("length_scale", 1) / static_cast<float>(tempo),
                                        std::min(setting("noise_w", 0.8), 0.333F)};
        setInput("input", {1, ids.size()}, ids);
        setInput("input_lengths", {1}, std::vector<std::int64_t>{said});
        setInput("scales", {scales.size()}, scales);
        describer_.infer();
        return {describer_.get_output_tensor(0),
                static_cast<std::size_t>(*describer_.get_output_tensor(1).data<std::int64_t>())};
    }

    template <typename Value>
    void setInput(const std::string& name, const ov::Shape& shape, const std::vector<Value>& values) {
        ov::Tensor tensor(ov::element::from<Value>(), shape);
        std::copy(values.begin(), values.end(), tensor.data<Value>());
        describer_.set_tensor(name, tensor);
    }

    audio::Samples soundOf(const Frames& frames) {
        constexpr std::size_t window = PiperHalves::window;
        const std::size_t channels = frames.values.get_shape().at(1);
        const std::size_t stride = frames.values.get_shape().at(2);
        const std::size_t length = std::min(frames.length, stride);
        ov::Tensor input = vocoder_.get_input_tensor();
        audio::Samples sound;
        for (std::size_t done = 0; done < length;) {
            const std::size_t first = done == 0 ? 0 : done - PiperHalves::margin;
            const std::size_t count = std::min(window, length - first);
            std::fill_n(input.data<float>(), input.get_size(), 0.0F);
            for (std::size_t channel = 0; channel < channels; ++channel)
                std::copy_n(frames.values.data<const float>() + channel * stride + first, count,
                            input.data<float>() + channel * window);
            vocoder_.infer();
            const ov::Tensor output = vocoder_.get_output_tensor();
            const std::size_t perFrame = output.get_size() / window;
            const std::size_t end = first + count == length ? length : first + window - PiperHalves::margin;
            const auto* samples = output.data<const float>();
            sound.insert(sound.end(), samples + (done - first) * perFrame,
                         samples + (end - first) * perFrame);
            done = end;
        }
        return sound;
    }

    float setting(const char* name, double otherwise) const {
        return static_cast<float>(inference_[QLatin1String(name)].toDouble(otherwise));
    }

    /// The voices were trained on a start mark, the phonemes and an end mark, with padding between them all.
    std::vector<std::int64_t> idsOf(const std::string& phonemes) const {
        const auto idOf = [this](QChar symbol) { return phonemeIds_[QString(symbol)][0].toInteger(); };
        std::vector<std::int64_t> ids{idOf(u'^'), idOf(u'_')};
        for (const QChar symbol : QString::fromStdString(phonemes).normalized(QString::NormalizationForm_D)) {
            if (phonemeIds_.contains(QString(symbol)))
                ids.insert(ids.end(), {idOf(symbol), idOf(u'_')});
        }
        ids.push_back(idOf(u'$'));
        return ids;
    }

    Transcriber transcribe_;
    int sampleRate_;
    std::string espeakVoice_;
    QJsonObject inference_;
    QJsonObject phonemeIds_;
    ov::InferRequest describer_;
    ov::InferRequest vocoder_;
    std::mutex mutex_;
};

} // namespace

void kanal16LoadPiper(const QString& network, const QJsonObject& config, int threads, Transcriber transcribe,
                      std::unique_ptr<Piper>& voice) {
    voice = std::make_unique<OpenVinoPiper>(network, config, threads, transcribe);
    returnFreedMemory();
}

} // namespace kanal16
