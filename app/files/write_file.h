#pragma once

#include "app/files/write_error.h"

#include <QFileDevice>

/// The one way in which the program writes files. Failures are thrown as WriteError.
namespace kanal16 {

struct WriteOptions {
    bool makeFolder = false; ///< for the program's own files; a user's mistyped path is refused
    bool ownerOnly = false;
};

/// Whole or not at all: an old file is replaced only once the new one is on the disk. A pipe or a device is
/// written to as it is.
void writeFile(const QString& path, QByteArrayView bytes, WriteOptions options = {});
/// The same with all that is left in `source`, which need not fit into memory.
void writeFile(const QString& path, QIODevice& source, WriteOptions options = {});

/// Before long work: refuses a path that could not be written even now. It changes no file.
void requireWritablePath(const QString& path);

/// For a file that grows, such as a log. What it held before stays, whatever fails.
void openForAppending(QFileDevice& file);
void appendTo(QFileDevice& file, QByteArrayView bytes);

/// Write protection is honoured even for an administrator, whom the system would let pass.
bool isWriteProtected(const QString& path);

} // namespace kanal16
