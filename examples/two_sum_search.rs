//! Searches all programs of additions and subtractions for the rounding error of a + b, and finds
//! that it takes six operations. Kornerup, Lefèvre, Louvet and Muller first did so, with SIPE.
//!
//! ```sh
//! cargo run --release --example two_sum_search
//! ```

use halfulp::Round;
use halfulp::soft::Float;

type Number = Float<12>;

/// A program that is wrong on any of these pairs is wrong.
const TRIALS: [(f64, f64); 4] =
    [(8.00390625, 1.00146484375), (1.00244140625, 8.00390625), (3.0, 3.0009765625), (1.0, -4097.5)];

/// A value of a program, in each trial.
type Value = [Number; TRIALS.len()];

/// Whether it subtracts, and the indices of its operands. Values 0 and 1 are a and b.
type Step = (bool, usize, usize);

fn execute((subtracts, i, j): Step, value: impl Fn(usize) -> Number) -> Number {
    if subtracts { value(i) - value(j) } else { value(i) + value(j) }
}

/// Whether `program` gives s + t = a + b exactly, where s is its first result and t its last.
fn is_right(program: &[Step], a: Number, b: Number) -> bool {
    let mut values = vec![a, b];
    for &step in program {
        values.push(execute(step, |i| values[i]));
    }
    values[values.len() - 1] == error(a, b)
}

fn error(a: Number, b: Number) -> Number {
    let wide = |x: Number| x.convert::<127>(Round::Nearest).value;
    (wide(a) + wide(b) - wide(a + b)).convert(Round::Nearest).value
}

/// Extends `program` to `length` steps in every way, and returns the first that passes `accept`.
fn search(
    program: &mut Vec<Step>,
    values: &mut Vec<Value>,
    length: usize,
    goal: &Value,
    accept: &dyn Fn(&[Step]) -> bool,
) -> bool {
    if program.len() == length {
        return values.last() == Some(goal) && accept(program);
    }
    let (count, is_last) = (values.len(), program.len() + 1 == length);
    let steps =
        (0..count).flat_map(|i| (0..count).flat_map(move |j| [(true, i, j), (false, i, j)]));
    for step in steps.filter(|&(subtracts, i, j)| subtracts || i <= j) {
        if is_last && execute(step, |i| values[i][0]) != goal[0] {
            continue;
        }
        values.push(std::array::from_fn(|trial| execute(step, |i| values[i][trial])));
        program.push(step);
        if search(program, values, length, goal, accept) {
            return true;
        }
        values.pop();
        program.pop();
    }
    false
}

fn main() {
    let number = |x: f64| Number::from_f64(x, Round::Nearest).value;
    let trials = TRIALS.map(|(a, b)| (number(a), number(b)));
    let goal = trials.map(|(a, b)| error(a, b));
    // What passes the trials must also pass on pairs from thirty binades.
    let spread = || (0..400).map(|i| number((-1.0531_f64).powi(i)));
    let accept = |program: &[Step]| spread().all(|a| spread().all(|b| is_right(program, a, b)));

    for length in 2..=6 {
        // s = a + b needs nothing else, so it may as well come first.
        let mut program = vec![(false, 0, 1)];
        let mut values = vec![trials.map(|t| t.0), trials.map(|t| t.1), trials.map(|t| t.0 + t.1)];
        if !search(&mut program, &mut values, length, &goal, &accept) {
            println!("{length} operations: none");
            continue;
        }
        println!("{length} operations:");
        let names = ["a", "b", "s", "u", "v", "w", "x", "t"];
        for (&(subtracts, i, j), result) in program.iter().zip(&names[2..]) {
            println!(
                "  {result} = {} {} {}",
                names[i],
                if subtracts { '-' } else { '+' },
                names[j]
            );
        }
    }
}
