#include "app/hearing/whisper/weights.h"

#include <nlohmann/json.hpp>

#include <cmath>

namespace kanal16::hearing {

Weights::Weights(const std::filesystem::path& path) : file_(path, std::ios::binary) {
    std::uint64_t headerBytes = 0;
    if (!file_.read(reinterpret_cast<char*>(&headerBytes), sizeof headerBytes) || headerBytes > 10'000'000)
        throw std::runtime_error("model.safetensors cannot be read");
    std::string header(headerBytes, ' ');
    file_.read(header.data(), std::ssize(header));
    const std::uint64_t start = sizeof headerBytes + headerBytes;
    const std::uint64_t fileBytes = std::filesystem::file_size(path);
    const auto listed = nlohmann::json::parse(header);
    for (const auto& item : listed.items()) {
        if (item.value().value("dtype", "") != "F32")
            continue;
        const std::pair<std::uint64_t, std::uint64_t> bytes = item.value().at("data_offsets");
        if (bytes.first > bytes.second || bytes.second > fileBytes - start)
            throw std::runtime_error("model.safetensors is cut off");
        entries_.emplace(item.key(),
                         Tensor{start + bytes.first, (bytes.second - bytes.first) / sizeof(float)});
    }
}

void Weights::seek(const std::string& name, std::size_t count, std::size_t width) {
    if (!has(name))
        throw std::runtime_error("model.safetensors has no 32-bit tensor " + name);
    const Tensor& entry = entries_.at(name);
    if (width == 0 || entry.size % width != 0 || entry.size / width != count)
        throw std::runtime_error("the size of " + name + " does not agree with config.json");
    file_.seekg(static_cast<std::streamoff>(entry.offset));
}

void Weights::readOn(std::span<float> into) {
    if (!file_.read(reinterpret_cast<char*>(into.data()), static_cast<std::streamsize>(into.size_bytes())) ||
        !std::all_of(into.begin(), into.end(), [](float weight) { return std::isfinite(weight); }))
        throw std::runtime_error("model.safetensors holds weights that are no numbers");
}

Rows Weights::read(const std::string& name, std::size_t count, std::size_t width) {
    seek(name, count, width);
    Rows rows(count, width);
    readOn(rows.all());
    return rows;
}

} // namespace kanal16::hearing
