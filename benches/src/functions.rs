//! The contenders and input sets of each function.

use std::cell::RefCell;

use fastrand::Rng;
use halfulp::Round::{Down, Nearest, TowardZero, Up};
use halfulp_harness::code::Code;
use halfulp_internals::internals::engine::dispatch::Task;
use halfulp_internals::internals::engine::phases::Evaluation;
use halfulp_internals::internals::functions;
use halfulp_internals::internals::rounding::mode;
use halfulp_reference::hard_cases;
use halfulp_reference::inputs::Distribution;
use halfulp_reference::subjects::{Subject, named};
use pastey::paste;
use rug::{Assign, Float};

use crate::catalog::catalog;
use crate::contender::Kind::{Other, Ours, Peer};
use crate::contender::{Contender, Timed};
use crate::vectors::{Peers, vector_peers};

/// How many inputs a set has.
pub const SET_SIZE: usize = 1 << 16;

/// A function's benchmark.
pub struct Benchmark<T> {
    pub name: &'static str,
    pub subject: &'static Subject,
    pub contenders: Vec<Contender<T>>,
    /// Its peers over slices.
    pub vector_peers: Vec<Peers<T>>,
    distributions: &'static [Distribution],
}

impl<T: Timed> Benchmark<T> {
    /// The random sets, then for `f64` shuffled hard cases: the published ones if they are at hand.
    pub fn sets(&self) -> Vec<(&'static str, Vec<T>)> {
        let mut sets = drawn(self.distributions.iter());
        if T::PRECISION == 53 {
            let mut hard = hard_cases::published(self.subject)
                .unwrap_or_else(|| hard_cases::constructed(self.subject, 10_000));
            hard.retain(|&x| self.subject.main_forms::<f64>().directions[0](x).is_finite());
            let mut hard: Vec<T> =
                hard.into_iter().map(T::nearest).cycle().take(SET_SIZE).collect();
            Rng::with_seed(7).shuffle(&mut hard);
            sets.push(("hard", hard));
        }
        sets
    }

    /// The first random set, then the everyday ones.
    pub fn everyday_sets(&self) -> Vec<(&'static str, Vec<T>)> {
        drawn(self.distributions[..1].iter().chain(self.subject.everyday))
    }
}

fn drawn<T: Timed>(
    distributions: impl Iterator<Item = &'static Distribution>,
) -> Vec<(&'static str, Vec<T>)> {
    let mut rng = Rng::with_seed(7);
    let set = |&(name, draw): &Distribution| {
        (name, (0..SET_SIZE).map(|_| T::nearest(draw(&mut rng))).collect())
    };
    distributions.map(set).collect()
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

/// The contenders from `crlibm`, which has names of its own, and only these functions.
macro_rules! crlibm {
    (expm1) => { crlibm!(@exp_m1) };
    (log) => { crlibm!(@ln) };
    (log1p) => { crlibm!(@ln_1p) };
    (exp) => { crlibm!(@exp) };
    (log2) => { crlibm!(@log2) };
    (log10) => { crlibm!(@log10) };
    (sin) => { crlibm!(@sin) };
    (cos) => { crlibm!(@cos) };
    (tan) => { crlibm!(@tan) };
    (atan) => { crlibm!(@atan) };
    ($other:ident) => { [] };
    (@$name:ident) => { paste! {[
        Contender::new("crlibm", Peer, &[Nearest], |x| [crlibm::[<$name _rn>](x)]),
        Contender::new("crlibm down, up", Other, &[Down, Up], |x| [crlibm::[<$name _rd>](x), crlibm::[<$name _ru>](x)]),
    ]}};
}

/// std's method, or where it has none, the function of the system's libm.
macro_rules! system {
    ($float:ident $name:ident (T::$method:ident)) => {
        $float::$method
    };
    ($float:ident $name:ident $substitute:tt) => {{
        unsafe extern "C" {
            safe fn $name(x: $float) -> $float;
        }
        $name
    }};
}

/// The benchmark of one function in one format.
macro_rules! benchmark {
    ($float:ident $name:ident $double:ident $function:ty, $std:tt $sets:ident) => {{
        let subject = named(stringify!($name)).expect("every function is tested");
        let mut contenders = vec![
            Contender::new("halfulp", Ours, &[Nearest], |x| [halfulp::$name(x)]),
            Contender::new("up", Ours, &[Up], |x| [halfulp::up::$name(x)]),
            Contender::new("down", Ours, &[Down], |x| [halfulp::down::$name(x)]),
            Contender::new("toward_zero", Ours, &[TowardZero], |x| [halfulp::toward_zero::$name(x)]),
            // A call of this closure would return its array through memory, and stall the loop.
            Contender::new("bounds", Ours, &[Down, Up], #[inline(always)] |x| halfulp::bounds::$name(x).into()),
            Contender::new("no FMA", Ours, &[Nearest], |x| [Evaluation::<$function, $float, mode::Nearest>::floating::<false>(x)]),
            Contender::new("soft", Ours, &[Nearest], |x| [halfulp::soft::$name(x, Nearest).value]),
            Contender::new("std", Other, &[Nearest], |x| [system!($float $name $std)(x)]),
            Contender::new("libm", Other, &[Nearest], |x| [libm::$name(x)]),
            Contender::new("core-math", Peer, &[Nearest], |x| [core_math::$name(x)]),
            Contender::new("pxfm", Peer, &[Nearest], |x| [paste!(pxfm::[<f_ $name>])(x)]),
            Contender::new("metallic", Peer, &[Nearest], |x| [metallic::$name(x)]),
        ];
        let from_crlibm: [Contender<$float>; _] = crlibm!($name);
        contenders.extend(from_crlibm);
        contenders.push(Contender::new("MPFR", Peer, &[Nearest], move |x| [mpfr(subject, x)]));
        let vector_peers = vector_peers!($float $name $double, system!($float $name $std));
        Benchmark { name: stringify!($name), subject, contenders, vector_peers, distributions: subject.$sets }
    }};
}

macro_rules! benchmarks {
    ($($family:ident::$function:ident $method:ident $std:tt $docs:tt {
        f64 $double:ident $double_names:tt $double_example:tt
        f32 $single:ident $single_names:tt $single_example:tt
    })*) => {
        /// The benchmarks of the `f64` functions.
        pub fn doubles() -> Vec<Benchmark<f64>> {
            vec![$(benchmark!(f64 $double $double functions::$family::$function, $std timed)),*]
        }

        /// The benchmarks of the `f32` functions.
        pub fn singles() -> Vec<Benchmark<f32>> {
            vec![$(benchmark!(f32 $single $double functions::$family::$function, $std timed_singles)),*]
        }
    };
}
catalog!(benchmarks);
