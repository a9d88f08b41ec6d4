# shellcheck shell=bash
# Sourced after need.sh, at the root of the checkout.

# Has MPFR compute the cases for other programs into the file HALFULP_CASES, unless the caller has.
need_cases() {
    [ -z "${HALFULP_CASES-}" ] || return 0
    export HALFULP_CASES=$PWD/target/cases.bin
    write_cases
}

# An unchanged file keeps its date, so the programs that embed it are not built again.
write_cases() {
    mkdir -p target
    local new=$HALFULP_CASES.$$
    print_cases > "$new"
    if cmp -s "$new" "$HALFULP_CASES"; then rm "$new"; else mv "$new" "$HALFULP_CASES"; fi
}

# print_cases [--text]
print_cases() {
    need_mpfr
    cargo run --profile test --locked --quiet --package halfulp-harness --bin cases -- "$@"
}
