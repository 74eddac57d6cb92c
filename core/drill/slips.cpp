#include "core/drill/symbols.h"
#include "core/language/diction.h"

#include <algorithm>

namespace kanal16::drill {
namespace {

/// The fewest slips that turn the rest of one text, from any place on, into the rest of the other.
class SlipTable {
public:
    SlipTable(std::string_view given, std::string_view due)
        : given_(given), due_(due), costs_((given.size() + 1) * (due.size() + 1)) {
        for (std::size_t g = given.size() + 1; g-- > 0;) {
            for (std::size_t d = due.size() + 1; d-- > 0;)
                costs_[g * (due.size() + 1) + d] = cheapest(g, d);
        }
    }

    std::size_t at(std::size_t g, std::size_t d) const { return costs_[g * (due_.size() + 1) + d]; }
    bool swapped(std::size_t g, std::size_t d) const {
        return g + 1 < given_.size() && d + 1 < due_.size() && given_[g] == due_[d + 1] &&
               given_[g + 1] == due_[d];
    }

private:
    std::size_t cheapest(std::size_t g, std::size_t d) const {
        if (g == given_.size() || d == due_.size())
            return given_.size() - g + due_.size() - d;
        if (given_[g] == due_[d])
            return at(g + 1, d + 1);
        const std::size_t rest = std::min({at(g + 1, d + 1), at(g + 1, d), at(g, d + 1)});
        return 1 + (swapped(g, d) ? std::min(rest, at(g + 2, d + 2)) : rest);
    }

    std::string_view given_;
    std::string_view due_;
    std::vector<std::size_t> costs_;
};

} // namespace

std::string slipsBetween(const Symbols& given, std::string_view due, const Examiner& examiner) {
    constexpr std::size_t mostNamed = 3;
    const std::string values = valuesOf(given);
    const SlipTable table(values, due);
    const Diction diction(examiner.material.books.phrases(), examiner.question.onAir, Manner::Spoken);
    const std::string manner = examiner.question.reply == Reply::Say ? "said." : "written.";

    std::vector<std::string> slips;
    std::size_t g = 0;
    std::size_t d = 0;
    const auto name = [&](const char* slip, std::size_t givenCount, std::size_t dueCount) {
        const std::string_view missed = due.substr(d, dueCount);
        slips.push_back(examiner.say(manner + slip, {{"place", std::to_string(d + 1)},
                                                     {"due", std::string(missed)},
                                                     {"words", diction.characters(missed)},
                                                     {"given", givenCount > 0 ? given[g].words : ""}}));
        g += givenCount;
        d += dueCount;
    };
    while (table.at(g, d) > 0 && slips.size() < mostNamed) {
        const std::size_t rest = table.at(g, d) - 1;
        const bool both = g < values.size() && d < due.size();
        if (both && values[g] == due[d]) {
            ++g;
            ++d;
        } else if (table.swapped(g, d) && table.at(g + 2, d + 2) == rest) {
            name("swapped", 2, 2);
        } else if (both && table.at(g + 1, d + 1) == rest) {
            name("wrong", 1, 1);
        } else if (d < due.size() && table.at(g, d + 1) == rest) {
            name("missing", 0, 1);
        } else {
            name("extra", 1, 0);
        }
    }
    if (table.at(g, d) > 0)
        slips.push_back(examiner.say("more", {{"count", std::to_string(table.at(g, d))}}));
    return join(slips, " ");
}

} // namespace kanal16::drill
