#pragma once

#include <string>

class QIODevice;

namespace kanal16::progress {

// All of these throw StoreError.

/// Write protection is honoured even for an administrator, whom the system would let pass.
void requireWritable(const std::string& path);

/// Puts the file in place only once it is whole and on the disk.
void writeWhole(const std::string& path, QIODevice& bytes);

/// A name beside the file that is not yet taken: "progress-replaced-2026-05-17-140320.db".
std::string nameBeside(const std::string& path, const std::string& label);

/// Renames a database, with the journal that may belong to it.
void moveDatabase(const std::string& from, const std::string& to);

bool isSameFile(const std::string& one, const std::string& other);

} // namespace kanal16::progress
