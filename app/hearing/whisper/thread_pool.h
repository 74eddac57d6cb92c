#pragma once

#include <atomic>
#include <exception>
#include <functional>
#include <thread>
#include <vector>

namespace kanal16::hearing {

/// Shares out work that is over in microseconds. Unlike OpenMP's teams, it never waits for a thread that has
/// taken none of the work, so a computer that is busy with other things slows it only by their share.
class ThreadPool {
public:
    /// The caller counts as one of the threads.
    explicit ThreadPool(std::size_t threads = 1);
    ~ThreadPool();

    /// Calls `work` with each number below `parts`, and returns when all are done. It must not throw.
    void share(std::size_t parts, const std::function<void(std::size_t)>& work);

private:
    void help();
    void takeParts();

    static constexpr std::ptrdiff_t dismissed = PTRDIFF_MAX;

    const std::function<void(std::size_t)>* work_ = nullptr;
    std::atomic<std::ptrdiff_t> untaken_ = 0;
    std::atomic<std::size_t> unfinished_ = 0;
    std::atomic<bool> failed_ = false;
    std::exception_ptr failure_; ///< the first of any part, which share() throws
    std::vector<std::thread> helpers_;
};

} // namespace kanal16::hearing
