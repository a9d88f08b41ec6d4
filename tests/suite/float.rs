//! `soft::Float` against MPFR: value, ordering and flags.

use std::cmp::Ordering;

use fastrand::Rng;
use halfulp::soft::Float;
use halfulp::{Flags, Round, Rounded};
use halfulp_harness::expected::{ROUNDS, mpfr_round};
use halfulp_portable::{same, special_values};
use rug::float::{Round as MpfrRound, Special};
use rug::ops::AssignRound;
use rug::{Float as Mpfr, Integer};

const MAX_EXPONENT: i32 = Float::<2>::MAX_EXPONENT;

/// The same number in MPFR, through its hexadecimal text.
#[inline(never)]
fn to_mpfr<const P: u32>(x: Float<P>) -> Mpfr {
    let text = format!("{x:x}");
    let (digits, exponent) = text.split_once('p').unwrap_or((&text, "0"));
    let (value, ordering) = Mpfr::with_val_round(
        P,
        Mpfr::parse_radix(digits, if x.is_finite() { 16 } else { 10 }).unwrap(),
        MpfrRound::Nearest,
    );
    assert_eq!(ordering, Ordering::Equal, "{text} has more than {P} bits");
    value << exponent.parse::<i32>().unwrap()
}

fn from_double(x: f64) -> Mpfr {
    Mpfr::with_val(53, x)
}

/// A number in both forms.
#[derive(Clone)]
struct Pair<const P: u32>(Float<P>, Mpfr);

impl<const P: u32> Pair<P> {
    /// ±`significand`·2^`unit`.
    fn new(negative: bool, significand: u128, unit: i32) -> Self {
        let (mut x, mut power) =
            (Float::<P>::from_u128(significand, Round::Nearest).value, Float::ONE + Float::ONE);
        for bit in 0..unit.unsigned_abs().checked_ilog2().map_or(0, |top| top + 1) {
            if unit.unsigned_abs() >> bit & 1 == 1 {
                x = if unit > 0 { x * power } else { x / power };
            }
            power *= power;
        }
        let expected = Mpfr::with_val(P, significand) << unit;
        assert_eq!(to_mpfr(x), expected);
        if negative { Self(-x, -expected) } else { Self(x, expected) }
    }

    fn specials() -> Vec<Self> {
        let ordinary = [
            Float::ZERO,
            Float::ONE,
            Float::INFINITY,
            Float::MAX,
            Float::MIN_POSITIVE,
            Float::MIN_POSITIVE.next_up(),
        ];
        let halves = [
            Self::new(false, 3, MAX_EXPONENT / 2 - 1).0,
            Self::new(false, 3, -MAX_EXPONENT / 2 - 2).0,
            Self::new(false, 1, -1).0,
        ];
        let signed = ordinary.into_iter().chain(halves).flat_map(|x| [x, -x]);
        signed.chain([Float::NAN]).map(|x| Self(x, to_mpfr(x))).collect()
    }

    /// Every number whose exponent is in `0..binades`, of either sign.
    fn window(binades: i32) -> Vec<Self> {
        let magnitudes =
            (0..binades).flat_map(|e| (1 << (P - 1)..1 << P).map(move |m| (m, e + 1 - P as i32)));
        magnitudes
            .flat_map(|(m, unit)| [false, true].map(|negative| Self::new(negative, m, unit)))
            .collect()
    }

    /// Long runs of equal bits make carries, ties and cancellations common.
    fn adversarial(rng: &mut Rng) -> Self {
        let bits = match rng.u32(..5) {
            0 => rng.u128(..),
            1 => rng.u128(..) << rng.u32(128 - P..128),
            2 => !0 << rng.u32(..128),
            _ => (0..rng.u32(..4)).fold(0, |bits, _| bits ^ (!0 >> rng.u32(..=P))),
        };
        let reach = [1, 3, P as i32 + 4, 2 * P as i32 + 6][rng.usize(..4)];
        Self::new(rng.bool(), (bits | 1 << 127) >> (128 - P), rng.i32(-reach..=reach) - P as i32)
    }
}

