//! The checks that `narrow` runs at each width. Doubles hold their sums and products exactly.

use rug::Float;

use super::limb::{LIMB_MAX, divide_pair};
use super::limbs::Limbs;
use super::magnitude::Magnitude;
use super::operations::Ball;
use super::series::{COSINE, EXPONENTIAL, ODD_RECIPROCALS, SINE, Series};
use super::{LIMB_BITS, RADIUS_BITS};

fn limbs<const N: usize>(n: u64) -> Limbs<N> {
    Limbs(std::array::from_fn(|i| n >> (LIMB_BITS * i as u32) & LIMB_MAX))
}

fn integer<const N: usize>(n: Limbs<N>) -> u64 {
    n.0.iter().rev().inspect(|&&limb| assert!(limb <= LIMB_MAX)).fold(0, |sum, limb| sum << LIMB_BITS | limb)
}

fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((exponent.clamp(-1023, 1024) + 1023) as u64) << 52)
}

/// The midpoint and the radius.
fn parts<const N: usize>(ball: Ball<N>) -> (f64, f64) {
    assert!(ball.limbs.has_top_bit() || ball.limbs.is_zero());
    let Magnitude { count, unit } = ball.radius;
    assert!(count == 0 || (1 << (RADIUS_BITS - 1)..=1 << RADIUS_BITS).contains(&count));
    let size = integer(ball.limbs) as f64 * two_to(ball.exponent - Ball::<N>::PRECISION);
    (if ball.negative { -size } else { size }, f64::from(count) * two_to(unit))
}

fn ends<const N: usize>(ball: Ball<N>) -> [f64; 2] {
    let (midpoint, radius) = parts(ball);
    [midpoint - radius, midpoint + radius]
}

/// Every quotient by a limb that is short, or has its top bit set.
pub fn pairs() {
    for divisor in (1..1 << (LIMB_BITS / 2)).chain(LIMB_MAX / 2 + 1..=LIMB_MAX) {
        for n in 0..divisor << LIMB_BITS {
            assert_eq!(divide_pair(n >> LIMB_BITS, n & LIMB_MAX, divisor), (n / divisor, n % divisor));
        }
    }
}

/// Every quotient and every root.
pub fn integers<const N: usize>() {
    let bits = Limbs::<N>::BITS;
    for divisor in 1 << (bits - 1)..1 << bits {
        for n in 0..divisor << bits {
            let (quotient, remainder) = Limbs::<N>::divide(limbs(n >> bits), limbs(n), limbs(divisor));
            assert_eq!([quotient, remainder].map(integer), [n / divisor, n % divisor]);
        }
    }
    for n in 1_u64 << (2 * bits - 2)..1 << (2 * bits) {
        let (root, is_exact) = Limbs::<N>::square_root(limbs(n >> bits), limbs(n));
        assert_eq!((integer(root), is_exact), (n.isqrt(), n.isqrt().pow(2) == n));
    }
}

/// Every positive midpoint with this exponent, and zero, each with every radius from half an ulp to
/// above the midpoint, and with none.
fn balls<const N: usize>(exponent: i32) -> Vec<Ball<N>> {
    let precision = Ball::<N>::PRECISION;
    let points = (1 << (precision - 1)..1 << precision).map(|n| Ball { limbs: limbs(n), exponent, ..Ball::ZERO });
    let counts = 1 << (RADIUS_BITS - 1)..=1 << RADIUS_BITS;
    let units = (-precision..=1).map(|bits| exponent + bits - RADIUS_BITS as i32);
    let radii = units.flat_map(|unit| counts.clone().map(move |count| Magnitude { count, unit }));
    let radii: Vec<_> = radii.chain([Magnitude::ZERO]).collect();
    points.chain([Ball::ZERO]).flat_map(|point| radii.iter().map(move |&radius| Ball { radius, ..point })).collect()
}

