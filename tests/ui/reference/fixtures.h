#pragma once

#include "core/procedure/rule_book.h"
#include "tests/support/files.h"

namespace kanal16::test {

inline const RuleBooks& referenceBooks() {
    static const RuleBooks books(shippedContent());
    return books;
}

inline Identity petrel() {
    return {"Petrel", "sailing yacht", CallSign::parse("DJ4821"), Mmsi::parse("211604380")};
}

inline Identity longNamedShip() {
    return {"Großherzogin Änne von Süderbrarup-Övelgönne", "Traditionssegler", CallSign::parse("DJ482155"),
            Mmsi::parse("211604380")};
}

} // namespace kanal16::test