/// MPFR's result, brought into `Float`'s range by MPFR's own rule.
#[inline(never)]
fn expected<T>(precision: u32, operation: T, round: Round) -> (Mpfr, Ordering, Flags)
where
    Mpfr: AssignRound<T, Round = MpfrRound, Ordering = Ordering>,
{
    let (mut value, ordering) = Mpfr::with_val_round(precision, operation, mpfr_round(round));
    let flags = match value.get_exp().map(|exponent| exponent - 1) {
        Some(exponent) if exponent > MAX_EXPONENT => Flags::OVERFLOW,
        Some(exponent) if exponent < -MAX_EXPONENT => Flags::UNDERFLOW,
        _ => Flags::NONE,
    };
    let ordering =
        value.clamp_exp(ordering, mpfr_round(round), 1 - MAX_EXPONENT, 1 + MAX_EXPONENT).unwrap();
    (value, ordering, if ordering.is_ne() { flags | Flags::INEXACT } else { flags })
}

fn agree<const P: u32, T: Copy>(
    name: &str,
    operands: &[&Pair<P>],
    ours: impl Fn(Round) -> Rounded<Float<P>>,
    theirs: impl Fn() -> T,
) where
    Mpfr: AssignRound<T, Round = MpfrRound, Ordering = Ordering>,
{
    compare(name, operands, &ours, &|round| expected(P, theirs(), round));
}

/// One copy for each precision, which keeps the build short.
#[inline(never)]
fn compare<const P: u32>(
    name: &str,
    operands: &[&Pair<P>],
    ours: &dyn Fn(Round) -> Rounded<Float<P>>,
    theirs: &dyn Fn(Round) -> (Mpfr, Ordering, Flags),
) {
    for round in ROUNDS {
        let (got, (want, ordering, mut flags)) = (ours(round), theirs(round));
        if want.is_nan() && operands.iter().all(|x| !x.1.is_nan()) {
            flags |= Flags::INVALID;
        }
        if want.is_infinite() && ordering.is_eq() && operands.iter().all(|x| x.1.is_finite()) {
            flags |= Flags::DIVIDE_BY_ZERO;
        }
        // Text is slow, and most results are doubles.
        let value = Some(got.value.to_f64(round))
            .filter(|x| x.ordering.is_eq())
            .map_or_else(|| to_mpfr(got.value), |x| from_double(x.value));
        assert!(
            (value.as_ord() == want.as_ord() || value.is_nan() && want.is_nan())
                && (got.ordering, got.flags) == (ordering, flags),
            "{name}{:?} at {P} bits, {round:?}: {got:?}, not {want:x} {ordering:?} {flags:?}",
            operands.iter().map(|x| x.0).collect::<Vec<_>>()
        );
    }
}

/// One of MPFR's operations, not yet rounded.
#[derive(Clone, Copy)]
enum Operation<'a> {
    Add(&'a Mpfr, &'a Mpfr),
    Sub(&'a Mpfr, &'a Mpfr),
    Mul(&'a Mpfr, &'a Mpfr),
    Div(&'a Mpfr, &'a Mpfr),
    Sqrt(&'a Mpfr),
    MulAdd(&'a Mpfr, &'a Mpfr, &'a Mpfr),
}

impl AssignRound<Operation<'_>> for Mpfr {
    type Round = MpfrRound;
    type Ordering = Ordering;

    fn assign_round(&mut self, operation: Operation<'_>, round: MpfrRound) -> Ordering {
        match operation {
            Operation::Add(a, b) => self.assign_round(a + b, round),
            Operation::Sub(a, b) => self.assign_round(a - b, round),
            Operation::Mul(a, b) => self.assign_round(a * b, round),
            Operation::Div(a, b) => self.assign_round(a / b, round),
            Operation::Sqrt(a) => self.assign_round(a.sqrt_ref(), round),
            Operation::MulAdd(a, b, c) => self.assign_round(a.mul_add_ref(b, c), round),
        }
    }
}

fn unary<const P: u32>(a: &Pair<P>) {
    agree("sqrt", &[a], |round| a.0.sqrt(round), || Operation::Sqrt(&a.1));
    for (got, step, round) in [(a.0.next_up(), 1, Round::Up), (a.0.next_down(), -1, Round::Down)] {
        // An infinity steps in from beyond the range, and anything else by less than any ulp.
        let huge = Mpfr::with_val(2, 4) << MAX_EXPONENT;
        let start = if a.1.is_infinite() { huge.clone().copysign(&a.1) } else { a.1.clone() };
        let want = expected(
            P,
            Operation::Add(&start, &(Mpfr::with_val(2, step) >> (MAX_EXPONENT + 200))),
            round,
        )
        .0;
        assert!(
            to_mpfr(got).as_ord() == want.as_ord() || got.is_nan() && want.is_nan(),
            "the neighbour of {:?}",
            a.0
        );
    }
}

