#include "core/language/stems.h"

#include <libstemmer.h>

#include <memory>
#include <new>

namespace kanal16 {

std::string stemOf(std::string_view word, Language language) {
    // A stemmer keeps its result in itself, so each thread needs its own.
    using Stemmer = std::unique_ptr<sb_stemmer, decltype(&sb_stemmer_delete)>;
    thread_local const std::array stemmers{Stemmer(sb_stemmer_new("english", "UTF_8"), sb_stemmer_delete),
                                           Stemmer(sb_stemmer_new("german", "UTF_8"), sb_stemmer_delete)};
    sb_stemmer* stemmer = stemmers[static_cast<std::size_t>(language)].get();
    const auto* letters = reinterpret_cast<const sb_symbol*>(word.data());
    const sb_symbol* stem =
        stemmer ? sb_stemmer_stem(stemmer, letters, static_cast<int>(word.size())) : nullptr;
    if (!stem)
        throw std::bad_alloc();
    return {reinterpret_cast<const char*>(stem), static_cast<std::size_t>(sb_stemmer_length(stemmer))};
}

} // namespace kanal16
