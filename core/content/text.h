#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace kanal16 {

constexpr bool isDigit(char c) {
    return c >= '0' && c <= '9';
}

bool allDigits(std::string_view text);
std::string_view trimmed(std::string_view text);
std::string lowerCase(std::string_view text);
std::string upperCase(std::string_view text);

/// For ids and keys: compares ASCII letters without their case.
bool sameIgnoringCase(std::string_view a, std::string_view b);

/// Leaves out empty pieces.
std::vector<std::string_view> split(std::string_view text, char separator);

/// Keeps empty lines, so that the index gives the line number.
std::vector<std::string_view> linesOf(std::string_view text);

std::string join(const std::vector<std::string>& pieces, std::string_view separator);

/// The whole text as a number, or nothing. A decimal comma counts as a point.
std::optional<int> parseInteger(std::string_view text);
std::optional<double> parseNumber(std::string_view text);

/// Unicode code points in UTF-8 text.
std::size_t characterCount(std::string_view text);

} // namespace kanal16
