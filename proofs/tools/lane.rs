//! One lane of a vector. It compares whole encodings, where a scalar takes a short cut.

use std::ops::{Add, Div, Mul, Neg, Sub};

use halfulp_internals::internals::arithmetic::{Arithmetic, Lanes, Table};

#[derive(Clone, Copy)]
pub struct Lane(pub f64);

macro_rules! operators {
    ($($operator:ident $method:ident $($other:ident)?),*) => {$(
        impl $operator for Lane {
            type Output = Self;

            fn $method(self $(, $other: Self)?) -> Self {
                Self(self.0.$method($($other.0)?))
            }
        }
    )*};
}
operators!(Add add other, Sub sub other, Mul mul other, Div div other, Neg neg);

impl Arithmetic for Lane {
    const FUSED: bool = true;

    fn constant(value: f64) -> Self {
        Self(value)
    }

    fn mul_add(self, factor: Self, addend: Self) -> Self {
        Self(self.0.mul_add(factor.0, addend.0))
    }
}

impl Lanes for Lane {
    type Format = f64;
    type Bits = u64;
    type Mask = bool;

    fn to_bits(self) -> u64 {
        self.0.to_bits()
    }

    fn from_bits(bits: u64) -> Self {
        Self(f64::from_bits(bits))
    }

    fn row<const N: usize, const K: usize>(table: Table<f64, N, K>, index: u64) -> [Self; K] {
        std::array::from_fn(|k| Self(table.rows[index as usize % N * K + k]))
    }

    fn each_lane<const K: usize>(self, f: impl Fn(f64) -> [f64; K]) -> [Self; K] {
        f(self.0).map(Self)
    }

    fn none_set(bits: u64, mask: u64) -> bool {
        bits & mask == 0
    }

    fn below(bits: u64, limit: u64) -> bool {
        bits < limit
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
