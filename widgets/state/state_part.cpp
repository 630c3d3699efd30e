#include "widgets/state/state_part.hpp"

#include <QScopedValueRollback>

namespace extremum {

StatePart::StatePart(StatePart* base)
    : base_(base), shared_(base != nullptr ? base->shared_ : std::make_shared<Shared>()) {
    shared_->parts.push_back(this);
}

void StatePart::together(const std::function<void()>& change) {
    {
        const QScopedValueRollback deeper(shared_->depth, shared_->depth + 1);
        change();
    }
    if (shared_->depth == 0) {
        tellListeners();
    }
}

void StatePart::announce() {
    together([this] { changeDue_ = true; });
}

void StatePart::tellListeners() {
    for (StatePart* part : shared_->parts) {
        if (part->base_ != nullptr) {
            part->changeDue_ = part->changeDue_ || part->base_->changeDue_;
        }
    }
    ++shared_->revision;
    // A listener may change the state again. That round then tells what is still due, in the same order.
    for (StatePart* part : shared_->parts) {
        part->emitEarlySignals();
    }
    for (StatePart* part : shared_->parts) {
        if (std::exchange(part->changeDue_, false)) {
            emit part->changed();
        }
    }
}

} // namespace extremum
