//! The least that a program needs of Linux: an entry that calls `main`, output, and an exit.
//!
//! Each processor has the numbers of two system calls, the entry, and the way to make a call.

use core::fmt;

use processor::{EXIT, WRITE, call};

/// Standard output.
pub struct Output;

impl fmt::Write for Output {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        // SAFETY: `write` only reads the text.
        let written = unsafe { call(WRITE, [1, text.as_ptr() as usize, text.len()]) };
        if written == text.len() { Ok(()) } else { Err(fmt::Error) }
    }
}

/// Ends the run.
pub fn exit(success: bool) -> ! {
    loop {
        // SAFETY: `exit` touches no memory.
        unsafe { call(EXIT, [usize::from(!success), 0, 0]) };
    }
}

#[cfg(target_arch = "x86_64")]
mod processor {
    pub const WRITE: usize = 1;
    pub const EXIT: usize = 60;

    core::arch::global_asm!(".globl _start", "_start:", "call main");

    pub unsafe fn call(number: usize, [a, b, c]: [usize; 3]) -> usize {
        let result: usize;
        // SAFETY: the caller answers for the arguments.
        unsafe {
            core::arch::asm!(
                "syscall", inout("rax") number => result, in("rdi") a, in("rsi") b, in("rdx") c,
                out("rcx") _, out("r11") _
            );
        }
        result
    }
}

#[cfg(target_arch = "x86")]
mod processor {
    pub const WRITE: usize = 4;
    pub const EXIT: usize = 1;

    core::arch::global_asm!(".globl _start", "_start:", "call main");

    pub unsafe fn call(number: usize, [a, b, c]: [usize; 3]) -> usize {
        let result: usize;
        // SAFETY: the caller answers for the arguments.
        unsafe {
            core::arch::asm!(
                "int 0x80", inout("eax") number => result, in("ebx") a, in("ecx") b, in("edx") c
            );
        }
        result
    }
}

#[cfg(target_arch = "aarch64")]
mod processor {
    pub const WRITE: usize = 64;
    pub const EXIT: usize = 93;

    core::arch::global_asm!(".globl _start", "_start:", "bl main");

    pub unsafe fn call(number: usize, [a, b, c]: [usize; 3]) -> usize {
        let result: usize;
        // SAFETY: the caller answers for the arguments.
        unsafe {
            core::arch::asm!(
                "svc 0", in("x8") number, inout("x0") a => result, in("x1") b, in("x2") c
            );
        }
        result
    }
}

#[cfg(target_arch = "s390x")]
mod processor {
    pub const WRITE: usize = 4;
    pub const EXIT: usize = 1;

    // A caller leaves 160 bytes where its callee saves registers.
    core::arch::global_asm!(".globl _start", "_start:", "aghi %r15, -160", "jg main");

    pub unsafe fn call(number: usize, [a, b, c]: [usize; 3]) -> usize {
        let result: usize;
        // SAFETY: the caller answers for the arguments.
        unsafe {
            core::arch::asm!(
                "svc 0", in("r1") number, inout("r2") a => result, in("r3") b, in("r4") c
            );
        }
        result
    }
}

#[cfg(target_arch = "riscv32")]
mod processor {
    pub const WRITE: usize = 64;
    pub const EXIT: usize = 93;

    core::arch::global_asm!(".globl _start", "_start:", "call main");

    pub unsafe fn call(number: usize, [a, b, c]: [usize; 3]) -> usize {
        let result: usize;
        // SAFETY: the caller answers for the arguments.
        unsafe {
            core::arch::asm!(
                "ecall", in("a7") number, inout("a0") a => result, in("a1") b, in("a2") c
            );
        }
        result
    }
}
