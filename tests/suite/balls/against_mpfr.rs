//! Every operation and block encloses MPFR's results, and is not much wider than they are.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::ball::operations::{Ball, EXPONENT_LIMIT};
use halfulp_reference::enclosure::{Enclosure, wide};
use halfulp_reference::hard_cases::near_multiples_of_half_pi;
use halfulp_reference::shared::report;
use rug::Float;
use rug::float::Constant;

use super::operands::{blurred, nearest, nudged, point};

/// The midpoint, then the ends.
fn members<const N: usize>(ball: Ball<N>) -> [Float; 3] {
    let Enclosure { midpoint, radius, .. } = ball.into();
    [midpoint.clone(), midpoint.clone() - &radius, midpoint + radius]
}

/// Whether the radius is below 2^-20 of the midpoint. Any smooth function is then nearly straight.
fn is_narrow<const N: usize>(ball: Ball<N>) -> bool {
    let Enclosure { midpoint, radius, .. } = ball.into();
    radius << 20 <= midpoint.abs()
}

/// Checks that `got` holds all of `exact`, and returns the greatest distance from the first of them.
fn enclosed(got: &Enclosure, exact: &[Float], what: impl Fn() -> String) -> Float {
    for y in exact {
        assert!(got.holds(y), "{} leaves out {y}", what());
    }
    exact.iter().map(|y| wide(y - &exact[0]).abs()).fold(wide(0), |a, b| a.max(&b))
}

