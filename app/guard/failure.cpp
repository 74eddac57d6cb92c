#include "app/guard/failure.h"

#include "core/content/input_error.h"

#include <QCoreApplication>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#endif

namespace kanal16 {
namespace {

struct Failure {
    Q_DECLARE_TR_FUNCTIONS(Failure)
};

std::string wordsForOwnFault(const char* detail) {
    return Failure::tr("This could not be done, through a fault in Kanal16 (%1).")
        .arg(QString::fromUtf8(detail))
        .toStdString();
}

[[noreturn]] void endWithWords() {
    try {
        std::fprintf(stderr, "kanal16: %s\n", wordsForCurrentException().c_str());
    } catch (const std::bad_alloc&) {
        std::fputs("kanal16: There is not enough memory for this.\n", stderr);
    }
    std::fflush(stdout);
    std::_Exit(2);
}

} // namespace

std::string wordsFor(const std::exception& error) {
    if (dynamic_cast<const InputError*>(&error))
        return error.what();
    if (dynamic_cast<const std::bad_alloc*>(&error))
        return Failure::tr("There is not enough memory for this.").toStdString();
    return wordsForOwnFault(error.what());
}

std::string wordsForCurrentException() {
    if (!std::current_exception())
        return wordsForOwnFault("terminate");
    try {
        throw;
    } catch (const std::exception& error) {
        return wordsFor(error);
    } catch (...) {
        return wordsForOwnFault("unknown exception");
    }
}

void guardProcess() {
    std::set_terminate(endWithWords);
#ifdef Q_OS_UNIX
    std::signal(SIGXFSZ, SIG_IGN);
    std::signal(SIGPIPE, SIG_IGN);
    // The next file to be opened would take the number of a closed stream, and get what is printed.
    for (const int stream : {0, 1, 2}) {
        if (fcntl(stream, F_GETFD) < 0)
            open("/dev/null", O_RDONLY);
    }
#endif
}

} // namespace kanal16
