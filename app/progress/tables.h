#pragma once

#include "core/study/store.h"

#include <functional>

namespace SQLite {
class Database;
}

namespace kanal16::progress {

using LearnerId = std::int64_t;

/// Learners and attempts as rows. The caller holds the transaction.
class Tables {
public:
    explicit Tables(SQLite::Database& database) : database_(database) {}

    std::optional<LearnerId> idOf(const std::string& name);
    /// Throws StoreError.
    LearnerId requireId(const std::string& name);
    std::vector<study::Learner> learners();
    /// Adds the learner, or changes the details of the one with this name.
    LearnerId put(const study::Learner& learner);
    void rename(LearnerId learner, const std::string& name);
    void remove(LearnerId learner);

    /// Takes out the attempt with this key, and returns its id and its time.
    std::optional<std::pair<study::AttemptId, study::When>> takeOut(LearnerId learner,
                                                                    const std::string& key);
    /// Under its own id, unless that is 0.
    study::AttemptId insert(LearnerId learner, const study::Attempt& attempt);
    std::vector<study::Attempt> history(LearnerId learner, const study::HistoryQuery& query);
    std::optional<study::Attempt> attempt(LearnerId learner, study::AttemptId id);
    /// Throws SQLite::Exception where an attempt has lost its journal and result.
    void requireRecords();

    /// The stored one, or else one worked out from the attempts.
    study::Summary summary(LearnerId learner);
    study::Summary summaryFromAttempts(LearnerId learner);
    /// As it stood before this attempt, where that is the learner's latest and it was kept.
    std::optional<study::Summary> summaryBefore(LearnerId learner, study::AttemptId latest);
    void store(LearnerId learner, const study::Summary& summary,
               const std::optional<study::Summary>& beforeLatest = std::nullopt);

private:
    SQLite::Database& database_;
};

} // namespace kanal16::progress
