#include "app/progress/files.h"

#include "app/files/write_file.h"
#include "core/study/store_error.h"

#include <QDateTime>
#include <QDir>

#include <filesystem>

namespace kanal16::progress {
namespace {

std::filesystem::path nativePath(const QString& path) {
    return path.toStdU16String();
}

[[noreturn]] void failOn(const QFileDevice& file, const std::string& path) {
    const bool noRoom = file.error() == QFileDevice::ResourceError || file.error() == QFileDevice::WriteError;
    throw study::StoreError(noRoom ? study::Trouble::DiskFull : study::Trouble::Unreachable, path,
                            file.errorString().toStdString());
}

} // namespace

void requireWritable(const std::string& path) {
    const QFileInfo file(QString::fromStdString(path));
    for (const QString& each : {file.filePath(), file.absolutePath()}) {
        if (isWriteProtected(each))
            throw study::StoreError(study::Trouble::ReadOnly, each.toStdString());
    }
}

void writeWhole(const std::string& path, QIODevice& bytes) {
    requireWritable(path);
    const QFileInfo target(QString::fromStdString(path));
    if (target.exists() && !target.isFile())
        throw study::StoreError(study::Trouble::Unreachable, path, "not an ordinary file");
    try {
        writeFile(target.filePath(), bytes);
    } catch (const WriteError& error) {
        throw study::StoreError(error.isLackOfRoom() ? study::Trouble::DiskFull : study::Trouble::Unreachable,
                                path, error.reason().toStdString());
    }
}

std::string nameBeside(const std::string& path, const std::string& label) {
    const QFileInfo file(QString::fromStdString(path));
    const QString stem = file.dir().filePath(file.completeBaseName()) + u'-' + QString::fromStdString(label) +
                         QDateTime::currentDateTime().toString(u"-yyyy-MM-dd-HHmmss");
    QString name = stem + u'.' + file.suffix();
    for (int number = 2; QFileInfo::exists(name); ++number)
        name = stem + u'-' + QString::number(number) + u'.' + file.suffix();
    return name.toStdString();
}

void moveDatabase(const std::string& from, const std::string& to) {
    requireWritable(from);
    for (const char* suffix : {"-journal", ""}) {
        QFile file(QString::fromStdString(from + suffix));
        if (file.exists() && !file.rename(QString::fromStdString(to + suffix)))
            failOn(file, from);
    }
}

bool isSameFile(const std::string& one, const std::string& other) {
    const QFileInfo first(QString::fromStdString(one));
    const QFileInfo second(QString::fromStdString(other));
    std::error_code ignored;
    return first.absoluteFilePath() == second.absoluteFilePath() ||
           std::filesystem::equivalent(nativePath(first.filePath()), nativePath(second.filePath()), ignored);
}

} // namespace kanal16::progress
