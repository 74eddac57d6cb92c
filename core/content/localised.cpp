#include "core/content/localised.h"

#include <stdexcept>

namespace kanal16 {

std::string fillIn(std::string_view text, const Blanks& blanks) {
    std::string filled;
    while (true) {
        const auto open = text.find('{');
        const auto close = text.find('}', open);
        if (close == std::string_view::npos)
            return filled += text;
        const auto blank = blanks.find(text.substr(open + 1, close - open - 1));
        filled += text.substr(0, open);
        filled += blank == blanks.end() ? text.substr(open, close - open + 1) : blank->second;
        text.remove_prefix(close + 1);
    }
}

std::vector<std::string_view> blanksIn(std::string_view text) {
    std::vector<std::string_view> names;
    while (true) {
        const auto open = text.find('{');
        const auto close = text.find('}', open);
        if (close == std::string_view::npos)
            return names;
        names.push_back(text.substr(open + 1, close - open - 1));
        text.remove_prefix(close + 1);
    }
}

Localised Localised::from(const Field& field) {
    const auto textOf = [](const Field& text) { return std::string(trimmed(text.text())); };
    if (field.isText())
        return {textOf(field), textOf(field)};
    field.allowOnly({"en", "de"});
    const Field* german = field.find("de");
    const Field& english = german && !field.find("en") ? *german : field["en"];
    return {textOf(english), textOf(german ? *german : english)};
}

void Phrasebook::add(const ContentFile& file) {
    const Field document = Field::fromYaml(file);
    for (const Field& entry : document.entries())
        sentences_[entry.key()] = Localised::from(entry);
}

std::string Phrasebook::say(std::string_view key, Language language, const Blanks& blanks) const {
    const auto sentence = sentences_.find(key);
    if (sentence == sentences_.end())
        throw std::logic_error("no sentence is named " + std::string(key));
    return fillIn(sentence->second.in(language), blanks);
}

} // namespace kanal16
