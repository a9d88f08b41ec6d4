//! 128 bits, in WebAssembly. It has no fused multiply-add that gives the same bits everywhere.

use core::arch::wasm32::*;

use super::register::{Vector, arithmetic, bits, carries, intrinsics, lanes_of, vector};
use super::rows::{Pieces, row};
use crate::arithmetic::{Bits, Lanes};

/// A register of doubles.
#[derive(Clone, Copy)]
pub struct Doubles(v128);

/// Their encodings. Also a mask, with all bits of a lane alike.
#[derive(Clone, Copy)]
pub struct LongWords(v128);

arithmetic!(Doubles: f64x2_splat, f64x2_add, f64x2_sub, f64x2_mul, f64x2_div);
bits!(LongWords: u64x2_splat, u64x2_add, u64x2_sub, v128_and,
    |bits, count| u64x2_shl(bits, u32x4_extract_lane::<0>(count)),
    |bits, count| u64x2_shr(bits, u32x4_extract_lane::<0>(count)));
vector!(Doubles: [f64; 2], needs [], |mask| u64x2_bitmask(mask.0).into());
carries!(Doubles as f64: |source: *const f64| v128_load(source.cast()), |destination: *mut f64, value| v128_store(destination.cast(), value));
carries!(Doubles as f32:
    |source: *const f32| f64x2_promote_low_f32x4(v128_load64_zero(source.cast())),
    |destination: *mut f32, value| v128_store64_lane::<0>(f32x4_demote_f64x2_zero(value), destination.cast()));

impl Lanes for Doubles {
    lanes_of!(f64, LongWords, LongWords: f64x2_pmin, f64x2_pmax);

    intrinsics! {
        fn none_set(bits: LongWords, mask: u64) -> LongWords = LongWords(u64x2_eq(bits.and(LongWords::splat(mask)).0, u64x2_splat(0)));
        // The comparison is signed, so both sides move by half the range.
        fn below(bits: LongWords, limit: u64) -> LongWords = {
            let sign = Self::LAYOUT.sign();
            LongWords(i64x2_lt(bits.plus(LongWords::splat(sign)).0, u64x2_splat(limit ^ sign)))
        };
        fn equal(self, other: Self) -> LongWords = LongWords(f64x2_eq(self.0, other.0));
        // Engines compare doubles more quickly than they do long words.
        fn is_smaller(self, limit: f64) -> LongWords = LongWords(f64x2_lt(f64x2_abs(self.0), f64x2_splat(limit)));
        fn has_magnitude_in(self, least: f64, limit: f64) -> LongWords =
            self.is_smaller(limit).and(LongWords(f64x2_ge(f64x2_abs(self.0), f64x2_splat(least))));
        fn both(a: LongWords, b: LongWords) -> LongWords = a.and(b);
        fn choose(mask: LongWords, chosen: Self, other: Self) -> Self = Self(v128_bitselect(chosen.0, other.0, mask.0));
    }
}

impl Pieces for Doubles {
    #[inline(always)]
    unsafe fn from_pieces(address: impl Fn(usize) -> *const f64) -> Self {
        // SAFETY: the caller vouches for the address.
        Self(unsafe { v128_load(address(0).cast()) })
    }

    intrinsics! {
        fn interleave(self, other: Self) -> [Self; 2] =
            [Self(u64x2_shuffle::<0, 2>(self.0, other.0)), Self(u64x2_shuffle::<1, 3>(self.0, other.0))];
        fn least(a: LongWords, b: LongWords) -> LongWords = LongWords(u32x4_min(a.0, b.0));
    }
}
