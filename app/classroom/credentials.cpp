#include "app/classroom/credentials.h"

#include "app/files/write_file.h"
#include "app/settings/data_folder.h"
#include "core/study/learner.h"

#include <QDir>
#include <QLockFile>
#include <QMessageAuthenticationCode>
#include <QRandomGenerator>

#include <openssl/evp.h>
#include <openssl/pem.h>
#include <openssl/x509.h>

#include <array>
#include <memory>

namespace kanal16::classroom {
namespace {

constexpr std::string_view codeAlphabet = "0123456789ABCDEFGHJKMNPQRSTVWXYZ";
constexpr std::size_t codeLength = 8;

void require(bool done) {
    if (!done)
        throw InputError("The keys for the class could not be made: OpenSSL refused.");
}

template <typename Write>
QByteArray asPem(Write write) {
    const std::unique_ptr<BIO, decltype(&BIO_free)> memory(BIO_new(BIO_s_mem()), BIO_free);
    require(memory && write(memory.get()) == 1);
    char* text = nullptr;
    const long size = BIO_get_mem_data(memory.get(), &text);
    return {text, size};
}

QByteArray secretOfThisComputer() {
    const QString path = dataFolder() + QStringLiteral("/class-secret");
    // Where nothing can be stored, a seat is still its own for as long as the program runs.
    static const QByteArray fresh = [] {
        std::array<quint32, 8> words{};
        QRandomGenerator::system()->generate(words.begin(), words.end());
        return QByteArray(reinterpret_cast<const char*>(words.data()), sizeof words).toHex();
    }();
    try {
        // Of two programs that start together, one wins for both.
        QLockFile lock(path + QStringLiteral(".lock"));
        if (!QFile::exists(path) && QDir().mkpath(dataFolder()) && lock.tryLock(2000) && !QFile::exists(path))
            writeFile(path, fresh, {.ownerOnly = true});
    } catch (const WriteError&) {
        return fresh;
    }
    QFile file(path);
    const QByteArray stored = file.open(QIODevice::ReadOnly) ? file.read(fresh.size()) : QByteArray();
    return stored.size() == fresh.size() ? stored : fresh;
}

} // namespace

Credentials Credentials::make() {
    constexpr long day = 24L * 60 * 60;
    const std::unique_ptr<EVP_PKEY, decltype(&EVP_PKEY_free)> key(
        EVP_PKEY_Q_keygen(nullptr, nullptr, "EC", "P-256"), EVP_PKEY_free);
    const std::unique_ptr<X509, decltype(&X509_free)> owned(X509_new(), X509_free);
    X509* certificate = owned.get();
    require(key && certificate);
    X509_NAME* name = X509_get_subject_name(certificate);
    require(X509_NAME_add_entry_by_txt(name, "CN", MBSTRING_ASC,
                                       reinterpret_cast<const unsigned char*>("Kanal16 class"), -1, -1, 0) &&
            X509_set_issuer_name(certificate, name) &&
            ASN1_INTEGER_set(X509_get_serialNumber(certificate), 1) &&
            X509_gmtime_adj(X509_getm_notBefore(certificate), -day) &&
            X509_gmtime_adj(X509_getm_notAfter(certificate), 365 * day) &&
            X509_set_pubkey(certificate, key.get()) && X509_sign(certificate, key.get(), EVP_sha256()));
    std::string code;
    while (code.size() < codeLength)
        code += codeAlphabet[QRandomGenerator::system()->bounded(static_cast<int>(codeAlphabet.size()))];
    return {code.insert(codeLength / 2, "-"), asPem([&](BIO* out) {
                return PEM_write_bio_PrivateKey_traditional(out, key.get(), nullptr, nullptr, 0, nullptr,
                                                            nullptr);
            }),
            asPem([&](BIO* out) { return PEM_write_bio_X509(out, certificate); })};
}

std::optional<std::string> readClassCode(std::string_view typed) {
    std::string code;
    for (const char sign : upperCase(typed)) {
        if (sign != '-' && sign != ' ')
            code += sign == 'O' ? '0' : sign == 'I' || sign == 'L' ? '1' : sign;
    }
    if (code.size() != codeLength || code.find_first_not_of(codeAlphabet) != std::string::npos)
        return std::nullopt;
    return code.insert(codeLength / 2, "-");
}

std::string proofOf(const std::string& code, const QSslCertificate& host) {
    // A false host is given a proof too. The rounds make it slow to work the code out from that.
    constexpr int rounds = 100'000;
    const QByteArray salt = host.digest(QCryptographicHash::Sha256);
    QByteArray proof(32, '\0');
    require(PKCS5_PBKDF2_HMAC(code.data(), static_cast<int>(code.size()),
                              reinterpret_cast<const unsigned char*>(salt.data()),
                              static_cast<int>(salt.size()), rounds, EVP_sha256(),
                              static_cast<int>(proof.size()),
                              reinterpret_cast<unsigned char*>(proof.data())) == 1);
    return proof.toHex().toStdString();
}

std::string tokenFor(const std::string& name, const QSslCertificate& host) {
    const QByteArray whose =
        host.digest(QCryptographicHash::Sha256) + QByteArray::fromStdString(study::foldedName(trimmed(name)));
    return QMessageAuthenticationCode::hash(whose, secretOfThisComputer(), QCryptographicHash::Sha256)
        .toHex()
        .toStdString();
}

} // namespace kanal16::classroom
