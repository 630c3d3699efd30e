// Debian's Qt is not instrumented, so ThreadSanitizer cannot see the lock under which a task passes to a
// thread of the pool, nor the count of a future's owners. In that build the linker sends both through here,
// where the hand-over is announced.
#ifdef EXTREMUM_THREAD_SANITIZER

#include <QCoreApplication>
#include <QFutureInterface>
#include <QThreadPool>
#include <sanitizer/tsan_interface.h>

namespace {

char finished = 0;

/// The application waits for the pool as it ends, under the same unseen lock.
void announceTheEnd() {
    qAddPostRoutine([] {
        QThreadPool::globalInstance()->waitForDone();
        __tsan_acquire(&finished);
    });
}
Q_COREAPP_STARTUP_FUNCTION(announceTheEnd)

struct Announced : QRunnable {
    explicit Announced(QRunnable* own) : task(own) {}

    [[clang::no_sanitize("thread")]] void run() override {
        __tsan_acquire(this);
        const bool owned = task->autoDelete();
        task->run();
        delete (owned ? task : nullptr);
        __tsan_release(&finished);
    }

    QRunnable* task;
};

} // namespace

extern "C" void __real__ZN11QThreadPool5startEP9QRunnablei(QThreadPool*, QRunnable*, int);

extern "C" void __wrap__ZN11QThreadPool5startEP9QRunnablei(QThreadPool* pool, QRunnable* task, int priority) {
    auto* announced = new Announced(task);
    __tsan_release(announced);
    __real__ZN11QThreadPool5startEP9QRunnablei(pool, announced, priority);
}

extern "C" bool __real__ZNK20QFutureInterfaceBase6derefTEv(QFutureInterfaceBase*);

/// The last owner of a future frees its results, after all that the other owners have done.
extern "C" bool __wrap__ZNK20QFutureInterfaceBase6derefTEv(QFutureInterfaceBase* future) {
    void* shared = &future->resultStoreBase();
    __tsan_release(shared);
    const bool othersRemain = __real__ZNK20QFutureInterfaceBase6derefTEv(future);
    if (!othersRemain) {
        __tsan_acquire(shared);
    }
    return othersRemain;
}

#endif
