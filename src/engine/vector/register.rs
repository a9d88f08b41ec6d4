//! What a back end provides, and the macros in which it says so.

use crate::arithmetic::Doubling;

/// Several numbers in a register. Values exist only within [`if_detected`](Self::if_detected).
pub trait Vector: Doubling {
    /// How many numbers.
    const WIDTH: usize;

    /// Does `work` with the instructions enabled, or returns false if the processor lacks them.
    fn if_detected(work: impl FnOnce()) -> bool;
    /// Bit i is set if lane i is true.
    fn bitmask(mask: Self::Mask) -> u32;
    /// Lane `index`, modulo the width.
    fn lane(self, index: usize) -> Self::Format;
}

/// A vector that moves from and to memory.
pub trait Carries: Vector {
    /// `count` numbers from `source`, for `count` in 1..=WIDTH. Any further lanes are zero.
    ///
    /// # Safety
    ///
    /// Those numbers must be readable.
    unsafe fn load(source: *const Self::Format, count: usize) -> Self;

    /// Writes the first `count` lanes, for `count` in 1..=WIDTH.
    ///
    /// # Safety
    ///
    /// That many numbers must be writable.
    unsafe fn store(self, destination: *mut Self::Format, count: usize);
}

/// The places of the bits that are set in a bitmask.
#[inline(always)]
pub fn ones(mut bits: u64) -> impl Iterator<Item = usize> {
    core::iter::from_fn(
        #[inline(always)]
        move || {
            let place = (bits != 0).then_some(bits.trailing_zeros() as usize)?;
            bits &= bits - 1;
            Some(place)
        },
    )
}

/// Defines methods that are each one expression of intrinsics.
macro_rules! intrinsics {
    ($(fn $name:ident($($parameters:tt)*) -> $result:ty = $body:expr;)*) => {$(
        #[inline(always)]
        fn $name($($parameters)*) -> $result {
            #[allow(unused_unsafe, reason = "some targets always have their instructions")]
            // SAFETY: vectors exist only where `if_detected` has found their instructions.
            unsafe { $body }
        }
    )*};
}

/// Implements [`Arithmetic`](crate::arithmetic::Arithmetic) for a vector, given an intrinsic for each operation.
/// The last is the fused multiply-add, if there is one.
macro_rules! arithmetic {
    ($vector:ident: $splat:ident, $add:ident, $sub:ident, $mul:ident, $div:ident $(, $mul_add:expr)?) => {
        impl core::ops::Add for $vector {
            type Output = Self;
            intrinsics! { fn add(self, other: Self) -> Self = Self($add(self.0, other.0)); }
        }

        impl core::ops::Sub for $vector {
            type Output = Self;
            intrinsics! { fn sub(self, other: Self) -> Self = Self($sub(self.0, other.0)); }
        }

        impl core::ops::Mul for $vector {
            type Output = Self;
            intrinsics! { fn mul(self, other: Self) -> Self = Self($mul(self.0, other.0)); }
        }

        impl core::ops::Div for $vector {
            type Output = Self;
            intrinsics! { fn div(self, other: Self) -> Self = Self($div(self.0, other.0)); }
        }

        impl core::ops::Neg for $vector {
            type Output = Self;
            intrinsics! { fn neg(self) -> Self = Self($sub($splat(-0.0), self.0)); }
        }

        impl $crate::arithmetic::Arithmetic for $vector {
            const FUSED: bool = !<[&str]>::is_empty(&[$(stringify!($mul_add))?]);
            const PRECISION: u32 = Self::LAYOUT.fraction_bits + 1;

            intrinsics! {
                fn constant(value: f64) -> Self = Self($splat(value as _));
                fn mul_add(self, factor: Self, addend: Self) -> Self =
                    arithmetic!(@mul_add self factor addend $add $mul $($mul_add)?);
            }
        }
    };
    (@mul_add $a:ident $b:ident $c:ident $add:ident $mul:ident) => { Self($add($mul($a.0, $b.0), $c.0)) };
    (@mul_add $a:ident $b:ident $c:ident $add:ident $mul:ident $fused:expr) => { Self($fused($a.0, $b.0, $c.0)) };
}

/// Implements [`Bits`](crate::arithmetic::Bits) for a vector, given an expression for each operation.
macro_rules! bits {
    ($vector:ident: $splat:ident, $add:ident, $sub:ident, $and:ident, $xor:ident, $left:expr, $right:expr) => {
        impl $crate::arithmetic::Bits for $vector {
            intrinsics! {
                fn splat(value: u64) -> Self = Self($splat(value as _));
                fn plus(self, other: Self) -> Self = Self($add(self.0, other.0));
                fn minus(self, other: Self) -> Self = Self($sub(self.0, other.0));
                fn and(self, other: Self) -> Self = Self($and(self.0, other.0));
                fn xor(self, other: Self) -> Self = Self($xor(self.0, other.0));
                fn left(self, count: u32) -> Self = Self($left(self.0, Self::splat(count.into()).0));
                fn right(self, count: u32) -> Self = Self($right(self.0, Self::splat(count.into()).0));
            }
        }
    };
}

