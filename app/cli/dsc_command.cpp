#include "app/cli/dsc_command.h"

#include "app/audio/wav.h"
#include "app/cli/commands.h"
#include "core/content/enum_names.h"
#include "core/dsc/atis.h"
#include "core/dsc/commands.h"
#include "core/dsc/description.h"
#include "core/dsc/modem.h"
#include "core/dsc/nmea.h"
#include "core/dsc/receiver.h"
#include "core/dsc/symbols.h"

#include <fmt/format.h>
#include <nlohmann/json.hpp>

#include <cmath>
#include <ostream>

namespace kanal16::cli {
namespace {

std::string dscMeaning(const dsc::Message& message) {
    if (const auto call = dsc::decode(message))
        return dsc::describe(*call, Language::English);
    if (const auto code = dsc::atisCodeIn(message))
        return "ATIS identification " + *code;
    return "A call that a Class D radio does not know";
}

void addDscFields(nlohmann::ordered_json& json, const dsc::Call& call) {
    json["kind"] = nameOf(call.kind);
    json["priority"] = nameOf(call.priority);
    json["from"] = call.from.digits();
    if (call.to)
        json["to"] = call.to->digits();
    if (call.reply != dsc::Reply::None)
        json["reply"] = call.reply == dsc::Reply::Able ? "able" : "unable";
    if (call.channel)
        json["channel"] = call.channel->number();
    if (call.casualty)
        json["casualty"] = call.casualty->digits();
    if (dsc::concernsDistress(call))
        json["nature"] = call.fromEpirb ? "epirb" : nameOf(call.nature);
    if (call.position)
        json["position"] = {{"lat", call.position->lat}, {"lon", call.position->lon}};
    if (call.time)
        json["time"] = call.time->hhmm();
    json["nmea"] = dsc::nmeaSentences(call);
}

nlohmann::ordered_json dscJson(const dsc::Message& message) {
    nlohmann::ordered_json json{{"symbols", message.symbols}, {"meaning", dscMeaning(message)}};
    if (!message.expansion.empty())
        json["expansion_symbols"] = message.expansion;
    if (const auto call = dsc::decode(message)) {
        addDscFields(json, *call);
    } else if (const auto code = dsc::atisCodeIn(message)) {
        json["kind"] = "atis";
        json["from"] = *code;
    } else {
        json["kind"] = "unknown";
    }
    return json;
}

void printReceptionsAsJson(const std::vector<dsc::Reception>& receptions, std::ostream& out) {
    auto calls = nlohmann::ordered_json::array();
    for (const dsc::Reception& reception : receptions) {
        auto call = dscJson(reception.message);
        call["seconds"] = std::round(reception.seconds * 1000) / 1000;
        call["copies"] = reception.copies;
        calls.push_back(std::move(call));
    }
    out << calls.dump() << '\n';
}

void printReceptions(const std::vector<dsc::Reception>& receptions, std::ostream& out) {
    if (receptions.empty())
        out << "No DSC call was found.\n";
    for (const dsc::Reception& reception : receptions) {
        const dsc::Message& message = reception.message;
        out << fmt::format("{:7.2f} s  {}{}\n", reception.seconds, dscMeaning(message),
                           reception.copies > 1 ? fmt::format(" ({} copies)", reception.copies) : "");
        out << fmt::format("{:11}{}\n", "", dsc::toText(message.symbols));
        if (!message.expansion.empty())
            out << fmt::format("{:11}expansion {}\n", "", dsc::toText(message.expansion));
    }
}

audio::Recording dscRecording(const dsc::Message& message) {
    constexpr int sampleRate = 48'000;
    constexpr int silence = sampleRate / 4;
    audio::Samples samples(silence);
    for (const float sample : dsc::modulate(dsc::burstBits(message), sampleRate))
        samples.push_back(sample / 2);
    samples.resize(samples.size() + silence);
    return {sampleRate, {std::move(samples)}};
}

} // namespace

void decodeDscFile(const std::string& wavPath, bool json, std::ostream& out) {
    // The tones lie below 3 kHz, so a higher rate only costs time and memory.
    constexpr int ampleRate = 48'000;
    audio::WavReader reader(wavPath);
    reader.convertTo(std::min(reader.sampleRate(), ampleRate));
    const auto receptions = dsc::receiveInBlocks([&] { return reader.nextBlock(); }, reader.sampleRate());
    if (json)
        printReceptionsAsJson(receptions, out);
    else
        printReceptions(receptions, out);
}

void encodeDscFile(const std::string& symbols, const std::string& wavPath, bool json, std::ostream& out) {
    const dsc::Message message{dsc::parseCallSymbols(symbols), {}};
    const audio::Recording recording = dscRecording(message);
    audio::writeWav(wavPath, recording);
    if (json) {
        auto result = dscJson(message);
        result["wav"] = wavPath;
        // A file's name need not be UTF-8.
        out << result.dump(-1, ' ', false, nlohmann::ordered_json::error_handler_t::replace) << '\n';
    } else {
        out << fmt::format("{}\nWrote {} ({:.2f} s). Never play it into a transmitter.\n",
                           dscMeaning(message), wavPath, recording.seconds());
    }
}

void addDscCommands(Commands& commands) {
    auto& file = commands.options<std::string>();
    auto& symbols = commands.options<std::string>();
    CLI::App& dsc = *commands.app.add_subcommand("dsc", "Turn DSC calls into sound, and back");
    dsc.require_subcommand(1)->footer("Never play these sounds into a transmitter.");
    commands
        .add(dsc, "decode", "Print the calls in a recording",
             [&] {
                 decodeDscFile(file, commands.json, commands.out);
                 return ExitStatus::Done;
             })
        .add_option("file", file)
        ->required()
        ->type_name("FILE.wav");
    CLI::App& encode = commands.add(dsc, "encode", "Write a call as audio", [&] {
        encodeDscFile(symbols, file, commands.json, commands.out);
        return ExitStatus::Done;
    });
    encode.add_option("--symbols", symbols, "As in \"112 112 21 11 ...\"")->required();
    encode.add_option("--wav", file)->required()->type_name("FILE");
}

} // namespace kanal16::cli
