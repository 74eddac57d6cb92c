#include "core/hearing/recogniser.h"

#include "core/hearing/second_hearing.h"
#include "core/hearing/writing.h"

namespace kanal16::hearing {
namespace {

/// In decibels. In more noise than this, Whisper mishears and loses digits without a sign of doubt.
constexpr float leastClearance = 17;

class PiecewiseListening final : public Listening {
public:
    PiecewiseListening(Network& network, const Vocabulary& vocabulary, const Syllables& syllables,
                       TradeWords words)
        : words_(std::move(words)), context_{network, vocabulary, syllables, words_} {}

    void add(std::span<const float> samples) override { hear(cutter_.add(samples)); }

    Transcript finish() override {
        hear(cutter_.finish());
        Transcript transcript = writtenDown(heard_.finish(), words_);
        transcript.noisy = !transcript.text.empty() && clearance_ < leastClearance;
        return transcript;
    }

private:
    void hear(const std::vector<Piece>& pieces) {
        for (const Piece& piece : pieces) {
            heard_.add(piece);
            clearance_ = std::max(clearance_, piece.clearance);
        }
    }

    TradeWords words_;
    SearchContext context_;
    Cutter cutter_;
    float clearance_ = 0; ///< of the clearest piece
    SecondHearing heard_{context_};
};

class WhisperEars final : public Ears {
public:
    WhisperEars(std::unique_ptr<Network> network, Vocabulary vocabulary, const ContentFiles& content)
        : network_(std::move(network)), vocabulary_(std::move(vocabulary)) {
        const RuleBooks books(content);
        for (const Language language : {Language::English, Language::German}) {
            const TradeWords words(content, books.lexicon(), language);
            tongues_.emplace(language, Tongue{words, Syllables(vocabulary_, words)});
        }
    }

    std::unique_ptr<Listening> listen(const Foreknowledge& known) override {
        const Tongue& tongue = tongues_.at(known.language);
        return std::make_unique<PiecewiseListening>(*network_, vocabulary_, tongue.syllables,
                                                    tongue.words.forTask(known.facts));
    }

private:
    struct Tongue {
        TradeWords words;
        Syllables syllables;
    };

    std::unique_ptr<Network> network_;
    Vocabulary vocabulary_;
    std::map<Language, Tongue> tongues_;
};

} // namespace

std::unique_ptr<Ears> makeEars(std::unique_ptr<Network> network, Vocabulary vocabulary,
                               const ContentFiles& content) {
    return std::make_unique<WhisperEars>(std::move(network), std::move(vocabulary), content);
}

} // namespace kanal16::hearing
