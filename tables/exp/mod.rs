//! The constants of the exponentials.

use crate::tables::polynomials::polynomial;
use crate::tables::real::Real;
use crate::tables::series::{exp, for_each_base, inverse_factorial, ln, ln_1p};
use crate::tables::source::{Series, ShortSeries, Source, widened};

pub fn tables() -> Source {
    let mut source = Source::default();
    quick(&mut source);
    registers(&mut source);
    narrow(&mut source);
    whole(&mut source);
    word(&mut source);
    accurate(&mut source);
    source
}

/// 2^(j/`n`) for j = 0, 1, …
fn powers_of_two(n: u64) -> impl Iterator<Item = Real> {
    let root = exp(ln(2, 1) / n);
    std::iter::successors(Some(Real::ONE), move |&power| Some(power * root))
}

fn quick(source: &mut Source) {
    const INDEX_BITS: u32 = 9;
    const N: u64 = 1 << INDEX_BITS;
    source.constant(
        "INDEX_BITS",
        "log₂ N, where N is the count of rows in [`POWERS`].",
        INDEX_BITS,
    );

    source.constant(
        "LOG2_BASE",
        "log₂ b, for each base.",
        for_each_base(|ln_base| (ln_base / ln(2, 1)).to_f64()),
    );
    source.constant(
        "LN_BASE",
        "ln b as a double-double.",
        for_each_base(|ln_base| ln_base.split(53).to_vec()),
    );
    let step = |precision| {
        for_each_base(|ln_base| {
            let hi = (ln(2, 1) / ln_base).rounded(256).with_precision(precision);
            vec![hi.to_f64(), (ln(2, 1) - hi * ln_base).to_f64()]
        })
    };
    source.constant("STEP", "`[hi, rest]`, with ln 2 = hi·ln b + rest.", step(53));
    source.constant(
        "SHORT_STEP",
        "The same, where hi has exact products with the multiples of 1/N below 1024.",
        step(53 - 10 - INDEX_BITS as i32),
    );

    let rows = powers_of_two(N).take(N as usize).map(|power| {
        let lead = power.with_precision(53);
        [lead.to_f64(), ((power - lead) / lead).to_f64()]
    });
    source.columns("POWERS", "Row j is `[lead, tail]`, with 2^(j/N) = lead·(1 + tail).", rows);
    source.constant("POLYNOMIAL", "(e^r − 1 − r)/r², for |r| ≤ ln 2/2N.", polynomial!("exp"));
    source.constant("EXPM1_POLYNOMIAL", "The same, one degree longer.", polynomial!("expm1"));
    source.constant("SINGLE_POLYNOMIAL", "(2^f − 1)/f, for |f| ≤ 1/2N.", polynomial!("expf"));
    source.constant(
        "SINGLE_EXPM1_POLYNOMIAL",
        "The same, one degree longer.",
        polynomial!("expm1f"),
    );
}

fn registers(source: &mut Source) {
    for (name, n) in [("SIXTEENTHS", 16), ("TWO_HUNDRED_FIFTY_SIXTHS", 256)] {
        let rows = powers_of_two(n).take(16).map(|power| {
            // A little low, so that two tails together exceed the crate's `LEAST_LO`.
            let lead = (power - power * Real::ratio(21, 16).scaled(-23)).with_precision(26);
            [lead.to_f64(), ln_1p((power - lead) / lead).to_f64()]
        });
        source.columns(
            name,
            &format!("Row j is `[lead, tail]`, with 2^(j/{n}) = lead·e^tail."),
            rows,
        );
    }
    source.constant(
        "SMALL_TABLE_POLYNOMIAL",
        "(e^r − 1 − r)/r², for |r| ≤ ln 2/512.",
        polynomial!("exp_registers"),
    );
}

fn narrow(source: &mut Source) {
    let log2 = |ln_base: Real| f64::from((ln_base / ln(2, 1)).to_f32());
    source.constant("NARROW_LOG2_BASE", "[`LOG2_BASE`] in `f32`.", for_each_base(log2));
    let ln_base = for_each_base(|ln_base| widened(ln_base.singles::<2>()));
    source.constant("NARROW_LN_BASE", "[`LN_BASE`] in `f32`s.", ln_base);
    let step = for_each_base(|ln_base| {
        let hi = (ln(2, 1) / ln_base).rounded(256).with_precision(24);
        widened([hi, ln(2, 1) - hi * ln_base].map(Real::to_f32))
    });
    source.constant("NARROW_STEP", "[`STEP`] in `f32`s.", step);

    let rows = powers_of_two(32).take(32).map(|power| {
        let lead = power.with_precision(24);
        [lead, ln_1p((power - lead) / lead)].map(Real::to_f32)
    });
    source.columns("THIRTY_SECONDS", "Row j is `[lead, tail]`, with 2^(j/32) = lead·e^tail.", rows);
    source.constant(
        "NARROW_POLYNOMIAL",
        "(e^r − 1 − r)/r², for |r| ≤ ln 2/64.",
        polynomial!("exp_narrow"),
    );
    source.constant(
        "NARROW_EXPM1_POLYNOMIAL",
        "(e^r − 1 − r − r²/2)/r³, likewise.",
        polynomial!("expm1_narrow"),
    );
}

