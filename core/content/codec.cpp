#include "core/content/codec.h"

#include <nlohmann/json.hpp>

#include <charconv>
#include <cmath>

namespace kanal16::codec {
namespace {

using Json = nlohmann::ordered_json;

/// In the change of a list, the key of its new length. The other keys are indices.
constexpr const char* lengthKey = "#";

std::string onOneLine(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

/// A JSON merge patch (RFC 7386) that also reaches into lists. The two values differ.
Json differenceOf(const Json& from, const Json& to) {
    Json change = Json::object();
    if (from.is_object() && to.is_object()) {
        for (const auto& [key, value] : to.get_ref<const Json::object_t&>()) {
            if (const auto before = from.find(key); before == from.end())
                change[key] = value;
            else if (*before != value)
                change[key] = differenceOf(*before, value);
        }
        for (const auto& entry : from.get_ref<const Json::object_t&>()) {
            if (!to.contains(entry.first))
                change[entry.first] = nullptr;
        }
        return change;
    }
    if (!from.is_array() || !to.is_array() || from.empty() || to.empty())
        return to;
    for (std::size_t index = 0; index < to.size(); ++index) {
        if (index >= from.size())
            change[std::to_string(index)] = to[index];
        else if (from[index] != to[index])
            change[std::to_string(index)] = differenceOf(from[index], to[index]);
    }
    if (to.size() < from.size())
        change[lengthKey] = to.size();
    return onOneLine(change).size() < onOneLine(to).size() ? change : to;
}

void applyChange(Json& value, const Json& change) {
    if (!change.is_object() || !value.is_structured()) {
        value = change;
        return;
    }
    for (const auto& [key, part] : change.get_ref<const Json::object_t&>()) {
        std::size_t index = 0;
        if (value.is_object() && part.is_null())
            value.erase(key);
        else if (value.is_object())
            applyChange(value[key], part);
        else if (key == lengthKey && part.is_number_unsigned() && part.get<std::size_t>() <= value.size())
            value.get_ref<Json::array_t&>().resize(part.get<std::size_t>());
        else if (std::from_chars(key.data(), key.data() + key.size(), index).ec == std::errc() &&
                 index <= value.size())
            applyChange(value[index], part);
        else
            throw InputError("a change does not fit the list before it");
    }
}

void requireWithin(std::string_view text, Limits limits) {
    int depth = 0;
    std::size_t values = 1;
    bool quoted = false;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char c = text[at];
        if (quoted && c == '\\')
            ++at;
        else if (c == '"')
            quoted = !quoted;
        else if (!quoted && (c == '{' || c == '['))
            ++depth;
        else if (!quoted && (c == '}' || c == ']'))
            --depth;
        else if (!quoted && c == ',')
            ++values;
        if (depth > limits.depth || values > limits.values)
            throw InputError("it has too many parts");
    }
}

} // namespace

void Node::fail(const std::string& cause) const {
    std::string message = cause;
    for (const Node* node = this; node; node = node->parent_) {
        if (node->name_)
            message.insert(0, std::string(node->name_) + ": ");
    }
    throw InputError(message);
}

void Node::require(bool rightType) const {
    if (!rightType)
        fail("a value of the wrong type");
}

void Node::makeObject() {
    if (read_) {
        require(json_.is_object());
    } else if (!json_.is_object()) {
        json_ = Json::object();
        // As it grows, an ordered object copies all that is in it.
        json_.get_ref<Json::object_t&>().reserve(12);
    }
}

Node Node::member(const char* name) {
    makeObject();
    if (read_ && !has(name))
        Node(json_, read_, this, name).fail("it is missing");
    return {json_[name], read_, this, name};
}

Node Node::element(std::size_t index) {
    if (read_ && index >= json_.size())
        fail("the list is too short");
    return {json_[index], read_, this};
}

bool Node::has(const char* name) const {
    return json_.contains(name);
}

bool Node::isNumber() const {
    return json_.is_number();
}

bool Node::isList() const {
    return json_.is_array();
}

void Node::format(int newest) {
    if (const auto found = member("format").whole(newest, 0, std::numeric_limits<int>::max()); found > newest)
        throw NewerFormat(found);
}

bool Node::flag(bool value) {
    if (!read_)
        json_ = value;
    require(json_.is_boolean());
    return json_.get<bool>();
}

double Node::number(double value) {
    if (!read_)
        json_ = value;
    require(json_.is_number());
    if (read_ && std::abs(json_.get<double>()) > 1e15)
        fail("the number is out of range");
    return json_.get<double>();
}

std::int64_t Node::whole(std::int64_t value, std::int64_t least, std::int64_t most) {
    if (!read_) {
        json_ = value;
        return value;
    }
    const double found = number(0);
    if (found < static_cast<double>(least) || found > static_cast<double>(most))
        fail("the number is out of range");
    if (found != std::floor(found))
        fail("it must be a whole number");
    return static_cast<std::int64_t>(found);
}

std::string_view Node::text(std::string_view value) {
    if (!read_)
        json_ = value;
    require(json_.is_string());
    return json_.get_ref<const std::string&>();
}

std::size_t Node::choice(std::size_t index, const std::string_view* names, std::size_t count) {
    const std::string_view found = text(read_ ? std::string_view() : names[index]);
    for (index = read_ ? 0 : index; index < count; ++index) {
        if (sameIgnoringCase(names[index], found))
            return index;
    }
    constexpr std::size_t longestShown = 40;
    fail('"' + std::string(found.substr(0, longestShown)) + "\" is none of " +
         join({names, names + count}, ", "));
}

std::size_t Node::listSize(std::size_t size) {
    if (!read_)
        json_ = Json::array_t(size);
    require(json_.is_array());
    return json_.size();
}

void Node::verbatim(std::string& json) {
    if (read_)
        json = onOneLine(json_);
    else
        json_ = Json::parse(json);
}

void Node::eachChange(std::size_t size, const std::function<void(Node&, std::size_t)>& codeOne) {
    // A few bytes can stand for a whole entry, so the length of the text is no limit.
    constexpr std::size_t longest = 100'000;
    size = listSize(size);
    if (read_ && size > longest)
        fail("it has too many parts");
    Json earlier = Json::object();
    for (std::size_t index = 0; index < size; ++index) {
        Json entry = Json::object();
        if (read_)
            applyChange(earlier, json_[index]);
        Node node(read_ ? earlier : entry, read_, this);
        codeOne(node, index);
        if (!read_) {
            json_[index] = differenceOf(earlier, entry);
            earlier = std::move(entry);
        }
    }
}

void code(Node& node, bool& value) {
    if (const bool found = node.flag(value); node.isRead())
        value = found;
}

void code(Node& node, double& value) {
    if (const double found = node.number(value); node.isRead())
        value = found;
}

void code(Node& node, std::string& value) {
    if (const std::string_view found = node.text(value); node.isRead())
        value = found;
}

Document::Document() : json_(std::make_unique<Json>(Json::object())) {}

Document::Document(const Coding& write) : json_(std::make_unique<Json>()) {
    Node node(*json_, false);
    node.makeObject();
    write(node);
}

Document::Document(std::string_view text, Limits limits) {
    requireWithin(text, limits);
    json_ = std::make_unique<Json>(Json::parse(text, nullptr, false));
    if (!json_->is_object())
        throw InputError("it is not a JSON object");
}

Document::Document(Document&&) noexcept = default;
Document& Document::operator=(Document&&) noexcept = default;
Document::~Document() = default;

std::string Document::text() const {
    return onOneLine(*json_);
}

void Document::read(const Coding& coding) const {
    Node node(*json_, true);
    coding(node);
}

std::optional<std::string> Document::changeSince(const Document& earlier) const {
    const Json change = differenceOf(*earlier.json_, *json_);
    return change.empty() ? std::nullopt : std::optional(onOneLine(change));
}

void Document::apply(const Document& change) {
    applyChange(*json_, *change.json_);
}

void readRecord(std::string_view text, const std::string& what, const Coding& coding, Limits limits) {
    constexpr std::size_t largest = 16'000'000;
    if (text.size() > largest)
        throw InputError("This " + what + " is larger than the limit of 16 MB.");
    try {
        Document(text, limits).read(coding);
    } catch (const NewerFormat& newer) {
        throw InputError("This " + what + " was saved by a newer version of Kanal16, in " + newer.what() +
                         '.');
    } catch (const InputError& error) {
        throw InputError("This " + what + " is damaged: " + error.what() + '.');
    }
}

} // namespace kanal16::codec
