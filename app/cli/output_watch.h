#pragma once

#include <optional>
#include <ostream>
#include <string>

namespace kanal16::cli {

/// Stands between a stream and its buffer while it lives, since a stream does not keep why it has failed.
class OutputWatch : private std::streambuf {
public:
    explicit OutputWatch(std::ostream& out) : out_(out), buffer_(out.rdbuf(this)) {}
    ~OutputWatch() override { out_.rdbuf(buffer_); }
    OutputWatch(const OutputWatch&) = delete;
    OutputWatch& operator=(const OutputWatch&) = delete;

    /// Flushes. Returns why anything that was printed has been lost.
    std::optional<std::string> loss();

private:
    int_type overflow(int_type character) override;
    std::streamsize xsputn(const char* text, std::streamsize count) override;
    int sync() override;
    bool noting(bool done);

    std::ostream& out_;
    std::streambuf* buffer_;
    int systemError_ = 0;
};

} // namespace kanal16::cli
