#pragma once

#include "app/progress/schema.h"

#include <chrono>
#include <functional>
#include <optional>
#include <string>

namespace kanal16::progress {

struct DatabaseOptions {
    Migrations scripts = migrations();
    std::chrono::milliseconds patience{10'000}; ///< with another copy of the program that holds the lock
};

/// One SQLite file, opened anew for each piece of work. No lock is held in between, and whatever another copy
/// of the program has done to the file meanwhile is seen. Every call throws StoreError.
class DatabaseFile {
public:
    using Work = std::function<void(SQLite::Database&)>;

    DatabaseFile(std::string path, const DatabaseOptions& options)
        : path_(std::move(path)), options_(options) {}

    const std::string& path() const { return path_; }
    const DatabaseOptions& options() const { return options_; }

    /// In one transaction. Where there is no database yet, nothing is done and none is made.
    void read(const Work& work);
    /// In one transaction, which is on the disk when this returns.
    void write(const Work& work);
    /// Outside a transaction, but with all others locked out from start to end.
    void alone(const Work& work);
    /// Reads every page, and changes none. Returns false where there is no database yet.
    bool verify();

private:
    SQLite::Database open(int flags) const;
    SQLite::Database openToWrite() const;
    bool exists() const;
    int checkedVersion(SQLite::Database& database);

    std::string path_;
    DatabaseOptions options_;
    bool checked_ = false;
};

/// Runs the work, and turns SQLite's failures into a StoreError about this file.
void blaming(const std::string& path, const std::function<void()>& work);

} // namespace kanal16::progress
