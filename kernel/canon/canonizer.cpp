#include "canon/canonizer.hpp"

#include "canon/nauty_canonizer.hpp"

namespace codeclass {

std::unique_ptr<Canonizer> make_canonizer(CanonizerKind /*kind*/) { return make_nauty_canonizer(); }

}  // namespace codeclass
