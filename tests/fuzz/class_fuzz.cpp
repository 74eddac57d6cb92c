#include "core/classroom/host.h"
#include "tests/support/files.h"

#include <cstdint>
#include <cstdlib>

namespace {

using namespace kanal16;
using namespace kanal16::classroom;

/// Whatever a seat has sent, all that the host answers must be readable.
struct StrictCarrier : Carrier {
    void send(LinkId, const std::string& text) override { readNotice(text); }
    void sendSound(LinkId, std::string_view) override {}
    void close(LinkId) override {}
    void keep(const TimedMove&) override {}
    bool keep(const std::vector<Note>&) override { return true; }
    void mark(SeatId, const std::string&, const std::string&) override {}
    void overhear(NodeId, Channel, std::string_view) override {}
};

void playInAClass(std::string_view text) {
    static const Library library(test::shippedContent());
    Classroom room(library, {"Fuzz", "itu", "soft-key", 1});
    StrictCarrier carrier;
    Host host(room, "proof", carrier);
    host.open(1, "here");
    host.receive(1, toText(Request(request::Hello{protocolVersion, "Anna", "proof", std::string(16, 't')})));
    host.receive(1, text);
    host.advanceTo(Millis(1000));
}

/// What is read must be written back as something that reads the same.
template <typename Message>
bool readsAndRoundTrips(std::string_view text, Message (*read)(std::string_view)) {
    std::string written;
    try {
        written = toText(read(text));
    } catch (const Unreadable&) {
        return false;
    }
    if (toText(read(written)) != written)
        std::abort();
    return true;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const std::string_view text(reinterpret_cast<const char*>(data), size);
    readsAndRoundTrips(text, readNotice);
    if (readsAndRoundTrips(text, readRequest))
        playInAClass(text);
    return 0;
}
