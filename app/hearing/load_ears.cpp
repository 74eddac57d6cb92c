#include "app/hearing/load_ears.h"

#include "app/hearing/whisper/whisper.h"
#include "app/models/model_store.h"
#include "app/storage/content_folders.h"
#include "core/hearing/recogniser.h"

#include <QFileInfo>

namespace kanal16 {

std::string installedEars() {
    const ModelStore store;
    if (store.stateOf(modelNamed(usualEars)) != ModelState::Missing)
        return usualEars;
    for (const SpeechModel& model : modelCatalogue()) {
        if (model.kind == ModelKind::Recogniser && store.has(model))
            return model.name;
    }
    return usualEars;
}

std::unique_ptr<Ears> loadEars(const std::string& model, int threads) {
    QString folder = QString::fromStdString(model);
    const SpeechModel* listed = findModel(model) || !QFileInfo(folder).isDir() ? &modelNamed(model) : nullptr;
    if (listed && listed->kind != ModelKind::Recogniser)
        throw InputError(listed->name + " is a voice, and cannot hear.");
    if (listed)
        folder = ModelStore().checkedFolderOf(*listed);
    try {
        hearing::Whisper whisper = hearing::loadWhisper(folder.toStdU16String(), threads);
        return hearing::makeEars(std::move(whisper.network), std::move(whisper.vocabulary), shippedContent());
    } catch (const std::bad_alloc&) {
        throw;
    } catch (const std::exception& error) {
        throw ModelError(ModelProblem::Damaged,
                         QCoreApplication::translate(
                             "Ears", "The speech model in %1 is damaged, or is no Whisper model: %2")
                             .arg(folder, QString::fromUtf8(error.what()).simplified().right(200)));
    }
}

} // namespace kanal16
