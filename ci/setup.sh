# shellcheck shell=bash
# What the scripts in ci/ share. Source it from the root of the repository.

say() { printf '%s\n' "$*" >&2; }

# Prints the lines of the named sections of ci/packages.txt.
listed_packages() {
  awk -v wanted=" $* " '
    { sub(/[ \t]*#.*/, "") }
    /^\[/ { chosen = index(wanted, " " substr($1, 2, length($1) - 2) " "); next }
    chosen && NF && !seen[$0]++' ci/packages.txt
}

is_any_installed() {
  local package
  for package in "$@"; do
    if [[ $(dpkg-query --show --showformat='${db:Status-Status} ' "$package" 2>/dev/null) =~ (^| )installed ]]; then
      return 0
    fi
  done
  return 1
}

# Prints the lines of those sections of which no package is installed.
missing_packages() {
  local line
  listed_packages "$@" | while read -r line; do
    # shellcheck disable=SC2086  # each alternative is a word
    is_any_installed ${line//|/ } || printf '%s\n' "$line"
  done
}

# Prints the first alternative of each line that apt can install, if there is one.
installable_packages() {
  local line package
  for line in "$@"; do
    for package in ${line//|/ }; do
      if [[ $(LC_ALL=C apt-cache policy "$package") == *Candidate:\ [0-9]* ]]; then
        printf '%s\n' "$package"
        break
      fi
    done
  done
}

is_optional() { grep -q --fixed-strings --line-regexp "$1  # optional" ci/packages.txt; }

# Lists the packages that could not be installed, and stops unless all are optional.
do_without() {
  local reason=$1 package needed=0
  shift
  say "$reason Please have these Debian packages, or their equivalents, installed:"
  for package in "$@"; do
    if is_optional "$package"; then say "  $package (optional)"; else say "  $package" && needed=1; fi
  done
  if ((needed == 0)); then
    say "Going on without them."
    return
  fi
  say "If you have them by other means, run this again with BETWIXT_SKIP_INSTALL=1."
  exit 2
}

# install_packages SECTION... installs what those sections list and this machine lacks.
install_packages() {
  [[ ${BETWIXT_SKIP_INSTALL:-} == 1 ]] && return
  local missing packages package as_root=()
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]} > 0)) || return 0

  if ! command -v apt-get >/dev/null; then
    do_without "This machine has no apt-get." "${missing[@]}"
    return
  fi
  if ((EUID != 0)); then
    if ! { sudo -n true || { [[ -t 0 ]] && sudo -v; }; } 2>/dev/null; then
      do_without "Installing needs root or sudo." "${missing[@]}"
      return
    fi
    as_root=(sudo)
  fi
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  # One dead third-party source fails the update, though the lists that matter may have come.
  "${apt[@]}" update || say "Could not update every package list; trying with those at hand."
  mapfile -t packages < <(installable_packages "${missing[@]}")
  ((${#packages[@]} == 0)) || say "Installing: ${packages[*]}"
  apt+=(install --yes --no-install-recommends --no-remove)
  # apt installs all or nothing, so one package with a conflict would keep out the rest.
  "${apt[@]}" "${packages[@]}" || for package in "${packages[@]}"; do "${apt[@]}" "$package" || true; done
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]} == 0)) || do_without "apt could not install everything." "${missing[@]}"
}

# install_from_pypi REQUIREMENT... installs into an environment in build/pypi.
install_from_pypi() {
  [[ ${BETWIXT_SKIP_INSTALL:-} == 1 ]] && return
  install_packages python
  [[ -x build/pypi/bin/pip ]] || python3 -m venv build/pypi
  build/pypi/bin/pip install --quiet --no-compile --disable-pip-version-check "$@"
}

# The next `configure` finds them.
install_pypi_peers() { install_from_pypi 'igraph>=1,<2' networkit rustworkx; }

# configure OPTION... sets up build/, keeping the generator of one that is already there. A newer compiler's
# warning must not stop a user, so warnings are errors only if the environment asks for that, as .ci/run does.
# shellcheck disable=SC2120  # the options are optional
configure() {
  local generator=()
  if [[ ! -f build/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  cmake -S . -B build "${generator[@]}" -DBETWIXT_WARNINGS_AS_ERRORS="${BETWIXT_WARNINGS_AS_ERRORS:-OFF}" "$@" |
    sed -n -E 's/^-- ((Building without|There is no) )/\1/p'
}

job_count() { printf '%s\n' "${CMAKE_BUILD_PARALLEL_LEVEL:-$(env -u OMP_NUM_THREADS -u OMP_THREAD_LIMIT nproc)}"; }

build() { cmake --build build --parallel "$(job_count)"; }

# The scripts work from the root of the repository, where a relative path would mean something else.
if [[ -n ${BETWIXT_DATA:-} && $BETWIXT_DATA != /* ]]; then export BETWIXT_DATA=$OLDPWD/$BETWIXT_DATA; fi
