//! The peers over slices: glibc's libmvec, and SLEEF with its error bound of one ulp.

use halfulp_portable::forms::OverSlices;

/// The peers that use one instruction set.
pub struct Peers {
    /// The name of halfulp's back end for the set.
    pub backend: &'static str,
    pub libmvec: OverSlices,
    pub sleef: OverSlices,
}

/// A loop around a C function on vectors, as a vectorising compiler writes it.
///
/// Stable Rust cannot pass a vector to C, so the call is made in assembly.
#[cfg(target_arch = "x86_64")]
macro_rules! vector_loop {
    ($library:literal $symbol:expr, $tail:expr, $feature:tt $register:tt $vector:ident $width:literal) => {{
        #[link(name = $library)]
        unsafe extern "C" {
            #[link_name = $symbol]
            fn function();
        }

        #[target_feature(enable = $feature)]
        fn run(input: &[f64], output: &mut [f64]) {
            use std::arch::x86_64::$vector;
            let ((xs, x_tail), (ys, y_tail)) = (input.as_chunks::<$width>(), output.as_chunks_mut::<$width>());
            for (x, y) in xs.iter().zip(ys) {
                // SAFETY: the function takes and returns one vector, in this register.
                unsafe {
                    let mut vector: $vector = std::mem::transmute(*x);
                    std::arch::asm!("call {}", in(reg) function, inout($register) vector, clobber_abi("C"));
                    *y = std::mem::transmute::<$vector, [f64; $width]>(vector);
                }
            }
            x_tail.iter().zip(y_tail).for_each(|(&x, y)| *y = $tail(x));
        }
        // SAFETY: a peer is timed only beside a back end that the processor has.
        |input, output| unsafe { run(input, output) }
    }};
}
#[cfg(target_arch = "x86_64")]
pub(crate) use vector_loop;

/// The [`Peers`] of a function, for each instruction set.
macro_rules! vector_peers {
    ($name:ident, $std:expr) => {
        vec![
            #[cfg(target_arch = "x86_64")]
            vector_peers!($name, $std, "Avx512" "eN8" "avx512f" "zmm0" __m512d 8),
            #[cfg(target_arch = "x86_64")]
            vector_peers!($name, $std, "Avx2" "dN4" "avx2" "ymm0" __m256d 4),
        ]
    };
    ($name:ident, $std:expr, $backend:literal $abi:literal $feature:tt $register:tt $vector:ident $width:literal) => {
        $crate::vectors::Peers {
            backend: $backend,
            libmvec: $crate::vectors::vector_loop!(
                "mvec" concat!("_ZGV", $abi, "v_", stringify!($name)), $std, $feature $register $vector $width
            ),
            sleef: $crate::vectors::vector_loop!(
                "sleef" concat!("Sleef_", stringify!($name), "d", $width, "_u10", $feature), $std, $feature $register $vector $width
            ),
        }
    };
}
pub(crate) use vector_peers;
