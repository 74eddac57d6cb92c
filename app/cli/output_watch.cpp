#include "app/cli/output_watch.h"

#include <cerrno>
#include <system_error>

namespace kanal16::cli {

std::optional<std::string> OutputWatch::loss() {
    if (out_.flush())
        return std::nullopt;
    switch (systemError_) {
    case ENOSPC:
        return "the disk is full";
    case EPIPE:
        return "the program that was reading it has closed the pipe";
    case 0:
    case EBADF:
        return "it is closed";
    default:
        return std::generic_category().message(systemError_);
    }
}

bool OutputWatch::noting(bool done) {
    if (!done && systemError_ == 0)
        systemError_ = errno;
    return done;
}

OutputWatch::int_type OutputWatch::overflow(int_type character) {
    const char byte = traits_type::to_char_type(character);
    return character == traits_type::eof() || xsputn(&byte, 1) == 1 ? traits_type::not_eof(character)
                                                                    : traits_type::eof();
}

std::streamsize OutputWatch::xsputn(const char* text, std::streamsize count) {
    return noting(buffer_->sputn(text, count) == count) ? count : 0;
}

int OutputWatch::sync() {
    return noting(buffer_->pubsync() == 0) ? 0 : -1;
}

} // namespace kanal16::cli
