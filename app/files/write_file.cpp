#include "app/files/write_file.h"

#include <QDir>
#include <QSaveFile>

#include <cerrno>
#include <filesystem>
#include <functional>
#include <system_error>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace kanal16 {
namespace {

using WriteCause = WriteError::Cause;

WriteCause causeOfSystemError(int code) {
    switch (code) {
#ifdef EDQUOT
    case EDQUOT:
#endif
    case ENOSPC:
        return WriteCause::DiskFull;
    case EFBIG:
        return WriteCause::SizeLimit;
    case EACCES:
    case EPERM:
    case EROFS:
        return WriteCause::WriteProtected;
    default:
        return WriteCause::Other;
    }
}

/// Qt tells only a few causes apart, and errno the rest where the system sets it.
void attemptOn(const QFileDevice& file, const std::function<bool()>& step) {
    errno = 0;
    if (step())
        return;
    const WriteCause cause = causeOfSystemError(errno);
    const bool noRoom = cause == WriteCause::Other && file.error() == QFileDevice::ResourceError;
    throw WriteError(file.fileName(), noRoom ? WriteCause::DiskFull : cause, file.errorString());
}

/// Unbuffered, so that a full disk shows at the write that meets it. QSaveFile::commit() overlooks a buffer
/// that it could not flush.
void openUnbuffered(QFileDevice& file, QIODevice::OpenMode mode) {
    attemptOn(file, [&] { return file.open(mode | QIODevice::Unbuffered); });
}

/// A network drive may report its quota no sooner, and QSaveFile ignores the answer.
void requireOnDisk([[maybe_unused]] const QFileDevice& file) {
#ifdef Q_OS_UNIX
    if (::fsync(file.handle()) == 0)
        return;
    const int code = errno;
    if (code == EIO || causeOfSystemError(code) == WriteCause::DiskFull)
        throw WriteError(file.fileName(), causeOfSystemError(code),
                         QString::fromStdString(std::generic_category().message(code)));
#endif
}

bool isPipeOrDevice(const QString& path) {
    const QFileInfo target(path);
    return target.exists() && !target.isFile() && !target.isDir();
}

void openReplacement(QSaveFile& file) {
    const QString path = file.fileName();
    const QFileInfo target(path);
    if (path.isEmpty() || !QFileInfo(target.absolutePath()).isDir())
        throw WriteError(path, WriteCause::NoFolder);
    if (target.isDir())
        throw WriteError(path, WriteCause::IsFolder);
    if (isWriteProtected(path) || isWriteProtected(target.absolutePath()))
        throw WriteError(path, WriteCause::WriteProtected);
    openUnbuffered(file, QIODevice::WriteOnly);
}

void writeWith(const QString& path, WriteOptions options, const std::function<void(QFileDevice&)>& fill) {
    if (isPipeOrDevice(path)) {
        QFile device(path);
        openUnbuffered(device, QIODevice::WriteOnly);
        fill(device);
        return;
    }
    std::error_code problem;
    if (options.makeFolder)
        std::filesystem::create_directories(QFileInfo(path).filesystemAbsolutePath(), problem);
    if (problem)
        throw WriteError(path, causeOfSystemError(problem.default_error_condition().value()),
                         QString::fromStdString(problem.message()));
    QSaveFile file(path);
    openReplacement(file);
    if (options.ownerOnly)
        file.setPermissions(QFileDevice::ReadOwner | QFileDevice::WriteOwner);
    fill(file);
    requireOnDisk(file);
    attemptOn(file, [&] { return file.commit(); });
}

} // namespace

void writeFile(const QString& path, QByteArrayView bytes, WriteOptions options) {
    writeWith(path, options, [&](QFileDevice& file) { appendTo(file, bytes); });
}

void writeFile(const QString& path, QIODevice& source, WriteOptions options) {
    writeWith(path, options, [&](QFileDevice& file) {
        while (!source.atEnd()) {
            const QByteArray piece = source.read(1 << 20);
            if (piece.isEmpty())
                throw WriteError(path, WriteCause::Other, source.errorString());
            appendTo(file, piece);
        }
    });
}

void requireWritablePath(const QString& path) {
    QSaveFile neverCommitted(path);
    if (!isPipeOrDevice(path))
        openReplacement(neverCommitted);
}

void openForAppending(QFileDevice& file) {
    openUnbuffered(file, QIODevice::Append);
}

void appendTo(QFileDevice& file, QByteArrayView bytes) {
    // A write that fills the disk is only short. The one after it tells why.
    while (!bytes.empty()) {
        qint64 written = 0;
        attemptOn(file, [&] { return (written = file.write(bytes.data(), bytes.size())) > 0; });
        bytes = bytes.sliced(written);
    }
}

bool isWriteProtected(const QString& path) {
    using std::filesystem::perms;
    std::error_code ignored;
    const auto status = std::filesystem::status(QFileInfo(path).filesystemFilePath(), ignored);
    constexpr perms anyWrite = perms::owner_write | perms::group_write | perms::others_write;
#ifdef Q_OS_WIN
    // There, the mark on a folder only says that it has its own icon.
    if (std::filesystem::is_directory(status))
        return false;
#endif
    return std::filesystem::exists(status) &&
           ((status.permissions() & anyWrite) == perms::none || !QFileInfo(path).isWritable());
}

} // namespace kanal16
