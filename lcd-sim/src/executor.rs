//! Just enough of an executor to run, and to interrupt, an async driver.

use std::{
    future::poll_fn,
    pin::pin,
    task::{Context, Poll, Waker},
};

/// Runs `future` to its end by polling it without pause, which suits the simulator's parts.
pub fn block_on<F: Future>(future: F) -> F::Output {
    let mut future = pin!(future);
    loop {
        if let Some(output) = cancel_after(usize::MAX, future.as_mut()) {
            return output;
        }
    }
}

/// Polls `future` at most `polls` times, then drops it. Gives its output if it finished.
///
/// Every async operation of the simulator is pending once, so counting `polls` up from 0 until the
/// result is `Some` drops a future at each of its awaits.
pub fn cancel_after<F: Future>(polls: usize, future: F) -> Option<F::Output> {
    let mut future = pin!(future);
    let mut context = Context::from_waker(Waker::noop());
    (0..polls).find_map(|_| match future.as_mut().poll(&mut context) {
        Poll::Ready(output) => Some(output),
        Poll::Pending => None,
    })
}

/// Is pending once.
pub(crate) async fn yield_now() {
    let mut yielded = false;
    poll_fn(|context| {
        if std::mem::replace(&mut yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
