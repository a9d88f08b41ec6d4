//! The scalar instructions that stable `core` offers only on the first lane of a vector, or not at all.

#[cfg(all(hardware_f64, any(target_arch = "aarch64", target_arch = "arm64ec")))]
use core::arch::aarch64::*;
#[cfg(all(hardware_f64, target_arch = "x86"))]
use core::arch::x86::*;
#[cfg(all(hardware_f64, target_arch = "x86_64"))]
use core::arch::x86_64::*;

/// A format with a fused multiply-add, on some processors.
pub trait FusedMulAdd {
    /// self·`factor` + `addend`, rounded once.
    ///
    /// # Safety
    ///
    /// The processor must have the instruction, and the target be x86 or AArch64, or for an `f32` have a `single_unit`.
    unsafe fn fused_mul_add(self, factor: Self, addend: Self) -> Self;
}

macro_rules! fused_mul_add {
    ($($float:ident: x86 $set:ident $fmadd:ident $first:ident, aarch64 $dup:ident $fma:ident $lane:ident, $elsewhere:ident;)*) => {$(
        impl FusedMulAdd for $float {
            #[cfg(all(hardware_f64, any(target_arch = "x86", target_arch = "x86_64")))]
            #[inline(always)]
            unsafe fn fused_mul_add(self, factor: Self, addend: Self) -> Self {
                // SAFETY: the caller vouches for the instruction.
                unsafe { $first($fmadd($set(self), $set(factor), $set(addend))) }
            }

            #[cfg(all(hardware_f64, any(target_arch = "aarch64", target_arch = "arm64ec")))]
            #[inline(always)]
            unsafe fn fused_mul_add(self, factor: Self, addend: Self) -> Self {
                // SAFETY: the target has NEON.
                unsafe { $lane::<0>($fma($dup(addend), $dup(self), $dup(factor))) }
            }

            #[cfg(not(all(hardware_f64, any(target_arch = "x86", target_arch = "x86_64", target_arch = "aarch64", target_arch = "arm64ec"))))]
            #[inline(always)]
            unsafe fn fused_mul_add(self, factor: Self, addend: Self) -> Self {
                $elsewhere(self, factor, addend)
            }
        }
    )*};
}

fused_mul_add! {
    f64: x86 _mm_set_sd _mm_fmadd_sd _mm_cvtsd_f64, aarch64 vdup_n_f64 vfma_f64 vget_lane_f64, absent;
    f32: x86 _mm_set_ss _mm_fmadd_ss _mm_cvtss_f32, aarch64 vdup_n_f32 vfma_f32 vget_lane_f32, on_single_unit;
}

#[allow(dead_code, reason = "x86 and AArch64 have the instruction in both formats")]
fn absent<T>(_: T, _: T, _: T) -> T {
    unreachable!("dispatch chooses no such arithmetic on this target")
}

#[cfg(not(single_unit))]
#[allow(unused_imports, reason = "likewise")]
use absent as on_single_unit;

/// a·b + c, rounded once. On ARM, `asm!` takes an operand in the unit only if that has doubles too.
#[cfg(single_unit)]
#[inline(always)]
fn on_single_unit(a: f32, b: f32, c: f32) -> f32 {
    let sum: f32;
    // SAFETY: the target has the instruction. It touches only these registers, and the flags of exceptions.
    unsafe {
        #[cfg(target_arch = "arm")]
        core::arch::asm!(
            "vmov s14, s15, {a}, {b}",
            "vmov s13, {c}",
            "vfma.f32 s13, s14, s15",
            "vmov {sum}, s13",
            a = in(reg) a, b = in(reg) b, c = in(reg) c, sum = lateout(reg) sum,
            out("s13") _, out("s14") _, out("s15") _,
            options(pure, nomem, nostack)
        );
        #[cfg(not(target_arch = "arm"))]
        core::arch::asm!(
            "fmadd.s {}, {}, {}, {}",
            lateout(freg) sum, in(freg) a, in(freg) b, in(freg) c,
            options(pure, nomem, nostack)
        );
    }
    sum
}

/// √x to nearest, on the targets whose instruction for it `core` offers.
#[inline(always)]
pub fn square_root(x: f64) -> Option<f64> {
    #[cfg(all(hardware_f64, any(target_arch = "x86", target_arch = "x86_64")))]
    // SAFETY: the target has SSE2.
    return Some(unsafe { _mm_cvtsd_f64(_mm_sqrt_sd(_mm_set_sd(x), _mm_set_sd(x))) });
    #[cfg(all(hardware_f64, any(target_arch = "aarch64", target_arch = "arm64ec")))]
    // SAFETY: the target has NEON.
    return Some(unsafe { vget_lane_f64::<0>(vsqrt_f64(vdup_n_f64(x))) });
    #[cfg(not(all(
        hardware_f64,
        any(
            target_arch = "x86",
            target_arch = "x86_64",
            target_arch = "aarch64",
            target_arch = "arm64ec"
        )
    )))]
    {
        let _ = x;
        None
    }
}

