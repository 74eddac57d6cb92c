#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace kanal16::drill {

/// The names of a text's {blanks}, in their order.
inline std::vector<std::string> blanksIn(std::string_view text) {
    std::vector<std::string> names;
    for (auto open = text.find('{'); open != std::string_view::npos; open = text.find('{', open + 1))
        names.emplace_back(text.substr(open + 1, text.find('}', open) - open - 1));
    return names;
}

} // namespace kanal16::drill
