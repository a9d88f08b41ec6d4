//! Numbers as the processor holds them: one, or a vector of them.

use super::binary64::SPARE_BITS;
use super::instructions::SquareRoot;
use super::seed::third;
use super::{Arithmetic, Bits, Decomposed, Degree, Format, Layout, Reduction, Table};

/// An [`Arithmetic`] whose encodings can be read. Every constant must be representable in a lane.
pub trait Lanes: Arithmetic {
    /// The format of a lane.
    type Format: Format;
    /// The encodings.
    type Bits: Bits;
    /// One truth value for each lane.
    type Mask: Copy;

    /// The fields of a lane.
    const LAYOUT: Layout = Self::Format::LAYOUT;

    /// The encoding of each lane.
    fn to_bits(self) -> Self::Bits;
    /// The lanes with these encodings.
    fn from_bits(bits: Self::Bits) -> Self;
    /// As [`Reduction::lookup`].
    fn row<const N: usize, const K: usize>(
        table: Table<Self::Format, N, K>,
        index: Self::Bits,
    ) -> [Self; K];
    /// As [`Reduction::per_lane`].
    fn each_lane<const K: usize>(self, f: impl Fn(Self::Format) -> [Self::Format; K]) -> [Self; K];

    /// Where `bits` has none of the bits of `mask` set.
    fn none_set(bits: Self::Bits, mask: u64) -> Self::Mask;
    /// Where `bits` < `limit`.
    fn below(bits: Self::Bits, limit: u64) -> Self::Mask;
    /// Where self = `other`. A NaN may give either answer.
    fn equal(self, other: Self) -> Self::Mask;
    /// Where both are true.
    fn both(a: Self::Mask, b: Self::Mask) -> Self::Mask;
    /// `chosen` where `mask` is true, and `other` elsewhere.
    fn choose(mask: Self::Mask, chosen: Self, other: Self) -> Self;

    /// True in every lane.
    #[inline(always)]
    fn everywhere() -> Self::Mask {
        Self::none_set(Self::Bits::splat(0), 0)
    }

    /// Where `bits` has one of the bits of `mask` set. The sign bit is not among them.
    #[inline(always)]
    fn any_set(bits: Self::Bits, mask: u64) -> Self::Mask {
        let set = bits.and(Self::Bits::splat(mask));
        Self::none_set(set.minus(Self::Bits::splat(1)), Self::LAYOUT.sign())
    }

    /// The last `count` of the `bits`.
    #[inline(always)]
    fn low_bits(bits: Self::Bits, count: u32) -> Self::Bits {
        bits.and(Self::Bits::splat((1 << count) - 1))
    }

    /// |self|.
    #[inline(always)]
    fn magnitude(self) -> Self {
        Self::from_bits(Self::low_bits(self.to_bits(), Self::LAYOUT.width - 1))
    }

    /// Of the doubles that differ from self only in their [`SPARE_BITS`]: the least, the greatest,
    /// and the nearest to zero.
    #[inline(always)]
    fn extremes(self) -> [Self; 3] {
        extremes(self)
    }

    /// As [`Reduction::times_sign_in_unit`].
    #[inline(always)]
    fn flipped(self, sign: Self) -> Self {
        self.times_sign(sign)
    }

    /// |self|, brought to within the encodings `least` and `greatest`. A NaN may give anything.
    #[inline(always)]
    fn magnitude_within(self, least: u64, greatest: u64) -> Self {
        let size = self.magnitude();
        let size = Self::choose(
            Self::below(size.to_bits(), greatest),
            size,
            Self::from_bits(Self::Bits::splat(greatest)),
        );
        Self::choose(
            Self::below(size.to_bits(), least),
            Self::from_bits(Self::Bits::splat(least)),
            size,
        )
    }

    /// Where the encoding is from that of `start` up to, and without, that of `end`.
    #[inline(always)]
    fn is_between(self, start: f64, end: f64) -> Self::Mask {
        let (start, end) = (Self::Format::encode(start), Self::Format::encode(end));
        Self::below(self.to_bits().minus(Self::Bits::splat(start)), end - start)
    }

