//! The ways in which the code is broken.

/// One change to one file.
pub struct Mutation {
    /// The function whose proofs ought to notice, or `small`, or one of `SUITES`.
    pub target: &'static str,
    pub what: &'static str,
    /// What the first failure must say. For a suite, the tests to run.
    pub check: &'static str,
    pub file: &'static str,
    pub from: &'static str,
    pub to: &'static str,
}

/// The targets that are the business of tests, each with its package.
const SUITES: [(&str, &str); 2] =
    [("tests", "halfulp-suite"), ("intervals", "halfulp-interval-tests")];

impl Mutation {
    /// The package whose tests ought to notice, unless the proofs ought to.
    pub fn suite(&self) -> Option<&'static str> {
        SUITES.iter().find(|suite| suite.0 == self.target).map(|suite| suite.1)
    }
}

macro_rules! mutations {
    ($($file:literal { $($target:ident $what:literal, $check:literal: $from:literal => $to:literal;)* })*) => {
        &[$($(Mutation { target: stringify!($target), what: $what, check: $check, file: $file, from: $from, to: $to },)*)*]
    };
}

pub const MUTATIONS: &[Mutation] = mutations! {
    "tables/exp/exp.txt" {
        exp "last bit of a coefficient", "does not print": "e36bp-5" => "e36cp-5";
    }
    "tables/log/log.txt" {
        log "low bits of a coefficient", "does not print": "-0x1p-1" => "-0x1.000000000000fp-1";
    }
    "tables/exp/mod.rs" {
        exp "one table entry loses its tail", "Gappa": "((power - lead) / lead).to_f64()]"
            => "if lead.to_f64() == std::f64::consts::SQRT_2 { 0.0 } else { ((power - lead) / lead).to_f64() }]";
        exp "accurate table cut to 112 bits", "model": "power.to_fixed(127)" => "power.rounded(112).to_fixed(127)";
    }
    "tables/log/mod.rs" {
        log "one table entry off by 2^-68", "Gappa": "ln(4 * rows, c))"
            => "ln(4 * rows, c) + Real::integer((j == 1).into()).scaled(-68))";
        log "the accurate series one term short", "model": "series(10, 126)" => "series(9, 126)";
    }

    "src/functions/exp/quick.rs" {
        exp "error bound less a unit", "to nearest": "7.375" => "6.375";
        exp2 "error bound less a unit", "to nearest": "7.875" => "6.875";
        exp10 "error bound less a unit", "to nearest": "11.625" => "10.625";
        exp "the table's tail dropped", "Gappa": "p, tail.named(\"tail\"))" => "p, tail.named(\"tail\") * A::constant(0.0))";
        exp "a full-width step without FMA", "Gappa": "{ SHORT_STEP }" => "{ STEP }";
        exp "the next row's power", "otherwise": "shifted.to_index(0)" => "A::advance(shifted.to_index(0), 1)";
        exp "the scale from the wrong bits", "wrong factor": "index_bits: INDEX_BITS" => "index_bits: INDEX_BITS + 1";
    }
    "src/functions/exp/registers.rs" {
        exp "in registers: the product's carry dropped", "in registers": "lead.mul_add(rest, carry)"
            => "lead.mul_add(rest, carry * A::constant(0.0))";
    }
    "src/functions/exp/expm1.rs" {
        expm1 "error bound less a unit", "to nearest": "6.5" => "5.5";
        expm1 "the power not scaled", "otherwise": "lead.scale(shifted, INDEX_BITS)" => "lead";
        expm1 "a kernel with no theorem wired for slices", "in registers": "OnVectors<Double>"
            => "OnVectors<Double, Double, super::registers::Power<crate::functions::base::Natural>>";
        expm1 "the general kernel for too small an x", "margin": "of_normal(SMALL)" => "of_normal(super::SMALL)";
        expm1 "a limit that a scalar cuts short", "in a vector": "has_magnitude_in(NEGLIGIBLE, limits(Base::E).normal)"
            => "has_magnitude_in(NEGLIGIBLE, limits(Base::E).normal + 1e-6)";
        expm1 "saturation too early", "special": "SATURATED: f64 = -38.0" => "SATURATED: f64 = -37.0";
        expm1 "a plateau too wide", "plateaus": "plateaus(SATURATED," => "plateaus(-36.0,";
    }
    "src/functions/exp/narrow.rs" {
        tests "lanes of f32: exp's error bound halved", "f32_kernels": "6.25 *" => "3.125 *";
        tests "lanes of f32: expm1's error bound quartered", "f32_kernels": "5.0 *" => "1.25 *";
    }
    "src/functions/exp/single.rs" {
        exp "f32: error bound halved", "f32": "power_of_two(-36)" => "power_of_two(-37)";
    }
    "src/functions/exp/limits.rs" {
        exp10 "too many arguments negligible", "special": "power_of_two(-56)" => "power_of_two(-55)";
        exp "the quick phase given subnormal results", "Gappa": "normal: 708.0" => "normal: 708.5";
        exp "f32: the quick phase given subnormal results", "normal results": "87.25" => "87.5";
        exp2 "saturation too early", "special": "1076.0" => "1074.0";
        exp "f32: saturation too early", "is wrong": "104.0" => "103.0";
    }
    "src/functions/exp/whole.rs" {
        exp10 "a power's side taken from the wrong format", "a shortcut is wrong": "(hi.0 - nearest.to_f64()) + lo.0" => "lo.0";
    }
    "src/functions/exp/mod.rs" {
        exp2 "wired to the wrong base", "Gappa": "Exp2 = Exponential<Binary>" => "Exp2 = Exponential<Decimal>";
        exp "the general kernel for too small an x", "special": "SMALL: f64 = power_of_two(-30)" => "SMALL: f64 = power_of_two(-31)";
    }
    "src/functions/exp/accurate.rs" {
        exp "the accurate reduction's tail dropped", "special": "self.r_q140 as u64)" => "0)";
    }

    "src/functions/log/quick.rs" {
        log "error bound less a unit", "to nearest": "6.125" => "5.125";
        log2 "error bound less a unit", "to nearest": "7.75" => "6.75";
        log10 "error bound less an eighth of a unit", "to nearest": "6.875" => "6.75";
        log2 "without FMA: error bound less a unit", "to nearest": "2.75" => "1.75";
        log10 "log2's table", "Gappa": "=> DECIMAL_RECIPROCALS" => "=> BINARY_RECIPROCALS";
        log "the last term dropped", "Gappa": "square.mul_add(c6, r.mul_add(c5, c4))" => "r.mul_add(c5, c4)";
        log "fast two-sum with swapped operands", "Gappa": "fast_two_sum(whole, r)" => "fast_two_sum(r, whole)";
        log "two columns swapped", "otherwise": "table: [table_hi, table_lo]" => "table: [table_lo, table_hi]";
        log2 "the logarithm of another number", "this very value": "in_base(reduce(x, Base::E)"
            => "in_base(reduce(if B::BASE == Base::E { x } else { x + x }, Base::E)";
    }
    "src/functions/log/registers.rs" {
        log "in registers: an inexact difference in one row", "in registers": "(whole + half.mul_add(r, r))"
            => "half.mul_add(r, whole + r)";
        tests "lanes of f32: log's error bound quartered", "f32_kernels": "6.5 *" => "1.625 *";
        log "in registers: the last binade served", "takes apart": "power_of_two(1023)" => "f64::INFINITY";
    }
    "src/functions/log/single.rs" {
        log "f32: error bound halved", "f32": "power_of_two(-38)" => "power_of_two(-39)";
    }
    "src/functions/log/log1p.rs" {
        log1p "error bound less a unit", "to nearest": "3.0 * power_of_two(-64)" => "2.0 * power_of_two(-64)";
        log1p "the sum's low part dropped", "Gappa": "MulAdd(r.lo, " => "MulAdd(r.lo * A::constant(0.0), ";
        log1p "reduced.r for reduced.c", "Gappa": "w * reduced.c" => "w * reduced.r";
        log1p "the low part not scaled", "otherwise": "u.lo.relative_to(u.hi)" => "u.lo";
        log1p "f32: too small an x served", "special": "SINGLE_NEGLIGIBLE: f64 = power_of_two(-25)" => "SINGLE_NEGLIGIBLE: f64 = power_of_two(-31)";
        log1p "in registers: the quotient dropped", "in registers": "(u.lo / u.hi).named(\"t\"))" => "(u.lo / u.hi).named(\"t\") * A::constant(0.0))";
        log1p "in registers: too small an x served", "in registers": "power_of_two(-40)" => "power_of_two(-45)";
        log1p "the fixed-point step's bound too small", "model": "GENERAL_BITS: u32 = 121" => "GENERAL_BITS: u32 = 126";
    }

    "src/functions/trig/formats.rs" {
        sin "error bound less a quarter of a unit", "to nearest": "1.0 *" => "0.75 *";
        cos "error bound less a quarter of a unit", "to nearest": "1.0 *" => "0.75 *";
        tan "error bound less a quarter of a unit", "to nearest": "1.5 *" => "1.25 *";
        tests "lanes of f32: sin's error bound quartered", "f32_kernels": "7.5 *" => "1.875 *";
        tan "lanes of f32: error bound less a unit", "beside a zero": "6.0 *" => "5.0 *";
        cos "the sine's row", "otherwise": "{ quarter } else { 0 }" => "{ 0 } else { 0 }";
    }
    "src/functions/addition.rs" {
        tan "sine and cosine swapped", "addition/denominator": "let (n, d) =" => "let (d, n) =";
    }
    "src/functions/trig/reduction.rs" {
        sin "the reduction's third part dropped", "Gappa": "A::constant(-step[2])" => "A::constant(0.0)";
        sin "large: a coarser remainder", "large": "(1 << 53) - 1" => "(1 << 53) - 2";
    }
    "src/functions/trig/rounding.rs" {
        sin "a crest moved outward", "is wrong": "L::constant(-power_of_two(" => "L::constant(power_of_two(";
    }
    "src/functions/trig/accurate.rs" {
        sin "two words: a last bit set", "same bits": "linear_q127))," => "linear_q127 | 1)),";
    }
    "src/functions/trig/mod.rs" {
        tan "a tiny result on the wrong side", "a shortcut is wrong": "Near::new(x, x)" => "Near::new(x, -x)";
    }
    "src/functions/trig/limits.rs" {
        sin "TRUSTED lowered to 2^-48", "to nearest": "[power_of_two(-27)," => "[power_of_two(-48),";
        tan "TRUSTED raised to 2^28", "no error bound": "power_of_two(27)]" => "power_of_two(28)]";
        cos "NEGLIGIBLE raised to 2^-26", "special": "NEGLIGIBLE: f64 = power_of_two(-27)" => "NEGLIGIBLE: f64 = power_of_two(-26)";
        tan "NEGLIGIBLE raised to 2^-26", "special": "NEGLIGIBLE: f64 = power_of_two(-27)" => "NEGLIGIBLE: f64 = power_of_two(-26)";
        tan "lanes of f32: too large an x served", "lanes of f32": "power_of_two(15)" => "power_of_two(18)";
        sin "LARGE raised to 2^19", "Gappa": "power_of_two(17)" => "power_of_two(19)";
    }
    "src/functions/trig/single.rs" {
        sin "f32: error bound halved", "f32": "power_of_two(-37)" => "power_of_two(-38)";
    }
    "src/arithmetic/ball/circular.rs" {
        sin "Payne and Hanek's reduction without a carry", "special": "pushed_up(carry)" => "pushed_up(carry & 0)";
    }

    "src/functions/atan/formats.rs" {
        atan "error bound halved", "to nearest": "1.125 *" => "0.5625 *";
        tests "lanes of f32: atan's error bound quartered", "f32_kernels": "2.5 *" => "0.625 *";
    }
    "src/functions/atan/quick.rs" {
        atan "large: error bound halved", "to nearest": "0.5 *" => "0.25 *";
        atan "f32: error bound halved", "f32": "power_of_two(-40)" => "power_of_two(-41)";
        atan "the table's low part dropped", "Gappa": "lo: angle_lo }" => "lo: angle_lo * A::constant(0.0) }";
        atan "a sign dropped", "mixes signs": "angle_lo.times_sign(x)" => "angle_lo";
    }
    "src/functions/atan/limits.rs" {
        atan "LARGE lowered to 2^19", "to nearest": "power_of_two(21)" => "power_of_two(19)";
        atan "saturation too early", "special": "power_of_two(55)" => "power_of_two(52)";
    }

    "src/functions/trig/ratio.rs" {
        cosh "an even function with the sign of x", "computes sign otherwise": "self == Self::Cosine" => "self == Self::Tangent";
    }
    "src/functions/half_turn/quick.rs" {
        sinpi "the low part of π dropped", "Gappa": "f.mul_add(pi_lo, product.lo)" => "f.mul_add(pi_lo * A::constant(0.0), product.lo)";
        sinpi "served beyond the rounder's binade", "Gappa": "index_bits::<T>() + 2" => "index_bits::<T>() + 1";
    }
    "src/functions/half_turn/single.rs" {
        cospi "f32: error bound halved", "f32": "power_of_two(-35)" => "power_of_two(-36)";
    }
    "src/functions/half_turn/mod.rs" {
        tanpi "a zero with the wrong sign", "special": "-1.0, -0.0, 1.0" => "-1.0, 0.0, 1.0";
    }
    "src/functions/hyperbolic/quick.rs" {
        sinh "error bound halved", "to nearest": "const ERROR: f64 = power_of_two(-67)" => "const ERROR: f64 = power_of_two(-68)";
    }
    "src/functions/hyperbolic/single.rs" {
        sinh "f32: error bound at a quarter", "f32": "2.0 * single::ERROR" => "0.5 * single::ERROR";
    }
    "src/functions/hyperbolic/narrow.rs" {
        tanh "lanes of f32: error bound at a sixteenth", "lanes of f32": "12.0" => "0.75";
    }
    "src/functions/hyperbolic/limits.rs" {
        tanh "saturation too early", "special": "19.125" => "19.0";
        cosh "served where the lesser power is subnormal", "Gappa": "707.0" => "709.0";
    }
    "src/functions/erf/quick.rs" {
        erf "error bound too small", "to nearest": "1.125" => "0.875";
        erfc "error bound halved", "to nearest": "power_of_two(-67)" => "power_of_two(-68)";
    }
    "src/functions/erf/single.rs" {
        erf "f32: error bound too small", "f32: approximation": "ERROR: f64 = power_of_two(-35)" => "ERROR: f64 = power_of_two(-38)";
        erfc "f32: error bound too small", "f32: approximation": "COMPLEMENT_ERROR: f64 = power_of_two(-35)" => "COMPLEMENT_ERROR: f64 = power_of_two(-37)";
        erfc "f32: subnormal results under the plain test", "normal results": "Test = Gradual" => "Test = SpareBits";
    }
    "src/functions/gamma/single.rs" {
        tgamma "f32: error bound too small", "is wrong": "power_of_two(-35)" => "power_of_two(-37)";
        lgamma "f32: error bound too small where terms cancel", "where terms cancel": "power_of_two(-32)" => "power_of_two(-34)";
    }
    "src/functions/erf/limits.rs" {
        erfc "vanishing too early", "special": "27.25" => "27.125";
        erfc "f32: clamped before it saturates", "special": "[-saturated::<f32>()," => "[-3.75,";
    }
    "src/functions/piecewise/mod.rs" {
        erf "a low part dropped", "Gappa": "(product.lo + c.lo) + sum.lo" => "product.lo + sum.lo";
    }
    "src/functions/gamma/quick.rs" {
        tgamma "error bound halved", "to nearest": "power_of_two(-65)" => "power_of_two(-66)";
    }
    "src/functions/gamma/limits.rs" {
        tgamma "beside 1/x too early", "special": "as i32 + 2" => "as i32 + 1";
        lgamma "results too near a zero", "to nearest": "power_of_two(-6)" => "power_of_two(-8)";
    }
    "src/functions/area/quick.rs" {
        asinh "error bound at an eighth", "to nearest": "power_of_two(-68)" => "power_of_two(-71)";
        acosh "the root taken twice in the divisor", "Gappa": "(root + (u - x))" => "(root + root)";
        asinh "ln 2x too soon", "second": "power_of_two(36)" => "power_of_two(28)";
        asinh "on vectors: t kept for a large x", "blend": "t, A::constant(-0.0))" => "t, t)";
        acosh "on vectors: served where 2x overflows", "blend": "R::RATIO, T::LIMIT)" => "R::RATIO, f64::INFINITY)";
        atanh "not halved", "otherwise": "rounder(0) - 1.0" => "rounder(0)";
    }
    "src/functions/root/precise.rs" {
        asin "a cross term of the radicand dropped", "Gappa": "minus.hi.mul_add(plus.lo," => "minus.hi.mul_add(plus.lo * A::constant(0.0),";
    }
    "src/functions/asin/quick.rs" {
        acos "error bound halved", "to nearest": "power_of_two(-64)" => "power_of_two(-65)";
    }
    "tables/asin/mod.rs" {
        asin "points too far from the circle", "to nearest": "TRIALS: u128 = 256" => "TRIALS: u128 = 1";
    }
    "src/functions/atan2/quick.rs" {
        atan2 "lanes of f32: error bound halved", "to nearest": "power_of_two(-33)" => "power_of_two(-34)";
        atan2 "the ratio rounded a little high", "Gappa": "1.0 - power_of_two(-12)" => "1.0 + power_of_two(-12)";
    }
    "src/functions/atan2/mod.rs" {
        atan2 "a quotient negligible too soon", "special": "[28, 56]" => "[27, 56]";
    }

    "src/functions/log/precise.rs" {
        log_base "the table's low part dropped", "Gappa": "(line.lo + tail)" => "(line.lo + tail * A::constant(0.0))";
    }
    "src/functions/log/any_base.rs" {
        log_base "error bound less an eighth", "to nearest": "{ 1.0 } else" => "{ 0.875 } else";
        log_base "f32: error bound halved", "spare bits": "power_of_two(-43)" => "power_of_two(-44)";
        log_base "a quotient of zero let through", "not normal": "[power_of_two(-64)," => "[0.0,";
        log_base "the logarithm of another base", "this very value": "precise::log(base)" => "precise::log(base + base)";
        log_base "too small a ball", "radius": "ACCURATE_BITS: i32 = 122" => "ACCURATE_BITS: i32 = 125";
    }

    "src/functions/pow/quick.rs" {
        pow "error bound less a quarter of a unit", "to nearest": "4.75" => "4.5";
        pow "the guard lets subnormal results through", "pow-quick": "limits(Base::E).normal]" => "709.0]";
        pow "a guard that y does not reach", "a NaN for y": "value: z.hi" => "value: x";
    }
    "src/functions/pow/single.rs" {
        powi "f32: error bound halved", "spare bits": "power_of_two(-35)" => "power_of_two(-36)";
        powi "f32: the guard lets subnormal results through", "pow-single": "single_limits(Base::Two).normal]" => "126.5]";
    }
    "src/functions/pow/signed.rs" {
        powi "y rounded to a whole number, not an even one", "parity": "1.5 * power_of_two(53)" => "1.5 * power_of_two(52)";
        powi "a negative x served with any y", "a negative x": "L::both(needed.is_whole(), " => "L::both(needed.equal(needed), ";
    }
    "src/functions/pow/shortcuts.rs" {
        powi "an inverse taken for exact", "passes for exact": "(y > 0.0) |" => "(y != 0.0) |";
    }
    "src/functions/pow/accurate.rs" {
        powi "the last step's bound quartered", "error in units": "1 << 14" => "1 << 12";
        powi "too many exponents negligible", "negligible": "(117 - 55)" => "(117 - 54)";
    }

    "src/rounding/test.rs" {
        log_base "the guard ignored", "guard may be infinite": "match estimate.guard()" => "match estimate.guard().filter(|_| false)";
    }
    "src/rounding/estimate.rs" {
        log "the directed test's two-sum swapped", "Gappa": "fast_two_sum(self.hi, self.lo.value().named(\"lo\"))"
            => "fast_two_sum(self.lo.value().named(\"lo\"), self.hi)";
        exp "a one-sided test to nearest", "Gappa": "A::constant(2.0 * error)" => "A::constant(1.25 * error)";
        exp "a test that assumes too large a low part", "in registers": "power_of_two(-22)" => "power_of_two(-20)";
        exp "scaled first without FMA too", "may underflow":
            "if A::FUSED { self.scale(self.lead) } else { self.lead };\n        [lead.mul_add(outer, lead), lead.mul_add(inner, lead)]\n    }\n\n    \
             #[inline(always)]\n    fn scale_bracket(self, value: A) -> A {\n        if A::FUSED { value } else { self.scale(value) }"
            => "self.scale(self.lead); [lead.mul_add(outer, lead), lead.mul_add(inner, lead)] } fn scale_bracket(self, value: A) -> A { value";
        exp "the result not scaled without FMA", "wrong sign or scale": "if A::FUSED { value } else { self.scale(value) }" => "value";
    }
    "src/rounding/ziv.rs" {
        exp "the test to nearest scales twice", "its trace": "estimate.scale_bracket(outer)" => "estimate.scale(outer)";
        exp "a positive result taken for negative", "its trace": "is_positive { L::Bits::splat(0) }" => "is_positive { L::Bits::splat(1) }";
        small "the directed test's bound halved", "directed test": "error * 1.125" => "error * 0.5";
    }
    "src/arithmetic/fraction/mod.rs" {
        tests "one word: a factor's cut not counted", "words::errors": "(PLACE << 32, 0)" => "(PLACE, 0)";
        tests "one word: a shift's loss not counted", "words::errors": "div_ceil(1 << count) + PLACE" => "div_ceil(1 << count)";
    }
    "src/arithmetic/fraction/series.rs" {
        tests "one word: a series' remainder not counted", "words::errors": "(2 * omitted + 1)" => "(omitted / u64::MAX + 1)";
    }
    "src/functions/trig/side.rs" {
        tan "by sides: the cosine's sign wrong in one quadrant", "integer path is wrong": "1 | 2)" => "1)";
    }
    "tables/root/cube.txt" {
        cbrt "last bit of a coefficient", "does not print": "1db8p-2" => "1db9p-2";
    }
    "src/arithmetic/seed.rs" {
        rsqrt "a seed off centre", "Gappa": "0x11700" => "0x11800";
    }
    "src/functions/root/rough.rs" {
        hypot "f32: error bound halved", "spare bits": "power_of_two(-35)" => "power_of_two(-36)";
        hypot "f32: subnormal results accepted", "not normal": "power_of_two(-251)" => "power_of_two(-253)";
        cbrt "the seed without the sign", "mixes signs": "g.times_sign(x)" => "g";
    }
    "src/functions/root/quick.rs" {
        cbrt "error bound too small", "to nearest": "6.25" => "5.75";
        rsqrt "error bound too small", "to nearest": "2.5" => "1.75";
        hypot "lanes of f32: error bound too small", "to nearest": "power_of_two(-35)" => "power_of_two(-36)";
        hypot "the sum's carry dropped", "Gappa": "leading.lo + (first.lo" => "leading.lo * A::constant(0.0) + (first.lo";
        cbrt "lanes of f32: error bound too small", "lanes of f32": "4.5 * power" => "4.0 * power";
        cbrt "on vectors: error bound halved", "to nearest": "power_of_two(-66)" => "power_of_two(-67)";
        cbrt "on vectors: the low part left out of e", "Gappa": "(-b_lo).mul_add(y," => "(-b.lo).mul_add(y,";
        rsqrt "subnormal arguments served with FMA", "is subnormal": "T::pick(f64::MIN_POSITIVE," => "T::pick(f64::MIN_POSITIVE / 2.0,";
        cbrt "served where the residual underflows", "Gappa": "power_of_two(-900)" => "power_of_two(-1020)";
    }
    "src/functions/root/hypot.rs" {
        hypot "a side negligible too soon", "special": "fraction_bits / 2 + 1" => "fraction_bits / 2";
    }
    "src/functions/root/residual.rs" {
        hypot "the shorter side at half its size", "special": "square(4 * y.significand)" => "square(2 * y.significand)";
    }
    "src/rounding/two_words.rs" {
        atan "two words: error bound halved", "error in units": "ERROR: u64 = 24" => "ERROR: u64 = 12";
    }
    "src/rounding/truncated.rs" {
        tests "underflow never signalled", "against_mpfr::special_values": "Flags::UNDERFLOW.only_if(tiny)" => "Flags::UNDERFLOW.only_if(tiny & false)";
    }

    "src/engine/vector/block.rs" {
        tests "a vector's last lane never mended", "slices::one_exponent": "Self::ALL & !self.settled"
            => "(Self::ALL >> 1) & !self.settled";
    }
    "src/float/pairs.rs" {
        intervals "repeated squaring: error bound too small", "within_its_bound": "power_of_two(-79)" => "power_of_two(-84)";
        intervals "mul_add: the last error dropped", "multiply_adds": "+ head.lo) + tail.lo" => "+ head.lo)";
    }
    "src/interval/periodic.rs" {
        intervals "the quick quadrant always trusted", "periodic::": "(units - 2) >> BITS == (units + 2) >> BITS" => "true";
    }

    // The proofs' own links.
    "proofs/rounding/tests.gappa" {
        exp "nothing ties the result to what the test compared", "does not notice": "nearest = outer_result;" => "";
    }
    "proofs/log/quick.gappa" {
        log "a fast two-sum with no premise", "no reason": "carry dominant" => "carry";
    }
    "proofs/log/natural.gappa" {
        log "a value forgotten without a lemma", "is forgotten": "r - (m * c + (-1)) = 0;" => "";
    }
    "proofs/trig/row.gappa" {
        sin "a hypothesis with a literal number", "literal number": "@FIX(c, `c_unit`)" => "@FIX(c, -60)";
        sin "a lookup with no shape", "no shape": "s_lo = Lookup(`s_lo_source`, Index(shifted, 0), `sine_offset`);" => "";
    }
};
