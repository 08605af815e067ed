# shellcheck shell=bash
# What the benchmarks share. CODECLASS_KERNEL names another kernel than this checkout's.

# shellcheck source=etc/setup.sh
source "$(dirname "${BASH_SOURCE[0]}")/../etc/setup.sh"
export LC_ALL=C

if [[ -z ${CODECLASS_KERNEL:-} ]]; then
  install_packages time
  build_kernel
fi
# shellcheck disable=SC2034
kernel=${CODECLASS_KERNEL:-$package/build/codeclass}
