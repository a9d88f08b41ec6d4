//! Cases that MPFR computed on the host, and the check of a target against them.
//!
//! A file of cases is a sequence of [`RECORD`]s, made anew for each run.

use halfulp::{Flags, Round};

use crate::catalog::catalog;
use crate::forms::{DIRECTIONS, Forms};
use crate::{Number, same, slices};

/// The bytes of a case: the first three fields of a [`Case`], then four little-endian doubles.
pub const RECORD: usize = 35;

/// A call, and its results.
#[derive(Clone, Copy)]
pub struct Case {
    /// The precision of the format.
    pub precision: u8,
    /// An index into that format's [`Number::forms`].
    pub function: u8,
    /// Whether the result is exact.
    pub exact: bool,
    /// The argument.
    pub x: f64,
    /// To nearest, up and down.
    pub results: [f64; 3],
}

impl Case {
    /// Its record.
    pub fn encode(self) -> impl Iterator<Item = u8> {
        let doubles = [self.x].into_iter().chain(self.results);
        [self.precision, self.function, self.exact.into()]
            .into_iter()
            .chain(doubles.flat_map(f64::to_le_bytes))
    }

    /// The case in a record.
    pub const fn decode(record: &[u8; RECORD]) -> Self {
        let [precision, function, exact, doubles @ ..] = record;
        let [x, nearest, up, down] = *doubles.as_chunks().0 else { unreachable!() };
        let results =
            [f64::from_le_bytes(nearest), f64::from_le_bytes(up), f64::from_le_bytes(down)];
        Self {
            precision: *precision,
            function: *function,
            exact: *exact != 0,
            x: f64::from_le_bytes(x),
            results,
        }
    }

    /// The result in direction `round`.
    pub const fn expected(self, round: Round) -> f64 {
        let [nearest, up, down] = self.results;
        match (round, nearest.is_sign_negative()) {
            (Round::Nearest, _) => nearest,
            (Round::Up, _) | (Round::TowardZero, true) | (Round::AwayFromZero, false) => up,
            _ => down,
        }
    }

    fn check<T: Number>(self, forms: &Forms<T>) {
        let expect = |round: Round, got: T| {
            let got: f64 = got.into();
            let (name, x, want) = (forms.name, self.x.to_bits(), self.expected(round));
            assert!(
                same(got, want),
                "{name}({x:#x}), {round:?}: {:#x}, not {:#x}",
                got.to_bits(),
                want.to_bits()
            );
        };
        for (round, form) in DIRECTIONS.into_iter().zip(forms.directions) {
            expect(round, form(T::nearest(self.x)));
        }
        let (down, up) = (forms.bounds)(T::nearest(self.x));
        expect(Round::Down, down);
        expect(Round::Up, up);
        for round in DIRECTIONS.into_iter().chain([Round::AwayFromZero]) {
            let got = (forms.soft)(T::nearest(self.x), round);
            expect(round, got.value);
            assert_eq!(got.flags.contains(Flags::INEXACT), !self.exact);
        }
    }
}

/// The cases of the function called `name`.
pub fn of<'a, T: Number>(file: &'a [u8], name: &'a str) -> impl Iterator<Item = Case> + Clone + 'a {
    let is_own = move |case: &Case| {
        u32::from(case.precision) == T::PRECISION
            && T::forms()[usize::from(case.function)].name == name
    };
    file.as_chunks().0.iter().map(Case::decode).filter(is_own)
}

/// Checks every form on every case, and returns their count.
///
/// # Panics
///
/// At the first difference, or if a function has no case.
pub fn check(file: &[u8]) -> usize {
    check_format::<f64>(file) + check_format::<f32>(file)
}

fn check_format<T: Number>(file: &[u8]) -> usize {
    let mut total = 0;
    for forms in T::forms() {
        let mut own = of::<T>(file, forms.name);
        let count = own.clone().inspect(|case| case.check(forms)).count();
        assert!(count > 0, "{} has no case", forms.name);
        const LENGTH: usize = 43;
        for _ in 0..count.div_ceil(LENGTH) {
            let inputs: [T; LENGTH] =
                core::array::from_fn(|_| T::nearest(own.next().map_or(0.5, |case| case.x)));
            slices::compare(forms, &forms.slices, &inputs, 0);
        }
        total += count;
    }
    total
}

/// The count of cases that `soft` gets right in one direction each, for use at compile time.
///
/// It takes the case `first`, and one in every `stride` from there.
pub const fn count_right(file: &[u8], first: usize, stride: usize) -> usize {
    let records = file.as_chunks().0;
    let (mut right, mut i) = (0, first);
    while i < records.len() {
        let (case, round) = (Case::decode(&records[i]), DIRECTIONS[i % 4]);
        macro_rules! try_each {
            ($($family:ident::$type:ident $method:ident $std:tt $docs:tt {
                f64 $function:ident [$($double:ident / $double_in_place:ident),+] $double_example:tt
                f32 $symbol:ident [$($single:ident / $single_in_place:ident),+] $single_example:tt
            })*) => {
                try_each!(@f64 $($($double)+)*);
                try_each!(@f32 $($($single)+)*);
            };
            (@$float:ident $($name:ident)*) => {{
                #[allow(non_camel_case_types)]
                enum Index { $($name),* }
                $(if case.precision as u32 == $float::MANTISSA_DIGITS && case.function == Index::$name as u8 {
                    right += same(halfulp::soft::$name(case.x as _, round).value as _, case.expected(round)) as usize;
                })*
            }};
        }
        catalog!(try_each);
        i += stride;
    }
    right
}
