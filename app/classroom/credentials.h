#pragma once

#include <QSslCertificate>

#include <optional>
#include <string>

namespace kanal16::classroom {

/// What a host needs to be known again. Each class has its own.
struct Credentials {
    std::string code; ///< "ABCD-EFGH"
    QByteArray keyPem;
    QByteArray certificatePem;

    static Credentials make();
};

/// Takes any letter case, spaces or no hyphen, O for 0, and I or L for 1.
std::optional<std::string> readClassCode(std::string_view typed);

/// The code never travels. Its proof holds for one certificate, so a go-between cannot pass it on.
std::string proofOf(const std::string& code, const QSslCertificate& host);

/// The same each time that this computer gives this name to this host, and of no use at any other.
std::string tokenFor(const std::string& name, const QSslCertificate& host);

} // namespace kanal16::classroom
