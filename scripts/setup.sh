# shellcheck shell=bash
# What the commands in this folder share. Sourcing it moves to the top of the project.

cd "$(dirname "${BASH_SOURCE[0]}")/.." || exit

# Debian's own Python is the one that has the uno module.
python=/usr/bin/python3
export PYTHONDONTWRITEBYTECODE=1
export PYTHONPATH="$PWD/scripts"

build_packages=(gcc libc6-dev make cmake zip cmark-gfm libreoffice-calc libreoffice-dev python3-uno)

install_packages() {
    local package missing=() as_root=()
    if ! command -v dpkg-query >/dev/null; then
        echo "This is not Debian or Ubuntu. Going on as if these are installed: $*" >&2
        return
    fi
    for package in "$@"; do
        if [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) != installed* ]]; then
            missing+=("$package")
        fi
    done
    ((${#missing[@]} > 0)) || return 0
    ((EUID == 0)) || as_root=(sudo)
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    # Before Ubuntu 23.04, the sanitizers come with clang itself.
    if ! apt-cache show libclang-rt-dev >/dev/null 2>&1; then
        missing=("${missing[@]/#libclang-rt-dev/clang}")
    fi
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq --yes --no-install-recommends "${missing[@]}" >&2
}

stage() {
    printf '== %d:%02d %s\n' $((SECONDS / 60)) $((SECONDS % 60)) "$1" >&2
}

# build FOLDER [CMAKE OPTION]...
build() {
    local folder=$1
    shift
    cmake -S . -B "$folder" "$@" >/dev/null
    cmake --build "$folder" --parallel "$(nproc)" >/dev/null
}

run_python() {
    "$python" "$@"
}

# set_up [PACKAGE]... installs these besides what every build needs.
set_up() {
    install_packages "${build_packages[@]}" "$@"
}
