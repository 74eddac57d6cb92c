#pragma once

#include "app/hearing/whisper/rows.h"

#include <filesystem>
#include <fstream>
#include <map>

namespace kanal16::hearing {

/// Reads tensors from the publisher's model.safetensors in parts, so that the whole is never in memory.
/// Everything throws std::exception when the file is damaged.
class Weights {
public:
    explicit Weights(const std::filesystem::path& path);

    bool has(const std::string& name) const { return entries_.contains(name); }
    /// The tensor is taken as so many rows, and must have that size.
    Rows read(const std::string& name, std::size_t count, std::size_t width);
    /// The same in parts: first this, and then `readOn` for each.
    void seek(const std::string& name, std::size_t count, std::size_t width);
    void readOn(std::span<float> into);

private:
    struct Tensor {
        std::uint64_t offset;
        std::uint64_t size;
    };

    std::ifstream file_;
    std::map<std::string, Tensor> entries_;
};

} // namespace kanal16::hearing