fn binary<const P: u32>(a: &Pair<P>, b: &Pair<P>) {
    agree("add", &[a, b], |round| a.0.add(b.0, round), || Operation::Add(&a.1, &b.1));
    agree("sub", &[a, b], |round| a.0.sub(b.0, round), || Operation::Sub(&a.1, &b.1));
    agree("mul", &[a, b], |round| a.0.mul(b.0, round), || Operation::Mul(&a.1, &b.1));
    agree("div", &[a, b], |round| a.0.div(b.0, round), || Operation::Div(&a.1, &b.1));
    assert_eq!(a.0.partial_cmp(&b.0), a.1.partial_cmp(&b.1));
}

fn ternary<const P: u32>(a: &Pair<P>, b: &Pair<P>, c: &Pair<P>) {
    agree(
        "mul_add",
        &[a, b, c],
        |round| a.0.mul_add(b.0, c.0, round),
        || Operation::MulAdd(&a.1, &b.1, &c.1),
    );
}

/// Only the differences between exponents matter, so the first operand keeps to few binades.
fn exhaustively<const P: u32>() {
    let (first, wide) = (Pair::<P>::window(1), Pair::<P>::window(P as i32 + 4));
    wide.iter().for_each(unary);
    for (a, b) in first.iter().flat_map(|a| wide.iter().map(move |b| (a, b))) {
        binary(a, b);
        binary(b, a);
    }
    // Addends from far below the product to far above it: all to 5 bits, and a stride beyond.
    let addends: Vec<_> = (-2 * P as i32 - 4..P as i32 + 4)
        .flat_map(|e| (1 << (P - 1)..1 << P).map(move |m| Pair::new(false, m, e + 1 - P as i32)))
        .collect();
    let factors = first.iter().flat_map(|a| first.iter().step_by(2).map(move |b| (a, b)));
    let triples = factors.flat_map(|(a, b)| addends.iter().map(move |c| (a, b, c)));
    triples
        .step_by([1, 11, 101][P.saturating_sub(5) as usize])
        .for_each(|(a, b, c)| ternary(a, b, c));
}

fn adversarially<const P: u32>() {
    let specials = Pair::<P>::specials();
    for (a, b) in specials.iter().flat_map(|a| specials.iter().map(move |b| (a, b))) {
        unary(a);
        binary(a, b);
        specials.iter().for_each(|c| ternary(a, b, c));
    }
    let mut rng = Rng::with_seed(P.into());
    let paired = |x: Float<P>| Pair(x, to_mpfr(x));
    for _ in 0..5000 {
        let [a, b, c] = [(); 3].map(|()| Pair::<P>::adversarial(&mut rng));
        binary(&a, &b);
        binary(&a, &paired(a.0.next_up()));
        ternary(&a, &b, &c);
        // A product's neighbours cancel it, divide almost exactly, and have almost exact roots.
        let near = |x: Float<P>| [x.next_down(), x, x.next_up()].map(paired);
        near(a.0 * b.0).iter().for_each(|product| {
            ternary(&a, &b, &paired(-product.0));
            agree(
                "div",
                &[product, &b],
                |round| product.0.div(b.0, round),
                || Operation::Div(&product.1, &b.1),
            );
        });
        near(a.0 * a.0).iter().chain([&a]).for_each(unary);
    }
}

macro_rules! at_precisions {
    ($test:ident: $($precision:literal)*) => { $($test::<$precision>();)* };
}

#[test]
fn exhaustive_at_small_precisions() {
    at_precisions!(exhaustively: 2 3 4 5 6 7);
}

#[test]
fn adversarial_at_common_precisions() {
    at_precisions!(adversarially: 2 12 24 53 63 64 65 113 127);
}

#[test]
fn adversarial_where_the_kernel_changes() {
    at_precisions!(adversarially: 8 9 15 16 23 30 31 32 33 56 57 60 61 62 118 119 120 121 124 125);
}

/// The estimate is worst at the ends of its table's rows.
#[test]
fn roots_at_the_ends_of_each_row() {
    fn at<const P: u32>() {
        for x in
            (128..=512).map(|row| Pair::<P>::new(false, row, -7).0).flat_map(|x| [x.next_down(), x])
        {
            unary(&Pair(x, to_mpfr(x)));
        }
    }
    at_precisions!(at: 15 30 63 118 127);
    for (n, unit) in (1 << 14..1 << 15).flat_map(|n| [(n, 0), (n, 1)]) {
        unary(&Pair::<15>::new(false, n, unit));
    }
}