    /// Where the encoding is that of `value`.
    #[inline(always)]
    fn is(self, value: f64) -> Self::Mask {
        Self::none_set(self.to_bits().minus(Self::constant(value).to_bits()), u64::MAX)
    }

    /// Where self is an integer other than −0, if it is below a quarter of 2 to the precision.
    #[inline(always)]
    fn is_whole(self) -> Self::Mask {
        let rounder = Self::constant(Self::LAYOUT.rounder(0));
        Self::none_set((self + rounder - rounder).to_bits().minus(self.to_bits()), u64::MAX)
    }

    /// Where self is positive, or above the negative number `floor`. A NaN may give either answer.
    #[inline(always)]
    fn is_above(self, floor: f64) -> Self::Mask {
        Self::below(self.to_bits(), Self::Format::encode(floor))
    }

    /// Where |self| < `limit`.
    #[inline(always)]
    fn is_smaller(self, limit: f64) -> Self::Mask {
        Self::below(self.magnitude().to_bits(), Self::Format::encode(limit))
    }

    /// Where `least` ≤ |self| < `limit`. The encodings of both must end within 32 bits.
    #[inline(always)]
    fn has_magnitude_in(self, least: f64, limit: f64) -> Self::Mask {
        self.magnitude().is_between(least, limit)
    }

    /// ⌊log₂ self⌋, for a positive normal number.
    #[inline(always)]
    fn exponent(self) -> Self {
        // The exponent field becomes the last bits of a number whose ulp is 1.
        let unit_ulp = Self::LAYOUT.min_normal() as f64;
        let field = self.to_bits().right(Self::LAYOUT.fraction_bits);
        Self::from_bits(field.plus(Self::constant(unit_ulp).to_bits()))
            - Self::constant(unit_ulp + Self::LAYOUT.bias() as f64)
    }

    /// The high half of each positive number's encoding, times a `factor` that has a bit less.
    #[inline(always)]
    fn high_half_times(self, factor: u32) -> Self::Bits {
        let [product] = self.each_lane(
            #[inline(always)]
            |x| {
                [Self::Format::from_word(
                    (x.to_word() >> (Self::LAYOUT.width / 2)) * u64::from(factor),
                )]
            },
        );
        product.to_bits()
    }

    /// As [`Reduction::square_root`].
    #[inline(always)]
    fn root(self) -> Self {
        let [root] = self.each_lane(
            #[inline(always)]
            |x| [x.square_root()],
        );
        root
    }

    /// As [`Reduction::sorted`]. A NaN may give anything.
    fn in_order(self, other: Self) -> [Self; 2];

    /// As [`Reduction::scale`].
    #[inline(always)]
    fn times_power(self, shifted: Self, index_bits: u32) -> Self {
        // The rounder's own bits leave at the top.
        let power = shifted.to_bits().right(index_bits).left(Self::LAYOUT.fraction_bits);
        Self::from_bits(self.to_bits().plus(power))
    }
}

impl<L: Lanes> Reduction for L {
    type Format = <L as Lanes>::Format;
    type Index = L::Bits;

    #[inline(always)]
    fn to_index(self, skipped_bits: u32) -> L::Bits {
        self.to_bits().right(skipped_bits)
    }

    #[inline(always)]
    fn advance(index: L::Bits, rows: u64) -> L::Bits {
        index.plus(L::Bits::splat(rows))
    }

    #[inline(always)]
    fn index_by_size(self, least: f64, greatest: f64, index_bits: u32) -> L::Bits {
        // The encodings are evenly spaced in each binade, and run on from one to the next.
        let floor = L::Format::encode(least) - (L::LAYOUT.min_normal() >> index_bits);
        self.magnitude_within(floor, L::Format::encode(greatest))
            .to_bits()
            .minus(L::Bits::splat(floor))
            .plus(half_row::<L>(index_bits))
            .right(L::LAYOUT.fraction_bits - index_bits)
    }

