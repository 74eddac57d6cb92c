#pragma once

#include "core/content/field.h"

#include <array>
#include <map>
#include <string>

namespace kanal16 {

enum class Language { English, German };
constexpr auto namesOf(Language) {
    return std::to_array<std::string_view>({"en", "de"});
}

/// Values for the {placeholders} of a text.
using Blanks = std::map<std::string, std::string, std::less<>>;

/// Leaves unknown placeholders as they are, and never looks inside the values.
std::string fillIn(std::string_view text, const Blanks& blanks);

/// The names of the text's placeholders, in order.
std::vector<std::string_view> blanksIn(std::string_view text);

struct Localised {
    std::string english;
    std::string german;

    /// Reads `{en: ..., de: ...}`. A plain text, or one language alone, serves for both.
    static Localised from(const Field& field);

    const std::string& in(Language language) const { return language == Language::German ? german : english; }
    bool operator==(const Localised&) const = default;
};

/// Named sentences in both languages.
class Phrasebook {
public:
    void add(const ContentFile& file);
    bool has(std::string_view key) const { return sentences_.contains(key); }
    std::string say(std::string_view key, Language language, const Blanks& blanks = {}) const;

private:
    std::map<std::string, Localised, std::less<>> sentences_;
};

} // namespace kanal16
