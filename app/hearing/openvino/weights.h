#pragma once

#include <openvino/runtime/tensor.hpp>

#include <filesystem>
#include <fstream>
#include <map>

namespace kanal16::hearing {

/// A matrix with eight bits a weight, and the size of a step for each row.
struct RoundedRows {
    ov::Tensor bytes;
    ov::Tensor steps;
};

/// Reads tensors from the publisher's model.safetensors one at a time, so that the whole is never in memory.
/// Everything throws std::exception when the file is damaged.
class Weights {
public:
    explicit Weights(const std::filesystem::path& path);

    bool has(const std::string& name) const { return entries_.contains(name); }
    ov::Tensor exact(const std::string& name);
    RoundedRows rounded(const std::string& name);

private:
    struct Entry {
        ov::Shape shape;
        std::uint64_t offset;
    };
    const ov::Shape& seek(const std::string& name);
    void readOn(float* into, std::size_t count);

    std::ifstream file_;
    std::map<std::string, Entry> entries_;
};

} // namespace kanal16::hearing
