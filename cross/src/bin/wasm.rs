//! A WebAssembly module that checks the cases, and traps at a difference.

#![no_std]
#![no_main]

#[unsafe(no_mangle)]
extern "C" fn check() -> usize {
    halfulp_portable::cases::check(halfulp_cross::CASES)
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    #[cfg(target_arch = "wasm32")]
    core::arch::wasm32::unreachable();
    #[cfg(not(target_arch = "wasm32"))]
    unreachable!("only clippy builds this for another target")
}
