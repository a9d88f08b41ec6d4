//! Counts instructions and stack on a Cortex-M4 under QEMU, and fails if a target is missed.

#![no_std]
#![no_main]

use core::hint::black_box;

use cortex_m::peripheral::syst::SystClkSource;
use cortex_m::peripheral::{Peripherals, SYST};
use cortex_m_semihosting::hprintln;
use halfulp_cross::balls::{Rung, rungs};
use halfulp_cross::{CASES, semihosting};
use halfulp_portable::cases;

type Function = fn(f64) -> f64;

/// With `-icount shift=10` an instruction takes 1024 ns, and the board's timer ticks every 40 ns.
fn instructions(function: Function, x: f64) -> u32 {
    #[inline(never)]
    fn ticks(function: Function, x: f64) -> u32 {
        let start = SYST::get_current();
        black_box(function(x));
        start.wrapping_sub(SYST::get_current()) & 0xff_ffff
    }
    ((ticks(black_box(function), x) - ticks(black_box(|x| x), x)) * 40 + 512) / 1024
}

/// How many bytes below the stack pointer a call writes to.
#[inline(never)]
fn stack(function: Function, x: f64) -> usize {
    const WORDS: usize = 1024;
    const PAINT: u32 = 0xa5c3_961e;
    let top: *mut u32;
    // SAFETY: nothing lives in this much memory below the stack pointer, and no interrupt is on.
    unsafe {
        core::arch::asm!("mov {}, sp", out(reg) top);
        (1..=WORDS).for_each(|depth| top.sub(depth).write_volatile(PAINT));
        black_box(black_box(function)(x));
        4 * (1..=WORDS).rfind(|&depth| top.sub(depth).read_volatile() != PAINT).unwrap_or(0)
    }
}

/// Prints a row of figures, and tells whether they meet their targets.
fn measure(name: &str, ours: Function, libm: Function, [lo, hi]: [f64; 2]) -> bool {
    const COUNT: u32 = 10_000;
    // Multiples of the golden ratio spread evenly.
    let spread =
        || (0..COUNT).map(|i| lo + (hi - lo) * (f64::from(i) * 0.618_033_988_749_895 % 1.0));
    let mean = |function| spread().map(|x| instructions(function, x)).sum::<u32>() / COUNT;
    let all = || cases::of::<f64>(CASES, name).map(|case| case.x).chain(spread());

    let (mean, libm_mean) = (mean(ours), mean(libm));
    let worst = all().map(|x| instructions(ours, x)).max().unwrap_or(0);
    let stack = all().map(|x| stack(ours, x)).max().unwrap_or(0);
    hprintln!(
        "{} on [{}, {}]: {} instructions (libm: {}), at worst {} ({:.2} times; at most 3), {} bytes of stack (at most 256)",
        name,
        lo,
        hi,
        mean,
        libm_mean,
        worst,
        f64::from(worst) / f64::from(mean),
        stack
    );
    mean < libm_mean && worst <= 3 * mean && stack <= 256
}

/// The same for the costliest block on one rung of the ladder.
fn measure_rung(limbs: usize, rungs: &[Rung]) -> bool {
    let arguments = || (0..40).map(|i| 0.01 * f64::from(i * i)).chain([1e-9, 1e300]);
    let costliest = |cost: fn(Function, f64) -> usize| {
        let costs =
            rungs.iter().flat_map(|&(name, rung)| arguments().map(move |x| (cost(rung, x), name)));
        costs.max().unwrap_or_default()
    };
    let (time, stack) = (costliest(|rung, x| instructions(rung, x) as usize), costliest(stack));
    hprintln!(
        "balls of {} limbs: at worst {} instructions ({}) and {} bytes of stack ({}; at most 3072)",
        limbs,
        time.0,
        time.1,
        stack.0,
        stack.1
    );
    stack.0 <= 3072
}

#[cortex_m_rt::entry]
fn main() -> ! {
    // SAFETY: nothing else uses the peripherals.
    let mut timer = unsafe { Peripherals::steal() }.SYST;
    timer.set_clock_source(SystClkSource::Core);
    timer.set_reload(0xff_ffff);
    timer.enable_counter();

    let exp = measure("exp", halfulp::exp, libm::exp, [-10.0, 10.0]);
    let log = measure("log", halfulp::log, libm::log, [0.5, 2.0]);
    let balls = [
        measure_rung(2, &rungs::<2>()),
        measure_rung(4, &rungs::<4>()),
        measure_rung(8, &rungs::<8>()),
    ];
    semihosting::exit(exp && log && balls == [true; 3])
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    semihosting::fail(info)
}
