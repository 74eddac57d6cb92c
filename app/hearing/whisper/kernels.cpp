#include "app/hearing/whisper/kernels.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <cstring>

// Highway compiles this file once for each kind of processor. A panel is two vectors of at most 256 bits.
#ifndef HWY_DISABLED_TARGETS
#define HWY_DISABLED_TARGETS                                                                                 \
    (HWY_AVX3 | HWY_AVX3_DL | HWY_SVE | HWY_SVE2 | HWY_SVE_256 | HWY_SVE2_128 | HWY_RVV)
#endif
#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "app/hearing/whisper/kernels.cpp"
#include <hwy/foreach_target.h>

#include <hwy/contrib/math/math-inl.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace kanal16::hearing::kernels::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
constexpr hn::CappedTag<float, panelWidth / 2> floats;
constexpr hn::Rebind<std::int32_t, decltype(floats)> wholes;
constexpr std::size_t lanes = hn::MaxLanes(floats);
using Floats = hn::Vec<decltype(floats)>;
using Wholes = hn::Vec<decltype(wholes)>;

/// With two sums for each, the rows of a tile just fit into sixteen registers.
constexpr std::size_t tileRows = 5;

/// Calls `tile` with the first row of each tile, and its height as a type.
template <std::size_t Height = tileRows, typename Tile>
HWY_INLINE void eachTile(std::size_t rows, const Tile& tile, std::size_t row = 0) {
    for (; row + Height <= rows; row += Height)
        tile(row, std::integral_constant<std::size_t, Height>());
    if constexpr (Height > 1)
        eachTile<Height - 1>(rows, tile, row);
}

/// The sums of a tile, two vectors for each row. As members they stay in registers, which those of an array
/// do not.
template <typename Vector, std::size_t Height>
struct Sums {
    HWY_INLINE explicit Sums(Vector zero) : left(zero), right(zero), above(zero) {}

    template <typename Each>
    HWY_INLINE void eachRow(const Each& each) {
        above.eachRow(each);
        each(Height - 1, left, right);
    }

    Vector left, right;
    Sums<Vector, Height - 1> above;
};

template <typename Vector>
struct Sums<Vector, 0> {
    HWY_INLINE explicit Sums(Vector) {}
    HWY_INLINE void eachRow(const auto&) {}
};

HWY_INLINE Floats all(float value) {
    return hn::Set(floats, value);
}

HWY_INLINE Floats load(const float* values) {
    return hn::LoadU(floats, values);
}

HWY_INLINE float total(Floats sums) {
    return hn::GetLane(hn::SumOfLanes(floats, sums));
}

/// Far smaller results would be denormal numbers, or become such in a product. Those are very slow.
HWY_INLINE Floats exponential(Floats x) {
    return hn::Exp(floats, hn::Max(x, all(-60)));
}

/// Replaces each vector by what `change` makes of it and of its place.
template <typename Change>
HWY_INLINE void changeAll(std::span<float> values, const Change& change) {
    for (std::size_t at = 0; at < values.size(); at += lanes)
        hn::StoreU(change(load(&values[at]), at), floats, &values[at]);
}

// Pairs are two 16-bit numbers for each lane of a sum.
#if HWY_TARGET == HWY_SCALAR
using Pairs = std::array<std::int32_t, 2>;

HWY_INLINE Pairs widened(const std::int8_t* pairs) {
    return {pairs[0], pairs[1]};
}

HWY_INLINE Pairs repeated(const std::int16_t* pair) {
    return {pair[0], pair[1]};
}

HWY_INLINE Wholes products(Pairs a, Pairs b) {
    return hn::Set(wholes, a[0] * b[0] + a[1] * b[1]);
}
#else
constexpr hn::Repartition<std::int16_t, decltype(wholes)> pairTag;
using Pairs = hn::Vec<decltype(pairTag)>;

HWY_INLINE Pairs widened(const std::int8_t* pairs) {
    return hn::PromoteTo(pairTag, hn::LoadU(hn::Rebind<std::int8_t, decltype(pairTag)>(), pairs));
}

HWY_INLINE Pairs repeated(const std::int16_t* pair) {
    std::int32_t both = 0;
    std::memcpy(&both, pair, sizeof both);
    return hn::BitCast(pairTag, hn::Set(wholes, both));
}

HWY_INLINE Wholes products(Pairs a, Pairs b) {
    Wholes odd = hn::Zero(wholes);
    const Wholes even = hn::ReorderWidenMulAccumulate(wholes, a, b, hn::Zero(wholes), odd);
    return hn::RearrangeToOddPlusEven(even, odd);
}
#endif

