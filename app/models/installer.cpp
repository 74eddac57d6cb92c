#include "app/models/installer.h"

#include "app/models/download.h"

#include <QDir>
#include <QLockFile>

#include <algorithm>
#include <utility>

namespace kanal16 {
namespace {

/// Names match in any letter case, which a memory stick may have changed. Empty when there is no such file.
QString fileBelow(QString path, const QStringList& names) {
    for (const QString& name : names) {
        const QStringList found = QDir(path).entryList({name});
        if (found.isEmpty())
            return {};
        path = QDir(path).filePath(found.contains(name) ? name : found.front());
    }
    return QFileInfo(path).isFile() ? path : QString();
}

QString findOriginal(const QString& folder, const QString& model, const QString& file) {
    for (const QStringList& names :
         {QStringList{model, file}, {QStringLiteral("models"), model, file}, {file}}) {
        if (QString path = fileBelow(folder, names); !path.isEmpty())
            return path;
    }
    return {};
}

} // namespace

void Installer::install(const SpeechModels& models) {
    progress_ = {};
    qint64 missing = 0;
    for (const SpeechModel& model : models) {
        progress_.total += model.bytes();
        missing += store_.bytesMissing(model);
    }
    PartFile::makeRoom(store_.folder(), missing);
    for (const SpeechModel& model : models)
        installOne(model);
}

void Installer::installOne(const SpeechModel& model) {
    progress_.model = model.name;
    PartFile::makeRoom(store_.folderOf(model), 0);
    QLockFile lock(store_.folderOf(model) + QStringLiteral("/installing.lock"));
    // A download may take hours. The lock of a program that has died is seen through all the same.
    lock.setStaleLockTime(0);
    if (!lock.tryLock(0) && lock.error() == QLockFile::LockFailedError)
        throw ModelError(ModelProblem::Busy,
                         tr("Another Kanal16 is installing %1 just now. Wait for it to finish.")
                             .arg(QString::fromStdString(model.name)));
    for (const ModelFile& file : model.files) {
        if (!store_.verify(model, file, [this] { report(0); }))
            options_.fromFolder.isEmpty() ? download(model, file) : copy(model, file);
        report(file.bytes);
        progress_.done += file.bytes;
    }
}

void Installer::download(const SpeechModel& model, const ModelFile& file) {
    if (model.source.isEmpty())
        throw ModelError(ModelProblem::NoSource,
                         tr("Kanal16 does not download %1. Put %2 into %3, or copy it from a folder.")
                             .arg(QString::fromStdString(model.name), file.name,
                                  QDir::toNativeSeparators(store_.folderOf(model))));
    std::optional<ModelError> failure;
    for (const QUrl& address : model.addressesOf(file)) {
        try {
            return downloadFrom(address, model, file);
        } catch (const ModelError& error) {
            // All else would go no better at another address of the same server.
            if (error.problem() != ModelProblem::Refused && error.problem() != ModelProblem::WrongDownload)
                throw;
            if (!failure)
                failure = error;
            else if (failure->problem() == ModelProblem::Refused &&
                     error.problem() == ModelProblem::WrongDownload)
                throw ModelError(
                    ModelProblem::WrongDownload,
                    tr("The server does not give the version of %1 that this Kanal16 needs, and its "
                       "newest one is another. Update Kanal16, or copy the models from a folder.")
                        .arg(file.name));
        }
    }
    throw ModelError(failure.value());
}

void Installer::sitOut(std::chrono::seconds pause, qint64 ofThisFile) const {
    constexpr std::chrono::milliseconds step(100);
    for (std::chrono::milliseconds left = pause; left.count() > 0; left -= step) {
        report(ofThisFile, std::chrono::ceil<std::chrono::seconds>(left));
        options_.sleep(step);
    }
}

void Installer::downloadFrom(const QUrl& address, const SpeechModel& model, const ModelFile& file) {
    const auto fetch = [&] {
        {
            PartFile part(store_.partOf(model, file));
            Download(address, file.bytes, part,
                     {options_.patience, [&] { report(part.size()); },
                      [&](std::chrono::seconds pause) { sitOut(pause, part.size()); }})
                .run();
        }
        return store_.acceptPart(model, file, [&] { report(file.bytes); });
    };
    // The fault may lie in what an earlier run left, so a resumed download gets a fresh start.
    const bool resumed = QFileInfo(store_.partOf(model, file)).size() > 0;
    if (!fetch() && !(resumed && fetch()))
        throw ModelError(ModelProblem::WrongDownload, Download::wrongFile(address));
}

void Installer::copy(const SpeechModel& model, const ModelFile& file) {
    const QString inOwnFolder = ModelStore(options_.fromFolder).pathOf(model, file);
    QFile original(findOriginal(options_.fromFolder, QString::fromStdString(model.name), file.name));
    if (original.fileName().isEmpty() || !original.open(QIODevice::ReadOnly))
        throw ModelError(ModelProblem::NoSource,
                         tr("%1 is not there, or cannot be read. Choose the folder that "
                            "holds a folder named %2.")
                             .arg(QDir::toNativeSeparators(inOwnFolder), QString::fromStdString(model.name)));
    const bool rightSize = file.sha256.isEmpty() || original.size() == file.bytes;
    if (rightSize) {
        PartFile part(store_.partOf(model, file));
        part.clear();
        for (QByteArray block; !(block = original.read(1 << 20)).isEmpty();) {
            part.append(block);
            report(std::min(part.size(), file.bytes));
        }
    }
    if (!rightSize || !store_.acceptPart(model, file, [&] { report(file.bytes); }))
        throw ModelError(
            ModelProblem::Damaged,
            tr("%1 is damaged, or does not belong to %2. It was not copied.")
                .arg(QDir::toNativeSeparators(original.fileName()), QString::fromStdString(model.name)));
}

void Installer::report(qint64 ofThisFile, std::chrono::seconds pause) const {
    if (options_.report &&
        !options_.report({progress_.model, progress_.done + ofThisFile, progress_.total, pause}))
        throw ModelError(ModelProblem::Cancelled, tr("Stopped. What has arrived is kept."));
}

} // namespace kanal16
