#pragma once

#include <array>
#include <string>
#include <string_view>

namespace kanal16 {

/// A VHF channel number: 1 to 88, or four digits for one half of a duplex channel.
class Channel {
public:
    constexpr explicit Channel(int number) : number_(number) {}

    constexpr int number() const { return number_; }
    /// At least two digits: "06".
    std::string text() const { return (number_ < 10 ? "0" : "") + std::to_string(number_); }
    constexpr bool operator==(const Channel&) const = default;

private:
    int number_;
};

inline constexpr Channel channel16{16};
inline constexpr Channel channel70{70};

/// Which channel plan and rules apply.
enum class Waters { Sea, Inland };
constexpr auto namesOf(Waters) {
    return std::to_array<std::string_view>({"sea", "inland"});
}

} // namespace kanal16
