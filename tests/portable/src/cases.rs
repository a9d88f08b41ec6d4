//! Cases that MPFR computed on the host, and the check of a target against them.
//!
//! A file of cases is a sequence of [`RECORD`]s, made anew for each run.

use halfulp::{Flags, Round};

use crate::forms::{DIRECTIONS, FORMS};
use crate::{same, slices};

/// The bytes of a case: an index into [`FORMS`], whether the result is exact, then four
/// little-endian doubles.
pub const RECORD: usize = 34;

/// A call, and its results.
#[derive(Clone, Copy)]
pub struct Case {
    /// An index into [`FORMS`].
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
        [self.function, self.exact.into()].into_iter().chain(doubles.flat_map(f64::to_le_bytes))
    }

    /// The case in a record.
    pub const fn decode(record: &[u8; RECORD]) -> Self {
        let [function, exact, doubles @ ..] = record;
        let [x, nearest, up, down] = *doubles.as_chunks().0 else { unreachable!() };
        let results =
            [f64::from_le_bytes(nearest), f64::from_le_bytes(up), f64::from_le_bytes(down)];
        Self { function: *function, exact: *exact != 0, x: f64::from_le_bytes(x), results }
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

    fn check(self) {
        let forms = &FORMS[usize::from(self.function)];
        let expect = |round: Round, got: f64| {
            let (name, x, want) = (forms.name, self.x.to_bits(), self.expected(round));
            assert!(
                same(got, want),
                "{name}({x:#x}), {round:?}: {:#x}, not {:#x}",
                got.to_bits(),
                want.to_bits()
            );
        };
        for (round, form) in DIRECTIONS.into_iter().zip(forms.directions) {
            expect(round, form(self.x));
        }
        let (down, up) = (forms.bounds)(self.x);
        expect(Round::Down, down);
        expect(Round::Up, up);
        for round in DIRECTIONS.into_iter().chain([Round::AwayFromZero]) {
            let got = (forms.soft)(self.x, round);
            expect(round, got.value);
            assert_eq!(got.flags.contains(Flags::INEXACT), !self.exact);
        }
    }
}

/// Checks every form on every case, and returns their count.
///
/// # Panics
///
/// At the first difference, or if a function has no case.
pub fn check(file: &[u8]) -> usize {
    let records = file.as_chunks().0;
    records.iter().map(Case::decode).for_each(Case::check);

    for (index, forms) in FORMS.iter().enumerate() {
        let mut own = records
            .iter()
            .map(Case::decode)
            .filter(|case| usize::from(case.function) == index)
            .peekable();
        assert!(own.peek().is_some(), "{} has no case", forms.name);
        while own.peek().is_some() {
            let inputs: [f64; 43] = core::array::from_fn(|_| own.next().map_or(0.5, |case| case.x));
            slices::compare(forms, &forms.slices, &inputs, 0);
        }
    }
    records.len()
}

/// The count of cases that `soft` gets right in one direction each, for use at compile time.
pub const fn count_right(file: &[u8]) -> usize {
    macro_rules! soft {
        ($($name:ident / $in_place:ident / $method:ident,)*) => {
            const fn soft(function: u8, x: f64, round: Round) -> f64 {
                #[allow(non_camel_case_types)]
                enum Index { $($name),* }
                $(if function == Index::$name as u8 {
                    return halfulp::soft::$name(x, round).value;
                })*
                panic!("no such function")
            }
        };
    }
    crate::with_every_name!(soft);

    let records = file.as_chunks().0;
    let (mut right, mut i) = (0, 0);
    while i < records.len() {
        let (case, round) = (Case::decode(&records[i]), DIRECTIONS[i % 4]);
        right += same(soft(case.function, case.x, round), case.expected(round)) as usize;
        i += 1;
    }
    right
}
