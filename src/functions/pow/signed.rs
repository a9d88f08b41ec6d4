//! xʸ for an x of either sign.

use core::marker::PhantomData;

use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Binary64, Lanes, Two};
use crate::engine::Kernel;
use crate::rounding::{Estimate, RoundingTest, WithSign};

/// Below this magnitude, a rounder tells whether y is whole, and whether it is even.
pub const WHOLE_LIMIT: f64 = power_of_two(50);
/// Adding this rounds such a y to an even number.
const EVEN_ROUNDER: f64 = 1.5 * power_of_two(53);

/// The kernel `K` on |x|. A negative x needs a whole y, and gives its sign to an odd power.
pub struct Signed<K>(PhantomData<K>);

impl<K: Kernel<Arity = Two, Test: RoundingTest<Lane = f64>>> Kernel for Signed<K> {
    type Arity = Two;
    type Test = K::Test;

    #[inline(always)]
    fn serves<L: Lanes<Format = f64>>((x, y): (L, L)) -> L::Mask {
        let needed = L::choose(L::none_set(x.to_bits(), L::LAYOUT.sign()), L::constant(0.0), y);
        let is_real = L::both(needed.is_whole(), needed.is_smaller(WHOLE_LIMIT));
        L::both(K::serves((x.magnitude(), y)), is_real)
    }

    #[inline(always)]
    fn estimate<A: Binary64>((x, y): (A, A)) -> impl Estimate<A> {
        // For a whole y, `odd` is 0 or ±1. The sum turns −0 into +0.
        let even = (y + A::constant(EVEN_ROUNDER)) - A::constant(EVEN_ROUNDER);
        let odd = (y - even.named("even")).named("odd");
        let sign = (odd * odd).mul_add(x, A::constant(0.0)).named("sign");
        WithSign { estimate: K::estimate((x.times_sign_in_unit(x), y)), sign }
    }
}
