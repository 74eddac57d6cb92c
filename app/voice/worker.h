#pragma once

#include "app/guard/guarded_application.h"

#include <QThreadPool>

namespace kanal16 {

/// One thread that does its jobs in order. It is started by the first. Declare it as the last member, so that
/// the job at hand ends before anything it uses does; those still waiting are dropped.
class Worker {
public:
    Worker() {
        pool_.setMaxThreadCount(1);
        pool_.setExpiryTimeout(-1);
    }
    ~Worker() { pool_.clear(); }

    void run(std::function<void()> job) {
        pool_.start([job = std::move(job)] {
            try {
                job();
            } catch (...) {
                rethrowOnMainThread();
            }
        });
    }

private:
    QThreadPool pool_;
};

} // namespace kanal16
