#pragma once

#include "app/models/catalogue.h"
#include "app/models/model_error.h"

#include <QCoreApplication>

#include <functional>

namespace kanal16 {

enum class ModelState { Missing, Partial, Damaged, Installed };
constexpr auto namesOf(ModelState) {
    return std::to_array<std::string_view>({"missing", "partial", "damaged", "installed"});
}

/// KANAL16_MODELS, or a folder in the platform's cache.
QString modelsFolder();

/// The models on disk, each in a folder of its name.
class ModelStore {
    Q_DECLARE_TR_FUNCTIONS(ModelStore)

public:
    /// Called now and then during a long read. It may throw to end it.
    using Pulse = std::function<void()>;

    explicit ModelStore(QString folder = modelsFolder()) : folder_(std::move(folder)) {}

    const QString& folder() const { return folder_; }
    QString folderOf(const SpeechModel& model) const;
    QString pathOf(const SpeechModel& model, const ModelFile& file) const;
    /// Where a file grows until its checksum is found right.
    QString partOf(const SpeechModel& model, const ModelFile& file) const;

    /// Quick: it goes by sizes and by what earlier checks found, and reads no model.
    ModelState stateOf(const SpeechModel& model) const;
    bool has(const SpeechModel& model) const { return stateOf(model) == ModelState::Installed; }
    /// What installing would still have to fetch.
    qint64 bytesMissing(const SpeechModel& model) const;

    /// The model's folder, once its files are known to be whole. That takes a second or two the first time,
    /// and again after a file has changed. Throws ModelError.
    QString checkedFolderOf(const SpeechModel& model) const;

    /// Reads the whole file, and notes the outcome.
    bool verify(const SpeechModel& model, const ModelFile& file, const Pulse& pulse = {}) const;
    /// Puts a whole part in the file's place. Returns false, and removes the part, when its checksum is
    /// wrong.
    bool acceptPart(const SpeechModel& model, const ModelFile& file, const Pulse& pulse = {}) const;

    static ModelError damaged(const SpeechModel& model, const QString& where);

private:
    ModelState stateOf(const SpeechModel& model, const ModelFile& file) const;

    QString folder_;
};

} // namespace kanal16
