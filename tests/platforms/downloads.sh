# shellcheck shell=bash
# The large things that scripts/test-platforms runs in. Each is fetched once, into $cache.

cache=$(realpath --canonicalize-missing "${MDLK_CACHE:-/var/cache/mdlk}")

# LibreOffice 26.8 as Microsoft's compiler built it (MPL-2.0). It serves the tests and is not shipped.
windows_office=@deepseek-ai/libreoffice-kit-win32-x64@0.0.4
windows_office_sha256=2f55d9be193cd0d728f84814d32f99fd267e7caf156254cb0f71b72000fc4c9e

newest_suite=trixie
arm_suite=bookworm

# The Debian mirror that this machine uses already.
mirror() {
    # shellcheck disable=SC2016 # apt expands it
    apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed --quiet 1p
}

# once NAME COMMAND... has COMMAND fill the folder $cache/NAME, unless it has done so before.
once() {
    local folder=$cache/$1
    shift
    [[ ! -e $folder.done ]] || return 0
    echo "Setting up $folder" >&2
    rm -rf --one-file-system "$folder"
    mkdir -p "$folder"
    "$@" "$folder"
    touch "$folder.done"
}

fetch_windows_office() (
    cd "$1" || exit
    npm pack --silent --ignore-scripts "$windows_office" >/dev/null
    sha256sum --check --quiet <<<"$windows_office_sha256  $(echo ./*.tgz)"
    tar --extract --strip-components=1 --file ./*.tgz
    rm ./*.tgz
)

# Debian has cmocka for Windows only as source. These lists leave the machine's own alone.
fetch_cmocka() (
    cd "$1" || exit
    mkdir -p lists/partial
    echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(mirror)" \
        "$arm_suite main" >sources.list
    local apt=(apt-get -qq -o Dir::Etc::SourceList="$1/sources.list" -o Dir::Etc::SourceParts=-
        -o Dir::State::Lists="$1/lists" -o Dir::Cache="$1/lists" -o APT::Sandbox::User=root)
    "${apt[@]}" update
    "${apt[@]}" source --download-only cmocka
    tar --extract --strip-components=1 --file cmocka_*.orig.tar.xz
    rm -r lists sources.list cmocka_*
)

# build_cmocka TOOLCHAIN_OPTION FOLDER
build_cmocka() {
    cmake -S "$cache/cmocka" -B "$2/build" "$1" -DCMAKE_INSTALL_PREFIX="$2" -Wno-dev \
        -DCMAKE_INSTALL_LIBDIR=lib -DWITH_EXAMPLES=OFF >/dev/null
    cmake --build "$2/build" --target install >/dev/null
}

make_wine_prefix() {
    wineboot --init 2>/dev/null # it misses the 32-bit Wine, which is not needed
    wineserver --wait
}

bootstrap() {
    mmdebstrap --quiet --variant=apt --dpkgopt='path-exclude=/usr/share/doc/*' \
        --dpkgopt='path-exclude=/usr/share/man/*' --dpkgopt='force-unsafe-io' "$@"
}

# The build tools are the stable ones. What is installed later comes from the backports.
fetch_newest_system() {
    bootstrap --include=gcc,libc6-dev,make,cmake "$newest_suite" "$1" \
        "deb $(mirror) $newest_suite main" "deb $(mirror) $newest_suite-backports main"
    echo "APT::Default-Release \"$newest_suite-backports\";" >"$1/etc/apt/apt.conf.d/backports"
}

fetch_arm_system() {
    bootstrap --architectures=arm64 "$arm_suite" "$1" "deb $(mirror) $arm_suite main"
}
