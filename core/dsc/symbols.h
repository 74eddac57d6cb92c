#pragma once

#include "core/dsc/call.h"

#include <span>
#include <string>
#include <string_view>

namespace kanal16::dsc {

inline constexpr Symbol largestSymbol = 127;
/// Symbols up to this one carry two decimal digits; the rest are commands.
inline constexpr Symbol largestDigitPair = 99;
inline constexpr Symbol noInformation = 126;

/// Symbols in a call, the check symbol included. An ATIS code is the shortest; no call comes near the
/// longest.
inline constexpr std::size_t shortestCall = 9;
inline constexpr std::size_t longestCall = 48;

namespace format {
inline constexpr Symbol area = 102;
inline constexpr Symbol distress = 112;
inline constexpr Symbol group = 114;
inline constexpr Symbol allShips = 116;
inline constexpr Symbol individual = 120;
inline constexpr Symbol atis = 121;
inline constexpr Symbol automatic = 123;
} // namespace format

namespace telecommand {
inline constexpr Symbol telephony = 100;
inline constexpr Symbol duplexTelephony = 101;
inline constexpr Symbol polling = 103;
inline constexpr Symbol unable = 104;
inline constexpr Symbol distressAck = 110;
inline constexpr Symbol distressRelay = 112;
inline constexpr Symbol test = 118;
inline constexpr Symbol position = 121;
} // namespace telecommand

namespace ending {
inline constexpr Symbol replyWanted = 117;
inline constexpr Symbol reply = 122;
inline constexpr Symbol plain = 127;
} // namespace ending

/// Natures and reasons count up from here, in the order of their enums.
inline constexpr Symbol firstCommand = 100;
inline constexpr Symbol epirbEmission = 112;
/// Opens the expansion that refines a position (ITU-R M.821).
inline constexpr Symbol finerPosition = 100;

bool isFormat(Symbol symbol);
bool isEnding(Symbol symbol);

Symbol categorySymbol(Priority priority);
std::optional<Priority> priorityOfCategory(Symbol symbol);

/// The exclusive-or of them all.
Symbol parityOf(std::span<const Symbol> symbols);

/// For a call from its two format symbols up to its end symbol.
Symbol checkSymbol(std::span<const Symbol> call);

/// Whether the format is doubled, an end symbol is in place and the check symbol fits.
bool isIntactCall(std::span<const Symbol> symbols);
bool isIntactExpansion(std::span<const Symbol> symbols);

/// Reads numbers set apart by spaces or commas, and appends the check symbol when it is missing.
/// Throws InputError when they are not framed as a call.
Symbols parseCallSymbols(std::string_view text);

/// "112 112 21 ..."
std::string toText(std::span<const Symbol> symbols);

} // namespace kanal16::dsc
