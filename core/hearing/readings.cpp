#include "core/hearing/readings.h"

#include <algorithm>

namespace kanal16::hearing {
namespace {

constexpr Cost costliestRival = 3.7F;
/// A rival is judged with so many tokens after it, where the search followed it that far.
constexpr int hindsight = 4;

/// With so many frames left out the sound is heard again in two parts, and with so many a word is lost.
constexpr std::size_t shortestGap = 23, garble = 60;

class Branches {
public:
    Branches(int end, const std::vector<Node>& nodes, const TradeWords& words)
        : path(nodes[end].depth + 1), nodes_(nodes), words_(words), cheapest_(nodes.size()) {
        for (int at = end; at > 0; at = nodes[at].parent)
            path[nodes[at].depth] = at;
        for (int at = 1; at < std::ssize(nodes); ++at) {
            int& child = cheapest_[nodes[at].parent];
            if (child == 0 || nodes[at].cost < nodes[child].cost)
                child = at;
        }
    }

    /// Gives the last words the rivals that branch off beside this node of the path.
    void addRivals(int taken, bool ends, std::vector<HeardWord>& words) const {
        const Node& node = nodes_[taken];
        for (int other = nodes_[node.parent].firstChild;
             other < std::ssize(nodes_) && nodes_[other].parent == node.parent; ++other) {
            if (other == taken)
                continue;
            const RivalWord rival = rivalAt(other);
            if (rival.cost > costliestRival)
                continue;
            if (ends && nodes_[other].opensWord)
                words.back().followers.push_back(rival);
            else if (nodes_[other].opensWord == node.opensWord || ends)
                words.back().rivals.push_back(rival);
            else if (node.opensWord)
                words[words.size() - 2].rivals.push_back(rival);
            else
                words.back().rivals.push_back({nodes_[node.parent].word, rival.cost});
        }
    }

    std::vector<int> path; ///< the node at each depth

private:
    /// The word that a branch off the best reading would have made, and how much worse that reads.
    RivalWord rivalAt(int branch) const {
        int last = branch, lastOfWord = branch;
        while (cheapest_[last] != 0 && nodes_[last].depth < nodes_[branch].depth + hindsight) {
            if (lastOfWord == last && !nodes_[cheapest_[last]].opensWord)
                lastOfWord = cheapest_[last];
            last = cheapest_[last];
        }
        auto level = static_cast<std::size_t>(nodes_[branch].depth);
        while (last != branch && level + 1 < path.size() &&
               nodes_[path[level + 1]].frame <= nodes_[last].frame + 4)
            ++level;
        const Cost atOnce = nodes_[branch].cost - nodes_[path[nodes_[branch].depth]].cost;
        const Cost cost = std::max(atOnce, nodes_[last].cost - nodes_[path[level]].cost);
        const std::string& word = nodes_[lastOfWord].word;
        const std::string whole = lastOfWord == last ? words_.completed(folded(word)) : "";
        return {whole.empty() ? word : whole, std::max(cost, 0.0F)};
    }

    const std::vector<Node>& nodes_;
    const TradeWords& words_;
    std::vector<int> cheapest_; ///< for each node, its cheapest child
};

/// From where each word was heard in the piece to its extent in the whole recording.
void spread(std::vector<HeardWord>& words, const Coverage& coverage, std::size_t firstFrame) {
    std::vector<std::size_t> moments;
    moments.reserve(words.size());
    for (const HeardWord& word : words)
        moments.push_back(word.firstFrame);
    const auto extents = coverage.extentsOf(moments);
    for (std::size_t i = 0; i < words.size(); ++i) {
        words[i].firstFrame = firstFrame + extents[i].first;
        words[i].endFrame = firstFrame + extents[i].second;
    }
}

} // namespace

Reading readingUpTo(int end, const std::vector<Node>& nodes, const Piece& piece,
                    const SearchContext& context) {
    const Coverage coverage(piece.loud);
    const Branches branches(end, nodes, context.words);
    Reading reading;
    std::vector<HeardWord>& words = reading.words;
    for (const int at : std::span(branches.path).subspan(1)) {
        const Node &node = nodes[at], &parent = nodes[node.parent];
        const bool ends = at == end;
        if (!reading.cut && node.leftOut >= shortestGap)
            reading.cut = coverage.pauseNear(
                context.words.isSaidInLetters(parent.word) ? parent.frame : parent.wordFrame, node.frame);
        const Cost leftOut = words.empty() ? 0 : frameLeftOut * static_cast<Cost>(node.leftOut);
        if (!words.empty()) {
            words.back().garbled = words.back().garbled || node.leftOut > garble;
            words.back().total += leftOut;
        }
        if (node.opensWord && !ends)
            words.push_back({.firstFrame = node.frame, .garbled = words.empty() && node.leftOut > garble});
        if (words.empty())
            break;
        words.back().total += node.cost - parent.cost - leftOut;
        if (!ends) {
            words.back().text = node.word;
            words.back().cost += node.ofSound;
        }
        branches.addRivals(at, ends, words);
    }
    spread(words, coverage, piece.firstFrame);
    return reading;
}

} // namespace kanal16::hearing
