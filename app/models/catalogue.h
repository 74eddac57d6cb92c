#pragma once

#include "core/content/localised.h"

#include <QUrl>

#include <vector>

namespace kanal16 {

enum class ModelKind { Recogniser, Voice };
constexpr auto namesOf(ModelKind) {
    return std::to_array<std::string_view>({"recogniser", "voice"});
}

struct ModelFile {
    QString name;
    qint64 bytes = 0;
    QByteArray sha256; ///< in hexadecimal; empty when any file of that name is taken on trust
};

struct SpeechModel {
    std::string name;
    ModelKind kind = ModelKind::Recogniser;
    std::optional<Language> language; ///< a recogniser hears both
    Localised about;
    std::string licence;
    QString source;   ///< the address of the files' folder; empty when it is never downloaded
    QString revision; ///< for {revision} in the source
    std::vector<ModelFile> files;
    bool isDefault = false;
    bool slow = false; ///< a voice that could not begin to speak in time for a station

    qint64 bytes() const;
    /// At the pinned revision, and then at the newest, which is all that some mirrors keep.
    QList<QUrl> addressesOf(const ModelFile& file) const;
};

using SpeechModels = std::vector<SpeechModel>;

/// From models/catalogue.yaml. It is read when first asked for.
const SpeechModels& modelCatalogue();

/// In any letter case. Null when there is none.
const SpeechModel* findModel(std::string_view name);
/// Throws InputError, which lists the names.
const SpeechModel& modelNamed(std::string_view name);

/// The default recogniser, and then the default voices.
SpeechModels defaultModels();

/// Rounded up: "291 MB".
QString megabytes(qint64 bytes);

} // namespace kanal16
