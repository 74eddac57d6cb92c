#include "core/content/field.h"

namespace kanal16 {
namespace {

// Seven bits to a byte, the lowest first. The eighth says that more follow.
constexpr unsigned bitsInAByte = 7, moreFollow = 1U << bitsInAByte;

void packNumber(std::size_t number, std::string& bytes) {
    for (; number >= moreFollow; number >>= bitsInAByte)
        bytes += static_cast<char>(number % moreFollow + moreFollow);
    bytes += static_cast<char>(number);
}

std::size_t unpackNumber(std::string_view& bytes) {
    std::size_t number = 0;
    for (unsigned shift = 0;; shift += bitsInAByte) {
        const auto byte = static_cast<unsigned char>(bytes.at(0));
        bytes.remove_prefix(1);
        number += std::size_t{byte % moreFollow} << shift;
        if (byte < moreFollow)
            return number;
    }
}

std::string_view unpackText(std::string_view& bytes) {
    const std::size_t size = unpackNumber(bytes);
    const std::string_view text = bytes.substr(0, size);
    bytes = bytes.substr(size);
    return text;
}

} // namespace

std::string Field::packed() const {
    std::string bytes;
    packNumber(static_cast<std::size_t>(shape_), bytes);
    packNumber(line_, bytes);
    for (const std::string* text : {&key_, &text_}) {
        packNumber(text->size(), bytes);
        bytes += *text;
    }
    packNumber(children_.size(), bytes);
    for (const Field& child : children_)
        bytes += child.packed();
    return bytes;
}

void Field::unpack(std::string_view& bytes, const std::shared_ptr<const std::string>& file) {
    file_ = file;
    shape_ = static_cast<Shape>(unpackNumber(bytes));
    line_ = static_cast<int>(unpackNumber(bytes));
    key_ = unpackText(bytes);
    text_ = unpackText(bytes);
    children_.resize(unpackNumber(bytes));
    for (Field& child : children_)
        child.unpack(bytes, file);
}

} // namespace kanal16
