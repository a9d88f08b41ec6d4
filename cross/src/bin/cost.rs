//! Counts each function's instructions and stack on a Cortex-M under QEMU, and prints a line for `measure`.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m::peripheral::{Peripherals, SYST};
use cortex_m_semihosting::hprintln;
use halfulp_cross::{CASES, semihosting};
use halfulp_internals::Round;
use halfulp_internals::internals::arithmetic::{Format, One};
use halfulp_internals::internals::engine::{Function, Steps};
use halfulp_internals::internals::functions;
use halfulp_portable::{Number, cases};

#[path = "../../../src/api/catalog.rs"]
mod catalog;

/// With `-icount shift=7` an instruction takes 128 ns, and the board's timer ticks every 40 ns.
fn instructions<T: Copy>(function: fn(T) -> T, x: T) -> u32 {
    #[inline(never)]
    fn count<T>(function: fn(T) -> T, x: T) -> u32 {
        let start = SYST::get_current();
        black_box(function(x));
        ((start.wrapping_sub(SYST::get_current()) & 0xff_ffff) * 40 + 64) / 128
    }
    count(black_box(function), x) - count(black_box(|x| x), x)
}

/// How many bytes below the stack pointer a call writes to.
#[inline(never)]
fn stack<T>(function: fn(T) -> T, x: T) -> u32 {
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
        black_box(black_box(function)(x));
        depth = WORDS;
        while depth > 0 && top.sub(depth).read_volatile() == PAINT {
            depth -= 1;
        }
        4 * depth as u32
    }
}

/// `count` numbers in [0, 1). Multiples of the golden ratio spread evenly.
fn spread(count: u32) -> impl Iterator<Item = f64> + Clone {
    (0..count).map(|i| f64::from(i.wrapping_mul(0x9e37_79b9)) / 4_294_967_296.0)
}

/// The most instructions and the most stack over `inputs`.
fn worst<T: Copy>(function: fn(T) -> T, inputs: impl Iterator<Item = T>) -> (u32, u32) {
    inputs.fold((0, 0), |most, x| {
        (most.0.max(instructions(function, x)), most.1.max(stack(function, x)))
    })
}

/// The integer path, made to climb to the last rung if it has a ladder.
fn on_last_rung<F: Function<Arity = One>, T: Format>(x: T) -> T {
    let outcome = F::outcome::<T>(x.widen(), black_box(Steps::LastRung));
    T::from_word(outcome.round(T::LAYOUT, Round::Nearest).value)
}

/// Prints the name, the mean of ours and of the `libm` crate's, and the worst and the stack, then those on the last rung.
fn measure<T: Number>(name: &str, [ours, libm, forced]: [fn(T) -> T; 3]) {
    const COUNT: u32 = 2000;
    let usual = |count| spread(count).map(|t| T::nearest(0.1 + 7.3 * t));
    // The exponents spread evenly over those of the format.
    let any_size = |count| {
        let greatest = if T::PRECISION == 53 { f64::MAX } else { f32::MAX.into() }.to_bits();
        let encodings = 2.0 * (greatest - 1.0_f64.to_bits()) as f64;
        spread(count).map(move |t| T::nearest(f64::from_bits(greatest - (t * encodings) as u64)))
    };
    let mean =
        |function| usual(COUNT).map(|x| instructions(function, x)).sum::<u32>().div_ceil(COUNT);

    let hard = cases::of::<T>(CASES, name).map(|case| T::nearest(case.x));
    let (time, bytes) = worst(ours, hard.chain(usual(300)).chain(any_size(300)));
    let (rung_time, rung_bytes) =
        worst(forced, usual(12).chain(any_size(6)).chain([0.02, -1e-6].map(T::nearest)));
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

macro_rules! measure_all {
    ($($family:ident::$type:ident $method:ident $std:tt $docs:tt {
        $($float:ident $symbol:ident $names:tt $example:tt)+
    })*) => {$($(
        measure(stringify!($symbol), [halfulp::$symbol, libm::$symbol, on_last_rung::<functions::$family::$type, $float>]);
    )+)*};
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