/// A format with a square root, wherever it has a fused multiply-add.
pub trait SquareRoot {
    /// √self to nearest.
    fn square_root(self) -> Self;
}

impl SquareRoot for f64 {
    #[inline(always)]
    fn square_root(self) -> f64 {
        square_root(self).expect("a target that fuses doubles has the instruction")
    }
}

impl SquareRoot for f32 {
    /// A double has so many more bits that the second rounding does no harm (Figueroa, 1995).
    #[cfg(not(single_unit))]
    #[inline(always)]
    fn square_root(self) -> f32 {
        f64::from(self).square_root() as f32
    }

    #[cfg(single_unit)]
    #[inline(always)]
    fn square_root(self) -> f32 {
        let root: f32;
        // SAFETY: as in `on_single_unit`.
        unsafe {
            #[cfg(target_arch = "arm")]
            core::arch::asm!(
                "vmov s15, {x}",
                "vsqrt.f32 s15, s15",
                "vmov {root}, s15",
                x = in(reg) self, root = lateout(reg) root, out("s15") _,
                options(pure, nomem, nostack)
            );
            #[cfg(not(target_arch = "arm"))]
            core::arch::asm!(
                "fsqrt.s {}, {}",
                lateout(freg) root, in(freg) self,
                options(pure, nomem, nostack)
            );
        }
        root
    }
}

/// [`Lanes::extremes`](super::Lanes::extremes) within the vector unit. On x86-64, a round trip
/// through the integer registers would make the call a fifth slower.
#[inline(always)]
pub fn extremes(x: f64) -> Option<[f64; 3]> {
    #[cfg(all(hardware_f64, target_arch = "x86_64"))]
    // SAFETY: the target has SSE2, and the mask is read from a constant.
    unsafe {
        // LLVM would bring a mask that it can see through the integer registers too.
        let mask = core::ptr::read_volatile(const { &f64::from_bits(super::binary64::SPARE_BITS) });
        let (x, mask) = (_mm_set1_pd(x), _mm_set_sd(mask));
        let (inner, outer) = (_mm_andnot_pd(mask, x), _mm_or_pd(mask, x));
        let (least, greatest) = (_mm_min_sd(inner, outer), _mm_max_sd(inner, outer));
        Some([_mm_cvtsd_f64(least), _mm_cvtsd_f64(greatest), _mm_cvtsd_f64(inner)])
    }
    #[cfg(not(all(hardware_f64, target_arch = "x86_64")))]
    {
        let _ = x;
        None
    }
}

/// [`Lanes::flipped`](super::Lanes::flipped), likewise. That saves a short kernel a fourteenth of its time.
#[inline(always)]
pub fn flipped(x: f64, sign: f64) -> Option<f64> {
    #[cfg(all(hardware_f64, target_arch = "x86_64"))]
    // SAFETY: the target has SSE2, and the mask is read from a constant.
    unsafe {
        // As in `extremes`, LLVM must not see the mask.
        let mask = _mm_set_sd(core::ptr::read_volatile(const { &-0.0 }));
        Some(_mm_cvtsd_f64(_mm_xor_pd(_mm_set1_pd(x), _mm_and_pd(_mm_set1_pd(sign), mask))))
    }
    #[cfg(not(all(hardware_f64, target_arch = "x86_64")))]
    {
        let _ = (x, sign);
        None
    }
}

/// [`Lanes::low_bits`](super::Lanes::low_bits), with the count in a whole register.
///
/// For a mask beyond 32 bits, LLVM takes the same instruction, but writes the count to one byte of a register. That
/// waits for the register's old value, and in a loop this may be the result of the call before.
#[cfg(all(hardware_f64, target_arch = "x86_64", target_feature = "bmi2"))]
#[inline(always)]
pub fn low_bits(word: u64, count: u32) -> u64 {
    if count <= u32::BITS {
        return word % (1 << count);
    }
    let low: u64;
    // SAFETY: the target has the instruction, which clears the bits from `count` up.
    unsafe {
        core::arch::asm!(
            "bzhi {}, {}, {:r}",
            lateout(reg) low, in(reg) word, in(reg) count,
            options(pure, nomem, nostack)
        );
        core::hint::assert_unchecked(low < 1 << count);
    }
    low
}
