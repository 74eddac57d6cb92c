#include "app/progress/files.h"
#include "app/progress/sqlite_store.h"
#include "app/progress/tables.h"
#include "core/study/csv.h"

#include <QBuffer>
#include <QDir>
#include <QFileInfo>
#include <QTemporaryDir>
#include <SQLiteCpp/Backup.h>
#include <SQLiteCpp/Database.h>
#include <SQLiteCpp/Transaction.h>
#include <sqlite3.h>

namespace kanal16::progress {
namespace {

void requireOtherFile(const std::string& file, const std::string& database) {
    if (isSameFile(file, database) || isSameFile(file, database + "-journal"))
        throw study::StoreError(study::Trouble::InUse, file);
}

void copyPages(SQLite::Database& from, SQLite::Database& to) {
    if (const int status = SQLite::Backup(to, from).executeStep(); status != SQLITE_DONE)
        throw SQLite::Exception(sqlite3_errstr(status), status);
}

void copyFile(const std::string& from, const std::string& to) {
    QFile source(QString::fromStdString(from));
    if (!source.open(QIODevice::ReadOnly))
        throw study::StoreError(study::Trouble::Unreachable, from, source.errorString().toStdString());
    writeWhole(to, source);
}

bool beginsAsDatabase(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::ReadOnly))
        throw study::StoreError(study::Trouble::Unreachable, path, file.errorString().toStdString());
    return file.read(16) == QByteArray("SQLite format 3", 16);
}

/// A database file that is gone when this is.
class ScratchDatabase {
public:
    ScratchDatabase() {
        if (!folder_.isValid())
            throw study::StoreError(study::Trouble::Unreachable, QDir::tempPath().toStdString(),
                                    folder_.errorString().toStdString());
    }

    std::string path() const { return folder_.filePath(QStringLiteral("copy.db")).toStdString(); }
    SQLite::Database open() const { return {path(), SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE}; }

    void fillFrom(SQLite::Database& source) const {
        SQLite::Database copy = open();
        try {
            copyPages(source, copy);
        } catch (const SQLite::Exception& error) {
            // The lack of room is the temporary folder's, and not the source's.
            if (error.getErrorCode() == SQLITE_FULL || copy.getExtendedErrorCode() == SQLITE_IOERR_WRITE)
                throw study::StoreError(study::Trouble::DiskFull, path());
            throw;
        }
    }

private:
    QTemporaryDir folder_;
};

/// Brings a copy of the backup up to this version and reads all of it, so that the backup itself stays as it
/// is, and nothing is replaced by what cannot be used.
void prepareBackup(const std::string& backup, const ScratchDatabase& scratch,
                   const DatabaseOptions& options) {
    if (!QFileInfo(QString::fromStdString(backup)).isFile())
        throw study::StoreError(study::Trouble::Missing, backup);
    if (!beginsAsDatabase(backup) || !DatabaseFile(backup, options).verify())
        throw study::StoreError(study::Trouble::Foreign, backup);
    blaming(backup, [&] {
        SQLite::Database source(backup, SQLite::OPEN_READONLY, static_cast<int>(options.patience.count()));
        scratch.fillFrom(source);
        SQLite::Database copy = scratch.open();
        SQLite::Transaction transaction(copy);
        migrate(copy, options.scripts);
        Tables tables(copy);
        tables.requireRecords();
        for (const study::Learner& learner : tables.learners()) {
            const auto id = tables.idOf(learner.name);
            if (!id)
                throw SQLite::Exception("a learner's name is garbled");
            tables.store(*id, tables.summaryFromAttempts(*id));
        }
        transaction.commit();
    });
}

} // namespace

void SqliteStore::exportCsv(const std::string& name, const std::string& file, Language language) {
    requireOtherFile(file, file_.path());
    const auto known = learner(name);
    if (!known)
        throw study::StoreError(study::Trouble::NoSuchLearner, name);
    QByteArray table = QByteArray::fromStdString(study::toCsv(known->name, history(name, {}), language));
    QBuffer bytes(&table);
    bytes.open(QIODevice::ReadOnly);
    writeWhole(file, bytes);
}

void SqliteStore::backUp(const std::string& file) {
    requireOtherFile(file, file_.path());
    // A damaged database must not take the place of a good backup.
    if (!file_.verify())
        throw study::StoreError(study::Trouble::Missing, file_.path());
    const ScratchDatabase scratch;
    file_.read([&](SQLite::Database& database) { scratch.fillFrom(database); });
    copyFile(scratch.path(), file);
}

std::optional<std::string> SqliteStore::restore(const std::string& file) {
    requireOtherFile(file, file_.path());
    const ScratchDatabase incoming;
    prepareBackup(file, incoming, file_.options());
    std::optional<std::string> kept = setAsideIfDamaged();
    file_.alone([&](SQLite::Database& database) {
        if (database.tableExists("learners")) {
            const ScratchDatabase outgoing;
            outgoing.fillFrom(database);
            kept = nameBeside(file_.path(), "replaced");
            copyFile(outgoing.path(), *kept);
        }
        SQLite::Database source = incoming.open();
        copyPages(source, database);
    });
    return kept;
}

std::optional<std::string> SqliteStore::setAsideIfDamaged() {
    try {
        file_.verify();
        file_.read([](SQLite::Database& database) {
            Tables tables(database);
            tables.requireRecords();
            for (const study::Learner& learner : tables.learners())
                tables.summaryFromAttempts(tables.idOf(learner.name).value_or(0));
        });
        return std::nullopt;
    } catch (const study::StoreError& error) {
        if (error.trouble() != study::Trouble::Damaged && error.trouble() != study::Trouble::Foreign)
            throw;
    }
    std::string kept = nameBeside(file_.path(), "damaged");
    moveDatabase(file_.path(), kept);
    return kept;
}

} // namespace kanal16::progress
