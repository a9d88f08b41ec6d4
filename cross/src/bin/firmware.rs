//! Firmware for Cortex-M that checks results which MPFR computed on the host.

#![no_std]
#![no_main]

use cortex_m_semihosting::hprintln;
use halfulp_cross::{CASES, semihosting};

#[cortex_m_rt::entry]
fn main() -> ! {
    hprintln!("{} cases agree with MPFR", halfulp_portable::cases::check(CASES));
    semihosting::exit(true)
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    semihosting::fail(info)
}
