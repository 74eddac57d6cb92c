#pragma once

#include "core/language/candidate.h"

namespace kanal16 {

/// What is left of a name when case, spacing and the way of writing numbers are set aside:
/// "Firefly II", "fire fly two" and "FIREFLY 2" have one key.
std::string nameKey(const Tokens& tokens, std::size_t first, std::size_t end);
std::string nameKey(std::string_view name, const Lexicon& lexicon);

/// A name that the listener expects.
class KnownName {
public:
    KnownName(const Tokens& tokens, std::size_t first, std::size_t end);

    struct Match {
        std::size_t end;
        bool slipped;
    };
    std::optional<Match> matchAt(const Words& words, std::size_t at) const;
    const std::string& key() const { return key_; }

private:
    std::string key_;
    std::size_t tokenCount_;
};

/// Finds ships' and stations' names, their types, and names that are spelled out.
class NameReader {
public:
    NameReader(const Context& context, const Lexicon& lexicon);

    void read(const Words& words, std::size_t at, Candidates& found) const;
    bool isKnownAt(const Words& words, std::size_t at) const;

private:
    struct Station {
        std::string key;
        std::vector<KnownName> wordings;
        std::string letters;
    };

    void readKnown(const Words& words, std::size_t at, Candidates& found) const;
    void readSpelled(const Words& words, std::size_t at, Candidates& found) const;

    std::vector<Station> stations_;
    std::vector<KnownName> types_;
};

} // namespace kanal16
