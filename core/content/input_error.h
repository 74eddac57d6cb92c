#pragma once

#include <stdexcept>
#include <string>

namespace kanal16 {

/// Something a user gave us cannot be used. The message is written for that user.
class InputError : public std::runtime_error {
public:
    explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
    InputError(const std::string& file, int line, const std::string& cause)
        : std::runtime_error(file + ", line " + std::to_string(line) + ": " + cause) {}
};

} // namespace kanal16
