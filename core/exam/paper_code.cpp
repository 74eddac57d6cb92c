#include "core/exam/paper_code.h"

#include <limits>

namespace kanal16::exam {
namespace {

/// Crockford's base 32, which has no two characters that look alike.
constexpr std::string_view codeAlphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
constexpr std::size_t shortestSeed = 4;
constexpr std::size_t longestSeed = 7;
constexpr std::size_t checkLength = 2;

std::string inBase32(std::uint64_t number, std::size_t leastLength) {
    std::string digits;
    for (; number > 0 || digits.size() < leastLength; number /= codeAlphabet.size())
        digits.insert(digits.begin(), codeAlphabet[number % codeAlphabet.size()]);
    return digits;
}

/// In capitals, with look-alikes made one and all but letters and figures left out.
std::string foldedCode(std::string_view text) {
    std::string folded;
    for (const char c : upperCase(text)) {
        if (c == 'O')
            folded += '0';
        else if (c == 'I' || c == 'L')
            folded += '1';
        else if (isDigit(c) || (c >= 'A' && c <= 'Z'))
            folded += c;
    }
    return folded;
}

/// Seed and check, read as one number, leave the exam's own remainder by a prime.
std::uint64_t checkOf(std::string_view exam, Seed seed) {
    constexpr std::uint64_t prime = 1021;
    std::uint64_t remainder = 0;
    for (const char c : foldedCode(exam))
        remainder = (remainder * 37 + static_cast<unsigned char>(c)) % prime;
    return (remainder + prime - std::uint64_t{seed} * 1024 % prime) % prime;
}

std::optional<Seed> seedIn(std::string_view digits) {
    if (digits.size() < shortestSeed || digits.size() > longestSeed)
        return std::nullopt;
    std::uint64_t number = 0;
    for (const char digit : digits) {
        const std::size_t value = codeAlphabet.find(digit);
        if (value == std::string_view::npos)
            return std::nullopt;
        number = number * codeAlphabet.size() + value;
    }
    return number <= std::numeric_limits<Seed>::max() ? std::optional(static_cast<Seed>(number))
                                                      : std::nullopt;
}

} // namespace

std::string paperCode(std::string_view exam, Seed seed) {
    return upperCase(exam) + '-' + inBase32(seed, shortestSeed) + inBase32(checkOf(exam, seed), checkLength);
}

std::optional<CodedPaper> readPaperCode(const std::vector<Exam>& exams, std::string_view code) {
    const std::string typed = foldedCode(code);
    for (const Exam& exam : exams) {
        const std::string prefix = foldedCode(exam.id);
        if (!typed.starts_with(prefix) || typed.size() < prefix.size() + checkLength)
            continue;
        const auto seed = seedIn(typed.substr(prefix.size(), typed.size() - prefix.size() - checkLength));
        if (seed && foldedCode(paperCode(exam.id, *seed)) == typed)
            return CodedPaper{&exam, *seed};
    }
    return std::nullopt;
}

} // namespace kanal16::exam
