#include "app/speaking/piper.h"

#include "app/speaking/espeak.h"
#include "app/speaking/openvino/engine.h"

#include <QFile>
#include <QJsonDocument>
#include <QLibrary>

namespace kanal16 {

bool piperIsBuiltIn() {
#ifdef KANAL16_OPENVINO
    return true;
#else
    return false;
#endif
}

std::unique_ptr<Piper> loadPiper(const ModelStore& store, const SpeechModel& model, int threads) {
    if (!piperIsBuiltIn())
        throw InputError("This Kanal16 was built without OpenVINO, which the voice " + model.name +
                         " needs. Build it with ./run.");
    const QString folder = store.checkedFolderOf(model);
    QLibrary plugIn(QStringLiteral("kanal16-piper"));
    const auto load = reinterpret_cast<decltype(&kanal16LoadPiper)>(plugIn.resolve("kanal16LoadPiper"));
    if (!load)
        throw InputError("The voice " + model.name +
                         " needs a part of Kanal16 that is missing. Install Kanal16 again. (" +
                         plugIn.errorString().toStdString() + ")");
    const QString network = folder + u'/' + QString::fromStdString(model.name) + QStringLiteral(".onnx");
    QFile config(network + QStringLiteral(".json"));
    try {
        if (!config.open(QIODevice::ReadOnly))
            throw std::runtime_error(config.errorString().toStdString());
        std::unique_ptr<Piper> voice;
        load(network, QJsonDocument::fromJson(config.readAll()).object(), threads, espeak::transcribe, voice);
        return voice;
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception&) {
        throw ModelStore::damaged(model, folder);
    }
}

} // namespace kanal16
