#pragma once

#include "core/hearing/recount.h"

namespace kanal16::hearing {

/// The words of a transmission, piece by piece. Where one came hard, the seconds around it are heard again on
/// their own, in several retakes, because Whisper's mistakes depend much on where the sound was cut and how
/// it is played. The likeliest reading stays. What is due plays no part in that.
class SecondHearing {
public:
    /// The means must outlive it.
    explicit SecondHearing(const SearchContext& context) : context_(context) {}

    void add(const Piece& piece);
    std::vector<HeardWord> finish();

private:
    void review(std::size_t endFrame);
    /// Returns the first word after those that were heard again.
    std::size_t hearAgain(std::size_t hard);

    const SearchContext& context_;
    Piece whole_;
    std::vector<HeardWord> words_;
    Recount recount_{words_, whole_, context_};
    std::size_t reviewed_ = 0;
    std::size_t framesRetaken_ = 0;
};

} // namespace kanal16::hearing
