// Times the loops of cross/src/bin/wasm_speed.rs. They take turns, and the best of each counts.
const SECONDS_EACH = 0.6;
const [, , path, ...chosen] = process.argv;
const module_ = new WebAssembly.Module(require("fs").readFileSync(path));
const { letter, pass, set_size } = new WebAssembly.Instance(module_).exports;

const names = [];
while (letter(names.length, 0)) {
    let name = "";
    for (let code; (code = letter(names.length, name.length)); ) name += String.fromCharCode(code);
    names.push(name);
}
const unknown = chosen.find((name) => !names.includes(name));
if (unknown !== undefined) {
    console.error(`no function is called ${unknown}. There are: ${names.join(", ")}`);
    process.exit(2);
}
const subjects = (chosen.length ? chosen : names)
    .map((name) => ({ name, subject: names.indexOf(name), best: Array(5).fill(Infinity) }));

// The form, and whether the first arguments are zeros.
const jobs = [[0, 0], [1, 0], [2, 0], [1, 1], [2, 1]];
for (const end = Date.now() + 1000 * SECONDS_EACH * subjects.length; Date.now() < end; ) {
    subjects.forEach(({ subject, best }) => jobs.forEach((job, i) => {
        const start = process.hrtime.bigint();
        pass(subject, ...job);
        best[i] = Math.min(best[i], Number(process.hrtime.bigint() - start) / set_size());
    }));
}

console.log(`## wasm, Node.js ${process.version}\n`);
console.log("| Function | libm, ns | scalar / libm | slice / libm | slice / scalar, on zeros |\n|---|---|---|---|---|");
for (const { name, best: [libm, scalar, slice, scalarOnZeros, sliceOnZeros] } of subjects) {
    const cells = [libm, scalar / libm, slice / libm, sliceOnZeros / scalarOnZeros];
    console.log(`| ${name} | ${cells.map((cell) => cell.toFixed(2)).join(" | ")} |`);
}
