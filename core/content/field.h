#pragma once

#include "core/content/content_file.h"
#include "core/content/enum_names.h"
#include "core/content/input_error.h"

#include <initializer_list>
#include <memory>
#include <string>
#include <vector>

namespace kanal16 {

/// A value in a YAML or JSON document that knows where it stands, so that every complaint about it names
/// the file, the line and the field. Scalars stay text until asked for, which keeps leading zeros.
/// Keys match in any letter case. Every accessor throws InputError on the wrong kind of value.
class Field {
public:
    static Field fromYaml(const ContentFile& file);
    static Field fromJson(std::string_view text, const std::string& fileName, int firstLine = 1);
    /// For ContentFile::packed.
    std::string packed() const;

    bool isText() const { return shape_ == Shape::Text; }
    bool isList() const { return shape_ == Shape::List; }
    bool isMap() const { return shape_ == Shape::Map; }
    const std::string& key() const { return key_; }
    int line() const { return line_; }

    const Field& operator[](std::string_view key) const;
    /// Null when the key is absent or has no value.
    const Field* find(std::string_view key) const;
    const std::vector<Field>& entries() const;
    const std::vector<Field>& list() const;
    /// The list or map under this key, or none when the key is absent.
    const std::vector<Field>& listAt(std::string_view key) const;
    const std::vector<Field>& entriesAt(std::string_view key) const;

    const std::string& text() const;
    std::string id() const;
    /// A list of texts; a single text counts as a list of one.
    std::vector<std::string> texts() const;
    int integer(int least, int most) const;
    double number(double least, double most) const;
    bool flag() const;
    bool flagAt(std::string_view key, bool otherwise = false) const;

    template <typename Enum>
    Enum choice() const {
        return named<Enum>(text());
    }
    template <typename Enum>
    Enum named(std::string_view name) const {
        if (const auto value = fromName<Enum>(trimmed(name)))
            return *value;
        fail("\"" + std::string(name) + "\" is not one of: " + allNames<Enum>());
    }

    /// Catches misspelt keys in files written by hand.
    void allowOnly(std::initializer_list<std::string_view> keys) const;
    /// Checks the document's `format` against the newest version that this program reads.
    void requireFormat(int newest) const;
    InputError mistake(const std::string& cause) const;
    [[noreturn]] void fail(const std::string& cause) const;

private:
    friend class FieldBuilder;
    enum class Shape { Null, Text, List, Map };

    void unpack(std::string_view& bytes, const std::shared_ptr<const std::string>& file);

    Shape shape_ = Shape::Null;
    std::string key_;
    std::string text_;
    std::vector<Field> children_;
    std::shared_ptr<const std::string> file_;
    int line_ = 1;
};

} // namespace kanal16