/// Defines the items of [`Lanes`](crate::arithmetic::Lanes) that all vectors share, given their types, and the intrinsics for a minimum, a
/// maximum and a square root. It calls on `rows::row`.
macro_rules! lanes_of {
    ($float:ident, $bits:ident, $mask:ident: $min:ident, $max:ident, $sqrt:ident) => {
        type Format = $float;
        type Bits = $bits;
        type Mask = $mask;

        intrinsics! {
            fn to_bits(self) -> $bits = core::mem::transmute::<Self, $bits>(self);
            fn from_bits(bits: $bits) -> Self = core::mem::transmute::<$bits, Self>(bits);
            fn root(self) -> Self = Self($sqrt(self.0));
            fn in_order(self, other: Self) -> [Self; 2] = [Self($min(self.0, other.0)), Self($max(self.0, other.0))];
            fn magnitude_within(self, least: u64, greatest: u64) -> Self = {
                let (least, greatest) = (Self::from_bits($bits::splat(least)), Self::from_bits($bits::splat(greatest)));
                Self($max($min(self.magnitude().0, greatest.0), least.0))
            };
        }

        #[inline(always)]
        fn row<const N: usize, const K: usize>(
            table: $crate::arithmetic::Table<$float, N, K>,
            index: $bits,
        ) -> [Self; K] {
            row(table, index)
        }

        #[inline(always)]
        fn each_lane<const K: usize>(self, f: impl Fn($float) -> [$float; K]) -> [Self; K] {
            let rows: [_; Self::WIDTH] = core::array::from_fn(|i| f(self.lane(i)));
            // SAFETY: a vector is an array of its lanes.
            core::array::from_fn(|k| unsafe {
                core::mem::transmute::<[$float; Self::WIDTH], Self>(rows.map(|row| row[k]))
            })
        }
    };
}

/// Implements [`Vector`], given the features that it needs and an expression for its bitmask.
macro_rules! vector {
    ($vector:ident: [$float:ident; $width:literal], needs [$($feature:tt),*], |$mask:ident| $bitmask:expr) => {
        impl $crate::engine::vector::register::Vector for $vector {
            const WIDTH: usize = $width;

            #[inline(always)]
            fn if_detected(work: impl FnOnce()) -> bool {
                vector!(@run work $($feature)*)
            }

            intrinsics! {
                fn bitmask($mask: Self::Mask) -> u32 = $bitmask;
                fn lane(self, index: usize) -> $float =
                    core::mem::transmute::<Self, [$float; $width]>(self)[index % $width];
            }
        }
    };
    (@run $work:ident) => {{
        $work();
        true
    }};
    (@run $work:ident $($feature:tt)+) => {{
        cpufeatures::new!(detected, $($feature),+);

        $(#[target_feature(enable = $feature)])+
        #[inline(never)]
        fn enabled(work: impl FnOnce()) {
            work();
        }
        if !detected::get() {
            return false;
        }
        // SAFETY: the processor has the instructions.
        unsafe { enabled($work) };
        true
    }};
}

/// Implements [`Carries`], given the loads and stores of a whole vector and of its first `count` lanes.
macro_rules! carries {
    (
        $vector:ident as $float:ident: $load:expr, $store:expr,
        |$address:ident, $count:ident, $value:ident| $load_part:expr, $store_part:expr
    ) => {
        impl $crate::engine::vector::register::Carries for $vector {
            #[inline(always)]
            unsafe fn load($address: *const $float, $count: usize) -> Self {
                // SAFETY: only the numbers that the caller vouches for are read.
                Self(unsafe { if $count == Self::WIDTH { $load($address) } else { $load_part } })
            }

            #[inline(always)]
            unsafe fn store(self, $address: *mut $float, $count: usize) {
                let $value = self.0;
                // SAFETY: only the numbers that the caller vouches for are written.
                unsafe { if $count == Self::WIDTH { $store($address, $value) } else { $store_part } }
            }
        }
    };
    // With no masks, a part goes through an array.
    ($vector:ident as $float:ident: $load:expr, $store:expr) => {
        carries!($vector as $float: $load, $store, |address, count, value| {
            let lanes: [$float; Self::WIDTH] = core::array::from_fn(|i| if i < count { *address.add(i) } else { 0.0 });
            $load(lanes.as_ptr())
        }, {
            let mut lanes = [0.0; Self::WIDTH];
            $store(lanes.as_mut_ptr(), value);
            $crate::arithmetic::unrolled!(i in Self::WIDTH => if i < count { *address.add(i) = lanes[i] }; 0 1 2 3)
        });
    };
}

/// Implements [`Doubling`] for a back end's `Doubles` and `Singles`, given the conversions of the latter.
macro_rules! doubling {
    (|$x:ident| $doubled:expr, |$low:ident, $high:ident| $narrowed:expr, $narrowed_mask:expr) => {
        use $crate::{arithmetic::Doubling, engine::vector::pair::Pair};

        impl Doubling for Doubles {
            type Doubled = Self;

            intrinsics! {
                fn doubled(self) -> Self = self;
                fn narrowed(wide: Self) -> Self = wide;
                fn narrowed_mask(mask: Self::Mask) -> Self::Mask = mask;
            }
        }

        impl Doubling for Singles {
            type Doubled = Pair<Doubles>;

            intrinsics! {
                fn doubled(self) -> Pair<Doubles> = {
                    let Self($x) = self;
                    let (low, high) = $doubled;
                    Pair(Doubles(low), Doubles(high))
                };
                fn narrowed(Pair(Doubles($low), Doubles($high)): Pair<Doubles>) -> Self = Self($narrowed);
                fn narrowed_mask(Pair($low, $high): Pair<<Doubles as Lanes>::Mask>) -> Self::Mask = $narrowed_mask;
            }
        }
    };
}
pub(super) use {arithmetic, bits, carries, doubling, intrinsics, lanes_of, vector};
