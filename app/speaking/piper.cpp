#include "app/speaking/piper.h"

#ifdef KANAL16_OPENVINO

#include "app/speaking/espeak.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <openvino/runtime/core.hpp>

#include <mutex>

namespace kanal16 {
namespace {

/// Beside the model, or in the user's own cache when a school's models folder is read-only.
QString compiledFolderFor(const QString& modelFolder) {
    return QFileInfo(modelFolder).isWritable()
               ? modelFolder + QStringLiteral("/compiled")
               : QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) +
                     QStringLiteral("/kanal16/compiled");
}

ov::CompiledModel compileVoice(const QString& network, int threads) {
    ov::Core core;
    ov::AnyMap options{ov::hint::performance_mode(ov::hint::PerformanceMode::LATENCY),
                       ov::hint::inference_precision(ov::element::f32), ov::hint::enable_cpu_pinning(false),
                       ov::inference_num_threads(threads)};
    // Nearly every phrase has a length of its own, so kernels kept for each length would only fill the
    // memory.
    options["CPU_RUNTIME_CACHE_CAPACITY"] = 0;
    try {
        ov::AnyMap cached = options;
        cached.insert(ov::cache_dir(compiledFolderFor(QFileInfo(network).path()).toStdString()));
        return core.compile_model(network.toStdString(), "CPU", cached);
    } catch (const std::exception&) {
        // A full disk only costs time.
        return core.compile_model(network.toStdString(), "CPU", options);
    }
}

class OpenVinoPiper final : public Piper {
public:
    OpenVinoPiper(const QString& network, const QJsonObject& config, int threads)
        : sampleRate_(config["audio"]["sample_rate"].toInt()),
          espeakVoice_(config["espeak"]["voice"].toString().toStdString()),
          inference_(config["inference"].toObject()), phonemeIds_(config["phoneme_id_map"].toObject()) {
        if (sampleRate_ < 8'000 || sampleRate_ > 48'000 || espeakVoice_.empty() ||
            !phonemeIds_.contains(u"^"))
            throw std::runtime_error("its .json file does not describe a Piper voice");
        compiled_ = compileVoice(network, threads);
    }

    int sampleRate() const override { return sampleRate_; }

    audio::Samples speak(const Phrase& phrase, double tempo) override {
        std::vector<std::int64_t> ids = idsOf(espeak::transcribe(phrase, espeakVoice_));
        auto count = static_cast<std::int64_t>(ids.size());
        std::int64_t firstSpeaker = 0;
        // Less whim in the lengths than the voices ask for: it lets them swallow short words such as digits.
        std::array<float, 3> scales{setting("noise_scale", 0.667),
                                    setting("length_scale", 1) / static_cast<float>(tempo),
                                    std::min(setting("noise_w", 0.8), 0.333F)};

        const std::lock_guard lock(mutex_);
        ov::InferRequest request = compiled_.create_infer_request();
        request.set_tensor("input", ov::Tensor(ov::element::i64, {1, ids.size()}, ids.data()));
        request.set_tensor("input_lengths", ov::Tensor(ov::element::i64, {1}, &count));
        request.set_tensor("scales", ov::Tensor(ov::element::f32, {scales.size()}, scales.data()));
        if (compiled_.inputs().size() > 3)
            request.set_tensor("sid", ov::Tensor(ov::element::i64, {1}, &firstSpeaker));
        request.infer();
        const ov::Tensor sound = request.get_output_tensor(0);
        const auto* samples = sound.data<const float>();
        return {samples, samples + sound.get_size()};
    }

private:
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

    int sampleRate_;
    std::string espeakVoice_;
    QJsonObject inference_;
    QJsonObject phonemeIds_;
    ov::CompiledModel compiled_;
    std::mutex mutex_;
};

} // namespace

bool piperIsBuiltIn() {
    return true;
}

std::unique_ptr<Piper> loadPiper(const ModelStore& store, const SpeechModel& model, int threads) {
    const QString folder = store.checkedFolderOf(model);
    const QString network = folder + u'/' + QString::fromStdString(model.name) + QStringLiteral(".onnx");
    QFile config(network + QStringLiteral(".json"));
    try {
        if (!config.open(QIODevice::ReadOnly))
            throw std::runtime_error(config.errorString().toStdString());
        return std::make_unique<OpenVinoPiper>(network, QJsonDocument::fromJson(config.readAll()).object(),
                                               threads);
    } catch (const std::exception&) {
        throw ModelStore::damaged(model, folder);
    }
}

} // namespace kanal16

#else

namespace kanal16 {

bool piperIsBuiltIn() {
    return false;
}

std::unique_ptr<Piper> loadPiper(const ModelStore&, const SpeechModel& model, int) {
    throw InputError("This Kanal16 was built without OpenVINO, which the voice " + model.name +
                     " needs. Build it with ./run.");
}

} // namespace kanal16

#endif
