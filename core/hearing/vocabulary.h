#pragma once

#include "core/content/localised.h"

#include <unordered_map>
#include <vector>

namespace kanal16::hearing {

using TokenId = int;
using TokenIds = std::vector<TokenId>;

/// Whisper's tokens: pieces of text, in which a space opens a word, and after them the marks that steer it.
class Vocabulary {
public:
    /// Takes the text of the publisher's vocab.json and generation_config.json. Throws std::exception.
    Vocabulary(std::string_view pieces, std::string_view generation);

    /// The tokens below this one are text; it ends the text.
    TokenId end() const { return static_cast<TokenId>(texts_.size()); }
    /// Bytes, which need not be whole characters.
    const std::string& textOf(TokenId token) const { return texts_[token]; }
    TokenIds tokensOf(std::string_view text) const;

    /// What the decoder is given before it writes. `earlier` passes for what was said before the recording.
    TokenIds opening(Language language, const TokenIds& earlier = {}) const;

private:
    void appendWord(std::string_view word, TokenIds& tokens) const;

    std::vector<std::string> texts_;
    std::unordered_map<std::string, TokenId> ids_;
    TokenId earlier_, start_, english_, german_, transcribe_, noTimes_;
};

} // namespace kanal16::hearing
