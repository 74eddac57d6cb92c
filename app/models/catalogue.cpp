#include "app/models/catalogue.h"

#include "app/storage/content_folders.h"
#include "core/content/input_error.h"

#include <algorithm>
#include <iterator>

namespace kanal16 {
namespace {

ModelFile readModelFile(const Field& field) {
    field.allowOnly({"bytes", "sha256"});
    ModelFile file{QString::fromStdString(field.key())};
    if (const Field* checksum = field.find("sha256")) {
        file.sha256 = QByteArray::fromStdString(checksum->text());
        file.bytes = static_cast<qint64>(field["bytes"].number(1, 1e12));
    }
    return file;
}

SpeechModel readSpeechModel(const Field& field) {
    field.allowOnly(
        {"kind", "default", "slow", "language", "about", "licence", "source", "revision", "files"});
    SpeechModel model{.name = field.key(),
                      .kind = field["kind"].choice<ModelKind>(),
                      .about = Localised::from(field["about"]),
                      .licence = field["licence"].text(),
                      .isDefault = field.flagAt("default"),
                      .slow = field.flagAt("slow")};
    if (const Field* language = field.find("language"))
        model.language = language->choice<Language>();
    if (const Field* source = field.find("source"))
        model.source = QString::fromStdString(source->text());
    if (const Field* revision = field.find("revision"))
        model.revision = QString::fromStdString(revision->text());
    for (const Field& file : field["files"].entries())
        model.files.push_back(readModelFile(file));
    return model;
}

SpeechModels readCatalogue() {
    const ContentFiles content = shippedContent();
    const Field document = Field::fromYaml(fileAt(content, "models/catalogue.yaml"));
    document.requireFormat(1);
    SpeechModels models;
    for (const Field& entry : document["models"].entries())
        models.push_back(readSpeechModel(entry));
    return models;
}

} // namespace

qint64 SpeechModel::bytes() const {
    qint64 sum = 0;
    for (const ModelFile& file : files)
        sum += file.bytes;
    return sum;
}

QList<QUrl> SpeechModel::addressesOf(const ModelFile& file) const {
    QList<QUrl> addresses;
    for (const QString& version : {revision, QStringLiteral("main")}) {
        if (!version.isEmpty())
            addresses.append(
                QUrl(QString(source).replace(QStringLiteral("{revision}"), version) + u'/' + file.name));
    }
    return addresses;
}

const SpeechModels& modelCatalogue() {
    static const SpeechModels catalogue = readCatalogue();
    return catalogue;
}

const SpeechModel* findModel(std::string_view name) {
    for (const SpeechModel& model : modelCatalogue()) {
        if (sameIgnoringCase(model.name, name))
            return &model;
    }
    return nullptr;
}

const SpeechModel& modelNamed(std::string_view name) {
    if (const SpeechModel* model = findModel(name))
        return *model;
    std::vector<std::string> names;
    for (const SpeechModel& model : modelCatalogue())
        names.push_back(model.name);
    throw InputError("There is no speech model \"" + std::string(name) +
                     "\". There are: " + join(names, ", "));
}

SpeechModels defaultModels() {
    SpeechModels models;
    std::copy_if(modelCatalogue().begin(), modelCatalogue().end(), std::back_inserter(models),
                 [](const SpeechModel& model) { return model.isDefault; });
    return models;
}

QString megabytes(qint64 bytes) {
    constexpr qint64 megabyte = 1'000'000;
    return QStringLiteral("%1 MB").arg((bytes + megabyte - 1) / megabyte);
}

} // namespace kanal16
