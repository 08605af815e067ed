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

# usage: median_seconds RUNS OUTPUT COMMAND...
median_seconds() {
  local runs=$1 output=$2 run start
  shift 2
  for ((run = 0; run < runs; run++)); do
    start=${EPOCHREALTIME/./}
    "$@" >"$output" </dev/null
    echo $((${EPOCHREALTIME/./} - start))
  done | sort -n | awk '{ times[NR] = $1 } END { print times[int((NR + 1) / 2)] / 1e6 }'
}
