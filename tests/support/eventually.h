#pragma once

#include <QTest>

#include <functional>

namespace kanal16::test {

/// The limit is only there to end a test that has failed, even under the sanitizers on a busy computer.
inline bool eventually(const std::function<bool()>& holds) {
    return QTest::qWaitFor(holds, 120'000);
}

} // namespace kanal16::test