fn operations<const N: usize>(count: usize) {
    type Operation<const N: usize> =
        (&'static str, fn(Ball<N>, Ball<N>) -> Ball<N>, fn(Float, &Float) -> Float);
    let operations: [Operation<N>; 6] = [
        ("sum", Ball::add, |a, b| a + b),
        ("difference", Ball::sub, |a, b| a - b),
        ("product", Ball::mul, |a, b| a * b),
        ("quotient", Ball::div, |a, b| a / b),
        ("root", |a, _| a.sqrt(), |a, _| a.sqrt()),
        ("scaling", |a, _| a.scaled(-77), |a, _| a >> 77),
    ];
    let (mut rng, precision) = (Rng::with_seed(20), Ball::<N>::PRECISION);
    for _ in 0..count {
        let exponent = rng.i32(-9..9);
        let (mut a, b) = (point::<N>(&mut rng, exponent), point::<N>(&mut rng, 0));
        let (mut b, product) = (Ball { exponent, ..b }, |x: Ball<N>, y: Ball<N>| {
            nearest(&(members(x)[0].clone() * &members(y)[0]))
        });
        match rng.u8(..8) {
            0 => b = nudged(&mut rng, a),
            1 => a = nudged(&mut rng, product(a, a)),
            2 => a = nudged(&mut rng, product(a, b)),
            3 => b.exponent += 64 * rng.i32(0..N as i32 + 2) + rng.i32(-2..3),
            4 => b.exponent -= rng.i32(0..precision + 70),
            _ => b.exponent += rng.i32(-2..3),
        }
        let (a, b) = (blurred(&mut rng, a), blurred(&mut rng, b));
        let (xs, ys) = (members(a), members(b));
        for (name, ours, mpfr) in operations {
            let what = || format!("the {name} of {a:x?} and {b:x?}");
            let got = Enclosure::from(ours(a, b));
            let exact: Vec<_> =
                xs.iter().flat_map(|x| ys.iter().map(|y| mpfr(x.clone(), y))).collect();
            let spread = enclosed(&got, &exact, what);
            if is_narrow(a) && is_narrow(b) && exact[0].is_finite() {
                // One ulp, unless the midpoint is exact, and a few parts in 2^20 more than the spread.
                let ulp = got
                    .midpoint
                    .get_exp()
                    .filter(|_| got.midpoint != exact[0])
                    .map_or(wide(0), |e| wide(1) << (e - precision));
                assert!(got.radius <= (spread + ulp) * 1.00001, "{} is too wide", what());
            }
        }
    }
}

#[test]
fn operations_are_tight_enclosures() {
    operations::<1>(10_000);
    operations::<2>(20_000);
    operations::<4>(10_000);
    operations::<8>(10_000);
}

/// A block, and the points at which it changes its method or cancels.
struct Block<const N: usize> {
    name: &'static str,
    ours: fn(Ball<N>) -> Ball<N>,
    mpfr: fn(Float) -> Float,
    exponents: std::ops::Range<i32>,
    edge: fn(&mut Rng) -> Float,
    /// Besides a relative error, the result may be as far off as if the argument were, by this times
    /// its own size, or 1 if that is less.
    argument_error: fn(&Float) -> Float,
}

fn blocks<const N: usize>(count: usize) {
    let steps_of_ln2 = |rng: &mut Rng| {
        wide(Constant::Log2) * (rng.i32(-4000..4000) >> rng.u32(..12) | 1) / rng.u32(1..3)
    };
    let rows_of_log = |rng: &mut Rng| wide(rng.u32(24..49)) >> (5 + rng.i32(-1..2));
    let multiples_of_pi =
        |rng: &mut Rng| wide(Constant::Pi) * (1 + (rng.u64(..) >> rng.u32(1..64))) / 4;
    let (none, own_size) = (|_: &Float| wide(0), |x: &Float| x.clone().abs());
    let circular = |name, ours, mpfr| Block::<N> {
        name,
        ours,
        mpfr,
        exponents: -70..1025,
        edge: multiples_of_pi,
        argument_error: |_| wide(1) >> 64,
    };
    let blocks = [
        Block {
            name: "exp",
            ours: Ball::exp,
            mpfr: Float::exp,
            exponents: -600..20,
            edge: steps_of_ln2,
            argument_error: own_size,
        },
        Block {
            name: "expm1",
            ours: Ball::expm1,
            mpfr: Float::exp_m1,
            exponents: -600..20,
            edge: steps_of_ln2,
            argument_error: own_size,
        },
        Block {
            name: "log",
            ours: Ball::log,
            mpfr: Float::ln,
            exponents: -2000..2000,
            edge: rows_of_log,
            argument_error: none,
        },
        Block {
            name: "log1p",
            ours: Ball::log1p,
            mpfr: Float::ln_1p,
            exponents: -600..600,
            edge: |rng| wide(rng.i32(-32..32) | 1) / 32,
            argument_error: none,
        },
        Block {
            name: "atan",
            ours: Ball::atan,
            mpfr: Float::atan,
            exponents: -600..600,
            edge: |rng| {
                let t: Float = wide(rng.u32(1..=32)) / 32;
                if rng.bool() { t } else { t.recip() }
            },
            argument_error: none,
        },
        circular("sin", Ball::sin, Float::sin),
        circular("cos", Ball::cos, Float::cos),
        circular("sin, with cos", |x| x.sin_cos().0, Float::sin),
        circular("cos, with sin", |x| x.sin_cos().1, Float::cos),
    ];
    let (mut rng, precision) = (Rng::with_seed(21), Ball::<N>::PRECISION);
    for Block { name, ours, mpfr, exponents, edge, argument_error } in blocks {
        let mut widest = 0.0_f64;
        for _ in 0..count {
            let exponent = if rng.bool() { rng.i32(exponents.clone()) } else { rng.i32(-8..8) };
            let x = if rng.u8(..3) == 0 {
                let edge = nearest(&edge(&mut rng));
                nudged(&mut rng, edge)
            } else {
                point(&mut rng, exponent)
            };
            let x = blurred(&mut rng, x);
            let what = || format!("{name} of {x:x?}");
            let (got, xs) = (Enclosure::from(ours(x)), members(x));
            let exact = xs.clone().map(mpfr);
            let spread = enclosed(&got, &exact, what);

            let radius = wide(&xs[2] - &xs[0]);
            if !(is_narrow(x) && radius < 1e-6 && exact.iter().all(Float::is_finite)) {
                continue;
            }
            let moved = mpfr((argument_error(&xs[0]) >> precision) + &xs[0]) - &exact[0];
            let rounding = (exact[0].clone().abs() >> precision) + moved.abs();
            // Where a function is flat, its terms are not: the radius of a cosine is that of its argument.
            let passed_on: Float = spread.max(&(radius * exact[0].clone().abs().min(&wide(1)))) * 8;
            if got.radius > passed_on {
                let ulps = ((got.radius - passed_on) / rounding).to_f64();
                assert!(ulps < 2048.0, "{} is {ulps} ulps wide", what());
                widest = widest.max(ulps);
            }
        }
        report(&format!(
            "{name} on {N} limbs: a radius of at most {widest:.0}·2^-{precision} of the result"
        ));
    }
}

#[test]
fn blocks_are_tight_enclosures() {
    blocks::<2>(4000);
    blocks::<4>(1500);
    blocks::<8>(1000);
}

/// Two limbs keep their precision even where most cancels.
#[test]
fn the_reduction_of_a_double_loses_nothing() {
    for (x, _) in near_multiples_of_half_pi() {
        let (sine, cosine) = Ball::<2>::from_f64(x).sin_cos();
        for (got, exact) in [(Enclosure::from(sine), wide(x).sin()), (cosine.into(), wide(x).cos())]
        {
            assert!(got.holds(&exact) && got.radius < exact.abs() >> 121, "at {x:e}");
        }
    }
}

/// Overflow checks are on, so this also shows that nothing panics.
#[test]
fn extreme_operands_give_true_balls() {
    let mut rng = Rng::with_seed(22);
    let limit = EXPONENT_LIMIT;
    let mut balls = vec![Ball::<2>::ZERO, Ball::ONE, Ball::UNKNOWN, Ball::from_f64(f64::NAN)];
    for exponent in [-limit, 1 - limit, -limit / 2, 0, 21, 1025, limit / 2 + 1, limit] {
        let x = point(&mut rng, exponent);
        balls.extend([x, x.neg(), blurred(&mut rng, x), Ball { radius: x.greatest(), ..x }]);
    }
    let is_unknown = Ball::<2>::is_unknown;
    for &a in &balls {
        let x = Enclosure::from(a).midpoint;
        let unary = [
            (a.sqrt(), x.clone().sqrt()),
            (a.log(), x.clone().ln()),
            (a.log1p(), x.clone().ln_1p()),
            (a.atan(), x.clone().atan()),
            (a.exp(), x.clone().exp()),
            (a.expm1(), x.clone().exp_m1()),
            (a.sin(), x.clone().min(&wide(1e308)).max(&wide(-1e308)).sin()),
            (a.scaled(limit), x.clone() << limit),
            (a.scaled(-limit), x.clone() >> limit),
            (a.scaled(i32::MIN), wide(f64::NAN)),
        ];
        let binary = balls.iter().flat_map(|&b| {
            let y = Enclosure::from(b).midpoint;
            assert!(!is_unknown(b) || [a.add(b), a.mul(b), a.div(b)].into_iter().all(is_unknown));
            [(a.add(b), x.clone() + &y), (a.mul(b), x.clone() * &y), (a.div(b), x.clone() / &y)]
        });
        for (i, (got, exact)) in unary.into_iter().chain(binary).enumerate() {
            assert!(Enclosure::from(got).holds(&exact), "result {i} on {a:x?}");
            assert!(is_unknown(got) || !is_unknown(a), "result {i} on {a:x?}");
        }
    }
    // Radii leave the range too.
    for start in [
        Ball::<2>::dyadic(1, 0).div(Ball::dyadic(3, 0)),
        Ball::dyadic(10, 0).div(Ball::dyadic(3, 0)),
    ] {
        let end = (0..100).fold(start, |x, _| x.mul(x));
        assert!(
            end.limbs.is_zero() && end.radius.count != 0 && is_unknown(end) == (start.exponent > 0)
        );
    }
}
