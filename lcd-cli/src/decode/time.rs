//! Times as the user writes and reads them.

use std::time::Duration;

/// Reads `1.5s`, `20ms`, `100us` or `450ns`.
pub(super) fn parse(text: &str) -> Result<Duration, &'static str> {
    let units = [
        ("ns", 1.0),
        ("us", 1e3),
        ("µs", 1e3),
        ("ms", 1e6),
        ("s", 1e9),
    ];
    let ns = units
        .into_iter()
        .find_map(|(unit, ns)| Some(text.strip_suffix(unit)?.trim().parse::<f64>().ok()? * ns));
    let ns = ns
        .filter(|&ns| ns >= 0.0)
        .ok_or("write a time with its unit, such as `1.5s` or `20ms`")?;
    Ok(Duration::from_nanos(ns.round() as u64))
}

/// Seconds, without the digits that are finer than a sample.
pub(super) fn stamp(time: Duration, sample_ns: u64) -> String {
    let dropped = sample_ns.checked_ilog10().unwrap_or(0).min(9);
    let text = format!("{}.{:09}", time.as_secs(), time.subsec_nanos());
    format!(
        "{}s",
        text[..text.len() - dropped as usize].trim_end_matches('.')
    )
}
