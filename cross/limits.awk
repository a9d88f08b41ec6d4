# Prints the figures of `measure` as tables, and fails if one passes its limit.
# The variable `lean` names the functions that have every limit.

function within(figure, limit, what) {
    if (figure > limit) faults = faults sprintf("%s on %s: %s is %s, over %s\n", name, build, what, figure, limit)
}

# Records the row, and its build and name in their first order.
function record(rows, order, text) {
    if (!(name in rows)) order[++order[0]] = name
    rows[name] = rows[name] " " text " |"
}

function table(title, rows, order,    i, rule) {
    for (i = 0; i <= builds; i++) rule = rule "|---"
    printf "| %s |%s\n%s|\n", title, heading, rule
    for (i = 1; i <= order[0]; i++) printf "| `%s` |%s\n", order[i], rows[order[i]]
    print ""
}

$1 != build { build = $1; builds++; heading = heading " " build " |" }
{ name = $2; has_unit = build ~ /M4F/; is_small = build ~ /-s/ }

# Several functions: flash, tables and RAM.
NF == 5 {
    record(groups, group_order, $3 " (" $4 ")")
    within($5, 0, "static RAM")
    if (name == "exp..atan" && is_small) within($3, 40 * 1024, "flash")
    if (name == "exp,log" && has_unit) { within($3, 12 * 1024, "flash"); within($4, 7 * 1024, "tables") }
    next
}

{
    within(NF != 12, 0, "the count of broken rows")
    mean = $3; peer = $4; flash = $9; strays = $12
    worst = $5 > $7 ? $5 : $7; stack = $6 > $8 ? $6 : $8
    # The catalog lists each f32 function after its double.
    is_single = name == last "f"; last = name
    record(functions, function_order, mean "/" peer ", " $5 (worst > $5 ? " (" worst ")" : "") ", " stack ", " flash)
    within(strays, 0, "the count of symbols that must not be linked")
}

!index(" " lean " ", " " name " ") {
    share = !is_single ? 1 : name ~ /^(hypot|atan2|asin|acos|tanh)f$/ ? 3 : name == "powf" ? 4 : 0
    if (has_unit && share) within(mean, share * peer, "the mean")
    next
}

{
    share = !is_single ? 0.5 : name ~ /^(sin|cos|tan)f$/ ? 0.25 : 2
    within(mean, has_unit ? share * peer : peer - 1, "the mean")
    if (name ~ /^(exp|log)$/ && has_unit) { within(worst, 3 * mean, "the worst case"); within(stack, 256, "the stack") }
    within(stack, 2048, "the stack")
    if (is_single && is_small) within(flash, 8 * 1024, "flash")
}

END {
    table("Mean/`libm`, worst (last rung), stack, flash", functions, function_order)
    table("Flash (of which tables)", groups, group_order)
    fflush()
    printf "%s", faults > "/dev/stderr"
    exit faults != ""
}
