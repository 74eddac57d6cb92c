#include "app/hearing/openvino/graphs.h"

#include "core/hearing/network.h"

#include <openvino/op/add.hpp>
#include <openvino/op/concat.hpp>
#include <openvino/op/constant.hpp>
#include <openvino/op/convert.hpp>
#include <openvino/op/convolution.hpp>
#include <openvino/op/gather.hpp>
#include <openvino/op/gelu.hpp>
#include <openvino/op/log_softmax.hpp>
#include <openvino/op/matmul.hpp>
#include <openvino/op/multiply.hpp>
#include <openvino/op/mvn.hpp>
#include <openvino/op/parameter.hpp>
#include <openvino/op/reduce_sum.hpp>
#include <openvino/op/reshape.hpp>
#include <openvino/op/scaled_dot_product_attention.hpp>
#include <openvino/op/shape_of.hpp>
#include <openvino/op/slice.hpp>
#include <openvino/op/softmax.hpp>
#include <openvino/op/transpose.hpp>

#include <cmath>

namespace kanal16::hearing {
namespace {

namespace op = ov::op;
using Value = ov::Output<ov::Node>;
using Sizes = std::vector<std::int64_t>;

template <typename Operation, typename... Arguments>
Value make(Arguments&&... arguments) {
    return std::make_shared<Operation>(std::forward<Arguments>(arguments)...);
}

Value constant(const ov::Tensor& tensor) {
    return make<op::v0::Constant>(tensor);
}

Value integers(const Sizes& values) {
    return op::v0::Constant::create(ov::element::i64, {values.size()}, values);
}

Value scalar(float value) {
    return op::v0::Constant::create(ov::element::f32, {}, {value});
}

Value sum(const Value& a, const Value& b) {
    return make<op::v1::Add>(a, b);
}

Value reshaped(const Value& x, const Sizes& sizes) {
    return make<op::v1::Reshape>(x, integers(sizes), false);
}

Value transposed(const Value& x, const Sizes& order) {
    return make<op::v1::Transpose>(x, integers(order));
}

Value rowsOf(const Value& table, const Value& which) {
    return make<op::v8::Gather>(table, which, integers({0}));
}

Value gelu(const Value& x) {
    return make<op::v7::Gelu>(x);
}

Value product(const Value& a, const Value& b) {
    return make<op::v1::Multiply>(a, b);
}

Value restored(const Value& bytes, const Value& steps) {
    return product(make<op::v0::Convert>(bytes, ov::element::f32), steps);
}

/// Whisper's layers, by the names of their weights. A value has a row for each moment or token.
class Layers {
public:
    Layers(Weights& weights, const WhisperShape& shape)
        : width(static_cast<std::int64_t>(shape.width)), heads(static_cast<std::int64_t>(shape.heads)),
          headWidth(width / heads), weights_(weights) {}

    Value input(ov::element::Type type, const Sizes& sizes) {
        return inputs.emplace_back(std::make_shared<op::v0::Parameter>(type, ov::PartialShape(sizes)));
    }

    Value weight(const std::string& name) { return constant(weights_.exact(name)); }

    Value linear(const Value& x, const std::string& name) {
        const Value y = make<op::v0::MatMul>(x, matrix(name + ".weight"), false, true);
        return weights_.has(name + ".bias") ? sum(y, weight(name + ".bias")) : y;
    }

    Value normalised(const Value& x, const std::string& name) {
        const Value standard = make<op::v6::MVN>(x, integers({1}), true, 1e-5F, op::MVNEpsMode::INSIDE_SQRT);
        return sum(product(standard, weight(name + ".weight")), weight(name + ".bias"));
    }

    Value convolved(const Value& x, const std::string& name, std::size_t stride) {
        const Value y =
            make<op::v1::Convolution>(x, weight(name + ".weight"), ov::Strides{stride}, ov::CoordinateDiff{1},
                                      ov::CoordinateDiff{1}, ov::Strides{1});
        return gelu(sum(y, reshaped(weight(name + ".bias"), {1, width, 1})));
    }

    Value byHead(const Value& x) const {
        return transposed(reshaped(x, {1, -1, heads, headWidth}), {0, 2, 1, 3});
    }
    Value joined(const Value& x) const { return reshaped(transposed(x, {0, 2, 1, 3}), {-1, width}); }

    /// `withOthers` adds the keys or values of rows that are not worked out now.
    Value selfAttention(const Value& x, const std::string& layer,
                        const std::function<Value(Value)>& withOthers, const Value& mask) {
        const Value normal = normalised(x, layer + "self_attn_layer_norm");
        ov::OutputVector parts{byHead(linear(normal, layer + "self_attn.q_proj"))};
        for (const char* name : {"self_attn.k_proj", "self_attn.v_proj"})
            parts.push_back(byHead(withOthers(linear(normal, layer + name))));
        parts.push_back(mask);
        const Value mixed = make<op::v13::ScaledDotProductAttention>(parts, false);
        return sum(x, linear(joined(mixed), layer + "self_attn.out_proj"));
    }

    Value feedForward(const Value& x, const std::string& layer) {
        const Value wide = gelu(linear(normalised(x, layer + "final_layer_norm"), layer + "fc1"));
        return sum(x, linear(wide, layer + "fc2"));
    }

    const std::int64_t width, heads, headWidth;
    ov::ParameterVector inputs;

private:
    /// At 8 bits a weight. The decoder's time goes into fetching them, and the encoder saves 120 MB.
    Value matrix(const std::string& name) {
        const RoundedRows rows = weights_.rounded(name);
        return restored(constant(rows.bytes), constant(rows.steps));
    }

