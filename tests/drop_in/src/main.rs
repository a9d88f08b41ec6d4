//! Prints how many of the cases on standard input std's methods get wrong, and the C symbols
//! where `replace-libm` exports those. The cases are the lines of `cases --text`.

#[cfg(feature = "replace-libm")]
mod symbols;

use halfulp as _;

fn main() -> std::io::Result<()> {
    let text = std::io::read_to_string(std::io::stdin())?;
    let wrong_in = |doubles, singles| {
        wrong(&text, doubles, f64::from_bits)
            + wrong(&text, singles, |bits| f32::from_bits(bits as u32))
    };
    let count = wrong_in(dependency::DOUBLE, dependency::SINGLE);
    #[cfg(feature = "replace-libm")]
    let count = count + wrong_in(symbols::DOUBLE, symbols::SINGLE) + symbols::wrong_signs();
    let count = count
        + far(dependency::DOUBLE_FORMULAS, |x| x, f64::EPSILON)
        + far(dependency::SINGLE_FORMULAS, |x| x as f32, f32::EPSILON);
    println!("{count}");
    Ok(())
}

fn wrong<T: Copy + Into<f64>>(
    text: &str,
    methods: &[dependency::Method<T>],
    decode: fn(u64) -> T,
) -> usize {
    let one = |&(name, method): &dependency::Method<T>| {
        let method = method?;
        let start = format!("{name} {} ", 8 * size_of::<T>());
        let own = text.lines().filter_map(|line| line.strip_prefix(&start));
        assert!(own.clone().count() > 0, "{name} has no case");
        let is_wrong = |case: &&str| {
            let mut words = case.split(' ').map(|word| u64::from_str_radix(word, 16).ok());
            let mut next = || decode(words.next().flatten().expect("a case has three encodings"));
            let (x, y, nearest) = (next(), next(), next());
            let [got, want]: [f64; 2] = [method(x, y), nearest].map(Into::into);
            got.to_bits() != want.to_bits() && !(got.is_nan() && want.is_nan())
        };
        Some(own.filter(is_wrong).count())
    };
    methods.iter().filter_map(one).sum()
}

/// What a formula stands for, and where its arguments start. None is near a zero or a pole.
type Exact = (fn(f64) -> f64, f64);

const EXACT: [Exact; 7] = [
    (|x| halfulp::log_base(x, 3.0), 2.0),
    (|x| halfulp::powi(x, 3), 0.0),
    (halfulp::asinh, 0.0),
    (halfulp::acosh, 2.0),
    (halfulp::atanh, 0.0),
    (halfulp::exp2, 0.0),
    (halfulp::exp10, 0.0),
];

/// How many calls of the `formulas` are off by more than a few roundings.
fn far<T: Copy + Into<f64>>(
    formulas: [fn(T, T) -> T; 7],
    nearest: fn(f64) -> T,
    epsilon: T,
) -> usize {
    let mut count = 0;
    for (formula, (exact, start)) in formulas.into_iter().zip(EXACT) {
        for x in (1..100).map(|i| nearest(start + f64::from(i) / 128.0)) {
            let ratio = std::hint::black_box(formula)(x, nearest(3.0)).into() / exact(x.into());
            let is_near = (ratio - 1.0).abs() <= 4.0 * epsilon.into();
            count += usize::from(!is_near);
        }
    }
    count
}
