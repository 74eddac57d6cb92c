#pragma once

#include "app/progress/sqlite_store.h"
#include "tests/core/study/attempts.h"
#include "tests/support/scratch_home.h"

#include <SQLiteCpp/SQLiteCpp.h>
#include <gmock/gmock.h>

namespace kanal16::progress {

using study::Trouble;
using test::distressCall;
using test::tried;

template <typename Action>
std::optional<Trouble> troubleWith(const Action& action) {
    try {
        action();
    } catch (const study::StoreError& error) {
        return error.trouble();
    }
    return std::nullopt;
}

class StoreTest : public testing::Test {
protected:
    void fill(int attempts) {
        for (int day = 0; day < attempts; ++day)
            store.save(anna, test::slipped("time/missing", day));
    }

    void execute(const std::string& sql) const {
        SQLite::Database(file, SQLite::OPEN_READWRITE | SQLite::OPEN_CREATE).exec(sql);
    }
    std::string ask(const std::string& sql) const {
        return SQLite::Database(file, SQLite::OPEN_READWRITE).execAndGet(sql).getString();
    }
    std::string bytes() const { return test::readFile(file); }

    /// The stored summary is what the stored attempts add up to, and SQLite finds nothing amiss.
    void expectSound(const std::string& name = "Anna") {
        EXPECT_EQ(ask("PRAGMA integrity_check"), "ok");
        const std::vector<study::Attempt> attempts = store.history(name, {});
        study::Summary summary;
        std::for_each(attempts.rbegin(), attempts.rend(),
                      [&](const study::Attempt& each) { summary.add(each); });
        EXPECT_TRUE(store.summary(name) == summary);
    }

    test::ScratchHome home;
    const std::string file = home.path("progress.db");
    SqliteStore store{file};
    const study::Learner anna = test::learnerNamed("Anna");
};

} // namespace kanal16::progress
