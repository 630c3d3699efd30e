#pragma once

#include <QException>
#include <exception>

namespace extremum {

/// Calls `wait`, which waits for a QFuture. Qt wraps what a worker throws; this throws the original.
template <class Wait>
auto rethrowingOriginal(Wait wait) {
    try {
        return wait();
    } catch (const QUnhandledException& wrapped) {
        if (wrapped.exception()) {
            std::rethrow_exception(wrapped.exception());
        }
        throw;
    }
}

} // namespace extremum
