#pragma once

#include "core/dsc/call.h"

#include <span>
#include <string>
#include <string_view>

/// The numeric fields of a call as decimal digits, which symbols and NMEA sentences both carry.
namespace kanal16::dsc {

/// Two digits a symbol.
Symbols packDigits(std::string_view digits);
/// Empty when one of the symbols is a command.
std::string unpackDigits(std::span<const Symbol> symbols);

/// Ten digits.
std::string identityDigits(const Mmsi& mmsi);
std::optional<Mmsi> parseIdentity(std::string_view digits);

/// Ten digits: the quadrant, then whole degrees and minutes. All nines when unknown.
std::string positionDigits(const std::optional<LatLon>& position);
/// Eight digits: the ten-thousandths of both minutes.
std::string finerPositionDigits(LatLon position);
/// `finer` may be empty.
std::optional<LatLon> parsePosition(std::string_view digits, std::string_view finer);

/// Four digits. All eights when unknown.
std::string timeDigits(const std::optional<TimeOfDay>& time);

/// Six digits.
std::string channelDigits(Channel channel);
std::optional<Channel> parseChannel(std::string_view digits);

/// Ten digits.
std::string areaDigits(const Area& area);
std::optional<Area> parseArea(std::string_view digits);

} // namespace kanal16::dsc
