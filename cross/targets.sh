# Sourced by `run` and `measure`, in this folder: how to build for another target.

shopt -s inherit_errexit
source ../scripts/need.sh
need_mpfr
need lld:ld.lld qemu-system-arm:qemu-system-arm

mkdir -p target
export HALFULP_CASES=$PWD/target/cases.bin
cargo run --release --quiet --manifest-path ../tests/harness/Cargo.toml --bin cases > target/cases.new
cmp -s target/cases.new "$HALFULP_CASES" || mv target/cases.new "$HALFULP_CASES"

# build TARGET FLAGS PROGRAM FEATURES
# Builds target/TARGET/release/PROGRAM. Without rustup's library for the target, Debian's compiler
# builds one.
build() {
    local arguments=(build --release --locked --quiet --target "$1" --bin "$3" --features "$4")
    if [ -d "$(rustc --print sysroot)/lib/rustlib/$1" ]; then
        RUSTFLAGS=$2 cargo "${arguments[@]}"
        return
    fi
    need 'rustc-web:/usr/share/doc/rustc-web' 'cargo-web:/usr/share/doc/cargo-web' \
        'rust-web-src:/usr/share/doc/rust-web-src'
    local library=core
    [[ $1 != *linux* ]] || library=std,panic_abort
    RUSTFLAGS=$2 RUSTC_BOOTSTRAP=1 RUSTC=$(dpkg -L rustc-web | grep -m1 'bin/rustc$') \
        "$(dpkg -L cargo-web | grep -m1 'bin/cargo$')" "${arguments[@]}" "-Zbuild-std=$library"
}

CORTEX_M="-Clinker=ld.lld -Clink-arg=-Tlink.x -Clink-arg=-L$PWD"

# board QEMU-ARGUMENT...
board() {
    timeout 300 qemu-system-arm -nographic -semihosting-config enable=on,target=native "$@" </dev/null
}
