//! Four lanes, with AVX2 and FMA.

use core::arch::x86_64::*;

use super::register::{
    Carries, Vector, arithmetic, carries_singles, each_lane, intrinsics, vector,
};
use crate::arithmetic::binary64::SIGN;
use crate::arithmetic::{Bits, Lanes};

/// A register of doubles.
#[derive(Clone, Copy)]
pub struct Doubles(__m256d);

/// Their encodings. Also a mask, with all bits of a lane alike.
#[derive(Clone, Copy)]
pub struct Words(__m256i);

arithmetic!(Doubles: _mm256_set1_pd, _mm256_add_pd, _mm256_sub_pd, _mm256_mul_pd, _mm256_div_pd, _mm256_fmadd_pd);

impl Bits for Words {
    intrinsics! {
        fn splat(value: u64) -> Self = Self(_mm256_set1_epi64x(value as i64));
        fn plus(self, other: Self) -> Self = Self(_mm256_add_epi64(self.0, other.0));
        fn minus(self, other: Self) -> Self = Self(_mm256_sub_epi64(self.0, other.0));
        fn and(self, other: Self) -> Self = Self(_mm256_and_si256(self.0, other.0));
        fn left(self, count: u32) -> Self = Self(_mm256_sllv_epi64(self.0, Self::splat(count.into()).0));
        fn right(self, count: u32) -> Self = Self(_mm256_srlv_epi64(self.0, Self::splat(count.into()).0));
    }
}

impl Words {
    intrinsics! {
        fn first(count: usize) -> Self = Self(_mm256_cmpgt_epi64(Self::splat(count as u64).0, _mm256_set_epi64x(3, 2, 1, 0)));
    }
}

impl Lanes for Doubles {
    type Format = f64;
    type Bits = Words;
    type Mask = Words;

    each_lane!(f64);

    intrinsics! {
        fn to_bits(self) -> Words = Words(_mm256_castpd_si256(self.0));
        fn from_bits(bits: Words) -> Self = Self(_mm256_castsi256_pd(bits.0));
        fn none_set(bits: Words, mask: u64) -> Words =
            Words(_mm256_cmpeq_epi64(bits.and(Words::splat(mask)).0, _mm256_setzero_si256()));
        // The comparison is signed, so both sides move by half the range.
        fn below(bits: Words, limit: u64) -> Words =
            Words(_mm256_cmpgt_epi64(Words::splat(limit ^ SIGN).0, bits.plus(Words::splat(SIGN)).0));
        fn equal(self, other: Self) -> Words = Self(_mm256_cmp_pd::<_CMP_EQ_OQ>(self.0, other.0)).to_bits();
        fn both(a: Words, b: Words) -> Words = Words(_mm256_and_si256(a.0, b.0));
        fn choose(mask: Words, chosen: Self, other: Self) -> Self =
            Self(_mm256_blendv_pd(other.0, chosen.0, Self::from_bits(mask).0));
    }

    /// Plain loads: on many processors the gather instruction is far slower.
    #[inline(always)]
    fn gather<const N: usize>(column: &[f64; N], index: Words) -> Self {
        let last = Words::splat(N as u64 - 1);
        // SAFETY: the processor has the instructions, and each row is at most the last.
        unsafe {
            let rows = if N.is_power_of_two() {
                index.and(last).0
            } else {
                _mm256_min_epu32(index.0, last.0)
            };
            let rows: [usize; 4] = core::mem::transmute(rows);
            let [a, b, c, d] = rows.map(|row| *column.get_unchecked(row));
            Self(_mm256_set_pd(d, c, b, a))
        }
    }
}

impl Carries<f64> for Doubles {
    #[inline(always)]
    unsafe fn load(source: *const f64, count: usize) -> Self {
        // SAFETY: the mask keeps to the doubles that the caller vouches for.
        Self(unsafe {
            if count == 4 {
                _mm256_loadu_pd(source)
            } else {
                _mm256_maskload_pd(source, Words::first(count).0)
            }
        })
    }

    #[inline(always)]
    unsafe fn store(self, destination: *mut f64, count: usize) {
        // SAFETY: the mask keeps to the doubles that the caller vouches for.
        unsafe {
            if count == 4 {
                _mm256_storeu_pd(destination, self.0);
            } else {
                _mm256_maskstore_pd(destination, Words::first(count).0, self.0);
            }
        }
    }
}

vector!(Doubles: [f64; 4], needs ["avx2", "fma"], |mask| _mm256_movemask_pd(Self::from_bits(mask).0) as u32);
carries_singles!(Doubles: |singles| _mm256_cvtps_pd(_mm_loadu_ps(singles.as_ptr())), |doubles| _mm256_cvtpd_ps(doubles));
