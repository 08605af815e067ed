#pragma once

#include <hwy/targets.h>

namespace codeclass {

// Makes the routines of kernel/field/simd use the best version for this CPU if `enabled` is true,
// and the portable version otherwise. Call it only while no search runs.
inline void use_vector_code(bool enabled) { hwy::DisableTargets(enabled ? 0 : ~HWY_STATIC_TARGET); }

}  // namespace codeclass
