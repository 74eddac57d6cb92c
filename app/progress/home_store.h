#pragma once

#include "app/progress/sqlite_store.h"

namespace kanal16::progress {

/// The store in the data folder. What else is kept there under a learner's name, which is an exam that was
/// broken off and the settings' last learner, follows a renaming and goes with the learner.
class HomeStore : public SqliteStore {
public:
    void rename(const std::string& name, const std::string& newName) override;
    void remove(const std::string& name) override;

private:
    /// In the letter case in which it is stored.
    std::string storedName(const std::string& name);
};

} // namespace kanal16::progress
