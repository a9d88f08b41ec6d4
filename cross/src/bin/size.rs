//! The least firmware that calls the functions which the features name.

#![no_std]
#![no_main]

use core::hint::black_box;

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        let x: f64 = black_box(1.0);
        #[cfg(feature = "exp")]
        let x = halfulp::exp(x);
        #[cfg(feature = "log")]
        let x = halfulp::log(x);
        black_box(x);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halfulp_cross::semihosting::exit(false)
}
