//! Makes a failing case small.

/// Removes and zeroes runs of the items for as long as the case still `fails`.
pub fn shrink<T: Clone + Default + PartialEq>(items: &mut Vec<T>, fails: impl Fn(&[T]) -> bool) {
    for length in [256, 64, 16, 5, 2, 1] {
        for start in (0..items.len()).step_by(length).rev() {
            let run = start..items.len().min(start + length);
            for zeros in [0, run.len()] {
                let mut smaller = items.clone();
                smaller.splice(run.clone(), vec![T::default(); zeros]);
                if smaller != *items && fails(&smaller) {
                    *items = smaller;
                    break;
                }
            }
        }
    }
}