float roundValues(std::span<const float> values, float limit, std::int16_t* rounded) {
    Floats largest = all(1e-12F), zeroIfFinite = all(0);
    for (std::size_t at = 0; at < values.size(); at += lanes) {
        largest = hn::Max(largest, hn::Abs(load(&values[at])));
        zeroIfFinite = hn::MulAdd(load(&values[at]), all(0), zeroIfFinite);
    }
    const float step = hn::GetLane(hn::MaxOfLanes(floats, largest)) / limit + total(zeroIfFinite);
    const hn::Rebind<std::int16_t, decltype(floats)> shorts;
    for (std::size_t at = 0; at < values.size(); at += lanes)
        hn::StoreU(hn::DemoteTo(shorts, hn::NearestInt(hn::Mul(load(&values[at]), all(1 / step)))), shorts,
                   rounded + at);
    return step;
}

HWY_FLATTEN void multiplyRounded(Block<const std::int16_t> left, std::span<const float> steps,
                                 std::size_t depth, const RoundedPanel& right, Block<float> product) {
    for (std::size_t column = 0; column < panelWidth; column += 2 * lanes) {
        eachTile(steps.size(), [&](std::size_t top, auto height) HWY_ATTR {
            Sums<Wholes, decltype(height)::value> sums(hn::Zero(wholes));
            const std::int8_t* pairs = right.bytes + 2 * column;
            for (std::size_t at = 0; at < depth; at += 2, pairs += 2 * panelWidth) {
                const Pairs first = widened(pairs), second = widened(pairs + 2 * lanes);
                sums.eachRow([&](std::size_t row, Wholes& firstSum, Wholes& secondSum) HWY_ATTR {
                    const Pairs factors = repeated(left.from(top + row).first + at);
                    firstSum = hn::Add(firstSum, products(factors, first));
                    secondSum = hn::Add(secondSum, products(factors, second));
                });
            }
            // Converting them at once would make GCC keep each sum in two registers, and run out of those.
            std::array<std::int32_t, 2 * lanes * tileRows> tile;
            sums.eachRow([&](std::size_t row, Wholes firstSum, Wholes secondSum) HWY_ATTR {
                hn::StoreU(firstSum, wholes, &tile[2 * row * lanes]);
                hn::StoreU(secondSum, wholes, &tile[(2 * row + 1) * lanes]);
            });
            for (std::size_t sum = 0; sum < 2 * height; ++sum) {
                const std::size_t row = top + sum / 2, at = column + sum % 2 * lanes;
                const Floats step = hn::Mul(load(right.steps + at), all(steps[row]));
                const Floats value = hn::ConvertTo(floats, hn::LoadU(wholes, &tile[sum * lanes]));
                hn::StoreU(hn::MulAdd(value, step, load(right.biases + at)), floats,
                           product.from(row).first + at);
            }
        });
    }
}

HWY_FLATTEN void multiplyExact(Block<const float> left, std::size_t rows, std::size_t depth,
                               const float* panel, Block<float> product) {
    for (std::size_t column = 0; column < panelWidth; column += 2 * lanes) {
        eachTile(rows, [&](std::size_t top, auto height) HWY_ATTR {
            Sums<Floats, decltype(height)::value> sums(all(0));
            const float* right = panel + column;
            for (std::size_t at = 0; at < depth; ++at, right += panelWidth) {
                const Floats first = load(right), second = load(right + lanes);
                sums.eachRow([&](std::size_t row, Floats& firstSum, Floats& secondSum) HWY_ATTR {
                    const Floats factor = all(left.from(top + row).first[at]);
                    firstSum = hn::MulAdd(factor, first, firstSum);
                    secondSum = hn::MulAdd(factor, second, secondSum);
                });
            }
            sums.eachRow([&](std::size_t row, Floats firstSum, Floats secondSum) HWY_ATTR {
                hn::StoreU(firstSum, floats, product.from(top + row).first + column);
                hn::StoreU(secondSum, floats, product.from(top + row).first + column + lanes);
            });
        });
    }
}

void addValues(std::span<float> values, const float* more) {
    changeAll(values, [&](Floats x, std::size_t at) HWY_ATTR { return hn::Add(x, load(more + at)); });
}

