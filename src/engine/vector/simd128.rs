//! 128 bits, in WebAssembly. It has no fused multiply-add that gives the same bits everywhere.

use core::arch::wasm32::*;

use super::register::{Vector, arithmetic, bits, carries, doubling, intrinsics, lanes_of, vector};
use super::rows::{Pieces, row};
use crate::arithmetic::{Bits, Lanes};

/// A register of doubles.
#[derive(Clone, Copy)]
pub struct Doubles(v128);

/// Their encodings. Also a mask, with all bits of a lane alike.
#[derive(Clone, Copy)]
pub struct LongWords(v128);

arithmetic!(Doubles: f64x2_splat, f64x2_add, f64x2_sub, f64x2_mul, f64x2_div);
bits!(LongWords: u64x2_splat, u64x2_add, u64x2_sub, v128_and, v128_xor,
    |bits, count| u64x2_shl(bits, u32x4_extract_lane::<0>(count)),
    |bits, count| u64x2_shr(bits, u32x4_extract_lane::<0>(count)));
vector!(Doubles: [f64; 2], needs [], |mask| u64x2_bitmask(mask.0).into());
carries!(Doubles as f64: |source: *const f64| v128_load(source.cast()), |destination: *mut f64, value| v128_store(destination.cast(), value));

impl Lanes for Doubles {
    lanes_of!(f64, LongWords, LongWords: f64x2_pmin, f64x2_pmax, f64x2_sqrt);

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
        fn high_half_times(self, factor: u32) -> LongWords =
            LongWords(u64x2_extmul_low_u32x4(u32x4_shuffle::<1, 3, 1, 3>(self.0, self.0), u32x4_splat(factor)));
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

/// A register of `f32`s. Its kernels compute in doubles.
#[derive(Clone, Copy)]
pub struct Singles(v128);

/// Their encodings. Also a mask, with all bits of a lane alike.
#[derive(Clone, Copy)]
pub struct Words(v128);

arithmetic!(Singles: f32x4_splat, f32x4_add, f32x4_sub, f32x4_mul, f32x4_div);
bits!(Words: u32x4_splat, u32x4_add, u32x4_sub, v128_and, v128_xor,
    |bits, count| u32x4_shl(bits, u32x4_extract_lane::<0>(count)),
    |bits, count| u32x4_shr(bits, u32x4_extract_lane::<0>(count)));
vector!(Singles: [f32; 4], needs [], |mask| u32x4_bitmask(mask.0).into());
carries!(Singles as f32: |source: *const f32| v128_load(source.cast()), |destination: *mut f32, value| v128_store(destination.cast(), value));
doubling!(
    |x| (f64x2_promote_low_f32x4(x), f64x2_promote_low_f32x4(u64x2_shuffle::<1, 1>(x, x))),
    |low, high| u64x2_shuffle::<0, 2>(f32x4_demote_f64x2_zero(low), f32x4_demote_f64x2_zero(high)),
    Words(u32x4_shuffle::<0, 2, 4, 6>(low.0, high.0))
);

impl Lanes for Singles {
    lanes_of!(f32, Words, Words: f32x4_pmin, f32x4_pmax, f32x4_sqrt);

    intrinsics! {
        fn none_set(bits: Words, mask: u64) -> Words = Words(u32x4_eq(bits.and(Words::splat(mask)).0, u32x4_splat(0)));
        fn below(bits: Words, limit: u64) -> Words = Words(u32x4_lt(bits.0, Words::splat(limit).0));
        fn equal(self, other: Self) -> Words = Words(f32x4_eq(self.0, other.0));
        fn both(a: Words, b: Words) -> Words = a.and(b);
        fn choose(mask: Words, chosen: Self, other: Self) -> Self = Self(v128_bitselect(chosen.0, other.0, mask.0));
    }
}

impl Pieces for Singles {
    #[inline(always)]
    unsafe fn from_pieces(address: impl Fn(usize) -> *const f32) -> Self {
        // SAFETY: the caller vouches for the address.
        Self(unsafe { v128_load(address(0).cast()) })
    }

    intrinsics! {
        fn interleave(self, other: Self) -> [Self; 2] =
            [Self(u32x4_shuffle::<0, 4, 1, 5>(self.0, other.0)), Self(u32x4_shuffle::<2, 6, 3, 7>(self.0, other.0))];
        fn least(a: Words, b: Words) -> Words = Words(u32x4_min(a.0, b.0));
    }
}
