#include "app/audio/sound_file.h"

#include <cstdio>
#include <ios>

namespace kanal16::audio {
namespace {

std::streambuf& bufferOf(void* context) {
    return *static_cast<std::streambuf*>(context);
}

/// A buffer in memory keeps separate places for reading and for writing.
template <std::ios::openmode Side>
struct BufferAccess {
    static sf_count_t seek(sf_count_t offset, int whence, void* context) {
        const auto from = whence == SEEK_SET   ? std::ios::beg
                          : whence == SEEK_CUR ? std::ios::cur
                                               : std::ios::end;
        return bufferOf(context).pubseekoff(offset, from, Side);
    }

    static sf_count_t tell(void* context) { return seek(0, SEEK_CUR, context); }

    static sf_count_t length(void* context) {
        const sf_count_t place = tell(context);
        const sf_count_t end = seek(0, SEEK_END, context);
        seek(place, SEEK_SET, context);
        return end;
    }

    static sf_count_t read(void* bytes, sf_count_t count, void* context) {
        // A file buffer throws when the disk fails, and that must not pass through C.
        try {
            return bufferOf(context).sgetn(static_cast<char*>(bytes), count);
        } catch (const std::ios::failure&) {
            return 0;
        }
    }

    static sf_count_t write(const void* bytes, sf_count_t count, void* context) {
        return bufferOf(context).sputn(static_cast<const char*>(bytes), count);
    }

    static inline SF_VIRTUAL_IO functions{length, seek, read, write, tell};
};

} // namespace

SoundFile openSoundFile(std::streambuf& buffer, int mode, SF_INFO& info) {
    SF_VIRTUAL_IO& functions =
        mode == SFM_READ ? BufferAccess<std::ios::in>::functions : BufferAccess<std::ios::out>::functions;
    return {sf_open_virtual(&functions, mode, &info, &buffer), sf_close};
}

} // namespace kanal16::audio
