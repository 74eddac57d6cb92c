#include "core/content/field.h"
#include "core/content/input_error.h"

#include <nlohmann/json.hpp>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <sstream>
#include <unordered_set>

namespace kanal16 {

/// Builds the tree from either parser's events.
class FieldBuilder {
public:
    explicit FieldBuilder(const std::string& file, std::vector<SkippedField> skipped = {})
        : file_(std::make_shared<const std::string>(file)), skipped_(std::move(skipped)) {
        root_.file_ = file_;
    }

    void null(int line) { add(make(Field::Shape::Null, line)); }
    void openList(int line) { open(Field::Shape::List, line); }
    void openMap(int line) { open(Field::Shape::Map, line); }

    void scalar(const std::string& text, int line) {
        if (expectsKey()) {
            if (!open_.back().keys.insert(lowerCase(text)).second)
                refuse(line, "\"" + text + "\" stands here twice");
            open_.back().pendingKey = {text, line};
            return;
        }
        Field field = make(Field::Shape::Text, line);
        field.text_ = text;
        add(std::move(field));
    }

    void close() {
        Field field = std::move(open_.back().field);
        open_.pop_back();
        add(std::move(field));
    }

    [[noreturn]] void refuse(int line, const std::string& cause) const {
        throw InputError(*file_, line, cause);
    }
    Field result() { return std::move(root_); }

private:
    struct Container {
        Field field;
        std::optional<std::pair<std::string, int>> pendingKey;
        std::unordered_set<std::string> keys;
    };

    bool expectsKey() const {
        return !open_.empty() && open_.back().field.isMap() && !open_.back().pendingKey;
    }

    Field make(Field::Shape shape, int line) const {
        if (expectsKey())
            refuse(line, "a name is missing before the colon; put text that starts with { or [ in quotes");
        Field field;
        field.shape_ = shape;
        field.file_ = file_;
        field.line_ = line;
        if (!open_.empty()) {
            const Container& parent = open_.back();
            field.key_ = parent.pendingKey ? parent.pendingKey->first : parent.field.key_;
            field.line_ = parent.pendingKey ? parent.pendingKey->second : line;
        }
        return field;
    }

    void open(Field::Shape shape, int line) {
        constexpr std::size_t maxDepth = 32;
        if (open_.size() == maxDepth)
            refuse(line, "values are nested more than 32 deep");
        open_.push_back({make(shape, line), {}, {}});
    }

    void add(Field field) {
        if (open_.empty()) {
            root_ = std::move(field);
            return;
        }
        const auto isThis = [&](const SkippedField& other) {
            return other.line == field.line_ && other.key == field.key_;
        };
        if (std::none_of(skipped_.begin(), skipped_.end(), isThis))
            open_.back().field.children_.push_back(std::move(field));
        open_.back().pendingKey.reset();
    }

    std::shared_ptr<const std::string> file_;
    std::vector<SkippedField> skipped_;
    std::vector<Container> open_;
    Field root_;
};

namespace {

class YamlEvents : public YAML::EventHandler {
public:
    explicit YamlEvents(FieldBuilder& builder) : builder_(builder) {}

    void OnDocumentStart(const YAML::Mark&) override {}
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t) override { builder_.null(mark.line + 1); }
    void OnAlias(const YAML::Mark& mark, YAML::anchor_t) override {
        builder_.refuse(mark.line + 1, "aliases (*name) are not read, because they can expand without bound");
    }
    void OnScalar(const YAML::Mark& mark, const std::string&, YAML::anchor_t,
                  const std::string& value) override {
        builder_.scalar(value, mark.line + 1);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t,
                         YAML::EmitterStyle::value) override {
        builder_.openList(mark.line + 1);
    }
    void OnMapStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t,
                    YAML::EmitterStyle::value) override {
        builder_.openMap(mark.line + 1);
    }
    void OnSequenceEnd() override { builder_.close(); }
    void OnMapEnd() override { builder_.close(); }

private:
    FieldBuilder& builder_;
};

class JsonEvents : public nlohmann::json_sax<nlohmann::json> {
public:
    JsonEvents(FieldBuilder& builder, std::string_view text, int firstLine)
        : builder_(builder), text_(text), stream_(std::string(text)), line_(firstLine) {}

    void parse() { nlohmann::json::sax_parse(stream_, this); }

    bool null() override { return builder_.null(line()), true; }
    bool boolean(bool value) override { return scalar(value ? "true" : "false"); }
    bool number_integer(number_integer_t value) override { return scalar(std::to_string(value)); }
    bool number_unsigned(number_unsigned_t value) override { return scalar(std::to_string(value)); }
    bool number_float(number_float_t, const string_t& written) override { return scalar(written); }
    bool string(string_t& value) override { return scalar(value); }
    bool binary(binary_t&) override { return false; }
    bool key(string_t& value) override { return scalar(value); }
    bool start_object(std::size_t) override { return builder_.openMap(line()), true; }
    bool start_array(std::size_t) override { return builder_.openList(line()), true; }
    bool end_object() override { return builder_.close(), true; }
    bool end_array() override { return builder_.close(), true; }

    bool parse_error(std::size_t, const std::string&, const nlohmann::json::exception& error) override {
        // The library's own prefix repeats the place, counted from this text rather than from the file.
        const std::string_view what = error.what();
        const auto cause = what.find(" - ");
        builder_.refuse(line(),
                        "this is not valid JSON: " +
                            std::string(cause == std::string_view::npos ? what : what.substr(cause + 3)));
    }

private:
    bool scalar(const std::string& text) { return builder_.scalar(text, line()), true; }

    /// The line of the last character that the parser has taken.
    int line() {
        const auto taken =
            static_cast<std::size_t>(stream_.rdbuf()->pubseekoff(0, std::ios::cur, std::ios::in));
        for (; counted_ + 1 < taken; ++counted_)
            line_ += text_[counted_] == '\n' ? 1 : 0;
        return line_;
    }

    FieldBuilder& builder_;
    std::string_view text_;
    std::istringstream stream_;
    std::size_t counted_ = 0;
    int line_;
};

} // namespace

Field Field::fromYaml(const ContentFile& file) {
    if (file.text.size() > maxContentFileBytes)
        throw InputError(file.path + " is larger than the limit of 1 MB.");
    if (std::string_view bytes = file.packed; !bytes.empty() && file.skipped.empty()) {
        Field document;
        document.unpack(bytes, std::make_shared<const std::string>(file.path));
        return document;
    }
    FieldBuilder builder(file.path, file.skipped);
    try {
        std::istringstream stream(file.text);
        YamlEvents events(builder);
        YAML::Parser(stream).HandleNextDocument(events);
    } catch (const YAML::Exception& error) {
        builder.refuse(std::max(error.mark.line, 0) + 1, "this is not valid YAML: " + error.msg);
    }
    return builder.result();
}

Field Field::fromJson(std::string_view text, const std::string& fileName, int firstLine) {
    FieldBuilder builder(fileName);
    JsonEvents(builder, text, firstLine).parse();
    return builder.result();
}

} // namespace kanal16
