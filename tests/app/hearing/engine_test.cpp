#include "app/hearing/whisper/key_value_cache.h"
#include "app/hearing/whisper/linear.h"
#include "tests/support/scratch_home.h"

#include <fmt/format.h>
#include <gmock/gmock.h>
#include <hwy/targets.h>

#include <cmath>
#include <numeric>
#include <random>

namespace kanal16::hearing {
namespace {

/// Runs once for each kind of vector that this processor has, since learners' computers have others.
class Engine : public testing::TestWithParam<std::int64_t> {
protected:
    Engine() { hwy::SetSupportedTargetsForTest(GetParam()); }
    ~Engine() override { hwy::SetSupportedTargetsForTest(0); }

    Rows drawn(std::size_t count, std::size_t width, float largest = 1) {
        Rows rows(count, width);
        for (float& value : rows.all())
            value = std::uniform_real_distribution(-largest, largest)(chance);
        return rows;
    }

    /// A safetensors file with the one tensor "layer.weight".
    Weights stored(Rows tensor, std::size_t bytesLost = 0) const {
        const std::size_t size = tensor.all().size_bytes();
        const std::string header =
            fmt::format(R"({{"layer.weight":{{"dtype":"F32","data_offsets":[0,{}]}}}})", size);
        const std::uint64_t length = header.size();
        return Weights(home.write(
            "model.safetensors",
            std::string(reinterpret_cast<const char*>(&length), sizeof length) + header +
                std::string(reinterpret_cast<const char*>(tensor.all().data()), size - bytesLost)));
    }

    static double product(std::span<const float> a, std::span<const float> b) {
        return std::inner_product(a.begin(), a.end(), b.begin(), 0.0);
    }

    test::ScratchHome home;
    std::minstd_rand chance{16};
    ThreadPool pool{3};
};

TEST_P(Engine, ALayerMultipliesAnyNumberOfRows) {
    const Rows weights = drawn(21, 64);
    Weights file = stored(weights);
    const Linear layer(file, "layer", 64, 21);
    for (std::size_t count = 1; count <= 12; ++count) {
        const Rows x = drawn(count, 64);
        const Rows y = layer.of(x, pool);
        for (std::size_t row = 0; row < count; ++row) {
            for (std::size_t output = 0; output < 21; ++output)
                ASSERT_NEAR(y[row][output], product(x[row], weights[output]), 0.05) << count << " rows";
            EXPECT_EQ(y[row][21], never);
        }
    }
}

TEST_P(Engine, TheLargestSumsDoNotOverflow) {
    Rows ones(1, 3072);
    std::ranges::fill(ones.all(), 1);
    Weights file = stored(ones);
    EXPECT_NEAR(Linear(file, "layer", 3072, 1).of(ones, pool)[0][0], 3072, 0.1);
}

TEST_P(Engine, DamagedWeightsAreRefused) {
    EXPECT_THROW(stored(drawn(2, 16), 1), std::runtime_error);
    Weights otherSize = stored(drawn(2, 16));
    EXPECT_THROW(Linear(otherSize, "layer", 16, 3), std::runtime_error);
    Rows weights = drawn(2, 16);
    weights[1][5] = NAN;
    Weights noNumbers = stored(weights);
    EXPECT_THROW(Linear(noNumbers, "layer", 16, 2), std::runtime_error);
}

TEST_P(Engine, AttentionWeighsEachPlaceByItsKeyAndItsShare) {
    constexpr std::size_t places = 19, width = KeyValueCache::headWidth;
    const Rows keys = drawn(places, width), values = drawn(places, width), query = drawn(1, width, 4);
    Rows shares = drawn(1, inWholePanels(places));
    std::ranges::fill(shares[0].subspan(places), never);
    KeyValueCache cache(width);
    cache.resize(places);
    double whole = 0, weighed = 0;
    for (std::size_t place = 0; place < places; ++place) {
        cache.put(place, keys[place], values[place]);
        const double weight = std::exp(product(query[0], keys[place]) / std::sqrt(width) + shares[0][place]);
        whole += weight;
        weighed += weight * values[place][37];
    }
    EXPECT_NEAR(cache.recall(query, shares, pool)[0][37], weighed / whole, 1e-5);
}

TEST_P(Engine, GeluFollowsTheErrorFunction) {
    const Rows x = drawn(1, 256, 12);
    Rows y = x;
    kernels::gelu(y.all());
    for (std::size_t at = 0; at < x.width(); ++at)
        EXPECT_NEAR(y[0][at], x[0][at] / 2 * (1 + std::erf(x[0][at] / std::sqrt(2))), 1e-4);
}

INSTANTIATE_TEST_SUITE_P(OnEachKindOfVector, Engine, testing::ValuesIn(hwy::SupportedAndGeneratedTargets()),
                         [](const auto& kind) { return hwy::TargetName(kind.param); });

TEST(ThreadPool, DoesEachPartOnce) {
    ThreadPool pool(4);
    for (std::size_t parts = 0; parts < 300; ++parts) {
        std::vector<int> done(parts);
        pool.share(parts, [&](std::size_t part) { ++done[part]; });
        ASSERT_THAT(done, testing::Each(1));
    }
}

} // namespace
} // namespace kanal16::hearing
