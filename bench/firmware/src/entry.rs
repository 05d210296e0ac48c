//! Entry points and panic handlers.

/// Starts the image at a `fn() -> !`. After `no_panic`, it links only if nothing can panic.
#[macro_export]
macro_rules! entry {
    ($run:path) => {
        $crate::entry!($run, on_panic: |_| loop {});
    };
    ($run:path, no_panic) => {
        #[cfg(feature = "may-panic")]
        $crate::entry!($run, on_panic: |_info| loop {
            // Unless their messages are used, all panics merge into one symbol. On AVR the
            // messages would take RAM.
            #[cfg(not(target_arch = "avr"))]
            core::hint::black_box(_info);
        });

        #[cfg(not(feature = "may-panic"))]
        $crate::entry!($run, on_panic: |_| {
            unsafe extern "C" {
                // Defined nowhere.
                safe fn this_image_can_panic() -> !;
            }
            this_image_can_panic()
        });
    };
    ($run:path, on_panic: |$info:tt| $halt:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            $crate::board::start();
            $run()
        }

        #[panic_handler]
        fn panic($info: &core::panic::PanicInfo) -> ! {
            $halt
        }
    };
}
