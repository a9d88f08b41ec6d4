//! One lane of a vector. It compares whole encodings, where a scalar takes a short cut.

use std::ops::{Add, Div, Mul, Neg, Sub};

use halfulp_internals::internals::arithmetic::{Arithmetic, Bits, Format, Lanes, Table};

/// It is only asked what a kernel serves, which may depend on `FUSED`.
#[derive(Clone, Copy)]
pub struct Lane<const FUSED: bool, T>(pub T);

macro_rules! operators {
    ($($operator:ident $method:ident $($other:ident)?),*) => {$(
        impl<const FUSED: bool, T: Format> $operator for Lane<FUSED, T> {
            type Output = Self;

            fn $method(self $(, $other: Self)?) -> Self {
                Self(self.0.$method($($other.0)?))
            }
        }
    )*};
}
operators!(Add add other, Sub sub other, Mul mul other, Div div other, Neg neg);

impl<const FUSED: bool, T: Format> Arithmetic for Lane<FUSED, T> {
    const FUSED: bool = FUSED;
    const PRECISION: u32 = T::LAYOUT.fraction_bits + 1;

    fn constant(value: f64) -> Self {
        Self(T::from_f64(value))
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        self * factor + addend
    }
}

impl<const FUSED: bool, T: Format> Lanes for Lane<FUSED, T> {
    type Format = T;
    type Bits = T::Word;
    type Mask = bool;

    fn to_bits(self) -> T::Word {
        T::Word::splat(self.0.to_word())
    }

    fn from_bits(bits: T::Word) -> Self {
        Self(T::from_word(bits.into()))
    }

    fn row<const N: usize, const K: usize>(table: Table<T, N, K>, index: T::Word) -> [Self; K] {
        std::array::from_fn(|k| Self(table.rows[index.into() as usize % N * K + k]))
    }

    fn each_lane<const K: usize>(self, f: impl Fn(T) -> [T; K]) -> [Self; K] {
        f(self.0).map(Self)
    }

    fn in_order(self, other: Self) -> [Self; 2] {
        if self.0 < other.0 { [self, other] } else { [other, self] }
    }

    fn none_set(bits: T::Word, mask: u64) -> bool {
        bits.into() & mask == 0
    }

    fn below(bits: T::Word, limit: u64) -> bool {
        bits.into() < limit
    }

    fn equal(self, other: Self) -> bool {
        self.0 == other.0
    }

    fn both(a: bool, b: bool) -> bool {
        a && b
    }

    fn choose(mask: bool, chosen: Self, other: Self) -> Self {
        if mask { chosen } else { other }
    }
}
