#pragma once

#include <span>
#include <string_view>

namespace SQLite {
class Database;
}

namespace kanal16::progress {

/// SQL scripts. The nth takes a database from version n to version n + 1; an empty one has version 0.
using Migrations = std::span<const std::string_view>;

/// A released script is never changed: add another.
Migrations migrations();

/// Marks the file as ours: "K16P".
inline constexpr int applicationId = 0x4B313650;

/// Throws StoreError for another program's database, or a version past `newest`.
int versionOf(SQLite::Database& database, int newest);

/// Runs the scripts that are due. The caller holds the transaction, so that one that fails leaves nothing.
void migrate(SQLite::Database& database, Migrations scripts);

} // namespace kanal16::progress
