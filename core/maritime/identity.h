#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace kanal16 {

/// A Maritime Mobile Service Identity: nine digits, leading zeros included.
class Mmsi {
public:
    static std::optional<Mmsi> parse(std::string_view text);

    const std::string& digits() const { return digits_; }
    bool isCoastStation() const { return digits_.starts_with("00"); }
    bool isGroup() const { return digits_[0] == '0' && digits_[1] != '0'; }
    bool operator==(const Mmsi&) const = default;

private:
    explicit Mmsi(std::string digits) : digits_(std::move(digits)) {}
    std::string digits_;
};

/// Three to eight capitals and digits, with at least one letter.
class CallSign {
public:
    static std::optional<CallSign> parse(std::string_view text);

    const std::string& text() const { return text_; }
    bool operator==(const CallSign&) const = default;

private:
    explicit CallSign(std::string text) : text_(std::move(text)) {}
    std::string text_;
};

/// Who a station is. One without a call sign or MMSI has none to say.
struct Identity {
    std::string name;
    std::string type; ///< "sailing yacht"; may be empty
    std::optional<CallSign> callSign;
    std::optional<Mmsi> mmsi;
    bool coast = false;

    bool operator==(const Identity&) const = default;
};

} // namespace kanal16