fn whole(source: &mut Source) {
    // 10ⁿ = 2ⁿ·5ⁿ. The cast rounds a tie to even, as 10²³ needs.
    let positive = (0..32).map(|n| {
        let (power, scale) = (5_i128.pow(n), (1_u64 << n) as f64);
        [power as f64, (power - power as f64 as i128) as f64].map(|part| part * scale)
    });
    let negative = (1..=32).rev().map(|n| {
        let power = (0..n).fold(Real::ONE, |power, _| power / 5);
        power.split(53).map(|part| part / (1_u64 << n) as f64)
    });
    source.columns(
        "POWERS_OF_TEN",
        "Row n mod 64 is 10ⁿ as a double-double, for n from −32 to 31.",
        positive.chain(negative),
    );
}

fn word(source: &mut Source) {
    let log2 = |ln_base: Real| (ln_base / ln(2, 1)).to_fixed(126) as u128;
    source.single("LOG2_BASE_Q126", "log₂ b.", for_each_base(log2));
    let halves = powers_of_two(32).take(32).map(|power| power.scaled(-1).to_word());
    source.table("HALF_POWERS_Q64", "Half of 2^(j/32).", halves);
    let ln2 = ln(2, 1);
    let term = |n: u64| (0..=n).fold(inverse_factorial(n + 1), |term, _| term * ln2);
    source.constant("WORD_SERIES", "(2^z − 1)/z, for |z| ≤ 1/32.", ShortSeries::new(5, term));
    let series = ShortSeries::new(1, |n| inverse_factorial(n + 2));
    source.constant("EXPM1_WORD_SERIES", "(e^z − 1 − z)/z², for |z| ≤ 1/2.", series);
}

fn accurate(source: &mut Source) {
    let step = ln(2, 1) / 4096;
    source.constant("INVERSE_LN2_Q62", "1/ln 2.", (Real::ONE / ln(2, 1)).to_fixed(62) as i64);
    source.constant("FINE_STEP_Q140", "ln 2/4096.", step.to_fixed(140) as u128);
    source.constant(
        "FINE_STEP_REST_Q180",
        "What [`FINE_STEP_Q140`] lacks.",
        (step - step.rounded(140)).to_fixed(180) as i64,
    );

    source.constant(
        "LOG2_BASE_Q61",
        "log₂ b.",
        for_each_base(|ln_base| (ln_base / ln(2, 1)).to_fixed(61) as i64),
    );
    source.constant(
        "LN_BASE_Q126",
        "ln b.",
        for_each_base(|ln_base| ln_base.to_fixed(126) as u128),
    );
    source.constant(
        "BASE_STEP_Q139",
        "log_b 2/4096.",
        for_each_base(|ln_base| (step / ln_base).to_fixed(139) as u128),
    );
    let rest = |value: Real| (value - value.rounded(139)).to_fixed(179) as i64;
    source.constant(
        "BASE_STEP_REST_Q179",
        "What [`BASE_STEP_Q139`] lacks.",
        for_each_base(|ln_base| rest(step / ln_base)),
    );

    let rows = |n| powers_of_two(n).take(64).map(|power| power.to_fixed(127) as u128);
    source.table("COARSE_POWERS_Q127", "2^(i/64).", rows(64));
    source.table("FINE_POWERS_Q127", "2^(j/4096).", rows(4096));

    let taylor = |degrees: std::ops::RangeInclusive<u64>| degrees.map(inverse_factorial).collect();
    source.constant(
        "FIRST_SERIES_Q52",
        "(e^r − 1)/r to degree 3, for r in Q76.",
        Series { coefficients: taylor(1..=4), argument_bits: 76, value_bits: 52 },
    );
    source.constant(
        "SERIES_Q127",
        "e^r to degree 8, for r in Q76.",
        Series { coefficients: taylor(0..=8), argument_bits: 76, value_bits: 127 },
    );
    source.constant(
        "SMALL_SERIES_Q120",
        "(e^x − 1 − x)/x² to degree 3, for x in Q93.",
        Series { coefficients: taylor(2..=5), argument_bits: 93, value_bits: 120 },
    );
    let coefficients = (2..=17).map(|n| inverse_factorial(n).to_fixed(128) as u128);
    source.table("EXPM1_SERIES_Q128", "(e^x − 1 − x)/x² to degree 15.", coefficients);
}
