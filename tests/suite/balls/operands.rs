//! Balls that are hard on carries, alignment and normalisation.

use fastrand::Rng;
use halfulp_internals::internals::arithmetic::ball::{Ball, Magnitude};
use halfulp_internals::internals::arithmetic::limbs::Limbs;
use rug::Float;
use rug::integer::Order;

/// Often a run of ones or of zeros.
fn limb(rng: &mut Rng) -> u64 {
    let runs =
        [0, u64::MAX, u64::MAX << rng.u32(..64), u64::MAX >> rng.u32(..64), 1 << rng.u32(..64)];
    if rng.u8(..3) == 0 { rng.u64(..) } else { runs[rng.usize(..runs.len())] }
}

/// A point of either sign, with this exponent.
pub fn point<const N: usize>(rng: &mut Rng, exponent: i32) -> Ball<N> {
    let mut limbs = Limbs([(); N].map(|()| limb(rng)));
    limbs.0[N - 1] |= 1 << 63;
    Ball { negative: rng.bool(), limbs, exponent, ..Ball::ZERO }
}

/// `x` with a few units of one of its limbs added or taken away.
pub fn nudged<const N: usize>(rng: &mut Rng, x: Ball<N>) -> Ball<N> {
    let mut change = Limbs::ZERO;
    change.0[rng.usize(..N)] = rng.u64(..3) << (rng.u32(..62) * rng.u32(..2));
    let limbs = if rng.bool() { x.limbs.plus(change) } else { x.limbs.minus(change) };
    if limbs.has_top_bit() { Ball { limbs, ..x } } else { x }
}

/// The point nearest to `value`, which is not zero.
pub fn nearest<const N: usize>(value: &Float) -> Ball<N> {
    let precision = Ball::<N>::PRECISION;
    let (count, unit) = Float::with_val(precision as u32, value).to_integer_exp().unwrap();
    let mut limbs = Limbs::ZERO;
    count.write_digits(&mut limbs.0, Order::Lsf);
    Ball { negative: count < 0, limbs, exponent: unit + precision, ..Ball::ZERO }
}

/// `x` with a radius: none, a few ulps, or anything up to more than `x` itself.
pub fn blurred<const N: usize>(rng: &mut Rng, x: Ball<N>) -> Ball<N> {
    let precision = Ball::<N>::PRECISION;
    let bits = match rng.u8(..8) {
        0..3 => return x,
        3..5 => precision - rng.i32(-3..8),
        5 => rng.i32(-2..3),
        _ => rng.i32(0..precision + 70),
    };
    let ball =
        Ball { radius: Magnitude::at_least(limb(rng) | 1 << 63, x.exponent - bits - 64), ..x };
    if rng.u8(..40) == 0 { Ball { radius: ball.radius, ..Ball::ZERO } } else { ball }
}
