#include "core/hearing/vocabulary.h"

#include "core/content/text.h"

#include <nlohmann/json.hpp>

#include <limits>

namespace kanal16::hearing {
namespace {

/// The file writes each byte as a printable character: itself, or else one from U+0100 on.
std::string bytesOfPiece(const std::string& written) {
    static const std::string unprintable = [] {
        std::string bytes;
        for (int byte = 0; byte < 256; ++byte) {
            if (byte <= ' ' || (byte >= 0x7F && byte <= 0xA0) || byte == 0xAD)
                bytes += static_cast<char>(byte);
        }
        return bytes;
    }();
    std::string bytes;
    for (std::size_t at = 0; at < written.size(); ++at) {
        unsigned code = static_cast<unsigned char>(written[at]);
        if (code >= 0x80)
            code = (code & 0x1FU) << 6 | (written.at(++at) & 0x3FU);
        bytes += code < 256 ? static_cast<char>(code) : unprintable.at(code - 256);
    }
    return bytes;
}

enum class ByteKind { Letter, Figure, Other };

ByteKind kindOfByte(char byte) {
    const bool letter = (byte & 0x80) != 0 || ((byte | 0x20) >= 'a' && (byte | 0x20) <= 'z');
    return letter ? ByteKind::Letter : isDigit(byte) ? ByteKind::Figure : ByteKind::Other;
}

} // namespace

Vocabulary::Vocabulary(std::string_view pieces, std::string_view generation) {
    const auto marks = nlohmann::json::parse(generation);
    earlier_ = marks.at("prev_sot_token_id");
    start_ = marks.at("decoder_start_token_id");
    english_ = marks.at("lang_to_id").at("<|en|>");
    german_ = marks.at("lang_to_id").at("<|de|>");
    transcribe_ = marks.at("task_to_id").at("transcribe");
    noTimes_ = marks.at("no_timestamps_token_id");

    const auto listed = nlohmann::json::parse(pieces);
    const TokenId count = marks.at("eos_token_id");
    if (count < 256 || count > std::ssize(listed) || noTimes_ <= count)
        throw std::runtime_error("its vocabulary is incomplete");
    texts_.resize(count);
    for (const auto& entry : listed.items()) {
        if (const TokenId id = entry.value(); id < count)
            ids_.emplace(texts_.at(id) = bytesOfPiece(entry.key()), id);
    }
}

/// Byte-pair encoding. A token's number is also the rank of the merge that made it.
void Vocabulary::appendWord(std::string_view word, TokenIds& tokens) const {
    std::vector<std::string> parts;
    for (const char byte : word)
        parts.emplace_back(1, byte);
    while (true) {
        TokenId best = std::numeric_limits<TokenId>::max();
        std::size_t second = 0;
        for (std::size_t i = 1; i < parts.size(); ++i) {
            if (const auto found = ids_.find(parts[i - 1] + parts[i]);
                found != ids_.end() && found->second < best) {
                best = found->second;
                second = i;
            }
        }
        if (second == 0)
            break;
        parts[second - 1] += parts[second];
        parts.erase(parts.begin() + second);
    }
    for (const std::string& part : parts)
        tokens.push_back(ids_.at(part));
}

TokenIds Vocabulary::tokensOf(std::string_view text) const {
    TokenIds tokens;
    for (std::size_t begin = 0; begin < text.size();) {
        std::size_t end = begin + (text[begin] == ' ' && begin + 1 < text.size() ? 2 : 1);
        while (end < text.size() && text[end] != ' ' && kindOfByte(text[end]) == kindOfByte(text[end - 1]))
            ++end;
        appendWord(text.substr(begin, end - begin), tokens);
        begin = end;
    }
    return tokens;
}

TokenIds Vocabulary::opening(Language language, const TokenIds& earlier) const {
    TokenIds tokens = earlier;
    if (!tokens.empty())
        tokens.insert(tokens.begin(), earlier_);
    tokens.insert(tokens.end(),
                  {start_, language == Language::German ? german_ : english_, transcribe_, noTimes_});
    return tokens;
}

} // namespace kanal16::hearing
