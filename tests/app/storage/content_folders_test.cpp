#include "app/storage/content_folders.h"
#include "core/content/field.h"

#include <gtest/gtest.h>

namespace kanal16 {
namespace {

/// All that a reader can learn of a field, with the place that its complaints would name.
std::string described(const Field& field) {
    std::string all = field.mistake(field.isText() ? field.text() : "").what();
    if (field.isMap() || field.isList()) {
        all += field.isMap() ? '{' : '[';
        for (const Field& child : field.isMap() ? field.entries() : field.list())
            all += described(child);
    }
    return all + '\n';
}

TEST(ShippedContent, ReadsTheSamePackedAsFromItsText) {
    const ContentFiles files = shippedContent();
    ASSERT_FALSE(files.empty());
    for (const ContentFile& file : files) {
        ASSERT_FALSE(file.packed.empty()) << file.path;
        EXPECT_EQ(described(Field::fromYaml({.path = file.path, .packed = file.packed})),
                  described(Field::fromYaml({file.path, file.text})));
    }
}

} // namespace
} // namespace kanal16
