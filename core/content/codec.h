#pragma once

#include "core/content/enum_names.h"
#include "core/content/input_error.h"

#include <nlohmann/json_fwd.hpp>

#include <array>
#include <chrono>
#include <cstdint>
#include <functional>
#include <limits>
#include <utility>
#include <variant>
#include <vector>

/// The JSON of all that is stored or sent. A type takes part through one function in this namespace,
/// `code(Node&, Type&)`, which names each member once for both directions. Unknown keys are ignored and enums
/// go by name, so records outlive a new enum value, and a new member that is optional or `sparse`.
namespace kanal16::codec {

class Node;
/// While a node is written it must change nothing, since the value may be const.
using Coding = std::function<void(Node&)>;

/// Selects the `kindsOf` that names a variant's alternatives, and the `blankOf` that reading starts from
/// where a type has no default.
template <typename Value>
struct Tag {};

template <typename Value>
Value blank() {
    if constexpr (requires { blankOf(Tag<Value>{}); })
        return blankOf(Tag<Value>{});
    else
        return {};
}

/// One JSON value that is being written or read. Reading throws InputError, with the path to the fault.
class Node {
public:
    bool isRead() const { return read_; }

    /// A member that must be there.
    template <typename Value>
    void operator()(const char* name, Value& value) {
        Node node = member(name);
        code(node, value);
    }
    template <typename Value>
    void operator()(const char* name, std::optional<Value>& value) {
        if (read_ && has(name))
            value = blank<Value>();
        if (value)
            (*this)(name, *value);
    }
    /// A member that is left out while it is empty, zero or false, as it is in records older than itself.
    template <typename Value>
    void sparse(const char* name, Value& value) {
        if (read_ ? has(name) : !isNothing(value))
            (*this)(name, value);
    }
    /// A length of time that must be there, from none to 30 days.
    template <typename Duration>
    void length(const char* name, Duration& value) {
        member(name).length(value);
    }
    template <typename Duration>
    void length(Duration& value) {
        constexpr std::int64_t longest = std::chrono::duration_cast<Duration>(std::chrono::days(30)).count();
        const std::int64_t count = whole(value.count(), 0, longest);
        if (read_)
            value = Duration(count);
    }
    /// Writes the member "format", or throws NewerFormat for a higher one.
    void format(int newest);

    /// These make the node a list.
    template <typename... Values>
    void tuple(Values&... values) {
        std::size_t index = 0;
        listSize(sizeof...(values));
        const auto next = [&](auto& value) {
            Node node = element(index++);
            code(node, value);
        };
        (next(values), ...);
    }
    template <typename Value, typename Code>
    void list(std::vector<Value>& values, const Code& codeOne) {
        const std::size_t size = listSize(values.size());
        if (read_)
            values.assign(size, blank<Value>());
        for (std::size_t index = 0; index < size; ++index) {
            Node node = element(index);
            codeOne(node, values[index]);
        }
    }
    /// Each entry is stored as its difference from the one before.
    template <typename Value>
    void changes(std::vector<Value>& values) {
        eachChange(values.size(), [&](Node& node, std::size_t index) {
            code(node, read_ ? values.emplace_back(blank<Value>()) : values[index]);
        });
    }

    /// Each of these writes what it is given, or returns what it reads.
    bool flag(bool value);
    double number(double value);
    std::int64_t whole(std::int64_t value, std::int64_t least, std::int64_t most);
    std::string_view text(std::string_view value);
    std::size_t choice(std::size_t index, const std::string_view* names, std::size_t count);
    std::size_t listSize(std::size_t size);
    /// JSON that is passed on as it is.
    void verbatim(std::string& json);

    /// A node is valid until its parent gets another child.
    Node member(const char* name);
    Node element(std::size_t index);
    void makeObject();
    bool has(const char* name) const;
    bool isNumber() const;
    bool isList() const;
    [[noreturn]] void fail(const std::string& cause) const;

private:
    friend class Document;

    Node(nlohmann::ordered_json& json, bool read, const Node* parent = nullptr, const char* name = nullptr)
        : json_(json), read_(read), parent_(parent), name_(name) {}

    template <typename Value>
    static bool isNothing(const Value& value) {
        if constexpr (requires { value.empty(); })
            return value.empty();
        else
            return value == Value{};
    }
    void require(bool rightType) const;
    void eachChange(std::size_t size, const std::function<void(Node&, std::size_t)>& codeOne);

