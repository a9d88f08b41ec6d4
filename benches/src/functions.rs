//! The contenders and input sets of each function.

use std::cell::RefCell;
use std::f64::consts::FRAC_PI_4;

use fastrand::Rng;
use halfulp::Round::{Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::function::two_phases;
use halfulp_internals::internals::rounding::mode;
use halfulp_internals::internals::{atan, exp, log, trig};
use halfulp_tests::hard_cases;
use halfulp_tests::inputs::{in_binades, uniform};
use halfulp_tests::subjects::{Subject, named};
use rug::{Assign, Float};

use crate::contender::Kind::{Other, Ours, Peer};
use crate::contender::{Contender, Timed};
use crate::vectors::{Peers, vector_peers};

/// How many inputs a set has.
pub const SET_SIZE: usize = 1 << 16;

/// A name, and how to draw an input.
pub type Distribution = (&'static str, fn(&mut Rng) -> f64);

/// A function's benchmark.
pub struct Benchmark<T> {
    pub name: &'static str,
    pub subject: &'static Subject,
    pub contenders: Vec<Contender<T>>,
    /// Its peers over slices, if it has vector kernels.
    pub vector_peers: Vec<Peers<T>>,
    distributions: &'static [Distribution],
}

impl<T: Timed> Benchmark<T> {
    /// The random sets, then for `f64` shuffled hard cases: the published ones if they are at hand.
    pub fn sets(&self) -> Vec<(&'static str, Vec<T>)> {
        let mut rng = Rng::with_seed(7);
        let draw = |&(name, draw): &Distribution| {
            (name, (0..SET_SIZE).map(|_| T::nearest(draw(&mut rng))).collect())
        };
        let mut sets: Vec<_> = self.distributions.iter().map(draw).collect();
        if T::PRECISION == 53 {
            let mut hard = hard_cases::published(self.subject)
                .unwrap_or_else(|| hard_cases::constructed(self.subject, 10_000));
            hard.retain(|&x| self.subject.main_forms::<f64>().directions[0](x).is_finite());
            let mut hard: Vec<T> =
                hard.into_iter().map(T::nearest).cycle().take(SET_SIZE).collect();
            rng.shuffle(&mut hard);
            sets.push(("hard", hard));
        }
        sets
    }
}

/// MPFR at the format's precision, in place.
fn mpfr<T: Timed>(subject: &Subject, x: T) -> T {
    thread_local!(static VALUES: RefCell<[Float; 2]> = RefCell::new([24, 53].map(Float::new)));
    VALUES.with_borrow_mut(|values| {
        let value = &mut values[usize::from(T::PRECISION == 53)];
        value.assign(x.into());
        let ordering = (subject.mpfr)(value, rug::float::Round::Nearest);
        value.subnormalize_ieee_round(ordering, rug::float::Round::Nearest);
        T::nearest(value.to_f64())
    })
}

/// The benchmarks of a format: for each function its name, kernel, sets, std's form and the peers' names.
macro_rules! benchmarks {
    ($float:ident: $(
        $name:ident $kernel:ty, $sets:expr, $std:expr, $pxfm:ident
        $(, vectors $sleef:ident)? $(, [$rn:ident $rd:ident $ru:ident])?;
    )*) => {vec![$({
        let subject = named(stringify!($name)).expect("every function is tested");
        let contenders = vec![
            Contender::new("halfulp", Ours, &[Nearest], |x| [halfulp::$name(x)]),
            Contender::new("up", Ours, &[Up], |x| [halfulp::up::$name(x)]),
            Contender::new("down", Ours, &[Down], |x| [halfulp::down::$name(x)]),
            Contender::new("toward_zero", Ours, &[TowardZero], |x| [halfulp::toward_zero::$name(x)]),
            Contender::new("bounds", Ours, &[Down, Up], |x| halfulp::bounds::$name(x).into()),
            Contender::new("no FMA", Ours, &[Nearest], |x| [two_phases::<$kernel, $float, mode::Nearest, false>(x)]),
            Contender::new("soft", Ours, &[Nearest], |x| [halfulp::soft::$name(x, Nearest).value]),
            Contender::new("std", Other, &[Nearest], |x| [$std(x)]),
            Contender::new("libm", Other, &[Nearest], |x| [libm::$name(x)]),
            Contender::new("core-math", Peer, &[Nearest], |x| [core_math::$name(x)]),
            Contender::new("pxfm", Peer, &[Nearest], |x| [pxfm::$pxfm(x)]),
            Contender::new("metallic", Peer, &[Nearest], |x| [metallic::$name(x)]),
            $(
                Contender::new("crlibm", Peer, &[Nearest], |x| [crlibm::$rn(x)]),
                Contender::new("crlibm down, up", Other, &[Down, Up], |x| [crlibm::$rd(x), crlibm::$ru(x)]),
            )?
            Contender::new("MPFR", Peer, &[Nearest], move |x| [mpfr(subject, x)]),
        ];
        let vector_peers = [Vec::new(), $(vector_peers!($float $name $sleef, $std))?].into_iter().flatten().collect();
        Benchmark { name: stringify!($name), subject, contenders, vector_peers, distributions: $sets }
    }),*]};
}

// std has no power of ten, so the system libm's own stands in.
unsafe extern "C" {
    safe fn exp10(x: f64) -> f64;
    safe fn exp10f(x: f32) -> f32;
}

const TEN: Distribution = ("[-10, 10]", |rng| uniform(rng, -10.0, 10.0));
const WIDE: Distribution = ("[-700, 700]", |rng| uniform(rng, -700.0, 700.0));
const UNIT: Distribution = ("[-1, 1]", |rng| uniform(rng, -1.0, 1.0));
const HALF_TO_TWO: Distribution = ("[0.5, 2]", |rng| uniform(rng, 0.5, 2.0));
const EXPONENTS: Distribution = ("all exponents", |rng| in_binades(rng, -1022..=1023));
const SINGLE_EXPONENTS: Distribution = ("all exponents", |rng| in_binades(rng, -126..=126));
const NEAR_ONE: Distribution =
    ("1 ± 2^-10", |rng| uniform(rng, 1.0 - 1.0 / 1024.0, 1.0 + 1.0 / 1024.0));
const ABOVE_MINUS_HALF: Distribution = ("[-0.5, 10]", |rng| uniform(rng, -0.5, 10.0));

const OCTANT: Distribution = ("[-π/4, π/4]", |rng| uniform(rng, -FRAC_PI_4, FRAC_PI_4));
const HUGE: Distribution = ("huge", |rng| in_binades(rng, 20..=1023));
const SINGLE_HUGE: Distribution = ("huge", |rng| in_binades(rng, 20..=126));

/// The benchmarks of the `f64` functions.
pub fn doubles() -> Vec<Benchmark<f64>> {
    benchmarks! { f64:
        exp exp::Exp, &[TEN, WIDE], f64::exp, f_exp, vectors exp, [exp_rn exp_rd exp_ru];
        exp2 exp::Exp2, &[TEN, WIDE], f64::exp2, f_exp2, vectors exp2;
        exp10 exp::Exp10, &[TEN], exp10, f_exp10, vectors exp10;
        expm1 exp::Expm1, &[TEN, UNIT], f64::exp_m1, f_expm1, vectors expm1, [exp_m1_rn exp_m1_rd exp_m1_ru];
        log log::Log, &[HALF_TO_TWO, EXPONENTS, NEAR_ONE], f64::ln, f_log, vectors log, [ln_rn ln_rd ln_ru];
        log2 log::Log2, &[HALF_TO_TWO, EXPONENTS], f64::log2, f_log2, vectors log2, [log2_rn log2_rd log2_ru];
        log10 log::Log10, &[HALF_TO_TWO, EXPONENTS], f64::log10, f_log10, vectors log10, [log10_rn log10_rd log10_ru];
        log1p log::Log1p, &[ABOVE_MINUS_HALF, UNIT], f64::ln_1p, f_log1p, vectors log1p, [ln_1p_rn ln_1p_rd ln_1p_ru];
        sin trig::Sin, &[TEN, OCTANT, HUGE], f64::sin, f_sin, [sin_rn sin_rd sin_ru];
        cos trig::Cos, &[TEN, OCTANT, HUGE], f64::cos, f_cos, [cos_rn cos_rd cos_ru];
        tan trig::Tan, &[TEN, OCTANT, HUGE], f64::tan, f_tan, [tan_rn tan_rd tan_ru];
        atan atan::Atan, &[TEN, OCTANT, HUGE], f64::atan, f_atan, [atan_rn atan_rd atan_ru];
    }
}

/// The benchmarks of the `f32` functions.
pub fn singles() -> Vec<Benchmark<f32>> {
    benchmarks! { f32:
        expf exp::Exp, &[TEN], f32::exp, f_expf, vectors exp;
        exp2f exp::Exp2, &[TEN], f32::exp2, f_exp2f, vectors exp2;
        exp10f exp::Exp10, &[TEN], exp10f, f_exp10f, vectors exp10;
        expm1f exp::Expm1, &[TEN], f32::exp_m1, f_expm1f, vectors expm1;
        logf log::Log, &[HALF_TO_TWO, SINGLE_EXPONENTS], f32::ln, f_logf, vectors log;
        log2f log::Log2, &[HALF_TO_TWO], f32::log2, f_log2f, vectors log2;
        log10f log::Log10, &[HALF_TO_TWO], f32::log10, f_log10f, vectors log10;
        log1pf log::Log1p, &[ABOVE_MINUS_HALF], f32::ln_1p, f_log1pf, vectors log1p;
        sinf trig::Sin, &[TEN, SINGLE_HUGE], f32::sin, f_sinf;
        cosf trig::Cos, &[TEN, SINGLE_HUGE], f32::cos, f_cosf;
        tanf trig::Tan, &[TEN, SINGLE_HUGE], f32::tan, f_tanf;
        atanf atan::Atan, &[TEN, SINGLE_HUGE], f32::atan, f_atanf;
    }
}
