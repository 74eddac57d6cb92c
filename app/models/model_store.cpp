#include "app/models/model_store.h"

#include "app/files/write_file.h"

#include <QCryptographicHash>
#include <QDateTime>
#include <QDir>
#include <QStandardPaths>

#include <algorithm>
#include <filesystem>

namespace kanal16 {
namespace {

bool hasChecksum(const QString& path, const ModelFile& expected, const ModelStore::Pulse& pulse) {
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return false;
    if (expected.sha256.isEmpty())
        return file.size() > 0;
    if (file.size() != expected.bytes)
        return false;
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (QByteArray block; !(block = file.read(1 << 20)).isEmpty();) {
        hash.addData(block);
        if (pulse)
            pulse();
    }
    return hash.result().toHex() == expected.sha256;
}

QString checkNotePath(const QString& path) {
    return path + QStringLiteral(".checked");
}

/// It holds only while the file is unchanged, and the catalogue asks for the same checksum.
QByteArray checkNote(const QString& path, const ModelFile& expected, bool whole) {
    const QFileInfo info(path);
    return (whole ? "whole " : "damaged ") + expected.sha256 + ' ' + QByteArray::number(info.size()) + ' ' +
           QByteArray::number(info.lastModified().toMSecsSinceEpoch());
}

bool wasFound(const QString& path, const ModelFile& expected, bool whole) {
    QFile note(checkNotePath(path));
    return note.open(QIODevice::ReadOnly) && note.read(256) == checkNote(path, expected, whole);
}

/// A school's folder may be read-only. Its files are then checked each time.
void noteFinding(const QString& path, const ModelFile& expected, bool whole) {
    try {
        writeFile(checkNotePath(path), checkNote(path, expected, whole));
    } catch (const WriteError&) {
        return;
    }
}

} // namespace

QString modelsFolder() {
    const QString chosen = qEnvironmentVariable("KANAL16_MODELS");
    return chosen.isEmpty() ? QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) +
                                  QStringLiteral("/kanal16/models")
                            : chosen;
}

QString ModelStore::folderOf(const SpeechModel& model) const {
    return QDir(folder_).filePath(QString::fromStdString(model.name));
}

QString ModelStore::pathOf(const SpeechModel& model, const ModelFile& file) const {
    return folderOf(model) + u'/' + file.name;
}

QString ModelStore::partOf(const SpeechModel& model, const ModelFile& file) const {
    return pathOf(model, file) + QStringLiteral(".part");
}

ModelState ModelStore::stateOf(const SpeechModel& model, const ModelFile& file) const {
    const QString path = pathOf(model, file);
    const QFileInfo info(path);
    if (!info.isFile())
        return QFileInfo(partOf(model, file)).size() > 0 ? ModelState::Partial : ModelState::Missing;
    const bool rightSize = file.sha256.isEmpty() ? info.size() > 0 : info.size() == file.bytes;
    return rightSize && !wasFound(path, file, false) ? ModelState::Installed : ModelState::Damaged;
}

ModelState ModelStore::stateOf(const SpeechModel& model) const {
    const auto count = [&](ModelState state) {
        return std::count_if(model.files.begin(), model.files.end(),
                             [&](const ModelFile& file) { return stateOf(model, file) == state; });
    };
    if (count(ModelState::Damaged) > 0)
        return ModelState::Damaged;
    if (count(ModelState::Installed) == std::ssize(model.files))
        return ModelState::Installed;
    return count(ModelState::Missing) == std::ssize(model.files) ? ModelState::Missing : ModelState::Partial;
}

qint64 ModelStore::bytesMissing(const SpeechModel& model) const {
    qint64 missing = 0;
    for (const ModelFile& file : model.files) {
        if (stateOf(model, file) != ModelState::Installed)
            missing += file.bytes - std::min(QFileInfo(partOf(model, file)).size(), file.bytes);
    }
    return missing;
}

QString ModelStore::checkedFolderOf(const SpeechModel& model) const {
    const ModelState state = stateOf(model);
    if (state == ModelState::Missing || state == ModelState::Partial)
        throw ModelError(
            ModelProblem::NotInstalled,
            tr("The speech model %1 is not installed in %2. Choose “Use my voice” in the window, "
               "or run: kanal16 models install %1")
                .arg(QString::fromStdString(model.name), QDir::toNativeSeparators(folder_)));
    for (const ModelFile& file : model.files) {
        if (!wasFound(pathOf(model, file), file, true) && !verify(model, file))
            throw damaged(model, pathOf(model, file));
    }
    return folderOf(model);
}

ModelError ModelStore::damaged(const SpeechModel& model, const QString& where) {
    return {
        ModelProblem::Damaged,
        tr("The speech model %1 is damaged (%2). Install it again: choose “Use my voice” in the window, or "
           "run: kanal16 models install %1")
            .arg(QString::fromStdString(model.name), QDir::toNativeSeparators(where))};
}

bool ModelStore::verify(const SpeechModel& model, const ModelFile& file, const Pulse& pulse) const {
    const QString path = pathOf(model, file);
    if (!QFileInfo(path).isFile())
        return false;
    const bool whole = hasChecksum(path, file, pulse);
    noteFinding(path, file, whole);
    return whole;
}

bool ModelStore::acceptPart(const SpeechModel& model, const ModelFile& file, const Pulse& pulse) const {
    const QString part = partOf(model, file);
    const QString path = pathOf(model, file);
    if (!hasChecksum(part, file, pulse)) {
        QFile::remove(part);
        return false;
    }
    std::error_code problem;
    std::filesystem::rename(QFile(part).filesystemFileName(), QFile(path).filesystemFileName(), problem);
    if (problem)
        throw ModelError(
            ModelProblem::Unwritable,
            tr("%1 cannot be replaced. Is another program using it?").arg(QDir::toNativeSeparators(path)));
    noteFinding(path, file, true);
    return true;
}

} // namespace kanal16
