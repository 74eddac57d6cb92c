#pragma once

#include "core/content/field.h"
#include "core/content/input_error.h"

#include <functional>
#include <span>

namespace kanal16 {

/// Lets a reader go on after a mistake, so that the author learns of all of them at once.
class Mistakes {
public:
    /// No file has more of them reported.
    static constexpr std::size_t most = 50;

    /// Returns whether it went without a mistake.
    template <typename Read>
    bool attempt(const Read& read) {
        try {
            read();
            return true;
        } catch (const InputError& error) {
            add(error);
            return false;
        }
    }
    /// Reads the field if there is one.
    template <typename Read>
    void ifGiven(const Field* field, const Read& read) {
        if (field)
            attempt([&] { read(*field); });
    }

    /// The same one is kept once.
    void add(const InputError& error);
    void add(const Field& field, const std::string& cause) { add(field.mistake(cause)); }
    /// Notes each other key. False when the field has no keys at all.
    bool allowOnly(const Field& field, std::span<const std::string_view> keys);

    bool empty() const { return found_.empty(); }
    /// In the order of their lines.
    std::vector<InputError> all() const;
    void throwFirst() const;

private:
    std::vector<InputError> found_;
};

/// For a reader that stops at its first mistake: runs it again without each field that it refused.
std::vector<InputError> everyMistake(ContentFile file, const std::function<void(const ContentFile&)>& read);

} // namespace kanal16
