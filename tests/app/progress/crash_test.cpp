#include "tests/app/progress/store_fixture.h"

#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <random>
#include <thread>

namespace kanal16::progress {
namespace {

/// Another process, which saves attempts and reports the seed of each once the store says that it is saved.
class OtherCopy {
public:
    OtherCopy(const std::string& file, const std::string& name, Seed firstSeed, Seed count) {
        std::array<int, 2> ends{};
        process_ = pipe(ends.data()) == 0 ? fork() : -1;
        if (process_ < 0)
            throw std::runtime_error("cannot start another process");
        if (process_ == 0)
            _exit(troubleWith([&] { saveAll(file, name, firstSeed, count, ends[1]); }) ? 1 : 0);
        close(ends[1]);
        reports_ = ends[0];
    }

    void kill() const { ::kill(process_, SIGKILL); }

    std::optional<Seed> nextReport() const {
        Seed seed = 0;
        return read(reports_, &seed, sizeof seed) == sizeof seed ? std::optional(seed) : std::nullopt;
    }

    /// Waits for its end, and returns its status.
    int finish(std::vector<Seed>& reported) const {
        while (const auto seed = nextReport())
            reported.push_back(*seed);
        close(reports_);
        int status = 0;
        waitpid(process_, &status, 0);
        return status;
    }

private:
    static void saveAll(const std::string& file, const std::string& name, Seed firstSeed, Seed count,
                        int reports) {
        SqliteStore store(file);
        study::Attempt attempt = test::slipped("time/missing", 0);
        attempt.journal.assign(5000, 'j');
        for (attempt.seed = firstSeed; attempt.seed < firstSeed + count; ++attempt.seed) {
            store.save(test::learnerNamed(name), attempt);
            if (write(reports, &attempt.seed, sizeof attempt.seed) < 0)
                return;
        }
    }

    pid_t process_ = 0;
    int reports_ = 0;
};

std::vector<Seed> storedSeeds(SqliteStore& store, const std::string& name) {
    std::vector<Seed> seeds;
    for (const study::Attempt& attempt : store.history(name, {}))
        seeds.push_back(attempt.seed);
    std::sort(seeds.begin(), seeds.end());
    return seeds;
}

TEST_F(StoreTest, TwoHundredKillsLoseNothingThatWasReportedAsSaved) {
    using Clock = std::chrono::steady_clock;
    constexpr Seed seedsEach = 1000;
    std::mt19937 chance(16);
    std::vector<Seed> reported;
    int inMidTransaction = 0;
    for (Seed round = 0; round < 200; ++round) {
        const auto started = Clock::now();
        const OtherCopy copy(file, "Anna", round * seedsEach, seedsEach);
        // Most kills are timed by how long a save takes here. The first come while the database is being
        // made.
        Clock::duration span = std::chrono::milliseconds(round);
        if (round >= 20) {
            reported.push_back(copy.nextReport().value());
            span = Clock::now() - started;
        }
        std::this_thread::sleep_for(span * std::uniform_real_distribution(0.0, 1.0)(chance));
        copy.kill();
        ASSERT_TRUE(WIFSIGNALED(copy.finish(reported))) << "round " << round;
        inMidTransaction += std::filesystem::exists(file + "-journal") ? 1 : 0;
        // In the other rounds, the next copy is left to clear up.
        if (round % 10 == 9)
            expectSound();
    }
    const std::vector<Seed> stored = storedSeeds(store, "Anna");
    EXPECT_TRUE(std::includes(stored.begin(), stored.end(), reported.begin(), reported.end()));
    EXPECT_EQ(ask("SELECT count(*) FROM records WHERE length(journal) = 5000"),
              std::to_string(stored.size()));
    EXPECT_GT(inMidTransaction, 0);
    RecordProperty("kills_in_mid_transaction", inMidTransaction);
    RecordProperty("reported_as_saved", static_cast<int>(reported.size()));
}

TEST_F(StoreTest, CopiesThatRunAtOnceLoseNothingOfEachOther) {
    constexpr Seed each = 40;
    const std::array copies{OtherCopy(file, "Anna", 0, each), OtherCopy(file, "anna", each, each),
                            OtherCopy(file, "Ben", 0, each)};
    for (int look = 0; look < 20; ++look)
        EXPECT_LE(store.summary("Anna").attempts, 2 * each);
    std::vector<Seed> reported;
    for (const OtherCopy& copy : copies)
        EXPECT_EQ(copy.finish(reported), 0);
    EXPECT_EQ(storedSeeds(store, "Anna").size(), 2 * each);
    EXPECT_EQ(storedSeeds(store, "Ben").size(), each);
    expectSound("Anna");
    expectSound("Ben");
}

} // namespace
} // namespace kanal16::progress
