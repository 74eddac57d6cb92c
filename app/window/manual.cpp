#include "app/window/manual.h"

#include "ui/theme/theme.h"

#include <QBoxLayout>
#include <QFile>
#include <QLineEdit>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>
#include <QTextBlock>
#include <QTextBrowser>
#include <QTextTable>

namespace kanal16 {
namespace {

constexpr int pictureWidth = 760;

/// Gives pictures the width of the page, smoothly.
class ManualBrowser : public QTextBrowser {
    QVariant loadResource(int type, const QUrl& name) override {
        if (type != QTextDocument::ImageResource)
            return QTextBrowser::loadResource(type, name);
        QImage picture =
            QImage(QStringLiteral(":/manual/") + name.fileName())
                .scaledToWidth(qRound(pictureWidth * devicePixelRatioF()), Qt::SmoothTransformation);
        picture.setDevicePixelRatio(devicePixelRatioF());
        return picture;
    }
};

void dressTable(QTextTable& table) {
    QTextTableFormat format = table.format();
    format.setBorderCollapse(true);
    format.setBorderBrush(ui::colour::line);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setCellPadding(5);
    format.setTopMargin(6);
    format.setBottomMargin(12);
    table.setFormat(format);
}

} // namespace

Manual::Manual(Language language, QWidget* parent) : QDialog(parent), page_(new ManualBrowser) {
    setWindowTitle(tr("Manual – Kanal16"));
    page_->setObjectName(QStringLiteral("manual-page"));
    page_->setAccessibleName(tr("Manual"));
    page_->setOpenLinks(false);
    page_->setFrameShape(QFrame::NoFrame);
    QFont font = page_->font();
    font.setPixelSize(15);
    page_->setFont(font);
    QPushButton* back = ui::namedButton("manual-back", tr("Back"));
    QPushButton* contents = ui::namedButton("manual-contents", tr("Contents"));
    QPushButton* close = ui::namedButton("manual-close", tr("Close"));
    auto* search = new QLineEdit;
    search->setObjectName(QStringLiteral("manual-search"));
    search->setPlaceholderText(tr("Find on this page"));
    search->setAccessibleName(search->placeholderText());
    auto* bar = new QHBoxLayout;
    for (QPushButton* button : {back, contents, close})
        button->setAutoDefault(false);
    bar->addWidget(back);
    bar->addWidget(contents);
    bar->addWidget(search, 1);
    bar->addWidget(close);
    auto* column = new QVBoxLayout(this);
    column->addLayout(bar);
    column->addWidget(page_, 1);
    resize(QSize(pictureWidth + 110, 700).boundedTo(screen()->availableSize()));

    back->setEnabled(false);
    connect(page_, &QTextBrowser::backwardAvailable, back, &QWidget::setEnabled);
    connect(page_, &QTextBrowser::sourceChanged, this, &Manual::dress);
    connect(page_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.isRelative())
            turnTo(link.path().isEmpty() ? page_->source().fileName() : link.fileName());
        if (link.isRelative() && link.hasFragment())
            page_->find(link.fragment().replace(u'-', u' '));
    });
    connect(back, &QPushButton::clicked, page_, &QTextBrowser::backward);
    connect(contents, &QPushButton::clicked, this, [this] { turnTo(QStringLiteral("README.md")); });
    connect(close, &QPushButton::clicked, this, &QDialog::close);
    connect(search, &QLineEdit::returnPressed, this, [this, search] {
        if (page_->find(search->text()))
            return;
        page_->moveCursor(QTextCursor::Start);
        page_->find(search->text());
    });
    new QShortcut(QKeySequence::Find, this, search, [search] { search->setFocus(); });
    turnTo(language == Language::German ? QStringLiteral("schnellstart.md") : QStringLiteral("README.md"));
    page_->setFocus();
}

void Manual::turnTo(const QString& name) {
    if (name.endsWith(QStringLiteral(".md")) && QFile::exists(QStringLiteral(":/manual/") + name))
        page_->setSource(QUrl(QStringLiteral("qrc:/manual/") + name), QTextDocument::MarkdownResource);
}

/// Qt sets Markdown without any air, and takes no style sheet for it.
void Manual::dress() {
    QTextDocument& text = *page_->document();
    QTextCursor whole(&text);
    whole.beginEditBlock();
    text.setDocumentMargin(24);
    for (QTextBlock block = text.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        QTextBlockFormat format = block.blockFormat();
        if (cursor.currentTable())
            continue;
        const bool isCode = format.hasProperty(QTextFormat::BlockCodeLanguage) || format.nonBreakableLines();
        format.setNonBreakableLines(false);
        format.setTopMargin(format.headingLevel() > 1 ? 20 : isCode ? 0 : 5);
        format.setBottomMargin(isCode ? 0 : 5);
        if (isCode)
            format.setBackground(ui::colour::raised);
        cursor.setBlockFormat(format);
    }
    for (QTextFrame* frame : text.rootFrame()->childFrames()) {
        if (auto* table = qobject_cast<QTextTable*>(frame))
            dressTable(*table);
    }
    whole.endEditBlock();
}

} // namespace kanal16