    Weights& weights_;
};

std::string layerName(const char* network, std::size_t layer) {
    return std::string("model.") + network + ".layers." + std::to_string(layer) + ".";
}

} // namespace

std::shared_ptr<ov::Model> encoderGraph(Weights& weights, const WhisperShape& shape) {
    Layers net(weights, shape);
    ov::OutputVector outputs;
    const auto withRest = [&](const Value& start) {
        outputs.push_back(start);
        return make<op::v0::Concat>(ov::OutputVector{start, net.input(ov::element::f32, {-1, net.width})}, 0);
    };

    Value x = net.input(ov::element::f32, {1, melBands, -1});
    const Value shares = net.input(ov::element::f32, {1, 1, 1, -1});
    x = net.convolved(net.convolved(x, "model.encoder.conv1", 1), "model.encoder.conv2", momentFrames);
    x = reshaped(transposed(x, {0, 2, 1}), {-1, net.width});
    const Value moments = rowsOf(make<op::v3::ShapeOf>(x), integers({0}));
    x = sum(x, make<op::v8::Slice>(net.weight("model.encoder.embed_positions.weight"), integers({0}), moments,
                                   integers({1}), integers({0})));
    for (std::size_t layer = 0; layer < shape.layers; ++layer) {
        const std::string name = layerName("encoder", layer);
        x = net.feedForward(net.selfAttention(x, name, withRest, shares), name);
    }
    const Value heard = net.normalised(x, "model.encoder.layer_norm");

    ov::OutputVector forDecoder;
    for (std::size_t layer = 0; layer < shape.layers; ++layer) {
        const std::string name = layerName("decoder", layer) + "encoder_attn.";
        const Sizes split{1, -1, net.heads, net.headWidth};
        forDecoder.push_back(
            transposed(reshaped(withRest(net.linear(heard, name + "k_proj")), split), {0, 2, 3, 1}));
        forDecoder.push_back(
            transposed(reshaped(withRest(net.linear(heard, name + "v_proj")), split), {0, 2, 1, 3}));
    }
    outputs.insert(outputs.end(), forDecoder.begin(), forDecoder.end());
    return std::make_shared<ov::Model>(outputs, net.inputs);
}

std::shared_ptr<ov::Model> decoderGraph(Weights& weights, const WhisperShape& shape) {
    Layers net(weights, shape);
    const Value tokens = net.input(ov::element::i32, {-1});
    const Value places = net.input(ov::element::i32, {-1});
    const Value mask = net.input(ov::element::f32, {1, 1, -1, -1});
    const Value predicting = net.input(ov::element::i32, {-1});
    const Value shares = net.input(ov::element::f32, {1, 1, 1, -1});
    ov::OutputVector sound;
    for (std::size_t layer = 0; layer < shape.layers; ++layer) {
        sound.push_back(net.input(ov::element::f32, {1, net.heads, net.headWidth, -1}));
        sound.push_back(net.input(ov::element::f32, {1, net.heads, -1, net.headWidth}));
    }
    ov::OutputVector outputs(2);
    const auto withEarlier = [&](const Value& fresh) {
        outputs.push_back(fresh);
        return make<op::v0::Concat>(ov::OutputVector{net.input(ov::element::f32, {-1, net.width}), fresh}, 0);
    };

    const RoundedRows table = weights.rounded("model.decoder.embed_tokens.weight");
    const Value bytes = constant(table.bytes), steps = constant(table.steps);
    Value x = sum(restored(rowsOf(bytes, tokens), rowsOf(steps, tokens)),
                  rowsOf(net.weight("model.decoder.embed_positions.weight"), places));
    ov::OutputVector following;
    for (std::size_t layer = 0; layer < shape.layers; ++layer) {
        const std::string name = layerName("decoder", layer);
        x = net.selfAttention(x, name, withEarlier, mask);

        const Value query = product(
            net.linear(net.normalised(x, name + "encoder_attn_layer_norm"), name + "encoder_attn.q_proj"),
            scalar(1 / std::sqrt(static_cast<float>(net.headWidth))));
        const Value attention =
            make<op::v8::Softmax>(sum(make<op::v0::MatMul>(net.byHead(query), sound[2 * layer]), shares), 3);
        const Value mixed = net.joined(make<op::v0::MatMul>(attention, sound[2 * layer + 1]));
        x = net.feedForward(sum(x, net.linear(mixed, name + "encoder_attn.out_proj")), name);

        Sizes heads;
        for (const auto& head : shape.followingHeads) {
            if (head.first == layer)
                heads.push_back(static_cast<std::int64_t>(head.second));
        }
        if (!heads.empty())
            following.push_back(make<op::v8::Gather>(attention, integers(heads), integers({1})));
    }
    x = net.normalised(rowsOf(x, predicting), "model.decoder.layer_norm");
    outputs[0] = make<op::v5::LogSoftmax>(make<op::v0::MatMul>(x, restored(bytes, steps), false, true), 1);
    const Value allHeads = make<op::v1::ReduceSum>(make<op::v0::Concat>(following, 1), integers({0, 1}));
    outputs[1] = product(rowsOf(allHeads, predicting), scalar(1.0F / shape.followingHeads.size()));
    return std::make_shared<ov::Model>(outputs, net.inputs);
}

} // namespace kanal16::hearing
