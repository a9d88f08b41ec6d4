//! ln x from a table that two registers of AVX-512 hold. It needs a fused multiply-add.

use core::marker::PhantomData;

use super::quick::in_base;
use super::tables::{
    LOG_OF_TWO, NARROW_LN2, NARROW_POLYNOMIAL, SIXTEEN_RECIPROCALS, SMALL_TABLE_POLYNOMIAL,
    THIRTY_TWO_RECIPROCALS,
};
use crate::arithmetic::binary64::power_of_two;
use crate::arithmetic::{Arithmetic, Decomposed, Format, Lanes, One, Reduction, constants, horner};
use crate::engine::Kernel;
use crate::functions::base::{Base, InBase};
use crate::rounding::estimate::{MulAdd, Sum};
use crate::rounding::{Estimate, Ziv};

/// A format of lanes, with its constants.
pub trait Tabulated: Format {
    /// The relative error bound of [`Reduced::log`].
    const ERROR: f64;
    /// The arguments that [`reduce`] takes are from the first of these up to the second.
    const RANGE: [f64; 2];
    /// log₂ of the count of rows.
    const INDEX_BITS: u32;
    /// ln 2, split as the table's logarithms are.
    const LN2: [f64; 2];

    /// c, and −ln c in two parts.
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 3];
    /// (ln(1 + r) − r + r²/2)/r³.
    fn polynomial<A: Arithmetic>(r: A) -> A;
}

impl Tabulated for f64 {
    const ERROR: f64 = 3.25 * power_of_two(-64);
    const RANGE: [f64; 2] = [f64::MIN_POSITIVE, power_of_two(1023)];
    const INDEX_BITS: u32 = SIXTEEN_RECIPROCALS.columns[0].len().ilog2();
    const LN2: [f64; 2] = LOG_OF_TWO[Base::E as usize];

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 3] {
        A::lookup(SIXTEEN_RECIPROCALS, index)
    }

    #[inline(always)]
    fn polynomial<A: Arithmetic>(r: A) -> A {
        horner(r, SMALL_TABLE_POLYNOMIAL)
    }
}

impl Tabulated for f32 {
    /// It is worst in the last row, below 1, where the result may be 2^-7. In units of 2^-37: the
    /// table with ln 2 1.1, `tail` 1, `small` 1, the test 3, and the cubic term with p 0.4.
    const ERROR: f64 = 6.5 * power_of_two(-37);
    const RANGE: [f64; 2] = [f32::MIN_POSITIVE as f64, power_of_two(127)];
    const INDEX_BITS: u32 = THIRTY_TWO_RECIPROCALS.columns[0].len().ilog2();
    const LN2: [f64; 2] = NARROW_LN2;

    #[inline(always)]
    fn row<A: Reduction<Format = Self>>(index: A::Index) -> [A; 3] {
        A::lookup(THIRTY_TWO_RECIPROCALS, index)
    }

    #[inline(always)]
    fn polynomial<A: Arithmetic>(r: A) -> A {
        horner(r, NARROW_POLYNOMIAL)
    }
}

/// As in the [quick phase](super::quick::Reduced), but with |r| below 3/4 of a row.
pub struct Reduced<A> {
    /// e.
    pub exponent: A,
    /// c.
    pub c: A,
    /// −ln c, in two parts.
    pub table: [A; 2],
    /// r.
    pub r: A,
}

/// Reduces an x in [`Tabulated::RANGE`].
#[inline(always)]
pub fn reduce<A: Reduction<Format: Tabulated>>(x: A) -> Reduced<A> {
    let Decomposed { exponent, mantissa, index } = x.decompose_cyclic(A::Format::INDEX_BITS);
    let [c, table_hi, table_lo] = A::Format::row::<A>(index);
    let r = mantissa.named("m").mul_add(c.named("c"), A::constant(-1.0)).named("reduced");
    Reduced { exponent, c, table: [table_hi, table_lo], r }
}

impl<A: Reduction<Format: Tabulated>> Reduced<A> {
    /// ln x.
    #[inline(always)]
    pub fn log(self) -> Sum<A> {
        let (e, r, [ln2_hi, ln2_lo]) =
            (self.exponent.named("e"), self.r.named("r"), constants::<A, 2>(A::Format::LN2));
        let whole = e.mul_add(ln2_hi, self.table[0].named("table_hi")).named("whole");
        let tail = e.mul_add(ln2_lo, self.table[1].named("table_lo")).named("tail");

        // −r²/2 is too large to be rounded, so hi + carry holds whole + r − r²/2.
        let half = (r * A::constant(-0.5)).named("half");
        let hi = (whole + half.mul_add(r, r)).named("hi");
        let carry = half.mul_add(r, ((whole - hi).named("drop") + r).named("gap")).named("carry");

        // ln(1 + r) = r − r²/2 + r³·p(r).
        let p = A::Format::polynomial(r).named("p");
        let cube = (r * r * r).named("cube");
        Sum { hi, lo: MulAdd(cube, p, (carry + tail).named("small")), error: A::Format::ERROR }
    }
}

/// log_b x in lanes of the format `T`.
pub struct Logarithm<B, T>(PhantomData<(B, T)>);

impl<B: InBase, T: Tabulated> Kernel for Logarithm<B, T> {
    type Arity = One;
    type Test = Ziv<T>;

    #[inline(always)]
    fn serves<L: Lanes<Format = T>>(x: L) -> L::Mask {
        x.is_between(T::RANGE[0], T::RANGE[1])
    }

    #[inline(always)]
    fn estimate<A: Reduction<Format = T>>(x: A) -> impl Estimate<A> {
        in_base(reduce(x).log(), B::BASE)
    }
}
