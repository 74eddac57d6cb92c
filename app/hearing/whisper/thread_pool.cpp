#include "app/hearing/whisper/thread_pool.h"

#include <chrono>
#include <system_error>

namespace kanal16::hearing {

ThreadPool::ThreadPool(std::size_t threads) {
    helpers_.reserve(threads);
    try {
        while (helpers_.size() + 1 < threads)
            helpers_.emplace_back([this] { help(); });
    } catch (const std::system_error&) {
        // Fewer threads only take longer.
        return;
    }
}

ThreadPool::~ThreadPool() {
    untaken_ = dismissed;
    untaken_.notify_all();
    for (std::thread& helper : helpers_)
        helper.join();
}

void ThreadPool::share(std::size_t parts, const std::function<void(std::size_t)>& work) {
    work_ = &work;
    unfinished_ = parts;
    untaken_ = static_cast<std::ptrdiff_t>(parts);
    if (!helpers_.empty())
        untaken_.notify_all();
    takeParts();
    while (unfinished_ > 0)
        std::this_thread::yield();
    if (failed_.exchange(false))
        std::rethrow_exception(failure_);
}

void ThreadPool::takeParts() {
    for (std::ptrdiff_t left = untaken_; left > 0 && left != dismissed;) {
        if (!untaken_.compare_exchange_weak(left, left - 1))
            continue;
        try {
            (*work_)(left - 1);
        } catch (...) {
            if (!failed_.exchange(true))
                failure_ = std::current_exception();
        }
        --unfinished_;
        left = untaken_;
    }
}

void ThreadPool::help() {
    using Clock = std::chrono::steady_clock;
    // Waking a thread takes longer than most parts do, so it stays up between two steps of the decoder.
    constexpr std::chrono::milliseconds patience(2);
    while (untaken_ != dismissed) {
        takeParts();
        for (const auto start = Clock::now(); untaken_ == 0 && Clock::now() < start + patience;)
            std::this_thread::yield();
        untaken_.wait(0);
    }
}

} // namespace kanal16::hearing
