//! Checks the cases under Linux with neither std nor a C library, which would take long to build.

#![no_std]
#![no_main]

mod system;

use core::fmt::Write;

use system::{Output, exit};

#[unsafe(no_mangle)]
extern "C" fn main() -> ! {
    exit(halfulp_cross::full::check(&mut Output).is_ok())
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    let _ = writeln!(Output, "{info}");
    exit(false)
}
