#pragma once

#include <iosfwd>
#include <string>

/// `kanal16 dsc decode` and `kanal16 dsc encode`. Both throw InputError on bad input.
namespace kanal16::cli {

void decodeDscFile(const std::string& wavPath, bool json, std::ostream& out);

/// `symbols` are numbers set apart by spaces; the check symbol may be left out.
void encodeDscFile(const std::string& symbols, const std::string& wavPath, bool json, std::ostream& out);

} // namespace kanal16::cli
