//! A WebAssembly module that checks the cases, and traps at a difference.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn check() -> usize {
    // Without vectors, a slice is a plain loop.
    if cfg!(target_feature = "simd128") {
        halfulp_cross::full::check_slices();
    }
    halfulp_portable::cases::check(halfulp_cross::CASES)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    halfulp_cross::trap()
}
