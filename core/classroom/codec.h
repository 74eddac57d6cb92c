#pragma once

#include "core/exam/stored.h"

#include <cmath>
#include <concepts>
#include <limits>

/// JSON for plain structs. A struct takes part through `fields(value, field)`, which names each member once
/// for both directions; a variant through `kindsOf`, the names of its alternatives.
namespace kanal16::classroom::codec {

using Json = exam::stored::Json;

template <typename Value, typename Wanted>
concept Is = std::same_as<std::remove_const_t<Value>, Wanted>;

/// Puts this namespace in reach of the calls below, whatever that of the struct.
struct Field {};

template <typename Value>
Json write(const Value& value);
/// Throws InputError, or Json::exception for a value of another type.
template <typename Value>
void read(const Json& json, Value& value);

template <typename Value>
inline constexpr bool isOptional = false;
template <typename Value>
inline constexpr bool isOptional<std::optional<Value>> = true;
template <typename Value>
inline constexpr bool isVariant = false;
template <typename... Values>
inline constexpr bool isVariant<std::variant<Values...>> = true;

struct FieldWriter : Field {
    Json& object;

    template <typename Value>
    void operator()(const char* name, const Value& value) const {
        if constexpr (!isOptional<Value>)
            object[name] = write(value);
        else if (value)
            object[name] = write(*value);
    }
};

struct FieldReader : Field {
    const Json& object;

    template <typename Value>
    void operator()(const char* name, Value& value) const {
        const auto found = object.find(name);
        try {
            if (found != object.end())
                read(*found, value);
            else if (!isOptional<Value>)
                throw InputError("it is missing");
        } catch (const Json::exception&) {
            throw InputError(std::string(name) + ": a value of the wrong type");
        } catch (const InputError& error) {
            throw InputError(std::string(name) + ": " + error.what());
        }
    }
};

/// What `read` starts from, for the few types that cannot be made out of nothing.
template <typename Value>
Value blank() {
    if constexpr (std::is_default_constructible_v<Value>)
        return {};
    else
        return blankOf(std::type_identity<Value>{}, Field{});
}

template <typename Variant, std::size_t Index = 0>
void readAlternative(const Json& json, const std::string& kind, Variant& value) {
    if constexpr (Index == std::variant_size_v<Variant>) {
        throw InputError("the type is unknown");
    } else if (kindsOf(std::type_identity<Variant>{}, Field{})[Index] == kind) {
        auto alternative = blank<std::variant_alternative_t<Index, Variant>>();
        read(json, alternative);
        value = std::move(alternative);
    } else {
        readAlternative<Variant, Index + 1>(json, kind, value);
    }
}

template <typename Value>
Json write(const Value& value) {
    if constexpr (requires { toWire(value, Field{}); }) {
        return toWire(value, Field{});
    } else if constexpr (std::is_enum_v<Value>) {
        return nameOf(value);
    } else if constexpr (std::is_arithmetic_v<Value> || std::same_as<Value, std::string>) {
        return value;
    } else if constexpr (isVariant<Value>) {
        Json object{{"type", kindsOf(std::type_identity<Value>{}, Field{})[value.index()]}};
        object.update(std::visit([](const auto& alternative) { return write(alternative); }, value));
        return object;
    } else if constexpr (requires { value.begin(); }) {
        return exam::stored::listOf(value, [](const auto& entry) { return write(entry); });
    } else {
        Json object = Json::object();
        if constexpr (!std::is_empty_v<Value>)
            fields(value, FieldWriter{{}, object});
        return object;
    }
}

template <typename Value>
void read(const Json& json, Value& value) {
    if constexpr (requires { fromWire(json, value, Field{}); }) {
        fromWire(json, value, Field{});
    } else if constexpr (std::is_enum_v<Value>) {
        const auto named = fromName<Value>(json.get<std::string>());
        if (!named)
            throw InputError("it must be one of " + allNames<Value>());
        value = *named;
    } else if constexpr (std::same_as<Value, bool> || std::same_as<Value, std::string>) {
        value = json.get<Value>();
    } else if constexpr (std::is_arithmetic_v<Value>) {
        constexpr double most = std::min(1e15, static_cast<double>(std::numeric_limits<Value>::max()));
        const auto number = json.get<double>();
        if (std::abs(number) > most || (std::is_unsigned_v<Value> && number < 0))
            throw InputError("the number is out of range");
        value = static_cast<Value>(number);
    } else if constexpr (isOptional<Value>) {
        read(json, value.emplace(blank<typename Value::value_type>()));
    } else if constexpr (isVariant<Value>) {
        std::string kind;
        FieldReader{{}, json}("type", kind);
        readAlternative(json, kind, value);
    } else if constexpr (requires { value.clear(); }) {
        value.clear();
        for (const Json& entry : json.get_ref<const Json::array_t&>())
            read(entry, value.emplace_back(blank<typename Value::value_type>()));
    } else if constexpr (requires { value.begin(); }) {
        for (std::size_t index = 0; index < value.size(); ++index)
            read(json.at(index), value[index]);
    } else if constexpr (!std::is_empty_v<Value>) {
        fields(value, FieldReader{{}, json});
    }
}

/// Refuses text that would be costly to take apart, before that is tried. Throws InputError.
Json parse(std::string_view text, std::size_t mostValues);

template <typename Value>
std::string toText(const Value& value) {
    return exam::stored::asText(write(value));
}

} // namespace kanal16::classroom::codec