#[test]
fn conversions() {
    let mut rng = Rng::with_seed(15);
    for _ in 0..20_000 {
        let Pair(x, exact) = Pair::<127>::adversarial(&mut rng);
        let n = rng.i128(..) >> rng.u32(..128);
        agree::<53, _>("convert", &[], |round| x.convert(round), || &exact);
        agree::<12, _>("from_i128", &[], |round| Float::from_i128(n, round), || n);
        agree::<64, _>("from_u128", &[], |round| Float::from_u128(n as u128, round), || n as u128);
        agree::<24, _>("from_i64", &[], |round| Float::from_i64(n as i64, round), || n as i64);
        agree::<63, _>("from_u64", &[], |round| Float::from_u64(n as u64, round), || n as u64);

        // Around the ends of the ranges of binary64 and binary128.
        let shift = [0, 1024, -1050, 16384, -16440, 1 << 27, -(1 << 27)][rng.usize(..7)];
        let Pair(x, exact) = Pair::<127>(x * Pair::new(false, 1, shift).0, exact << shift);
        for round in ROUNDS {
            let (got, want) = (x.to_f64(round), exact.to_f64_round(mpfr_round(round)));
            assert_eq!(
                (got.value.to_bits(), Some(got.ordering)),
                (want.to_bits(), want.partial_cmp(&exact)),
                "{x:?}"
            );
            agree::<24, _>(
                "from_f64",
                &[&Pair(Float::INFINITY, Mpfr::with_val(2, Special::Infinity))],
                |round| Float::from_f64(want, round),
                || want,
            );

            let (mut want, ordering) = Mpfr::with_val_round(113, &exact, mpfr_round(round));
            let ordering = want.clamp_exp(ordering, mpfr_round(round), -16493, 16384).unwrap();
            let ordering = want.subnormalize_round(-16381, ordering, mpfr_round(round));
            let got = x.to_binary128(round);
            assert_eq!(
                (binary128(got.value).as_ord(), got.ordering),
                (want.as_ord(), ordering),
                "{x:?}"
            );
            assert_eq!(
                to_mpfr(Float::<113>::from_binary128(got.value, round).value).as_ord(),
                want.as_ord()
            );
        }
    }
    for x in special_values::<f64>() {
        let converted = Float::<53>::from_f64(x, Round::Up);
        assert!(same(converted.value.to_f64(Round::Down).value, x));
        assert_eq!(converted.flags == Flags::INVALID, x.to_bits() == f64::INFINITY.to_bits() + 1);
    }
    assert_eq!(Float::<12>::NAN.to_binary128(Round::Up).value, 0x7fff8 << 108);
}

/// The number that these bits encode, if they are no NaN.
fn binary128(bits: u128) -> Mpfr {
    let (field, fraction) = ((bits >> 112) as i32 & 0x7fff, bits % (1 << 112));
    let significand = Integer::from(fraction) + (u128::from(field > 0) << 112);
    let size = if field == 0x7fff {
        Mpfr::with_val(113, Special::Infinity)
    } else {
        Mpfr::with_val(113, significand) << (field.max(1) - 16495)
    };
    if bits >> 127 == 1 { -size } else { size }
}

#[test]
fn minima_and_maxima() {
    let numbers = Pair::<12>::specials();
    for (Pair(a, x), Pair(b, y)) in numbers.iter().flat_map(|a| numbers.iter().map(move |b| (a, b)))
    {
        let (min, max) = (x.clone().min(y), x.clone().max(y));
        let by_size = match x.cmp_abs(y) {
            Some(Ordering::Less) => [x, y],
            Some(Ordering::Greater) => [y, x],
            _ => [&min, &max],
        };
        for (got, want) in [a.min(*b), a.max(*b), a.min_magnitude(*b), a.max_magnitude(*b)]
            .into_iter()
            .zip([&min, &max].into_iter().chain(by_size))
        {
            assert!(
                to_mpfr(got).as_ord() == want.as_ord() || got.is_nan() && want.is_nan(),
                "{a:?}, {b:?}"
            );
        }
    }
}

#[test]
fn printing() {
    const X: Float<7> = Float::from_f64(-13.25, Round::Nearest).value;
    assert_eq!(
        format!("{X:b} {X:#x} {X:#X} {:+x} {X:>12x}", -X),
        "-1.101010p+3 -0x1.a8p+3 -0x1.A8p+3 +1.a8p+3     -1.a8p+3"
    );
    assert_eq!(
        format!("{:?}", [-Float::<7>::ZERO, Float::INFINITY, Float::NAN]),
        "[-0x0p+0, inf, NaN]"
    );
    assert_eq!(format!("{:b}", Float::<127>::MIN_POSITIVE).len(), 139);
}
