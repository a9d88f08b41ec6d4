//! The contenders and input sets of each function.

use std::cell::RefCell;

use fastrand::Rng;
use halfulp::Round::{Down, Nearest, TowardZero, Up};
use halfulp_internals::internals::function::two_phases;
use halfulp_internals::internals::rounding::mode;
use halfulp_internals::internals::{exp, log};
use halfulp_tests::hard_cases;
use halfulp_tests::inputs::{in_binades, uniform};
use halfulp_tests::subjects::{Subject, named};
use rug::{Assign, Float};

use crate::contender::Contender;
use crate::contender::Kind::{Other, Ours, Peer};
use crate::vectors::{Peers, vector_peers};

/// How many inputs a set has.
pub const SET_SIZE: usize = 1 << 16;

/// The name of the set of hard cases.
pub const HARD: &str = "hard";

/// A name, and how to draw an input.
pub type Distribution = (&'static str, fn(&mut Rng) -> f64);

/// A function's benchmark.
pub struct Benchmark {
    pub subject: &'static Subject,
    pub contenders: Vec<Contender>,
    /// Its peers over slices, if it has vector kernels.
    pub vector_peers: Vec<Peers>,
    distributions: Vec<Distribution>,
}

impl Benchmark {
    /// The random sets, then shuffled hard cases: the published ones if they are at hand.
    pub fn sets(&self) -> Vec<(&'static str, Vec<f64>)> {
        let mut rng = Rng::with_seed(7);
        let mut hard = hard_cases::published(self.subject)
            .unwrap_or_else(|| hard_cases::constructed(self.subject, 10_000));
        hard.retain(|&x| self.subject.main_forms().directions[0](x).is_finite());
        let mut hard: Vec<f64> = hard.into_iter().cycle().take(SET_SIZE).collect();
        rng.shuffle(&mut hard);

        let draw =
            |&(name, draw): &Distribution| (name, (0..SET_SIZE).map(|_| draw(&mut rng)).collect());
        self.distributions.iter().map(draw).chain([(HARD, hard)]).collect()
    }
}

/// MPFR at 53 bits, in place.
fn mpfr(subject: &Subject, x: f64) -> f64 {
    thread_local!(static VALUE: RefCell<Float> = RefCell::new(Float::new(53)));
    VALUE.with_borrow_mut(|value| {
        value.assign(x);
        let ordering = (subject.mpfr)(value, rug::float::Round::Nearest);
        value.subnormalize_ieee_round(ordering, rug::float::Round::Nearest);
        value.to_f64()
    })
}

macro_rules! benchmark {
    (
        $name:ident, $kernel:ty, std: $std:expr, pxfm: $pxfm:ident,
        $(crlibm: [$rn:ident, $rd:ident, $ru:ident],)?
        sets: $sets:expr
    ) => {{
        let subject = named(stringify!($name)).expect("every function is tested");
        let contenders = vec![
            Contender::new("halfulp", Ours, &[Nearest], |x| [halfulp::$name(x)]),
            Contender::new("up", Ours, &[Up], |x| [halfulp::up::$name(x)]),
            Contender::new("down", Ours, &[Down], |x| [halfulp::down::$name(x)]),
            Contender::new("toward_zero", Ours, &[TowardZero], |x| [halfulp::toward_zero::$name(x)]),
            Contender::new("bounds", Ours, &[Down, Up], |x| halfulp::bounds::$name(x).into()),
            Contender::new("no FMA", Ours, &[Nearest], |x| [two_phases::<$kernel, mode::Nearest, false>(x)]),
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
        Benchmark { subject, contenders, vector_peers: vector_peers!($name, $std), distributions: $sets }
    }};
}

/// Every function's benchmark.
pub fn benchmarks() -> Vec<Benchmark> {
    vec![
        benchmark!(exp, exp::Exp, std: f64::exp, pxfm: f_exp, crlibm: [exp_rn, exp_rd, exp_ru], sets: vec![
            ("[-10, 10]", |rng| uniform(rng, -10.0, 10.0)),
            ("[-700, 700]", |rng| uniform(rng, -700.0, 700.0)),
        ]),
        benchmark!(log, log::Log, std: f64::ln, pxfm: f_log, crlibm: [ln_rn, ln_rd, ln_ru], sets: vec![
            ("[0.5, 2]", |rng| uniform(rng, 0.5, 2.0)),
            ("all exponents", |rng| in_binades(rng, -1022..=1023)),
            ("1 ± 2^-10", |rng| uniform(rng, 1.0 - 1.0 / 1024.0, 1.0 + 1.0 / 1024.0)),
        ]),
    ]
}
