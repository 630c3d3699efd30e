#include "tests/support/readers.hpp"

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name for it.
extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    static const std::string reader = qgetenv("EXTREMUM_READER").toStdString();
    extremum::test::feed(reader, QByteArray(data, static_cast<qsizetype>(size)));
    return 0;
}