void normaliseValues(std::span<float> values, const float* gains, const float* biases) {
    Floats sum = all(0), squares = all(0);
    for (std::size_t at = 0; at < values.size(); at += lanes)
        sum = hn::Add(sum, load(&values[at]));
    const Floats mean = all(total(sum) / values.size());
    changeAll(values, [&](Floats x, std::size_t) HWY_ATTR {
        x = hn::Sub(x, mean);
        squares = hn::MulAdd(x, x, squares);
        return x;
    });
    const Floats scale = all(1 / std::sqrt(total(squares) / values.size() + 1e-5F));
    changeAll(values, [&](Floats x, std::size_t at) HWY_ATTR {
        return hn::MulAdd(hn::Mul(x, scale), load(gains + at), load(biases + at));
    });
}

/// With the error function of Abramowitz and Stegun, 7.1.28, which needs no exponential.
void geluOfValues(std::span<float> values) {
    changeAll(values, [](Floats x, std::size_t) HWY_ATTR {
        const Floats size = hn::Abs(x), z = hn::Min(hn::Mul(size, all(0.70710678F)), all(5));
        Floats sum = all(0.0000430638F);
        for (const float factor :
             {0.0002765672F, 0.0001520143F, 0.0092705272F, 0.0422820123F, 0.0705230784F, 1.0F})
            sum = hn::MulAdd(sum, z, all(factor));
        for (int squaring = 0; squaring < 4; ++squaring)
            sum = hn::Mul(sum, sum);
        return hn::NegMulAdd(size, hn::Div(all(0.5F), sum), hn::Max(x, all(0)));
    });
}

void softmaxOfValues(std::span<float> values, float scale, const float* biases) {
    Floats largest = all(-1e30F), sum = all(0);
    changeAll(values, [&](Floats x, std::size_t at) HWY_ATTR {
        x = hn::MulAdd(x, all(scale), load(biases + at));
        largest = hn::Max(largest, x);
        return x;
    });
    largest = hn::MaxOfLanes(floats, largest);
    changeAll(values, [&](Floats x, std::size_t) HWY_ATTR {
        x = exponential(hn::Sub(x, largest));
        sum = hn::Add(sum, x);
        return x;
    });
    const Floats share = all(1 / total(sum));
    changeAll(values, [&](Floats x, std::size_t) HWY_ATTR { return hn::Mul(x, share); });
}

void logSoftmaxOfValues(std::span<float> values) {
    Floats largest = all(-1e30F), sum = all(0);
    for (std::size_t at = 0; at < values.size(); at += lanes)
        largest = hn::Max(largest, load(&values[at]));
    largest = hn::MaxOfLanes(floats, largest);
    for (std::size_t at = 0; at < values.size(); at += lanes)
        sum = hn::Add(sum, exponential(hn::Sub(load(&values[at]), largest)));
    const Floats shift = hn::Add(largest, all(std::log(total(sum))));
    changeAll(values, [&](Floats x, std::size_t) HWY_ATTR { return hn::Sub(x, shift); });
}

} // namespace kanal16::hearing::kernels::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace kanal16::hearing::kernels {

HWY_EXPORT(roundValues);
float round(std::span<const float> values, float limit, std::int16_t* rounded) {
    return HWY_DYNAMIC_DISPATCH(roundValues)(values, limit, rounded);
}

HWY_EXPORT(multiplyRounded);
void multiply(Block<const std::int16_t> left, std::span<const float> steps, std::size_t depth,
              const RoundedPanel& right, Block<float> product) {
    HWY_DYNAMIC_DISPATCH(multiplyRounded)(left, steps, depth, right, product);
}

HWY_EXPORT(multiplyExact);
void multiply(Block<const float> left, std::size_t rows, std::size_t depth, const float* panel,
              Block<float> product) {
    HWY_DYNAMIC_DISPATCH(multiplyExact)(left, rows, depth, panel, product);
}

HWY_EXPORT(addValues);
void add(std::span<float> values, const float* more) {
    HWY_DYNAMIC_DISPATCH(addValues)(values, more);
}

HWY_EXPORT(normaliseValues);
void normalise(std::span<float> values, const float* gains, const float* biases) {
    HWY_DYNAMIC_DISPATCH(normaliseValues)(values, gains, biases);
}

HWY_EXPORT(geluOfValues);
void gelu(std::span<float> values) {
    HWY_DYNAMIC_DISPATCH(geluOfValues)(values);
}

HWY_EXPORT(softmaxOfValues);
void softmax(std::span<float> values, float scale, const float* biases) {
    HWY_DYNAMIC_DISPATCH(softmaxOfValues)(values, scale, biases);
}

HWY_EXPORT(logSoftmaxOfValues);
void logSoftmax(std::span<float> values) {
    HWY_DYNAMIC_DISPATCH(logSoftmaxOfValues)(values);
}

} // namespace kanal16::hearing::kernels
#endif
