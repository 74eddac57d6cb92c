#pragma once

#include "app/models/model_store.h"

#include <chrono>
#include <thread>

namespace kanal16 {

struct InstallProgress {
    std::string model;
    qint64 done = 0; ///< in bytes, over all the models
    qint64 total = 0;
    std::chrono::seconds pause{}; ///< what is left of one that the server has asked for
};

struct InstallOptions {
    /// Copies from here instead of downloading: a models folder, or a folder with the models' own files.
    QString fromFolder;
    /// Called several times a second. Returning false cancels.
    std::function<bool(const InstallProgress&)> report;
    /// How long a silent server is waited for.
    std::chrono::milliseconds patience = std::chrono::minutes(3);
    std::function<void(std::chrono::milliseconds)> sleep = [](std::chrono::milliseconds length) {
        std::this_thread::sleep_for(length);
    };
};

/// Brings models into a store. Whole files stay, damaged ones are replaced, and a download that was cut off
/// or cancelled goes on where it stopped. A file gets its name only once its checksum is right.
class Installer {
    Q_DECLARE_TR_FUNCTIONS(Installer)

public:
    Installer(ModelStore store, InstallOptions options)
        : store_(std::move(store)), options_(std::move(options)) {}

    /// Blocks, on any thread. Throws ModelError.
    void install(const SpeechModels& models);

private:
    void installOne(const SpeechModel& model);
    void download(const SpeechModel& model, const ModelFile& file);
    void downloadFrom(const QUrl& address, const SpeechModel& model, const ModelFile& file);
    void sitOut(std::chrono::seconds pause, qint64 ofThisFile) const;
    void copy(const SpeechModel& model, const ModelFile& file);
    void report(qint64 ofThisFile, std::chrono::seconds pause = {}) const;

    ModelStore store_;
    InstallOptions options_;
    InstallProgress progress_;
};

} // namespace kanal16
