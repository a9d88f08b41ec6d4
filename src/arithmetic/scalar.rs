//! One number, with or without a fused multiply-add.

use core::ops::{Add, Div, Mul, Neg, Sub};

use super::unrolled::unrolled;
use super::{Arithmetic, Bits, Format, Lanes, Reduction, Table, instructions, lanes};

/// A lane by itself. `Scalar<true>` may compute only on a processor with FMA, which dispatch sees to.
#[derive(Clone, Copy, Debug)]
pub struct Scalar<const FUSED: bool, T = f64, const SPARING: bool = false>(pub T);

/// `x` as a lane, to be compared by its encoding.
#[inline(always)]
pub fn lane<T: Format>(x: T) -> Scalar<false, T> {
    Scalar(x)
}

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl<const FUSED: bool, T: Format, const SPARING: bool> $operator for Scalar<FUSED, T, SPARING> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )*};
}
operators!(Add add, Sub sub, Mul mul, Div div);

impl<const FUSED: bool, T: Format, const SPARING: bool> Neg for Scalar<FUSED, T, SPARING> {
    type Output = Self;

    #[inline(always)]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl<const FUSED: bool, T: Format, const SPARING: bool> Arithmetic for Scalar<FUSED, T, SPARING> {
    const FUSED: bool = FUSED;
    const SPARING: bool = SPARING;
    const PRECISION: u32 = T::LAYOUT.fraction_bits + 1;

    #[inline(always)]
    fn constant(value: f64) -> Self {
        Self(T::from_f64(value))
    }

    #[inline(always)]
    fn mul_add(self, factor: Self, addend: Self) -> Self {
        if FUSED {
            // SAFETY: this type computes only where the processor has FMA.
            Self(unsafe { self.0.fused_mul_add(factor.0, addend.0) })
        } else {
            self * factor + addend
        }
    }
}

impl<const FUSED: bool, T: Format, const SPARING: bool> Lanes for Scalar<FUSED, T, SPARING> {
    type Format = T;
    type Bits = T::Word;
    type Mask = bool;

    #[inline(always)]
    fn to_bits(self) -> T::Word {
        T::Word::splat(self.0.to_word())
    }

    #[inline(always)]
    fn from_bits(bits: T::Word) -> Self {
        Self(T::from_word(bits.into()))
    }

    #[inline(always)]
    fn row<const N: usize, const K: usize>(table: Table<T, N, K>, index: T::Word) -> [Self; K] {
        let mut lanes = [Self::constant(0.0); K];
        let index = index.into() as usize % N;
        if const { Table::<T, N, K>::IS_LONG } {
            unrolled!(k in K => lanes[k] = Self(table.rows[index * K + k]); row);
        } else {
            unrolled!(k in K => lanes[k] = Self(table.columns[k][index]); row);
        }
        lanes
    }

    #[inline(always)]
    fn each_lane<const K: usize>(self, f: impl Fn(T) -> [T; K]) -> [Self; K] {
        let (numbers, mut lanes) = (f(self.0), [self; K]);
        unrolled!(k in K => lanes[k] = Self(numbers[k]));
        lanes
    }

    #[inline(always)]
    fn none_set(bits: T::Word, mask: u64) -> bool {
        bits.into() & mask == 0
    }

    #[inline(always)]
    fn any_set(bits: T::Word, mask: u64) -> bool {
        bits.into() & mask != 0
    }

    #[inline(always)]
    fn below(bits: T::Word, limit: u64) -> bool {
        bits.into() < limit
    }

    #[inline(always)]
    fn equal(self, other: Self) -> bool {
        if SPARING {
            return self.0 == other.0;
        }
        // One branch on x86, where `==` takes a second for NaN.
        let differ = (self.0 < other.0) | (other.0 < self.0);
        !differ
    }

    #[inline(always)]
    fn both(a: bool, b: bool) -> bool {
        a & b
    }

    #[inline(always)]
    fn choose(mask: bool, chosen: Self, other: Self) -> Self {
        Self::from_bits(core::hint::select_unpredictable(mask, chosen.to_bits(), other.to_bits()))
    }

    #[cfg(all(hardware_f64, target_arch = "x86_64", target_feature = "bmi2"))]
    #[inline(always)]
    fn low_bits(bits: T::Word, count: u32) -> T::Word {
        T::Word::splat(instructions::low_bits(bits.into(), count))
    }

    /// In the form that compiles to a minimum and a maximum.
    #[inline(always)]
    fn in_order(self, other: Self) -> [Self; 2] {
        [if self.0 < other.0 { self } else { other }, if self.0 > other.0 { self } else { other }]
    }

    #[inline(always)]
    fn extremes(self) -> [Self; 3] {
        match T::pick(instructions::extremes(self.0.to_f64()), None) {
            Some([a, b, c]) => [Self(a.convert()), Self(b.convert()), Self(c.convert())],
            None => lanes::extremes(self),
        }
    }

    #[inline(always)]
    fn flipped(self, sign: Self) -> Self {
        match T::pick(instructions::flipped(self.0.to_f64(), sign.0.to_f64()), None) {
            Some(flipped) => Self(flipped.convert()),
            None => self.times_sign(sign),
        }
    }

    /// One short comparison, of the leading 32 bits without the sign.
    #[inline(always)]
    fn has_magnitude_in(self, least: f64, limit: f64) -> bool {
        #[inline(always)]
        fn leading<T: Format>(x: T) -> u32 {
            ((x.to_word() >> (T::LAYOUT.width - u32::BITS)) as u32) << 1
        }
        let (least, limit) = (leading(T::from_f64(least)), leading(T::from_f64(limit)));
        leading(self.0).wrapping_sub(least) < limit - least
    }

    #[inline(always)]
    fn exponent(self) -> Self {
        let field = self.0.to_word() >> T::LAYOUT.fraction_bits;
        Self(T::from_i32(field as i32 - T::LAYOUT.bias()))
    }
}
