#pragma once

#include "core/hearing/search.h"
#include "core/procedure/rule_book.h"
#include "tests/support/files.h"

#include <nlohmann/json.hpp>

#include <deque>

namespace kanal16::hearing {

inline constexpr TokenId tokenCount = 300;

/// Every letter, and each start of these words.
inline Vocabulary smallVocabulary() {
    nlohmann::json pieces{{"Ġ", 0}};
    const auto add = [&](const std::string& piece) { pieces.emplace(piece, pieces.size()); };
    for (char letter = '!'; letter <= '~'; ++letter)
        add({letter});
    for (const std::string word : {"one", "nine", "degrees"}) {
        for (std::size_t length = 1; length <= word.size(); ++length)
            add("Ġ" + word.substr(0, length));
    }
    for (const char* rest : {"Ã", "©", "¼", "¶"})
        add(rest);
    for (int filler = 0; pieces.size() < tokenCount; ++filler)
        add("#" + std::to_string(filler));
    return {pieces.dump(), R"({"eos_token_id": 300, "prev_sot_token_id": 301, "decoder_start_token_id": 302,
        "lang_to_id": {"<|en|>": 303, "<|de|>": 304}, "task_to_id": {"transcribe": 305}, "no_timestamps_token_id": 306})"};
}

struct ScriptedWord {
    std::string text;
    std::size_t frame;
};

/// Expects its script's words in turn, and attends to where the script has them. It would also say the last
/// word again, at a cost, and still look for the next.
class ScriptedNetwork final : public Network {
public:
    ScriptedNetwork(const Vocabulary& vocabulary, std::vector<ScriptedWord> script, Cost ofRepeat)
        : vocabulary_(vocabulary), script_(std::move(script)), ofRepeat_(ofRepeat) {}

    void encode(const Mel&) override { passed_.clear(); }

    std::vector<Prediction> decode(std::span<const DecoderStep> steps) override {
        kept_.clear();
        std::vector<Prediction> predictions;
        for (const DecoderStep& step : steps) {
            std::size_t next =
                step.after == DecoderStep::none || step.token > tokenCount ? 0 : passed_[step.after];
            next += next < script_.size() && step.token == tokenAt(next) ? 1 : 0;
            passed_.push_back(next);
            if (!step.predicts)
                continue;
            auto& chances = kept_.emplace_back(tokenCount + 1, -40.0F);
            auto& attention = kept_.emplace_back(windowFrames / momentFrames);
            if (next > 0)
                chances[tokenAt(next - 1)] = -ofRepeat_;
            chances[tokenAt(next)] = 0;
            attention[script_[std::min(next, script_.size() - 1)].frame / momentFrames] = 1;
            predictions.push_back({chances, attention});
        }
        return predictions;
    }

private:
    TokenId tokenAt(std::size_t word) const {
        return word < script_.size() ? vocabulary_.tokensOf(' ' + script_[word].text).at(0)
                                     : vocabulary_.end();
    }

    const Vocabulary& vocabulary_;
    std::vector<ScriptedWord> script_;
    Cost ofRepeat_;
    std::vector<std::size_t> passed_; ///< for each step, how many words of the script
    std::deque<std::vector<float>> kept_;
};

struct ScriptedContext {
    ScriptedContext(std::vector<ScriptedWord> script, Cost ofRepeat)
        : network(vocabulary, std::move(script), ofRepeat) {}

    Vocabulary vocabulary = smallVocabulary();
    TradeWords words{test::shippedContent(), RuleBooks(test::shippedContent()).lexicon(), Language::English};
    Syllables syllables{vocabulary, words};
    ScriptedNetwork network;
    SearchContext context{network, vocabulary, syllables, words};
};

/// The first and end frames of each stretch of speech.
using Bursts = std::vector<std::pair<int, int>>;

inline Piece pieceWith(const Bursts& bursts) {
    Piece piece{.loud = std::vector<bool>(bursts.back().second + 20)};
    piece.samples.resize(piece.frames() * frameSamples);
    for (const auto& burst : bursts)
        std::fill(piece.loud.begin() + burst.first, piece.loud.begin() + burst.second, true);
    return piece;
}

inline std::string textOf(const std::vector<HeardWord>& words) {
    std::string text;
    for (const HeardWord& word : words)
        text += word.text + ' ';
    return text;
}

} // namespace kanal16::hearing
