//! Estimates how wide MathML is drawn, so that a page can set an overlong formula smaller.

/// Widths in ems, which err on the wide side.
const SIGN: f64 = 0.52;
const CAPITAL: f64 = 0.8;
const FULL_WIDTH_SIGN: f64 = 1.0;
const PUNCTUATION: f64 = 0.3;
const OPERATOR: f64 = 1.3;
const THIN_SPACE: f64 = 0.17;
const RADICAL: f64 = 1.1;
const CELL_PADDING: f64 = 0.6;
const FRACTION_PADDING: f64 = 0.2;
/// The size of a script, as a share of its base's.
const SCRIPT_SIZE: f64 = 0.75;

/// The width of a formula in ems. Our MathML has `<` and `>` nowhere but around its tags.
pub(super) fn in_ems(mathml: &str) -> f64 {
    // The widths of what has been read, and where those of each open element start.
    let mut widths: Vec<f64> = Vec::with_capacity(32);
    let mut open: Vec<usize> = Vec::with_capacity(16);

    let mut rest = mathml;
    while let Some((text, tag, after)) = next_tag(rest) {
        add_text(&mut widths, text);

        if let Some(name) = tag.strip_prefix('/') {
            let start = open.pop().unwrap_or(0);
            let width = of_element(name, &widths[start..]);
            widths.truncate(start);
            widths.push(width);
        } else if !tag.ends_with('/') {
            open.push(widths.len());
        } else if tag.contains('=') {
            widths.push(THIN_SPACE);
        }
        rest = after;
    }

    widths.iter().sum()
}

/// The text before the next tag, what is between that tag's brackets, and all that follows.
fn next_tag(mathml: &str) -> Option<(&str, &str, &str)> {
    let start = mathml.bytes().position(|byte| byte == b'<')?;
    let end = start + mathml[start..].bytes().position(|byte| byte == b'>')?;

    Some((
        &mathml[..start],
        &mathml[start + 1..end],
        &mathml[end + 1..],
    ))
}

/// A sign that is written as an entity is a relation, such as `&lt;`.
fn add_text(widths: &mut Vec<f64>, mut text: &str) {
    while !text.is_empty() {
        let end = if text.starts_with('&') {
            widths.push(OPERATOR);
            text.find(';').map_or(text.len(), |semicolon| semicolon + 1)
        } else {
            let end = text
                .bytes()
                .position(|byte| byte == b'&')
                .unwrap_or(text.len());
            widths.push(text[..end].chars().map(of_sign).sum());
            end
        };

        text = &text[end..];
    }
}

fn of_element(name: &str, children: &[f64]) -> f64 {
    let in_a_row: f64 = children.iter().sum();

    match (name, children) {
        ("mfrac", _) => widest(children) + FRACTION_PADDING,
        ("mtable" | "mover" | "munder" | "munderover", _) => widest(children),
        ("msub" | "msup" | "msubsup", [base, scripts @ ..]) => base + SCRIPT_SIZE * widest(scripts),
        ("msqrt" | "mroot", _) => in_a_row + RADICAL,
        ("mtd", _) => in_a_row + CELL_PADDING,
        _ => in_a_row,
    }
}

fn widest(widths: &[f64]) -> f64 {
    widths.iter().copied().fold(0.0, f64::max)
}

fn of_sign(sign: char) -> f64 {
    match sign {
        '=' | '+' | '−' | '×' | '≤' | '≥' | '≈' | '±' => OPERATOR,
        '.' | ',' => PUNCTUATION,
        'm' | 'w' => CAPITAL,
        '\u{3000}'..='\u{ffef}' => FULL_WIDTH_SIGN,
        _ if sign.is_uppercase() => CAPITAL,
        _ => SIGN,
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_fraction_is_as_wide_as_its_longer_half() {
        let long = "<mn>1234567890</mn>";
        let fraction = format!("<math><mfrac>{long}<mn>12345</mn></mfrac></math>");
        let row = format!("<math>{long}<mn>12345</mn></math>");

        // A digit of the math font is half an em wide.
        assert!((5.0..5.6).contains(&in_ems(&fraction)));
        assert!((7.5..8.0).contains(&in_ems(&row)));
    }
}
