//! Runs every slice form of every function on a small thread. `tests/packaging` builds it unoptimised.

use std::io::Read;
use std::thread::Builder;

use halfulp_portable::forms::Forms;
use halfulp_portable::{Number, cases};

/// For all the frames of a call, and the thread's own.
const STACK_BYTES: usize = 32 << 10;

fn main() -> std::io::Result<()> {
    let mut file = Vec::new();
    std::io::stdin().read_to_end(&mut file)?;
    let file: &'static [u8] = file.leak();
    let count = on_small_threads::<f64>(file)? + on_small_threads::<f32>(file)?;
    println!("the slices of {count} functions fit a stack of {STACK_BYTES} bytes");
    Ok(())
}

/// An overflow ends the process.
fn on_small_threads<T: Number>(file: &'static [u8]) -> std::io::Result<usize> {
    for forms in T::forms() {
        let builder = Builder::new().name(forms.name.into()).stack_size(STACK_BYTES);
        builder.spawn(move || run(forms, file))?.join().expect("no slice panics");
    }
    Ok(T::forms().len())
}

fn run<T: Number>(Forms { name, slices, .. }: &Forms<T>, file: &[u8]) {
    let inputs: Vec<T> = cases::of::<T>(file, name).map(|case| T::nearest(case.x)).collect();
    assert!(!inputs.is_empty(), "{name} has no case");
    let (mut lower, mut upper) = (inputs.clone(), inputs.clone());
    slices.copying.iter().for_each(|form| form(&inputs, &mut lower));
    slices.in_place.iter().for_each(|form| form(&mut inputs.clone()));
    (slices.bounds)(&inputs, &mut lower, &mut upper);
}
