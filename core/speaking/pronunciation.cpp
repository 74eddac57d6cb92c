#include "core/speaking/pronunciation.h"

#include "core/language/token.h"

namespace kanal16 {

Pronunciation::Pronunciation(const ContentFiles& content, Language language) {
    const Field document = Field::fromYaml(fileAt(content, "speaking/pronunciation.yaml"));
    document.requireFormat(1);
    document.allowOnly({"format", "en", "de", "capitals"});
    const Field& list = document[nameOf(language)];
    list.allowOnly({"words", "units", "minus", "call-sign"});

    for (const Field& entry : list["words"].entries()) {
        const std::string& said = entry.text();
        if (tokenise(entry.key()).size() > longestKey)
            entry.fail("a key may have at most three words");
        if (said.starts_with('/') && (said.size() < 3 || !said.ends_with('/')))
            entry.fail("phonemes stand between two slashes");
        words[keyOf(entry.key())] =
            said.starts_with('/') ? Respelling{"", said.substr(1, said.size() - 2)} : Respelling{said, ""};
    }
    for (const Field& unit : list["units"].entries())
        units[lowerCase(unit.key())] = unit.text();
    for (const std::string& leadIn : list["call-sign"].texts())
        callSignLeadIns.insert(keyOf(leadIn));
    for (const std::string& word : document["capitals"].texts())
        wordsInCapitals.insert(keyOf(word));
    minus = list["minus"].text();
}

std::string Pronunciation::keyOf(std::string_view words) {
    std::vector<std::string> pieces;
    for (const Token& token : tokenise(words))
        pieces.push_back(token.word);
    return join(pieces, " ");
}

} // namespace kanal16
