#include "app/progress/database_file.h"

#include "app/progress/files.h"
#include "core/content/text.h"
#include "core/study/store_error.h"

#include <QDir>
#include <QFileInfo>
#include <SQLiteCpp/SQLiteCpp.h>
#include <sqlite3.h>

namespace kanal16::progress {
namespace {

using study::StoreError;
using study::Trouble;

/// A database up to this size is read through before its first use, which takes some 20 ms. In a larger one,
/// damage shows when its page is reached.
constexpr qint64 largestCheckedFile = 32'000'000;
constexpr qint64 sqliteHeaderBytes = 100;

Trouble troubleOf(const SQLite::Exception& error) {
    switch (error.getErrorCode() & 0xFF) {
    case SQLITE_FULL:
        return Trouble::DiskFull;
    case SQLITE_READONLY:
    case SQLITE_PERM:
        return Trouble::ReadOnly;
    case SQLITE_BUSY:
    case SQLITE_LOCKED:
        return Trouble::Busy;
    case SQLITE_IOERR:
        // A quota or a limit on the size of files shows as a failed write.
        return error.getExtendedErrorCode() == SQLITE_IOERR_WRITE ? Trouble::DiskFull : Trouble::Unreachable;
    case SQLITE_CANTOPEN:
    case SQLITE_NOMEM:
    case SQLITE_NOLFS:
        return Trouble::Unreachable;
    default:
        return Trouble::Damaged;
    }
}

void requireSound(SQLite::Database& database, const char* check) {
    const std::string answer = database.execAndGet(check).getString();
    if (answer != "ok")
        throw StoreError(Trouble::Damaged, database.getFilename(), std::string(linesOf(answer).back()));
}

} // namespace

void blaming(const std::string& path, const std::function<void()>& work) {
    try {
        work();
    } catch (const SQLite::Exception& error) {
        throw StoreError(troubleOf(error), path, error.what());
    }
}

bool DatabaseFile::exists() const {
    const QFileInfo file(QString::fromStdString(path_));
    // SQLite would take a single byte for an empty database, and write over it.
    if (file.isFile() && file.size() > 0 && file.size() < sqliteHeaderBytes)
        throw StoreError(Trouble::Damaged, path_, "file is cut short");
    return file.exists();
}

SQLite::Database DatabaseFile::open(int flags) const {
    SQLite::Database database(path_, flags, static_cast<int>(options_.patience.count()));
    // The rollback journal keeps all in one file and works in a home folder on a server, unlike a
    // write-ahead log. EXTRA also flushes the journal's removal, which is the commit.
    database.exec("PRAGMA foreign_keys = ON; PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; "
                  "PRAGMA secure_delete = ON; PRAGMA cell_size_check = ON; PRAGMA trusted_schema = OFF");
    return database;
}

SQLite::Database DatabaseFile::openToWrite() const {
    const QString folder = QFileInfo(QString::fromStdString(path_)).absolutePath();
    if (!exists())
        QDir().mkpath(folder);
    requireWritable(path_);
    return open(SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE);
}

int DatabaseFile::checkedVersion(SQLite::Database& database) {
    const int version = versionOf(database, static_cast<int>(options_.scripts.size()));
    if (!checked_ && QFileInfo(QString::fromStdString(path_)).size() <= largestCheckedFile)
        requireSound(database, "PRAGMA quick_check(1)");
    checked_ = true;
    return version;
}

void DatabaseFile::read(const Work& work) {
    if (!exists())
        return;
    bool outdated = false;
    blaming(path_, [&] {
        // Not read-only, since the half-done work of a program that was killed has to be rolled back.
        SQLite::Database database = open(SQLite::OPEN_READWRITE);
        const SQLite::Transaction snapshot(database);
        const int version = checkedVersion(database);
        outdated = version > 0 && version < std::ssize(options_.scripts);
        if (version == std::ssize(options_.scripts))
            work(database);
    });
    if (outdated)
        write(work);
}

void DatabaseFile::write(const Work& work) {
    blaming(path_, [&] {
        SQLite::Database database = openToWrite();
        SQLite::Transaction transaction(database, SQLite::TransactionBehavior::IMMEDIATE);
        checkedVersion(database);
        migrate(database, options_.scripts);
        work(database);
        transaction.commit();
    });
}

void DatabaseFile::alone(const Work& work) {
    blaming(path_, [&] {
        SQLite::Database database = openToWrite();
        SQLite::Transaction transaction(database, SQLite::TransactionBehavior::EXCLUSIVE);
        checkedVersion(database);
        database.exec("PRAGMA locking_mode = EXCLUSIVE");
        transaction.commit();
        work(database);
    });
}

bool DatabaseFile::verify() {
    int version = 0;
    if (exists()) {
        blaming(path_, [&] {
            SQLite::Database database = open(SQLite::OPEN_READWRITE);
            const SQLite::Transaction snapshot(database);
            version = versionOf(database, static_cast<int>(options_.scripts.size()));
            requireSound(database, "PRAGMA integrity_check(1)");
            if (SQLite::Statement(database, "PRAGMA foreign_key_check").executeStep())
                throw StoreError(Trouble::Damaged, path_, "rows are missing");
        });
    }
    return version > 0;
}

} // namespace kanal16::progress
