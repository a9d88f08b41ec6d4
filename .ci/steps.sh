# shellcheck shell=bash
# Runs steps side by side. Each step's output is printed whole when it ends, with its times.

# More steps than cores, since a step at times waits for the network or for a lock of Cargo's.
WIDTH=$(($(nproc) + 2))
ORDER=()
declare -A AFTER=() COMMAND=() STATE=() RUNNING=()

# step NAME PREREQUISITES COMMAND...
# Of the steps that are ready, the one declared first starts first.
step() {
    ORDER+=("$1")
    AFTER[$1]=$2
    COMMAND[$1]=$(printf '%q ' "${@:3}")
}

# run_steps [NAME...]
# Runs these steps and their prerequisites, or all. Succeeds only if each has run and passed.
run_steps() {
    local name
    [ $# -gt 0 ] || set -- "${ORDER[@]}"
    for name; do want "$name"; done

    LOGS=$(mktemp -d)
    trap 'stop_running; rm -rf "$LOGS"' EXIT
    trap 'exit 1' HUP INT TERM
    # Under a condition, `set -e` would be off in every step. So none starts under one.
    start_ready
    while [ ${#RUNNING[@]} -gt 0 ]; do
        finish_one
        start_ready
    done
    summarise
}

want() {
    [[ -v COMMAND[$1] ]] || { echo "There is no step $1. There are: ${ORDER[*]}" >&2; exit 2; }
    STATE[$1]="not run"
    local other
    for other in ${AFTER[$1]}; do want "$other"; done
}

start_ready() {
    local name other
    for name in "${ORDER[@]}"; do
        [[ ${STATE[$name]-} == "not run" && ${#RUNNING[@]} -lt $WIDTH ]] || continue
        for other in ${AFTER[$name]}; do
            [ "${STATE[$other]}" = passed ] || continue 2
        done
        start "$name"
    done
}

# Job control gives the step a process group, by which all its descendants can be stopped.
start() {
    local TIMEFORMAT='%0R %0U %0S'
    set -m
    (
        set +em
        { time logged "$1"; } 2> "$LOGS/$1.time"
        echo $? > "$LOGS/$1.status"
    ) < /dev/null &
    set +m
    RUNNING[$1]=$!
    STATE[$1]=running
    disown
}

logged() {
    (set -e; eval "${COMMAND[$1]}") &> "$LOGS/$1"
}

finish_one() {
    local name
    while sleep 0.2; do
        for name in "${!RUNNING[@]}"; do
            kill -0 "${RUNNING[$name]}" 2>/dev/null || break 2
        done
    done
    stop "$name"
    if grep -qsx 0 "$LOGS/$name.status"; then STATE[$name]=passed; else STATE[$name]=FAILED; fi
    echo "== $SECONDS s: $(outcome "$name")"
    cat "$LOGS/$name"
}

stop() {
    kill -KILL -- "-${RUNNING[$1]}" 2>/dev/null || true
    unset "RUNNING[$1]"
}

stop_running() {
    local name
    for name in "${!RUNNING[@]}"; do
        stop "$name"
        echo "== $SECONDS s: $name was stopped"
        cat "$LOGS/$name"
    done
}

outcome() {
    local wall user system
    printf '%-14s %s' "$1" "${STATE[$1]}"
    if [ -s "$LOGS/$1.time" ]; then
        read -r wall user system < <(tail -n 1 "$LOGS/$1.time")
        printf ' in %3d s, with %3d s of CPU' "$wall" $((user + system))
    fi
    echo
}

summarise() {
    local name unpassed=()
    echo "== Summary"
    for name in "${ORDER[@]}"; do
        [[ -v STATE[$name] ]] || continue
        outcome "$name"
        [ "${STATE[$name]}" = passed ] || unpassed+=("$name")
    done
    [ ${#unpassed[@]} = 0 ] || { echo "== $SECONDS s: did not pass: ${unpassed[*]}"; return 1; }
    echo "== $SECONDS s: all passed"
}
