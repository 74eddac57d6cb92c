#include "app/hearing/openvino/weights.h"

#include "core/hearing/rounding.h"

#include <nlohmann/json.hpp>

namespace kanal16::hearing {

Weights::Weights(const std::filesystem::path& path) : file_(path, std::ios::binary) {
    std::uint64_t headerBytes = 0;
    if (!file_.read(reinterpret_cast<char*>(&headerBytes), sizeof headerBytes) || headerBytes > 10'000'000)
        throw std::runtime_error("model.safetensors cannot be read");
    std::string header(headerBytes, ' ');
    file_.read(header.data(), std::ssize(header));
    const std::uint64_t fileBytes = std::filesystem::file_size(path);
    const auto listed = nlohmann::json::parse(header);
    for (const auto& item : listed.items()) {
        if (item.value().value("dtype", "") != "F32")
            continue;
        const Entry entry{item.value().at("shape").get<std::vector<std::size_t>>(),
                          sizeof headerBytes + headerBytes +
                              item.value().at("data_offsets").at(0).get<std::uint64_t>()};
        if (entry.offset > fileBytes ||
            ov::shape_size(entry.shape) > (fileBytes - entry.offset) / sizeof(float))
            throw std::runtime_error("model.safetensors is cut off");
        entries_.emplace(item.key(), entry);
    }
}

const ov::Shape& Weights::seek(const std::string& name) {
    if (!has(name))
        throw std::runtime_error("model.safetensors has no 32-bit tensor " + name);
    const Entry& entry = entries_.at(name);
    file_.seekg(static_cast<std::streamoff>(entry.offset));
    return entry.shape;
}

void Weights::readOn(float* into, std::size_t count) {
    if (!file_.read(reinterpret_cast<char*>(into), static_cast<std::streamsize>(count * sizeof(float))) ||
        !allFinite({into, count}))
        throw std::runtime_error("model.safetensors holds weights that are no numbers");
}

ov::Tensor Weights::exact(const std::string& name) {
    ov::Tensor tensor(ov::element::f32, seek(name));
    readOn(tensor.data<float>(), tensor.get_size());
    return tensor;
}

RoundedRows Weights::rounded(const std::string& name) {
    const ov::Shape& shape = seek(name);
    RoundedRows rows{{ov::element::i8, shape}, {ov::element::f32, ov::Shape{shape.at(0), 1}}};
    std::vector<float> row(shape.at(1));
    auto* bytes = rows.bytes.data<std::int8_t>();
    auto* steps = rows.steps.data<float>();
    for (std::size_t i = 0; i < shape[0]; ++i) {
        readOn(row.data(), row.size());
        steps[i] = roundRow(row, bytes + i * row.size());
    }
    return rows;
}

} // namespace kanal16::hearing
