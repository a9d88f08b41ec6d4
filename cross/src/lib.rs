//! What the programs share.

#![no_std]

#[cfg(feature = "balls")]
pub mod balls;

#[cfg(feature = "cases")]
pub mod full;

/// The cases that MPFR computed on the host.
#[cfg(feature = "cases")]
pub static CASES: &[u8] = include_bytes!(env!("HALFULP_CASES"));

/// Ends a WebAssembly module's run after a panic.
pub fn trap() -> ! {
    #[cfg(target_arch = "wasm32")]
    core::arch::wasm32::unreachable();
    #[cfg(not(target_arch = "wasm32"))]
    unreachable!("only clippy builds this for another target")
}

/// Reports through the debugger, or through QEMU.
#[cfg(feature = "cortex-m")]
pub mod semihosting {
    use cortex_m_semihosting::{debug, hprintln};

    /// Ends the run.
    pub fn exit(success: bool) -> ! {
        loop {
            debug::exit(if success { debug::EXIT_SUCCESS } else { debug::EXIT_FAILURE });
        }
    }

    /// Ends the run after a panic.
    pub fn fail(info: &core::panic::PanicInfo) -> ! {
        hprintln!("{}", info);
        exit(false)
    }
}
