//! Every operation and block of ball arithmetic, whether or not a formula uses it.

use core::hint::black_box;

use halfulp_internals::internals::arithmetic::ball::Ball;
use halfulp_internals::internals::rounding::Verdict;

/// A name, and a rung of the ladder with that block for its formula. It returns its argument.
pub type Rung = (&'static str, fn(f64) -> f64);

macro_rules! rungs {
    ($($name:literal |$x:ident| $formula:expr;)*) => {
        [$(($name, |x| {
            let $x = black_box(Ball::<LIMBS>::from_f64(x));
            black_box(Verdict::on($formula));
            x
        })),*]
    };
}

/// Those on `LIMBS` limbs.
pub fn rungs<const LIMBS: usize>() -> [Rung; 10] {
    rungs! {
        "operations" |x| x.add(black_box(x)).mul(x).div(black_box(x)).scaled(black_box(1));
        "sqrt" |x| x.sqrt();
        "exp" |x| x.exp();
        "expm1" |x| x.expm1();
        "log" |x| x.log();
        "log1p" |x| x.log1p();
        "sin" |x| x.sin();
        "cos" |x| x.cos();
        "tan" |x| halfulp_internals::internals::functions::trig::tan(x);
        "atan" |x| x.atan();
    }
}
