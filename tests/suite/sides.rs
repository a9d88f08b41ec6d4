//! Long fixed point, at each of its lengths. Every comparison with MPFR also goes by sides, but few get past the first.

use fastrand::Rng;
use halfulp_harness::code::{Code, Tested};
use halfulp_harness::expected::{Expected, ROUNDS};
use halfulp_internals::internals::arithmetic::long::tables::{
    HALF_PI, LN2, LOG2_BASE, TWO_OVER_PI,
};
use halfulp_internals::internals::arithmetic::long::{Dyadic, LENGTHS, Long};
use halfulp_internals::internals::engine::Steps;
use halfulp_internals::internals::functions::base::Base;
use halfulp_internals::internals::functions::exp::side::excess;
use halfulp_portable::{Shown, same};
use halfulp_reference::hard_cases::constructed;
use halfulp_reference::subjects::Subject;
use rug::float::Constant;
use rug::{Float, Integer};

use crate::for_each_subject;

fn wide<T>(value: T) -> Float
where
    Float: rug::Assign<T>,
{
    Float::with_val(2000, value)
}

/// The number with these `words`.
fn value(words: &[u32]) -> Float {
    wide(Integer::from_digits(words, rug::integer::Order::Msf)) >> (32 * (words.len() as u32 - 1))
}

/// Each constant, and its true value.
fn constants() -> [(&'static [u32], Float); 6] {
    let (ln2, pi) = (wide(Constant::Log2), wide(Constant::Pi));
    [
        (&LN2, ln2.clone()),
        (&HALF_PI, pi.clone() / 2),
        (&TWO_OVER_PI, 2 / pi),
        (&LOG2_BASE[0], ln2.recip()),
        (&LOG2_BASE[1], wide(1)),
        (&LOG2_BASE[2], wide(10).log2()),
    ]
}

#[test]
fn constants_are_rounded_down() {
    for (words, ideal) in constants() {
        let bits = 32 * (words.len() as u32 - 1);
        assert_eq!(value(words) << bits, (ideal << bits).floor());
    }
}

#[test]
fn reductions_and_series_keep_within_their_bounds() {
    let [ln2, half_pi, two_over_pi, log2_e, _, log2_ten] = constants();
    let mut rng = Rng::with_seed(34);
    for (inverse, step, exponents) in
        [(two_over_pi, half_pi, 1024), (log2_e, ln2.clone(), 11), (log2_ten, ln2, 9)]
    {
        for length in LENGTHS.into_iter().cycle().take(600) {
            let in_units = |got: &Long, ideal: &Float| {
                (value(&got.words[..=length]) - ideal).abs() << (32 * (length as u32 - 1))
            };
            let x = Dyadic {
                negative: false,
                count: rng.u64(..1 << 54),
                unit: rng.i32(-60..=exponents) - 54,
            };
            let product = (wide(x.count) << x.unit) * &inverse.1;
            let (whole, fraction) = Long::reduced(x, inverse.0, length);
            assert_eq!(whole, product.clone().floor().to_integer().unwrap().to_u32_wrapping());
            assert!(in_units(&fraction, &product.clone().fract()) < 4);

            let r = product.fract() * &step.1;
            let [cosh, sinh, cos, sin] =
                [Float::cosh, Float::sinh, Float::cos, Float::sin].map(|f| f(r.clone()));
            let ideals = [wide(&cosh + &cos), wide(&sinh + &sin), cosh - cos, sinh - sin];
            let sums = fraction.exponential_terms(step.0);
            let errors =
                sums.iter().zip(ideals).map(|(sum, twice)| in_units(sum, &(twice / 2)).to_f64());
            assert!(errors.sum::<f64>() < 400.0);
        }
    }
}

#[test]
fn a_sum_within_its_error_is_in_doubt() {
    let number = |count, unit| Dyadic { negative: false, count, unit };
    for length in LENGTHS {
        assert!(!excess(number(3, 0), Base::Ten, number(1000, 0), false, length).is_certain);
        // 2⁰ − (1 ± 2^unit), on either side of the margin.
        let margin = 16 - 32 * (length as i32 - 1);
        for (negative, unit) in
            [false, true].into_iter().flat_map(|sign| [(sign, margin - 1), (sign, margin + 1)])
        {
            let tilt =
                excess(number(0, 0), Base::Two, Dyadic { negative, count: 1, unit }, true, length);
            assert_eq!((tilt.is_certain, tilt.is_positive), (unit > margin, negative));
        }
    }
}

#[test]
fn the_last_rung_decides_hard_cases() {
    fn test<X: Tested<Number = f64>>(subject: &Subject<X::Point>) {
        let mut inputs = Rng::with_seed(35).choose_multiple((subject.delicate)(X::GRID), 500);
        inputs.extend(constructed(subject, 100));
        // Forcing the last rung passes by the step that settles a power far out of range.
        inputs.retain(|&x| subject.formula.is_none_or(|(_, is_reached)| is_reached(x)));
        for x in inputs.into_iter().map(X::near) {
            let expected = Expected::new(subject.mpfr, x);
            let got = (subject.phases::<X>().integral)(x, Steps::LastRung);
            for (round, got) in ROUNDS.into_iter().zip(got) {
                assert!(
                    same(got, expected.value(round)),
                    "{}({}), {round:?}",
                    subject.name,
                    Shown(x)
                );
            }
        }
    }
    for_each_subject!(test in f64);
}
