#pragma once

#include <memory>
#include <stdexcept>
#include <string>

namespace kanal16 {

/// Something a user gave us cannot be used. The message is written for that user.
class InputError : public std::runtime_error {
public:
    /// The message in its parts.
    struct Site {
        std::string file;
        int line = 0;
        std::string field; ///< may be empty
        std::string cause;
    };

    explicit InputError(const std::string& cause) : std::runtime_error(cause) {}
    InputError(const std::string& file, int line, const std::string& cause)
        : InputError(Site{file, line, {}, cause}) {}
    explicit InputError(const Site& site)
        : std::runtime_error(site.file + ", line " + std::to_string(site.line) + ": " +
                             (site.field.empty() ? "" : site.field + ": ") + site.cause),
          site_(std::make_shared<const Site>(site)) {}

    /// Null when the mistake has no place in a file.
    const Site* site() const { return site_.get(); }

private:
    std::shared_ptr<const Site> site_;
};

} // namespace kanal16
