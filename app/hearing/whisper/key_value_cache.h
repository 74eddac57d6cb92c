#pragma once

#include "app/hearing/whisper/rows.h"
#include "app/hearing/whisper/thread_pool.h"

namespace kanal16::hearing {

/// The keys and values that one layer attends to, each at a place.
class KeyValueCache {
public:
    /// In every Whisper.
    static constexpr std::size_t headWidth = 64;

    explicit KeyValueCache(std::size_t width);

    /// What is at the places that stay is kept.
    void resize(std::size_t places);
    /// Threads may put at different places at once.
    void put(std::size_t place, std::span<const float> key, std::span<const float> value);

    /// `shares` has a row for all queries or for each: the logarithm of how much each place counts, in whole
    /// panels. `attention` gets each head's weights.
    Rows recall(const Rows& queries, const Rows& shares, ThreadPool& pool,
                std::vector<Rows>* attention = nullptr) const;

private:
    std::size_t places_ = 0;
    std::vector<std::vector<float>> keys_;   ///< for each head, in panels of places
    std::vector<std::vector<float>> values_; ///< a panel for each few columns
};

} // namespace kanal16::hearing
