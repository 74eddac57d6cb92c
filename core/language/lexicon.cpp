#include "core/language/lexicon.h"

#include "core/content/input_error.h"

#include <algorithm>

namespace kanal16 {
namespace {

/// German joins the waterway to the unit: "Weserkilometer".
Tokens withKilometresSplitOff(Tokens tokens) {
    constexpr std::string_view unit = "kilometer";
    Tokens split;
    split.reserve(tokens.size());
    for (Token& token : tokens) {
        if (token.word.size() > unit.size() + 2 && token.word.ends_with(unit) &&
            token.span.end - token.span.begin > unit.size()) {
            const std::string waterway = token.word.substr(0, token.word.size() - unit.size());
            const std::size_t joint = token.span.end - unit.size();
            split.push_back({waterway, waterway, {}, {token.span.begin, joint}, token.gap});
            token = {std::string(unit), std::string(unit), {}, {joint, token.span.end}, Gap::Joined};
        }
        split.push_back(std::move(token));
    }
    return split;
}

int numberInKey(const Field& entry, int most) {
    const int value = parseInteger(entry.key()).value_or(-1);
    if (value < 0 || value > most)
        entry.fail("expected a number up to " + std::to_string(most) + " before the colon");
    return value;
}

bool swapsNeighbours(const std::string& a, const std::string& b) {
    return std::is_permutation(a.begin(), a.end(), b.begin(), b.end()) && withinSlips(a, b, 1);
}

} // namespace

Lexicon Lexicon::load(const ContentFiles& files) {
    Lexicon lexicon;
    for (const ContentFile* file : filesIn(files, "lexicon"))
        lexicon.addFile(Field::fromYaml(*file));
    return lexicon;
}

void Lexicon::addFile(const Field& document) {
    document.requireFormat(1);
    document.allowOnly({"format", "numbers", "cues", "related"});
    if (const Field* numbers = document.find("numbers"))
        numerals_.add(*numbers);
    for (const Field& section : document.entriesAt("cues")) {
        const Cue cue = section.named<Cue>(section.key());
        if (cue < Cue::Letter) {
            addWordings(cue, 0, section);
            continue;
        }
        for (const Field& entry : section.entries())
            addWordings(cue, valueFor(cue, entry), entry);
    }
    for (const Field& entry : document.entriesAt("related")) {
        for (const Field& other : entry.list())
            related_.emplace(entry.named<Nature>(entry.key()), other.choice<Nature>());
    }
}

int Lexicon::valueFor(Cue cue, const Field& entry) {
    switch (cue) {
    case Cue::Letter:
    case Cue::Hemisphere:
        if (entry.key().size() != 1)
            entry.fail("expected one letter before the colon");
        return upperCase(entry.key())[0];
    case Cue::Month:
        return numberInKey(entry, 12);
    case Cue::Ordinal:
        return numberInKey(entry, 31);
    case Cue::Compass:
        return numberInKey(entry, 15);
    case Cue::ShipType:
        return static_cast<int>(entry.named<ShipClass>(entry.key()));
    case Cue::PlaceWord:
        return static_cast<int>(entry.named<PlaceClass>(entry.key()));
    case Cue::Nature:
        return static_cast<int>(entry.named<Nature>(entry.key()));
    case Cue::Help:
        return static_cast<int>(entry.named<Assistance>(entry.key()));
    case Cue::Waterway:
        waterways_.push_back(entry.key());
        return static_cast<int>(waterways_.size()) - 1;
    default:
        entry.fail("fixed words belong in a rule book");
    }
}

void Lexicon::addWordings(Cue cue, int value, const Field& wordings) {
    for (const std::string& notation : wordings.texts()) {
        try {
            add({cue, value, false, Pattern(notation)});
        } catch (const InputError& error) {
            wordings.fail(error.what());
        }
    }
}

void Lexicon::addTerm(TermId term, std::string_view notation, bool loose) {
    add({Cue::Term, static_cast<int>(term), loose, Pattern(notation)});
}

void Lexicon::add(Entry entry) {
    // A day of the month is a figure, and a slip in a figure is never mended.
    const bool mendable = entry.cue != Cue::Plain && entry.cue != Cue::Ordinal && entry.cue != Cue::Waterway;
    for (const Pattern::Choice& choice : entry.pattern.choices()) {
        if (!choice.isOpen())
            vocabulary_[choice.stem];
        if (mendable && !choice.openStart && choice.stem.size() >= 4)
            slipTargets_[choice.stem[0]].insert(choice.stem);
    }
    for (const Pattern::Choice& opener : entry.pattern.openers()) {
        if (opener.isOpen())
            compoundOpeners_.emplace_back(opener, entries_.size());
        else if (entry.cue != Cue::Plain)
            vocabulary_[opener.stem].push_back(entries_.size());
    }
    entries_.push_back(std::move(entry));
}

/// Short words are mended only for swapped letters, since most of their neighbours are words too.
std::string Lexicon::mended(const std::string& word) const {
    const auto targets = slipTargets_.find(word[0]);
    const auto fitsCompound = [&](const auto& opener) { return opener.first.fits(word); };
    if (word.size() < 4 || knows(word) || targets == slipTargets_.end() ||
        std::any_of(compoundOpeners_.begin(), compoundOpeners_.end(), fitsCompound))
        return word;
    for (int slips = 1; slips <= (word.size() >= 9 ? 2 : 1); ++slips) {
        const std::string* best = nullptr;
        for (const std::string& target : targets->second) {
            if (std::abs(std::ssize(target) - std::ssize(word)) > slips || !withinSlips(word, target, slips))
                continue;
            if (swapsNeighbours(word, target))
                return target;
            if (target.size() >= 5 && (!best || target.size() > best->size()))
                best = &target;
        }
        if (best)
            return *best;
    }
    return word;
}

Tokens Lexicon::tokensOf(std::string_view text) const {
    Tokens tokens = numerals_.apply(withKilometresSplitOff(tokenise(text)));
    for (Token& token : tokens) {
        if (!token.isNumeral())
            token.meant = mended(token.word);
    }
    return tokens;
}

std::vector<Hit> Lexicon::hitsAt(const Tokens& tokens, std::size_t at) const {
    std::vector<Hit> hits;
    const auto tryEntry = [&](std::size_t index) {
        const Entry& entry = entries_[index];
        if (const auto end = entry.pattern.match(tokens, at))
            hits.push_back({entry.cue, entry.value, *end, entry.loose});
    };
    const Token& token = tokens[at];
    if (const auto word = vocabulary_.find(token.meant); word != vocabulary_.end())
        std::for_each(word->second.begin(), word->second.end(), tryEntry);
    if (!token.isNumeral()) {
        for (const auto& [opener, index] : compoundOpeners_) {
            if (opener.fits(token.meant))
                tryEntry(index);
        }
    }
    return hits;
}

bool Lexicon::related(Nature a, Nature b) const {
    return a == b || related_.contains({a, b}) || related_.contains({b, a});
}

} // namespace kanal16
