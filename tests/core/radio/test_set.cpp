#include "tests/core/radio/test_set.h"

#include "core/content/input_error.h"
#include "tests/support/files.h"

#include <algorithm>

namespace kanal16::radio::test {
namespace {

const Model& shippedModel(std::string_view id) {
    for (const Model& model : shippedModels()) {
        if (model.id == id)
            return model;
    }
    throw std::invalid_argument("no such model");
}

const ChannelPlans& shippedPlans() {
    static const ChannelPlans plans = ChannelPlans::load(kanal16::test::shippedContent());
    return plans;
}

std::vector<std::string> shippedModelIds() {
    std::vector<std::string> ids;
    for (const Model& model : shippedModels())
        ids.push_back(model.id);
    return ids;
}

} // namespace

const std::vector<Model>& shippedModels() {
    static const std::vector<Model> models = loadModels(kanal16::test::shippedContent());
    return models;
}

Setup petrel() {
    return {.own = {"Petrel", "yacht", CallSign::parse("DK4417"), ownMmsi},
            .gpsPosition = ownPosition,
            .clockAtStart = *TimeOfDay::from(8, 45),
            .directory = {{.name = "Bremen Rescue", .mmsi = coastMmsi, .coast = true}},
            .groups = {{.name = "Flotilla", .mmsi = groupMmsi}},
            .seed = 16};
}

Setup petrelWithoutGps() {
    Setup setup = petrel();
    setup.gpsPosition.reset();
    return setup;
}

dsc::Call alertFrom(const Mmsi& ship) {
    return {.kind = CallKind::DistressAlert,
            .from = ship,
            .priority = Priority::Distress,
            .nature = Nature::Sinking,
            .position = LatLon{54.5, 8.25},
            .time = TimeOfDay::from(8, 40)};
}

dsc::Call acknowledgementFor(const Mmsi& casualty) {
    dsc::Call call = alertFrom(coastMmsi);
    call.kind = CallKind::DistressAck;
    call.casualty = casualty;
    return call;
}

dsc::Call individualCall(const Mmsi& from, Channel channel, Priority priority) {
    return {
        .kind = CallKind::Individual, .from = from, .to = ownMmsi, .priority = priority, .channel = channel};
}

dsc::Call allShipsCall(Priority priority, Channel channel) {
    return {.kind = CallKind::AllShips, .from = coastMmsi, .priority = priority, .channel = channel};
}

TestSet::TestSet(std::string_view modelId, Setup setup)
    : Radio(shippedModel(modelId), shippedPlans(), std::move(setup)) {}

void TestSet::run(std::string_view script) {
    for (const std::string_view line : split(script, ';'))
        perform(parseStep(line), *this);
}

void TestSet::run(const HandSteps& steps) {
    for (const HandStep& step : steps)
        run(toText(step));
}

std::string TestSet::display() const {
    return join(snapshot().lines, "\n");
}

dsc::Call TestSet::takeOnlyCall() {
    const auto sent = take<SendCall>();
    if (sent.size() != 1)
        throw std::logic_error(std::to_string(sent.size()) + " calls went out. The display shows:\n" +
                               display());
    return dsc::decode(dsc::encode(sent.front().call)).value();
}

std::vector<Refusal> TestSet::takeRefusals() {
    std::vector<Refusal> reasons;
    for (const TransmitRefused& refused : take<TransmitRefused>())
        reasons.push_back(refused.reason);
    return reasons;
}

std::string errorOf(TestSet& set, std::string_view script) {
    try {
        set.run(script);
    } catch (const InputError& error) {
        return error.what();
    }
    return "no error";
}

INSTANTIATE_TEST_SUITE_P(Radio, EveryModel, testing::ValuesIn(shippedModelIds()), [](const auto& model) {
    std::string name = model.param;
    std::replace(name.begin(), name.end(), '-', '_');
    return name;
});

} // namespace kanal16::radio::test
