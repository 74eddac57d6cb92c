#include "app/hearing/whisper/key_value_cache.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace kanal16::hearing {

using kernels::panelWidth;

KeyValueCache::KeyValueCache(std::size_t width) : keys_(width / headWidth), values_(width / panelWidth) {}

void KeyValueCache::resize(std::size_t places) {
    places_ = places;
    for (std::vector<float>& head : keys_)
        head.resize(inWholePanels(places) * headWidth);
    for (std::vector<float>& panel : values_)
        panel.resize(places * panelWidth);
}

void KeyValueCache::put(std::size_t place, std::span<const float> key, std::span<const float> value) {
    const std::size_t first = place / panelWidth * panelWidth * headWidth + place % panelWidth;
    for (std::size_t head = 0; head < keys_.size(); ++head) {
        for (std::size_t column = 0; column < headWidth; ++column)
            keys_[head][first + column * panelWidth] = key[head * headWidth + column];
    }
    for (std::size_t panel = 0; panel < values_.size(); ++panel)
        std::copy_n(&value[panel * panelWidth], panelWidth, &values_[panel][place * panelWidth]);
}

Rows KeyValueCache::recall(const Rows& queries, const Rows& shares, ThreadPool& pool,
                           std::vector<Rows>* attention) const {
    Rows recalled(queries.count(), queries.width());
    if (attention)
        attention->resize(keys_.size());
    pool.share(keys_.size(), [&](std::size_t head) {
        const std::size_t first = head * headWidth;
        Rows weights(queries.count(), inWholePanels(places_));
        for (std::size_t place = 0; place < places_; place += panelWidth)
            kernels::multiply(queries.fromColumn(first), queries.count(), headWidth,
                              &keys_[head][place * headWidth], weights.fromColumn(place));
        for (std::size_t row = 0; row < queries.count(); ++row)
            kernels::softmax(weights[row], 1 / std::sqrt(float{headWidth}),
                             shares[row % shares.count()].data());
        for (std::size_t column = first; column < first + headWidth; column += panelWidth)
            kernels::multiply(std::as_const(weights).fromColumn(0), queries.count(), places_,
                              values_[column / panelWidth].data(), recalled.fromColumn(column));
        if (attention)
            (*attention)[head] = std::move(weights);
    });
    return recalled;
}

} // namespace kanal16::hearing