    #[inline(always)]
    fn times_sign(self, sign: L) -> L {
        L::from_bits(self.to_bits().xor(sign.to_bits().and(L::Bits::splat(L::LAYOUT.sign()))))
    }

    #[inline(always)]
    fn times_sign_in_unit(self, sign: L) -> L {
        self.flipped(sign)
    }

    #[inline(always)]
    fn lookup<const N: usize, const K: usize>(
        table: Table<L::Format, N, K>,
        index: L::Bits,
    ) -> [L; K] {
        L::row(table, index)
    }

    #[inline(always)]
    fn per_lane<const K: usize>(self, f: impl Fn(L::Format) -> [L::Format; K]) -> [L; K] {
        self.each_lane(f)
    }

    #[inline(always)]
    fn scale(self, shifted: L, index_bits: u32) -> L {
        self.times_power(shifted, index_bits)
    }

    #[inline(always)]
    fn decompose(self, index_bits: u32) -> Decomposed<L> {
        let fraction = L::low_bits(self.to_bits(), L::LAYOUT.fraction_bits);
        let rounded = fraction.plus(half_row::<L>(index_bits));
        Decomposed {
            exponent: self.exponent(),
            mantissa: L::from_bits(fraction.plus(L::Bits::splat(L::LAYOUT.one()))),
            index: rounded.right(L::LAYOUT.fraction_bits - index_bits),
        }
    }

    #[inline(always)]
    fn decompose_cyclic(self, index_bits: u32) -> Decomposed<L> {
        let rounded = self.to_bits().plus(half_row::<L>(index_bits));
        let fraction = L::low_bits(rounded, L::LAYOUT.fraction_bits);
        let mantissa = fraction.plus(L::Bits::splat(L::LAYOUT.one()));
        Decomposed {
            exponent: L::from_bits(rounded).exponent(),
            mantissa: L::from_bits(mantissa.minus(half_row::<L>(index_bits))),
            index: rounded.right(L::LAYOUT.fraction_bits - index_bits),
        }
    }

    #[inline(always)]
    fn relative_to(self, other: L) -> L {
        let power = other.to_bits().and(L::Bits::splat(L::LAYOUT.infinity()));
        self * L::from_bits(L::Bits::splat(2 * L::LAYOUT.one()).minus(power))
    }

    #[inline(always)]
    fn seed(self, degree: Degree) -> L {
        let share = match degree {
            Degree::Square => self.to_bits().right(1),
            Degree::Cube => self.magnitude().high_half_times(third(L::LAYOUT)),
        };
        L::from_bits(L::Bits::splat(degree.origin(L::LAYOUT)).minus(share))
    }

    #[inline(always)]
    fn square_root(self) -> L {
        self.root()
    }

    #[inline(always)]
    fn sorted(self, other: L) -> [L; 2] {
        self.in_order(other)
    }

    #[inline(always)]
    fn by_size(self, limit: f64, below: L, beyond: L) -> L {
        L::choose(self.is_smaller(limit), below, beyond)
    }

    #[inline(always)]
    fn truncate(self, precision: u32) -> L {
        L::from_bits(self.to_bits().and(L::Bits::splat(u64::MAX << (L::PRECISION - precision))))
    }
}

/// [`Lanes::extremes`], on the encodings.
#[inline(always)]
pub fn extremes<L: Lanes>(x: L) -> [L; 3] {
    let (bits, splat) = (x.to_bits(), L::Bits::splat);
    let if_negative = splat(0).minus(bits.right(L::LAYOUT.width - 1)).and(splat(SPARE_BITS));
    let inner = bits.and(splat(!SPARE_BITS));
    let greatest = inner.plus(splat(SPARE_BITS)).minus(if_negative);
    [L::from_bits(inner.plus(if_negative)), L::from_bits(greatest), L::from_bits(inner)]
}

/// Half the count of numbers in a row of a table that splits a binade into 2^`index_bits`.
#[inline(always)]
fn half_row<L: Lanes>(index_bits: u32) -> L::Bits {
    L::Bits::splat(L::LAYOUT.min_normal() >> (index_bits + 1))
}
