#pragma once

#include <QtGlobal>

#include <csignal>

#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace kanal16::test {

/// While it lives, no file of this process grows past `room` bytes.
class FullDisk {
public:
    static constexpr const char* whyNot = "This system has no limit on the size of files.";
#ifdef Q_OS_UNIX
    static constexpr bool canBeHad = true;

    explicit FullDisk(unsigned room = 0) {
        getrlimit(RLIMIT_FSIZE, &before_);
        const rlimit limit{room, before_.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &limit);
    }
    ~FullDisk() {
        setrlimit(RLIMIT_FSIZE, &before_);
    }
    Q_DISABLE_COPY_MOVE(FullDisk)

private:
    rlimit before_{};
#else
    static constexpr bool canBeHad = false;

    explicit FullDisk(unsigned = 0) {}
#endif
};

} // namespace kanal16::test
