//! Finds the name that a misspelt one was meant to be.

/// The candidate that `name` is most likely a slip for, whatever its case, if any is close.
pub fn nearest<'a>(name: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let name = name.to_lowercase();
    let length = name.chars().count();
    let allowed_edits = ((length + 1) / 3).max(1);
    let rank = |candidate: &str| {
        let candidate = candidate.to_lowercase();
        let edits = strsim::osa_distance(&name, &candidate);
        // Editing every character leaves nothing in common: `x` is no slip for `n`.
        let is_slip = edits <= allowed_edits && edits < length.max(candidate.chars().count());
        let is_cut_short = length.min(candidate.chars().count()) >= 3
            && (candidate.starts_with(&name) || name.starts_with(&candidate));
        (is_slip || is_cut_short).then_some(edits)
    };
    candidates
        .into_iter()
        .filter_map(|candidate| Some((rank(candidate)?, candidate)))
        .min_by_key(|&(edits, _)| edits)
        .map(|(_, candidate)| candidate)
}
