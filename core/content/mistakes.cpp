#include "core/content/mistakes.h"

#include <fmt/format.h>

#include <algorithm>

namespace kanal16 {

void Mistakes::add(const InputError& error) {
    const auto same = [&](const InputError& other) { return std::string_view(other.what()) == error.what(); };
    if (found_.size() < most && std::none_of(found_.begin(), found_.end(), same))
        found_.push_back(error);
}

bool Mistakes::allowOnly(const Field& field, std::span<const std::string_view> keys) {
    return attempt([&] {
        for (const Field& entry : field.entries()) {
            const auto matches = [&](std::string_view key) { return sameIgnoringCase(key, entry.key()); };
            if (found_.size() < most && std::none_of(keys.begin(), keys.end(), matches))
                add(entry, fmt::format("unknown field; here you can use: {}", fmt::join(keys, ", ")));
        }
    });
}

std::vector<InputError> Mistakes::all() const {
    const auto lineOf = [](const InputError& error) { return error.site() ? error.site()->line : 0; };
    std::vector<InputError> sorted = found_;
    std::stable_sort(sorted.begin(), sorted.end(),
                     [&](const InputError& a, const InputError& b) { return lineOf(a) < lineOf(b); });
    return sorted;
}

void Mistakes::throwFirst() const {
    if (!found_.empty())
        throw InputError(found_.front());
}

std::vector<InputError> everyMistake(ContentFile file, const std::function<void(const ContentFile&)>& read) {
    Mistakes mistakes;
    while (file.skipped.size() < Mistakes::most) {
        try {
            read(file);
            break;
        } catch (const InputError& error) {
            const InputError::Site* site = error.site();
            const auto leftTheGap = [&](const SkippedField& skipped) {
                return sameIgnoringCase(site->cause, "\"" + skipped.key + "\" is missing");
            };
            if (!site || std::none_of(file.skipped.begin(), file.skipped.end(), leftTheGap))
                mistakes.add(error);
            // Without these, all else would be judged by the wrong rules.
            if (!site || site->file != file.path || site->field.empty() ||
                sameIgnoringCase(site->field, "format") || sameIgnoringCase(site->field, "extends"))
                break;
            const SkippedField refused{site->line, site->field};
            if (std::find(file.skipped.begin(), file.skipped.end(), refused) != file.skipped.end())
                break;
            file.skipped.push_back(refused);
        }
    }
    return mistakes.all();
}

} // namespace kanal16
