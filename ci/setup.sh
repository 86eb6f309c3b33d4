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

missing_packages() {
  local alternatives
  listed_packages "$@" | while IFS='| ' read -r -a alternatives; do
    is_any_installed "${alternatives[@]}" || printf '%s\n' "${alternatives[0]}"
  done
}

stop_for_packages() {
  local reason=$1
  shift
  say "$reason Please have these Debian packages, or their equivalents, installed:"
  printf '  %s\n' "$@" >&2
  say "If you have them by other means, run this again with BETWIXT_SKIP_INSTALL=1."
  exit 2
}

# install_packages SECTION... installs what those sections list and this machine lacks.
install_packages() {
  [[ ${BETWIXT_SKIP_INSTALL:-} == 1 ]] && return
  local missing as_root=()
  mapfile -t missing < <(missing_packages "$@")
  ((${#missing[@]} > 0)) || return 0

  command -v apt-get >/dev/null || stop_for_packages "This machine has no apt-get." "${missing[@]}"
  if ((EUID != 0)); then
    command -v sudo >/dev/null || stop_for_packages "Installing needs root or sudo." "${missing[@]}"
    as_root=(sudo)
  fi
  say "Installing: ${missing[*]}"
  local apt=("${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get -qq -o DPkg::Lock::Timeout=120)
  # One dead third-party source fails the update, though the lists that matter may have come.
  "${apt[@]}" update || say "Could not update every package list; trying with those at hand."
  "${apt[@]}" install --yes --no-install-recommends --no-remove "${missing[@]}" ||
    stop_for_packages "The installation failed." "${missing[@]}"
}

# configure OPTION... sets up build/, keeping the generator of one that is already there.
configure() {
  local generator=()
  if [[ ! -f build/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  cmake -S . -B build "${generator[@]}" --log-level=NOTICE "$@"
}

configure_for_tests() { configure -DBETWIXT_BUILD_TESTS=ON -DBETWIXT_WARNINGS_AS_ERRORS=ON; }

job_count() { printf '%s\n' "${CMAKE_BUILD_PARALLEL_LEVEL:-$(env -u OMP_NUM_THREADS -u OMP_THREAD_LIMIT nproc)}"; }

build() { cmake --build build --parallel "$(job_count)"; }

# The scripts work from the root of the repository, where a relative path would mean something else.
if [[ -n ${BETWIXT_DATA:-} && $BETWIXT_DATA != /* ]]; then export BETWIXT_DATA=$OLDPWD/$BETWIXT_DATA; fi
