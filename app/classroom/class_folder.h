#pragma once

#include "app/classroom/credentials.h"
#include "core/classroom/class_log.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QFile>
#include <QLockFile>

namespace kanal16::classroom {

struct StoredClass {
    QString path;
    Setup setup;
    QDateTime began;
    bool ended = false;
    bool running = false; ///< in some program, now
};

/// The latest first. Folders that hold no readable class are left out.
std::vector<StoredClass> storedClasses();
QDateTime beginningOf(const QString& path);
/// Throws InputError.
ClassLog readStoredClass(const QString& path);

/// A class in the data folder, held by the one program that hosts it.
class ClassFolder {
    Q_DECLARE_TR_FUNCTIONS(ClassFolder)

public:
    /// Both throw InputError.
    static std::unique_ptr<ClassFolder> create(const Setup& setup);
    explicit ClassFolder(QString path);

    const QString& path() const { return path_; }
    const Credentials& credentials() const { return credentials_; }
    /// Where its seats will look for it. 0 before it has listened.
    quint16 port() const { return port_; }

    /// Marks it as running on that port. Throws InputError.
    void begin(quint16 port);
    /// Adds all of the lines or none, and returns why they could not be written.
    std::optional<QString> append(const std::string& lines);
    void end();
    /// For a class that never began.
    void discard();

private:
    QString path_;
    QLockFile lock_;
    QFile log_;
    Credentials credentials_;
    quint16 port_ = 0;
    bool lineIsOpen_ = true; ///< the file may end in half a line
};

} // namespace kanal16::classroom
