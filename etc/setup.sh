# shellcheck shell=bash
# What the scripts in etc/ share: the Debian packages, the build, and how to start GAP.

package=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)

build_packages=(g++ make cmake gap gap-gapdoc gap-guava gap-io libgmp-dev libnauty2-dev libhwy-dev
  libtbb-dev libfplll-dev libmpfr-dev nlohmann-json3-dev libcli11-dev)

say() {
  echo "CodeClass: $*" >&2
}

fail() {
  say "$*"
  exit 1
}

is_installed() {
  [[ $(dpkg-query -W -f '${db:Status-Status}\n' "$1" 2>/dev/null) == installed* ]]
}

# Installs those of the build's packages, and of the given ones, that are missing. Without apt it
# does nothing, and CMake names what it cannot find.
install_packages() {
  command -v apt-get >/dev/null || return 0
  local name missing=() as_root=()
  for name in "${build_packages[@]}" "$@"; do
    is_installed "$name" || missing+=("$name")
  done
  ((${#missing[@]})) || return 0

  if ((EUID != 0)); then
    command -v sudo >/dev/null || fail "as root, run: apt-get install ${missing[*]}"
    as_root=(sudo)
  fi
  say "installing with apt-get: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq </dev/null >&2
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

# Whether the file is missing, or older than anything under the other paths.
is_stale() {
  local file=$1
  shift
  [[ ! -e $file || -n $(find "$@" -newer "$file" -print -quit) ]]
}

# Neither build writes to a checkout that is up to date, so it may be another user's.
build_kernel() (
  cd "$package" || exit
  local kernels=(bin/*/codeclass)
  is_stale "${kernels[0]}" kernel cmake CMakeLists.txt Makefile.in || exit 0
  say "building the kernel, which takes a few minutes the first time"
  ./configure >&2 && make >&2
)

build_manual() (
  cd "$package" || exit
  is_stale doc/manual.six doc/*.xml PackageInfo.g || exit 0
  say "building the manual"
  gap -A -q --quitonbreak makedoc.g </dev/null >/dev/null
)

# GAP with this checkout loaded, wherever it lies. The arguments are further options for GAP.
gap_with_package() {
  CODECLASS_PACKAGE=$package gap "$package/etc/load.g" "$@"
}
