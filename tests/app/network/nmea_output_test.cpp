#include "app/network/nmea_output.h"

#include "core/content/input_error.h"
#include "core/dsc/nmea.h"
#include "tests/core/dsc/sample_calls.h"
#include "tests/support/eventually.h"

#include <QNetworkDatagram>
#include <QTest>
#include <gmock/gmock.h>

namespace kanal16::network {
namespace {

TEST(UdpTarget, APortAloneMeansThisComputer) {
    EXPECT_EQ(UdpTarget::parse("10110").text(), "127.0.0.1:10110");
    EXPECT_EQ(UdpTarget::parse(" LocalHost:1 ").text(), "127.0.0.1:1");
    EXPECT_EQ(UdpTarget::parse("192.0.2.7:65535").text(), "192.0.2.7:65535");
    EXPECT_EQ(UdpTarget::parse("[::1]:10110").text(), "[::1]:10110");
}

TEST(UdpTarget, SaysWhichPartIsWrong) {
    using testing::HasSubstr;
    using testing::ThrowsMessage;
    for (const char* text :
         {"", "0", "65536", "99999999999", "-1", "ten", "localhost", "localhost:", "127.0.0.1"})
        EXPECT_THAT([&] { UdpTarget::parse(text); }, ThrowsMessage<InputError>(HasSubstr("is not a port")))
            << text;
    for (const char* text :
         {":1", "plotter:1", "127.1:1", "127.0.0.256:1", "0.0.0.0:1", "::1:1", "[]:1", "[:1"})
        EXPECT_THAT([&] { UdpTarget::parse(text); },
                    ThrowsMessage<InputError>(HasSubstr("is not an address")))
            << text;
}

TEST(NmeaOutput, APlotterGetsEachSentenceAsOneLine) {
    QUdpSocket plotter;
    ASSERT_TRUE(plotter.bind(QHostAddress::LocalHost, 0));
    NmeaOutput output(std::to_string(plotter.localPort()));
    ASSERT_TRUE(output.send(dsc::sample::alert())) << output.problem();

    const auto sentences = dsc::nmeaSentences(dsc::sample::alert());
    ASSERT_EQ(sentences.size(), 2U);
    for (const std::string& sentence : sentences) {
        ASSERT_TRUE(test::eventually([&] { return plotter.hasPendingDatagrams(); }));
        EXPECT_EQ(plotter.receiveDatagram().data().toStdString(), sentence + "\r\n");
    }
}

} // namespace
} // namespace kanal16::network
