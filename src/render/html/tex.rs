//! Measures TeX, and finds where a formula may be cut.

/// Roughly how many signs `tex` prints.
pub(crate) fn printed_signs(tex: &str) -> usize {
    let mut count = 0;
    let mut in_command = false;

    for byte in tex.bytes() {
        in_command = byte == b'\\' || (in_command && byte.is_ascii_alphabetic());
        if !in_command && !b"{}^_ ,".contains(&byte) {
            count += 1;
        }
    }

    count
}

/// The most groups and brackets that are open at once.
pub(super) fn nesting(tex: &str) -> usize {
    depths(tex).max().unwrap_or(0)
}

/// Cuts `tex` before each of `signs` that stands outside all brackets and has something before it.
pub(super) fn split_before<'a>(tex: &'a str, signs: &[&str]) -> Vec<&'a str> {
    let mut pieces = Vec::new();
    let mut start = 0;

    for (at, depth) in depths(tex).enumerate() {
        let is_cut = depth == 0
            && starts_with_any(&tex.as_bytes()[at..], signs)
            && tex[start..at].contains(char::is_alphanumeric);

        if is_cut {
            pieces.push(&tex[start..at]);
            start = at;
        }
    }

    pieces.push(&tex[start..]);
    pieces
}

/// For each byte, the number of groups and brackets that are open before it.
fn depths(tex: &str) -> impl Iterator<Item = usize> {
    let bytes = tex.as_bytes();
    let mut depth = 0_usize;

    (0..bytes.len()).map(move |at| {
        let before = depth;
        depth = depth.saturating_add_signed(depth_change(&bytes[at..]));
        before
    })
}

/// 1 if `rest` starts by opening something, and -1 if by closing it.
fn depth_change(rest: &[u8]) -> isize {
    match rest.first() {
        Some(b'{' | b'(' | b'[') => 1,
        Some(b'}' | b')' | b']') => -1,
        Some(b'\\') if starts_with_any(rest, &[r"\left", r"\begin"]) => 1,
        Some(b'\\') if starts_with_any(rest, &[r"\right", r"\end"]) => -1,
        _ => 0,
    }
}

fn starts_with_any(bytes: &[u8], starts: &[&str]) -> bool {
    starts
        .iter()
        .any(|start| bytes.starts_with(start.as_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_formula_breaks_only_outside_brackets() {
        let tex = r"a + \frac{b + c}{2} - \left| d + e \right| + (f - g)";
        let pieces = [
            "a",
            r" + \frac{b + c}{2}",
            r" - \left| d + e \right|",
            " + (f - g)",
        ];

        assert_eq!(split_before(tex, &[" + ", " - "]), pieces);
    }
}
