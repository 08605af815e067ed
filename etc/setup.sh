# shellcheck shell=bash
# What the scripts in etc/ share: the Debian packages, the build, and how to start GAP.

package=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd -P)
# shellcheck disable=SC2034  # for the scripts that read this file
jobs=${CMAKE_BUILD_PARALLEL_LEVEL:-$(getconf _NPROCESSORS_ONLN)}

# "NEW|OLD" is a package whose name differs between releases of Debian and Ubuntu.
build_packages=(g++ make cmake gap gap-gapdoc gap-guava gap-io libgmp-dev
  'libnauty-dev|libnauty2-dev' libhwy-dev libfplll-dev libmpfr-dev nlohmann-json3-dev libpcre2-dev)
# For the manual as a PDF file.
# shellcheck disable=SC2034
tex_packages=(texlive-latex-base texlive-latex-recommended texlive-latex-extra
  texlive-fonts-recommended)
# These come from conda-forge, for etc/lint-python and etc/test-wheel alone. The versions of the
# linters are fixed, since each release of theirs finds other faults.
python_tools=(python=3.11 pip python-build scikit-build-core ruff=0.16 mypy=2.3 pytest numpy scipy
  galois)

say() {
  echo "CodeClass: $*" >&2
}

fail() {
  say "$*"
  exit 1
}

is_installed() {
  [[ $(dpkg-query -W -f ' ${db:Status-Status}' "${1%|*}" "${1#*|}" 2>/dev/null) == *' installed'* ]]
}

# The names by which apt can install the given packages, on one line.
available_names() {
  local name
  for name; do
    if [[ $name == *'|'* && $(LC_ALL=C apt-cache policy "${name%|*}") == *'Candidate: '[0-9]* ]]; then
      name=${name%|*}
    fi
    printf '%s ' "${name#*|}"
  done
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
    command -v sudo >/dev/null || fail "as root, run: apt-get install $(available_names "${missing[@]}")"
    as_root=(sudo)
  fi
  say "installing with apt-get: ${missing[*]}"
  "${as_root[@]}" apt-get update -qq </dev/null >&2
  read -r -a missing <<<"$(available_names "${missing[@]}")"
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null >&2
}

# Puts an environment with python_tools first on the PATH, and makes it if need be. The variable
# CODECLASS_PYTHON_TOOLS may name one that exists.
use_python_tools() {
  local prefix=${CODECLASS_PYTHON_TOOLS:-$package/build/python-tools}
  if [[ ! -x $prefix/bin/python ]]; then
    command -v micromamba >/dev/null ||
      fail "install micromamba, or set CODECLASS_PYTHON_TOOLS to an environment with: ${python_tools[*]}"
    say "installing from conda-forge: ${python_tools[*]}"
    micromamba create --yes --quiet --no-pyc --prefix "$prefix" --channel conda-forge "${python_tools[@]}" >&2
  fi
  PATH=$prefix/bin:$PATH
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
  is_stale doc/manual.six doc/*.xml doc/codeclass.bib PackageInfo.g makedoc.g || exit 0
  say "building the manual"
  gap -A -q --quitonbreak makedoc.g </dev/null >/dev/null
)

# GAP with this checkout loaded, wherever it lies. The arguments are further options for GAP.
gap_with_package() {
  CODECLASS_PACKAGE=$package gap "$package/etc/load.g" "$@"
}
