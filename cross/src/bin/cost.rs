//! Counts each function's instructions and stack on a Cortex-M under QEMU, and prints a line for `measure`.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m::peripheral::{Peripherals, SYST};
use cortex_m_semihosting::hprintln;
use halfulp_cross::{CASES, semihosting};
use halfulp_internals::Round;
use halfulp_internals::internals::arithmetic::{Count, Format};
use halfulp_internals::internals::engine::{Arguments, Function, Steps};
use halfulp_internals::internals::functions;
use halfulp_portable::{Number, cases};

#[path = "../../../src/api/catalog.rs"]
mod catalog;
#[path = "../../../benches/src/libm_crate.rs"]
mod libm_crate;
#[path = "../types.rs"]
mod types;

/// The arguments of a call. A function of one ignores the second.
type Pair = [f64; 2];

/// With `-icount shift=7` an instruction takes 128 ns, and the board's timer ticks every 40 ns.
#[inline(never)]
fn instructions<T>(call: &impl Fn() -> T) -> u32 {
    let start = SYST::get_current();
    black_box(call());
    ((start.wrapping_sub(SYST::get_current()) & 0xff_ffff) * 40 + 64) / 128
}

/// How many bytes below the stack pointer a call writes to.
#[inline(never)]
fn stack<T>(call: &impl Fn() -> T) -> u32 {
    const WORDS: usize = 1024;
    const PAINT: u32 = 0xa5c3_961e;
    let top: *mut u32;
    // SAFETY: nothing lives in this much memory below the stack pointer, and no interrupt is on.
    unsafe {
        core::arch::asm!("mov {}, sp", out(reg) top);
        let mut depth = WORDS;
        // A loop of iterators might call a function, and use that memory.
        while depth > 0 {
            top.sub(depth).write_volatile(PAINT);
            depth -= 1;
        }
        black_box(call());
        depth = WORDS;
        while depth > 0 && top.sub(depth).read_volatile() == PAINT {
            depth -= 1;
        }
        4 * depth as u32
    }
}

/// `count` points of the unit square. Multiples of the golden ratio and of √2 spread evenly.
fn spread(count: u32) -> impl Iterator<Item = Pair> + Clone {
    let fraction = |i: u32, step: u32| f64::from(i.wrapping_mul(step)) / 4_294_967_296.0;
    (0..count).map(move |i| [fraction(i, 0x9e37_79b9), fraction(i, 0x6a09_e667)])
}

/// The integer path, made to climb to the last rung if it has a ladder.
fn on_last_rung<F: Function, T: Format>(x: Arguments<F, T>) -> T {
    let outcome = F::outcome::<T>(F::Arity::map(x, T::widen), black_box(Steps::LastRung));
    T::from_word(outcome.round(T::LAYOUT, Round::Nearest).value)
}

/// Prints the name, the mean of ours and of the `libm` crate's, and the worst and the stack, then those on the last rung.
///
/// `bind` converts the arguments, and returns a bare call. That of `idle` is taken off each count.
fn measure<T: Number, Pointer: Copy, Call: Fn() -> T>(
    name: &str,
    [ours, libm, forced, idle]: [Pointer; 4],
    bind: impl Fn(Pointer, Pair) -> Call,
) {
    const COUNT: u32 = 2000;
    let ordinary = |t: f64| 0.1 + 7.3 * t;
    let second = |t: f64| if name.starts_with("pow") { 20.0 * t - 10.0 } else { ordinary(t) };
    let first = |s: f64| match name.trim_end_matches('f') {
        "asin" | "acos" | "atanh" => 2.0 * s - 1.0,
        "acosh" => 0.9 + ordinary(s),
        _ => ordinary(s),
    };
    let usual = |count| spread(count).map(|[s, t]| [first(s), second(t)]);
    // The first argument's exponents spread evenly over those of the format.
    let any_size = |count| {
        let greatest = T::RANGE[1].to_bits();
        let encodings = 2.0 * (greatest - 1.0_f64.to_bits()) as f64;
        spread(count)
            .map(move |[s, t]| [f64::from_bits(greatest - (s * encodings) as u64), second(t)])
    };

    let call = |function, x| black_box(bind(function, x));
    let cost = |function, x| instructions(&call(function, x)) - instructions(&call(idle, x));
    let mean = |function| usual(COUNT).map(|x| cost(function, x)).sum::<u32>().div_ceil(COUNT);
    let worst = |function, inputs: &mut dyn Iterator<Item = Pair>| {
        inputs.fold((0, 0), |(time, bytes), x| {
            (cost(function, x).max(time), stack(&call(function, x)).max(bytes))
        })
    };

    let hard =
        cases::of::<T>(CASES, name).map(|case| case.encodings.map(|x| T::with_bits(x).into()));
    let (time, bytes) = worst(ours, &mut hard.chain(usual(300)).chain(any_size(300)));
    let small = [[0.02, 2.4], [-1e-6, 7.0]];
    let (rung_time, rung_bytes) = worst(forced, &mut usual(12).chain(any_size(6)).chain(small));
    hprintln!(
        "{} {} {} {} {} {} {}",
        name,
        mean(ours),
        mean(libm),
        time,
        bytes,
        rung_time,
        rung_bytes
    );
}

macro_rules! measure {
    ($function:ty, $float:ident $symbol:ident ($x:ident $(, $y:ident $(: $type:ident)?)?)) => {{
        #[allow(clippy::double_parens, reason = "they make a tuple of two arguments")]
        let functions: [fn($float $(, types::type_of!($float $($type)?))?) -> $float; 4] = [
            halfulp::$symbol,
            libm_crate::$symbol,
            |$x $(, $y)?| on_last_rung::<$function, $float>(($x $(, $y as $float)?)),
            |$x $(, $y)?| ($x, $($y)?).0,
        ];
        measure(stringify!($symbol), functions, |function, pair| {
            let ($x, $($y)?) = (pair[0] as $float, $(pair[1] as types::type_of!($float $($type)?))?);
            move || function($x $(, $y)?)
        });
    }};
}

macro_rules! measure_all {
    ($($family:ident::$type:ident $method:ident $arguments:tt $std:tt $docs:tt {
        $($float:ident $symbol:ident $names:tt $example:tt)+
    })*) => {$($(measure!(functions::$family::$type, $float $symbol $arguments);)+)*};
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: nothing else uses the peripherals.
    let mut timer = unsafe { Peripherals::steal() }.SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(0xff_ffff);
    timer.enable_counter();

    catalog::catalog!(measure_all);
    semihosting::exit(true)
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    semihosting::fail(info)
}
