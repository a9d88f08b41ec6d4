# shellcheck shell=bash
# Sourced by the commands of this folder, at the root of the checkout: how to build for a target.

shopt -s inherit_errexit
source scripts/need.sh
source scripts/cases.sh

HOST=$(rustc --print host-tuple)
# Rust's own linker serves every target.
LINKER=$(rustc --print target-libdir)/../bin/rust-lld
# shellcheck disable=SC2034
CORTEX_M=(-Clink-arg=-Tlink.x "-Clink-arg=-L$PWD/cross")
# The symbols of the compiler's routines for floating point.
# shellcheck disable=SC2034
EMULATION='__aeabi_[dfc]|[sd]f[23]$'
# More arguments for Cargo.
CONFIG=()

# debian_cargo COMMAND ARGUMENT...
# Debian's Cargo, which first builds `core` and the memory functions that a C library would bring.
debian_cargo() {
    need "${FOR_ANY_TARGET[@]}"
    # Cargo would look for a subcommand among rustup's first.
    local program=/usr/bin/cargo
    [ "$1" != clippy ] || program=/usr/bin/cargo-clippy
    LD_PRELOAD=$(fast_allocator) CARGO=/usr/bin/cargo RUSTC=/usr/bin/rustc RUSTC_BOOTSTRAP=1 $program "$1" \
        -Zbuild-std=core -Zbuild-std-features=compiler-builtins-mem "${@:2}"
}

# folder TARGET
# Cargo locks a folder, so each target has its own. The Cortex-M targets share their macros' build.
folder() {
    if [[ $1 == thumb* ]]; then echo target/cross/thumb; else echo "target/cross/$1"; fi
}

# cargo_for TARGET COMMAND ARGUMENT...
cargo_for() {
    local cargo=debian_cargo
    # For another processor's Linux, rustup's library would want a C library too.
    if [[ -d $(rustc --print sysroot)/lib/rustlib/$1 && $1 != *linux* || $1 == "$HOST" ]]; then
        cargo=cargo
    fi
    $cargo "$2" --locked --quiet --profile bare --target "$1" --target-dir "$(folder "$1")" \
        "${CONFIG[@]}" "${@:3}"
}

# build TARGET PROGRAM FEATURES [LINKING-FLAG...]
# Prints the program's path.
build() {
    cargo_for "$1" rustc --package halfulp-cross --bin "$2" --features "$3" -- "-Clinker=$LINKER" "${@:4}"
    echo "$(folder "$1")/$1/bare/$2"
}

# for_size COMMAND...
# Builds at opt-level "s". The standard library keeps the level at which rustup ships it.
for_size() {
    local CONFIG=() package
    for package in halfulp halfulp-cross halfulp-internals halfulp-portable libm; do
        CONFIG+=(--config "profile.bare.package.$package.opt-level='s'")
    done
    "$@"
}

# board QEMU-ARGUMENT...
board() {
    need qemu-system-arm:qemu-system-arm
    timeout --foreground 300 \
        qemu-system-arm -nographic -semihosting-config enable=on,target=native "$@" </dev/null
}
