#pragma once

#include "core/content/field.h"

#include <algorithm>

namespace kanal16 {

/// The same field in a document and in those that it extends, the base first. A later `false` drops what came
/// before.
class Layers {
public:
    void add(const Field* layer) { layers_.push_back(layer); }
    const std::vector<const Field*>& all() const { return layers_; }

    const Field* find(std::string_view key) const {
        for (auto layer = layers_.rbegin(); layer != layers_.rend(); ++layer) {
            if (const Field* found = (*layer)->find(key))
                return found;
        }
        return nullptr;
    }

    const Field& operator[](std::string_view key) const {
        const Field* found = find(key);
        return found ? *found : (*layers_.back())[key];
    }

    bool flag(std::string_view key, bool otherwise) const {
        const Field* found = find(key);
        return found ? found->flag() : otherwise;
    }

    Layers under(std::string_view key) const {
        Layers inner;
        for (const Field* layer : layers_) {
            const Field* found = layer->find(key);
            if (found && found->isText() && !found->flag())
                inner.layers_.clear();
            else if (found)
                inner.add(found);
        }
        return inner;
    }

    /// In the order in which they first appear.
    std::vector<std::string> keys() const {
        std::vector<std::string> found;
        for (const Field* layer : layers_) {
            for (const Field& entry : layer->entries()) {
                std::string key = lowerCase(entry.key());
                if (std::find(found.begin(), found.end(), key) == found.end())
                    found.push_back(std::move(key));
            }
        }
        return found;
    }

private:
    std::vector<const Field*> layers_;
};

} // namespace kanal16
