#pragma once

#include "core/hearing/coverage.h"
#include "core/hearing/search.h"

namespace kanal16::hearing {

/// For each frame of speech that no token accounts for.
constexpr Cost frameLeftOut = 0.14F;

/// Where a word begins, and how many frames of speech before it no word accounts for.
struct Place {
    std::size_t frame = 0;
    std::size_t leftOut = 0;
};

/// A reading up to one token. The nodes form a tree.
struct Node {
    int parent = -1;
    TokenId token = 0;
    int depth = 0;
    Cost cost = 0;    ///< of the whole reading
    std::string word; ///< the one that it is in, so far
    bool opensWord = false;
    Cost ofSound = 0;   ///< of this token alone
    std::string before; ///< the word before that, folded
    std::size_t leftOut = 0;
    std::size_t frame = 0;      ///< where the token was heard
    std::size_t wordFrame = 0;  ///< where its word began
    std::optional<Place> later; ///< of a repeat: where else it may be, and what more is then left out
    bool repeats = false;       ///< its word is one of the last few again
    int step = DecoderStep::none;
    int firstChild = 0; ///< its children stand together
};

struct Reading {
    std::vector<HeardWord> words;
    std::optional<std::size_t> cut; ///< a pause beside the first speech that the decoder passed over
};

/// The words that lead to one node of the tree, with the branches beside them as their rivals.
Reading readingUpTo(int end, const std::vector<Node>& nodes, const Piece& piece,
                    const SearchContext& context);

} // namespace kanal16::hearing