    nlohmann::ordered_json& json_;
    bool read_;
    const Node* parent_;
    const char* name_;
};

void code(Node& node, bool& value);
void code(Node& node, double& value);
void code(Node& node, std::string& value);

template <std::integral Whole>
void code(Node& node, Whole& value) {
    using Limits = std::numeric_limits<Whole>;
    constexpr std::int64_t exact = 1'000'000'000'000'000;
    constexpr auto most =
        std::cmp_less(Limits::max(), exact) ? static_cast<std::int64_t>(Limits::max()) : exact;
    const std::int64_t read =
        node.whole(static_cast<std::int64_t>(value), Limits::is_signed ? -most : 0, most);
    if (node.isRead())
        value = static_cast<Whole>(read);
}

template <typename Count, typename Period>
void code(Node& node, std::chrono::duration<Count, Period>& value) {
    Count count = value.count();
    code(node, count);
    if (node.isRead())
        value = std::chrono::duration<Count, Period>(count);
}

template <typename Enum>
requires std::is_enum_v<Enum>
void code(Node& node, Enum& value) {
    static constexpr auto names = namesOf(Enum{});
    const std::size_t index = node.choice(static_cast<std::size_t>(value), names.data(), names.size());
    if (node.isRead())
        value = static_cast<Enum>(index);
}

template <typename Empty>
requires std::is_empty_v<Empty>
void code(Node& node, Empty&) {
    node.makeObject();
}

template <typename Value>
void code(Node& node, std::vector<Value>& values) {
    node.list(values, [](Node& entry, Value& value) { code(entry, value); });
}

template <typename Value, std::size_t Size>
void code(Node& node, std::array<Value, Size>& values) {
    std::apply([&](auto&... each) { node.tuple(each...); }, values);
}

/// Makes the variant hold the alternative that `key` names, or writes the name of the one that it holds.
template <typename... Values>
void codeKind(Node& node, const char* key, std::variant<Values...>& value) {
    using Variant = std::variant<Values...>;
    static constexpr auto kinds = kindsOf(Tag<Variant>{});
    static_assert(kinds.size() == sizeof...(Values), "each alternative needs a name");
    static constexpr std::array blanks{+[] { return Variant(blank<Values>()); }...};
    const std::size_t index = node.member(key).choice(value.index(), kinds.data(), kinds.size());
    if (node.isRead())
        value = blanks[index]();
}

/// The alternative's own members, after its "type".
template <typename... Values>
void code(Node& node, std::variant<Values...>& value) {
    codeKind(node, "type", value);
    std::visit([&](auto& alternative) { code(node, alternative); }, value);
}

class NewerFormat : public InputError {
public:
    explicit NewerFormat(std::int64_t format) : InputError("format " + std::to_string(format)) {}
};

/// Text past these is refused before it is taken apart.
struct Limits {
    std::size_t values = 4'000'000;
    int depth = 40;
};

/// A whole JSON object.
class Document {
public:
    Document();
    explicit Document(const Coding& write);
    /// Throws InputError.
    Document(std::string_view text, Limits limits);
    Document(Document&&) noexcept;
    Document& operator=(Document&&) noexcept;
    ~Document();

    /// On one line. Bytes that are no UTF-8 are replaced: an odd word must not keep a record from being
    /// saved.
    std::string text() const;
    /// Throws InputError.
    void read(const Coding& coding) const;

    /// What `apply` needs to turn `earlier` into this one. Nothing when they are alike.
    std::optional<std::string> changeSince(const Document& earlier) const;
    /// Throws InputError, and may then have applied a part.
    void apply(const Document& change);

private:
    std::unique_ptr<nlohmann::ordered_json> json_;
};

template <typename Value>
Document documentOf(const Value& value) {
    return Document([&](Node& node) { code(node, const_cast<Value&>(value)); });
}

template <typename Value>
std::string toText(const Value& value) {
    return documentOf(value).text();
}

/// Throws InputError with a sentence for the user, in which `what` names the record: "exam report".
void readRecord(std::string_view text, const std::string& what, const Coding& coding, Limits limits = {});

template <typename Value>
Value fromText(std::string_view text, const std::string& what) {
    auto value = blank<Value>();
    readRecord(text, what, [&](Node& node) { code(node, value); });
    return value;
}

} // namespace kanal16::codec
