//! Compares the glass of a preview with that of the simulator.

use lcd_sim::Glass;

/// Codes may differ, since a driver leaves run-time letters in the slots that they had.
#[track_caller]
pub fn assert_same_glass(previewed: &Glass, simulated: &Glass) {
    assert_eq!(previewed.rows(), simulated.rows());
    assert_eq!(previewed.cursors(), simulated.cursors());
    for (row, codes) in simulated.codes().iter().enumerate() {
        for column in 0..codes.len() {
            let same = previewed.dots(column, row) == simulated.dots(column, row);
            assert!(same, "the preview\n{previewed}\nis not\n{simulated}");
        }
    }
}
