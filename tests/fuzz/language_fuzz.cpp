#include "core/content/input_error.h"
#include "core/procedure/grader.h"
#include "core/procedure/heard.h"
#include "core/procedure/model_answer.h"
#include "tests/support/files.h"

#include <cstdint>
#include <cstdlib>

namespace {

using namespace kanal16;

void require(bool holds) {
    if (!holds)
        std::abort();
}

const RuleBooks& books() {
    static const RuleBooks shipped(test::shippedContent());
    return shipped;
}

/// Each bit takes a fact away or changes it.
Facts variedFacts(Facts facts, unsigned bits, std::string_view text) {
    if (bits & 1U)
        facts.own.reset();
    if (bits & 2U)
        facts.casualty.reset();
    if (bits & 4U)
        facts.dsc = !facts.dsc.value_or(false);
    if (bits & 8U)
        facts.position = BearingFrom{200, 3, "Kiel lighthouse"};
    if (bits & 16U)
        facts.called = Identity{std::string(text.substr(0, 12))};
    if (bits & 32U)
        facts.content = {{std::string(text.substr(text.size() / 2, 9))}};
    if ((bits & 48U) == 48U)
        facts.text = text.substr(text.size() / 3, 60);
    if (bits & 64U)
        facts.landmarks = {{"Kiel lighthouse", {54.5, 10.27}}, {std::string(text.substr(0, 6)), {54, 8}}};
    return bits & 128U ? Facts{} : facts;
}

/// Chance alone would seldom spell a call, so a byte from 0xF8 up, which UTF-8 never uses, stands for some
/// words of the model answer. The byte after it says which.
std::string withModelWords(std::string_view bytes, const std::string& model) {
    constexpr unsigned firstEscape = 0xF8;
    const auto words = split(model, ' ');
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); ++at) {
        const unsigned byte = static_cast<unsigned char>(bytes[at]);
        if (byte < firstEscape || at + 1 == bytes.size()) {
            text += bytes[at];
            continue;
        }
        const std::size_t first = static_cast<unsigned char>(bytes[++at]) % words.size();
        const std::size_t count = std::size_t{1} << (byte - firstEscape);
        for (std::size_t word = first; word < words.size() && word < first + count; ++word)
            text.append(" ").append(words[word]).append(" ");
    }
    return text;
}

void requireSound(const Grade& result, std::string_view text) {
    require(result.score >= 0 && result.score <= 100);
    for (const Finding& finding : result.findings) {
        require(finding.span.begin <= finding.span.end && finding.span.end <= text.size());
        require(!finding.message.empty());
        require(finding.severity != Severity::Critical || result.verdict == Verdict::Fail);
    }
    std::size_t marked = 0;
    for (const Mark& mark : result.marks) {
        require(marked <= mark.span.begin && mark.span.begin <= mark.span.end &&
                mark.span.end <= text.size());
        marked = mark.span.end;
    }
}

} // namespace

/// Four bytes choose the book, the procedure, the facts and the options. The rest is the transmission.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    constexpr std::size_t choices = 4;
    if (size < choices)
        return 0;
    const RuleBook& book = books().all()[data[0] % books().all().size()];
    const Procedure& procedure = book.procedures[data[1] % book.procedures.size()];
    const unsigned options = data[3];
    const ModelAnswer model(books(), book, procedure.exampleFacts,
                            options & 1U ? Manner::Spoken : Manner::Written);
    const std::string text = withModelWords({reinterpret_cast<const char*>(data + choices), size - choices},
                                            onOneLine(model.of(procedure)));
    const bool recognise = (options & 6U) == 6U;
    try {
        requireSound(grade(text, books(), book, recognise ? nullptr : &procedure,
                           variedFacts(procedure.exampleFacts, data[2], text),
                           {options & 8U ? Language::German : Language::English, (options & 16U) == 0}),
                     text);
        if (recognise)
            overhear(text, books(), book, procedure.exampleFacts).puzzles(procedure.priority);
    } catch (const InputError&) {
        require(text.size() > maxTransmissionCharacters);
    }
    return 0;
}
