#include "app/models/installer.h"

#include "app/models/part_file.h"
#include "tests/support/files.h"
#include "tests/support/input_errors.h"
#include "tests/support/model_server.h"
#include "tests/support/scratch_home.h"

#include <QLockFile>
#include <gmock/gmock.h>

#include <algorithm>

namespace kanal16 {
namespace {

using namespace std::chrono_literals;
using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;

class Installing : public testing::Test {
protected:
    std::optional<ModelProblem> install(const InstallOptions& options = {}) {
        try {
            Installer(store, options).install({model});
        } catch (const ModelError& error) {
            message = error.what();
            return error.problem();
        }
        return std::nullopt;
    }

    std::optional<ModelProblem> copyFrom(const std::string& folder) {
        return install({.fromFolder = QString::fromStdString(home.path(folder))});
    }
    bool isWhole() const {
        return store.has(model) && test::readFile(home.path("models/ear/ear.bin")) == content;
    }
    std::string damagedContent() const { return std::string(content).replace(5000, 4, "rust"); }

    test::ScratchHome home;
    test::ModelServer server;
    SpeechModel model = server.offer("ear", 100'000);
    const std::string content = server.files.at("ear.bin").toStdString();
    ModelStore store{QString::fromStdString(home.path("models"))};
    std::string message;
};

TEST_F(Installing, DownloadsOnceAndReportsItsProgress) {
    EXPECT_EQ(store.stateOf(model), ModelState::Missing);
    std::vector<qint64> done;
    EXPECT_FALSE(install({.report = [&](const InstallProgress& progress) {
        done.push_back(progress.done);
        return progress.total == 100'000;
    }}));
    EXPECT_TRUE(isWhole());
    EXPECT_TRUE(std::is_sorted(done.begin(), done.end()));
    EXPECT_EQ(done.back(), 100'000);

    EXPECT_FALSE(install());
    EXPECT_THAT(server.requests, ElementsAre(0));
}

TEST_F(Installing, TakesUpABrokenConnectionByItself) {
    server.mostPerConnection = 40'000;
    EXPECT_FALSE(install()) << message;
    EXPECT_TRUE(isWhole());
    // Qt itself may send a request again.
    EXPECT_THAT(std::set(server.requests.begin(), server.requests.end()), ElementsAre(0, 40'000, 80'000));
}

TEST_F(Installing, ACutOffDownloadGoesOnWhereItStopped) {
    server.breaksAt = 30'000;
    EXPECT_EQ(install(), ModelProblem::CutOff);
    EXPECT_THAT(message, AllOf(HasSubstr("ear.bin was cut off"), HasSubstr("goes on where it stopped")));
    EXPECT_EQ(store.stateOf(model), ModelState::Partial);
    EXPECT_EQ(store.bytesMissing(model), 70'000);
    EXPECT_THAT(test::refusalOf([&] { store.checkedFolderOf(model); }), HasSubstr("not installed"));

    server.breaksAt = 100'000;
    EXPECT_FALSE(install());
    EXPECT_EQ(server.requests.back(), 30'000);
    EXPECT_TRUE(isWhole());
}

TEST_F(Installing, StartsAfreshWithAServerThatCannotResume) {
    home.write("models/ear/ear.bin.part", content.substr(0, 30'000));
    server.knowsRanges = false;
    EXPECT_FALSE(install());
    EXPECT_TRUE(isWhole());
}

TEST_F(Installing, StartsAfreshWhenWhatWasLeftIsWrong) {
    for (const std::string& left : {damagedContent().substr(0, 30'000), damagedContent(), content + "more"}) {
        QFile::remove(store.pathOf(model, model.files[0]));
        home.write("models/ear/ear.bin.part", left);
        EXPECT_FALSE(install()) << message;
        EXPECT_TRUE(isWhole());
    }
}

TEST_F(Installing, ADownloadWithAWrongChecksumIsThrownAway) {
    server.files["ear.bin"] = QByteArray::fromStdString(damagedContent());
    EXPECT_EQ(install(), ModelProblem::WrongDownload);
    EXPECT_THAT(message, HasSubstr("not the expected file"));
    EXPECT_EQ(store.stateOf(model), ModelState::Missing);
}

TEST_F(Installing, ALogInPageDoesNotCostWhatHasArrived) {
    home.write("models/ear/ear.bin.part", content.substr(0, 30'000));
    server.knowsRanges = false;
    server.files["ear.bin"] = "<html>Welcome to the marina's network</html>";
    EXPECT_EQ(install(), ModelProblem::WrongDownload);
    EXPECT_THAT(message, HasSubstr("log-in page"));
    EXPECT_EQ(store.bytesMissing(model), 70'000);
}

TEST_F(Installing, NamesTheServersError) {
    for (const auto& [status, cause] : {std::pair("404 Not Found", "does not have the file (error 404)"),
                                        {"403 Forbidden", "denies access (error 403)"},
                                        {"502 Bad Gateway", "out of order (error 502)"}}) {
        server.refusals = {status};
        EXPECT_EQ(install(), ModelProblem::Refused);
        EXPECT_THAT(message, AllOf(HasSubstr(cause), HasSubstr("copy the models from a folder")));
    }
    EXPECT_EQ(store.stateOf(model), ModelState::Missing);
}

class InstallingPinned : public Installing {
protected:
    InstallingPinned() {
        model.source += "/{revision}";
        model.revision = "abc123";
        server.files = {{"abc123/ear.bin", whole}, {"main/ear.bin", edited}};
    }
    std::optional<ModelProblem> installWithoutSleeping() {
        slept = {};
        return install({.sleep = [this](std::chrono::milliseconds length) { slept += length; }});
    }

    const QByteArray whole = QByteArray::fromStdString(content);
    const QByteArray edited = QByteArray::fromStdString(damagedContent());
    std::chrono::milliseconds slept{};
};

TEST_F(InstallingPinned, AnEditUpstreamBreaksNothing) {
    EXPECT_FALSE(install()) << message;
    EXPECT_TRUE(isWhole());
    EXPECT_THAT(server.paths, ElementsAre("abc123/ear.bin"));
}

TEST_F(InstallingPinned, AMirrorThatKeepsOnlyMainWillDo) {
    server.files = {{"main/ear.bin", whole}};
    EXPECT_FALSE(install()) << message;
    EXPECT_TRUE(isWhole());
    EXPECT_THAT(server.paths, ElementsAre("abc123/ear.bin", "main/ear.bin"));
}

TEST_F(InstallingPinned, AFileThatIsGoneAndChangedIsNotBlamedOnTheNetwork) {
    for (const QByteArray& newest : {edited, QByteArray(whole + "more")}) {
        server.files = {{"main/ear.bin", newest}};
        EXPECT_EQ(install(), ModelProblem::WrongDownload);
        EXPECT_THAT(message, HasSubstr("Update Kanal16"));
    }
}

TEST_F(InstallingPinned, WaitsAsLongAsABusyServerAsks) {
    home.write("models/ear/ear.bin.part", content.substr(0, 30'000));
    server.refusals = {"429 Too Many Requests\r\nRetry-After: 7", "503 Service Unavailable",
                       "429 Too Many Requests\r\nDate: Sun, 06 Nov 1994 08:49:07 GMT\r\n"
                       "Retry-After: Sun, 06 Nov 1994 08:49:37 GMT"};
    EXPECT_FALSE(installWithoutSleeping()) << message;
    EXPECT_TRUE(isWhole());
    EXPECT_EQ(slept, 7s + 2s + 30s);
    EXPECT_THAT(server.requests, testing::Each(30'000));
}

TEST_F(InstallingPinned, GivesUpOnAServerThatStaysBusyOrAsksTooMuch) {
    server.refusals.assign(100, "429 Too Many Requests");
    EXPECT_EQ(installWithoutSleeping(), ModelProblem::Overloaded);
    EXPECT_THAT(message, HasSubstr("too many requests from this network (error 429)"));
    EXPECT_EQ(server.paths.size(), 6U);

    server.refusals = {"429 Too Many Requests\r\nRetry-After: 3600"};
    EXPECT_EQ(installWithoutSleeping(), ModelProblem::Overloaded);
    EXPECT_THAT(message, HasSubstr("in 60 minutes"));
    EXPECT_EQ(slept, 0s);
}

TEST_F(InstallingPinned, CanBeStoppedWhileItWaits) {
    server.refusals = {"429 Too Many Requests\r\nRetry-After: 200"};
    EXPECT_EQ(install({.report = [](const InstallProgress& progress) { return progress.pause != 200s; }}),
              ModelProblem::Cancelled);
}

TEST_F(Installing, GivesUpOnASilentServer) {
    server.breaksAt = 0;
    server.hangs = true;
    EXPECT_TRUE(install({.patience = 300ms}));
    EXPECT_THAT(message, HasSubstr("does not answer"));
}

TEST_F(Installing, StoppingKeepsWhatHasArrived) {
    server.breaksAt = 30'000;
    server.hangs = true;
    EXPECT_EQ(install({.report = [](const InstallProgress& progress) { return progress.done < 30'000; }}),
              ModelProblem::Cancelled);
    EXPECT_EQ(store.bytesMissing(model), 70'000);
}

TEST_F(Installing, ADiskThatIsTooFullIsNamedBeforeAnythingIsFetched) {
    model.files[0].bytes = qint64{1} << 60;
    EXPECT_EQ(install(), ModelProblem::DiskFull);
    EXPECT_THAT(message, AllOf(HasSubstr("too full"), HasSubstr("MB are free")));
    EXPECT_TRUE(server.requests.empty());
}

TEST(PartFile, ADiskThatFillsUpMeanwhileIsNamed) {
    const QString alwaysFull = QStringLiteral("/dev/full");
    if (!QFile::exists(alwaysFull))
        GTEST_SKIP() << "This system has no /dev/full.";
    EXPECT_THAT(test::refusalOf([&] { PartFile(alwaysFull).append("more"); }), HasSubstr("The disk is full"));
}

TEST_F(Installing, AFolderThatCannotBeMadeIsNamed) {
    home.write("models", "a file in its place");
    EXPECT_EQ(install(), ModelProblem::Unwritable);
    EXPECT_THAT(message, HasSubstr(home.path("models")));
}

TEST_F(Installing, TwoProgramsDoNotWriteOneFile) {
    home.write("models/ear/ear.bin.part", "");
    QLockFile other(store.folderOf(model) + QStringLiteral("/installing.lock"));
    ASSERT_TRUE(other.tryLock(0));
    EXPECT_EQ(install(), ModelProblem::Busy);
    other.unlock();
    EXPECT_FALSE(install());
}

TEST_F(Installing, ADamagedModelIsFoundOutAndMended) {
    for (const std::string& damaged : {damagedContent(), content.substr(0, 999), std::string()}) {
        QDir(store.folder()).removeRecursively();
        home.write("models/ear/ear.bin", damaged);
        EXPECT_THAT(test::refusalOf([&] { store.checkedFolderOf(model); }),
                    AllOf(HasSubstr("ear is damaged"), HasSubstr("kanal16 models install ear")));
        EXPECT_EQ(store.stateOf(model), ModelState::Damaged);
        EXPECT_FALSE(install());
        EXPECT_TRUE(isWhole());
    }
}

TEST_F(Installing, DamageAfterACheckIsFoundOutToo) {
    ASSERT_FALSE(install());
    EXPECT_EQ(store.checkedFolderOf(model), store.folderOf(model));
    QFile file(QString::fromStdString(home.write("models/ear/ear.bin", damagedContent())));
    ASSERT_TRUE(file.open(QIODevice::Append));
    file.setFileTime(QDateTime::currentDateTime().addSecs(60), QFileDevice::FileModificationTime);
    EXPECT_THAT(test::refusalOf([&] { store.checkedFolderOf(model); }), HasSubstr("damaged"));
}

TEST_F(Installing, CopiesFromAFolderHoweverItIsLaidOut) {
    for (const std::string path : {"a/ear/ear.bin", "b/ear.bin", "c/EAR/EAR.BIN", "d/Models/ear/ear.bin"}) {
        QDir(store.folder()).removeRecursively();
        home.write("Prüfung " + path, content);
        EXPECT_FALSE(copyFrom("Prüfung " + path.substr(0, 1))) << message;
        EXPECT_TRUE(isWhole()) << path;
    }
    EXPECT_TRUE(server.requests.empty());
}

TEST_F(Installing, RefusesToCopyWhatIsMissingOrDamaged) {
    home.write("stick/readme.txt", "");
    EXPECT_EQ(copyFrom("stick"), ModelProblem::NoSource);
    EXPECT_THAT(message, HasSubstr("a folder named ear"));
    for (const std::string& damaged : {damagedContent(), content.substr(1)}) {
        home.write("stick/ear/ear.bin", damaged);
        EXPECT_EQ(copyFrom("stick"), ModelProblem::Damaged);
        EXPECT_THAT(message, HasSubstr(home.path("stick/ear/ear.bin")));
        EXPECT_EQ(store.stateOf(model), ModelState::Missing);
    }
}

TEST_F(Installing, AModelWithoutASourceIsOnlyCopied) {
    model.source.clear();
    model.files[0] = {model.files[0].name};
    EXPECT_EQ(install(), ModelProblem::NoSource);
    home.write("stick/ear.bin", content);
    EXPECT_FALSE(copyFrom("stick"));
    EXPECT_TRUE(isWhole());
}

TEST(Catalogue, EveryDownloadIsPinnedAndEncrypted) {
    for (const SpeechModel& model : modelCatalogue()) {
        if (model.source.isEmpty())
            continue;
        EXPECT_TRUE(model.source.startsWith(u"https://")) << model.name;
        EXPECT_EQ(QByteArray::fromHex(model.revision.toLatin1()).size(), 20) << model.name;
        EXPECT_TRUE(model.addressesOf(model.files.front()).front().path().contains(model.revision));
        for (const ModelFile& file : model.files)
            EXPECT_EQ(QByteArray::fromHex(file.sha256).size(), 32) << model.name;
    }
    EXPECT_EQ(defaultModels().front().kind, ModelKind::Recogniser);
}

TEST(Catalogue, NamesMatchInAnyCaseAndAWrongOneListsTheRest) {
    EXPECT_EQ(modelNamed("Whisper-BASE").name, "whisper-base");
    EXPECT_THAT(test::refusalOf([] { modelNamed("whisper"); }), HasSubstr("whisper-tiny"));
}

} // namespace
} // namespace kanal16