/// Every operation on all those balls, and sums at every distance. Returns the count of pairs.
///
/// Each is monotonic in each operand, so the ends decide. Signs and a common exponent only pass
/// through.
pub fn operations<const N: usize>() -> usize {
    let (precision, firsts, mut pairs) = (Ball::<N>::PRECISION, balls::<N>(0), 0);
    // On points, the midpoint is within an ulp, and the radius is that ulp or, if it is exact, zero.
    let is_tight = |operands: [Ball<N>; 2], got: Ball<N>, is_exact: &dyn Fn(f64) -> bool| {
        let (midpoint, radius) = parts(got);
        let ulp = if is_exact(midpoint) { 0.0 } else { two_to(got.exponent - precision) };
        operands.iter().any(|operand| operand.radius.count != 0) || radius == ulp
    };
    for gap in 0..=precision + LIMB_BITS as i32 + 2 {
        for (&a, &b) in balls::<N>(-gap).iter().flat_map(|b| firsts.iter().map(move |a| (a, b))) {
            pairs += 1;
            let (x, y) = (parts(a).0, parts(b).0);
            let holds = |got: Ball<N>, is_within: &dyn Fn([f64; 2], f64, f64) -> bool| {
                let (result, [xs, ys]) = (ends(got), [a, b].map(ends));
                xs.iter().all(|&x| ys.iter().all(|&y| is_within(result, x, y)))
            };
            for (got, [p, q]) in [(a.add(b), [1.0, 1.0]), (a.sub(b), [1.0, -1.0]), (b.sub(a), [-1.0, 1.0])] {
                assert!(holds(got, &|[lo, hi], x, y| (lo..=hi).contains(&(p * x + q * y))), "{p}·{a:?} + {q}·{b:?}");
                assert!(is_tight([a, b], got, &|sum| sum == p * x + q * y), "{p}·{a:?} + {q}·{b:?}");
            }
            if gap > 0 {
                continue;
            }
            let (product, quotient) = (a.mul(b), a.div(b));
            assert!(holds(product, &|[lo, hi], x, y| (lo..=hi).contains(&(x * y))), "{a:?}·{b:?}");
            assert!(is_tight([a, b], product, &|product| product == x * y), "{a:?}·{b:?}");
            let is_unknown = parts(quotient).1.is_infinite();
            assert!(is_unknown || holds(quotient, &|[lo, hi], x, y| y > 0.0 && (lo * y..=hi * y).contains(&x)), "{a:?}/{b:?}");
            assert!(y == 0.0 || is_tight([a, b], quotient, &|quotient| quotient * y == x), "{a:?}/{b:?}");
        }
    }
    for a in [balls::<N>(0), balls::<N>(1), balls::<N>(-1)].concat() {
        let (root, [least, greatest]) = (a.sqrt(), ends(a));
        let [lo, hi] = ends(root);
        assert!(hi.is_infinite() || lo.max(0.0).powi(2) <= least && greatest <= hi * hi, "√{a:?}");
        assert!(is_tight([a, a], root, &|root| root * root == parts(a).0), "√{a:?}");
        assert_eq!(ends(a.scaled(3)), [8.0 * least, 8.0 * greatest]);
    }
    pairs
}

/// Each series at every argument that fixed point can hold within its reach, and halfway between.
pub fn series<const N: usize>() {
    type Exact = fn(Float) -> Float;
    let cases: [(&Series, f64, Exact, Exact); 4] = [
        (&EXPONENTIAL, 0.5, |z| z.clone().exp_m1() / z, |z| (-z.clone()).exp_m1() / -z),
        (&SINE, 0.625, |z| z.clone().sqrt().sinh() / z.sqrt(), |z| z.clone().sqrt().sin() / z.sqrt()),
        (&COSINE, 0.625, |z| z.sqrt().cosh(), |z| z.sqrt().cos()),
        (&ODD_RECIPROCALS, 1.0 / 512.0, |z| z.clone().sqrt().atanh() / z.sqrt(), |z| z.clone().sqrt().atan() / z.sqrt()),
    ];
    let precision = Ball::<N>::PRECISION;
    for (series, reach, above_zero, below_zero) in cases {
        for halves in 1..(reach * two_to(precision + 1)) as u64 {
            let exponent = halves.ilog2() as i32 - precision;
            let size = Ball::<N> { limbs: limbs(halves << -exponent >> 1), exponent, ..Ball::ZERO };
            for (z, exact) in [(size, above_zero), (size.neg(), below_zero)] {
                let (exact, [lo, hi]) = (exact(Float::with_val(64, parts(size).0)), ends(series.at(z)));
                assert!(lo < exact && exact < hi && hi - lo <= two_to(6 - precision), "at {z:?}");
            }
        }
    }
}
