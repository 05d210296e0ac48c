//! Entry points and panic handlers.

/// Starts the image at a `fn() -> !`. After `no_panic`, it links only if nothing can panic.
#[macro_export]
macro_rules! entry {
    ($run:path) => {
        $crate::entry!($run, on_panic: loop {});
    };
    ($run:path, no_panic) => {
        unsafe extern "C" {
            // Defined nowhere.
            safe fn this_image_can_panic() -> !;
        }
        $crate::entry!($run, on_panic: this_image_can_panic());
    };
    ($run:path, on_panic: $halt:expr) => {
        #[unsafe(no_mangle)]
        extern "C" fn main() -> ! {
            $crate::board::start();
            $run()
        }

        #[panic_handler]
        fn panic(_: &core::panic::PanicInfo) -> ! {
            $halt
        }
    };
}
