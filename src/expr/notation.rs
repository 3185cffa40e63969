//! The symbol that a name is typeset as, unless its author gives one.

/// Greek letters that TeX has commands for.
pub(crate) const GREEK: [(&str, char); 32] = [
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("zeta", 'ζ'),
    ("eta", 'η'),
    ("theta", 'θ'),
    ("kappa", 'κ'),
    ("lambda", 'λ'),
    ("mu", 'μ'),
    ("nu", 'ν'),
    ("xi", 'ξ'),
    ("rho", 'ρ'),
    ("sigma", 'σ'),
    ("tau", 'τ'),
    ("phi", 'φ'),
    ("chi", 'χ'),
    ("psi", 'ψ'),
    ("omega", 'ω'),
    ("iota", 'ι'),
    ("upsilon", 'υ'),
    ("Gamma", 'Γ'),
    ("Delta", 'Δ'),
    ("Theta", 'Θ'),
    ("Lambda", 'Λ'),
    ("Xi", 'Ξ'),
    ("Pi", 'Π'),
    ("Sigma", 'Σ'),
    ("Phi", 'Φ'),
    ("Psi", 'Ψ'),
    ("Omega", 'Ω'),
];

/// `Pcr` is P with the subscript cr, `lambda_bar` is λ with a bar, `k_star` is k*, and a word stays a word.
pub(crate) fn default_symbol(name: &str) -> String {
    let mut pieces = name.split('_');
    let stem = pieces.next().unwrap_or(name);
    let is_suffix =
        |rest: &str| rest.len() < 2 || !rest.starts_with(|first: char| first.is_ascii_lowercase());
    let greek = GREEK.iter().find_map(|(word, _)| {
        Some((
            word,
            stem.strip_prefix(word).filter(|rest| is_suffix(rest))?,
        ))
    });
    let is_word = stem.chars().count() > 3 && stem.chars().all(char::is_lowercase);
    let (mut base, rest) = match greek {
        Some((word, rest)) => (format!(r"\{word}"), rest),
        None if is_word => (format!(r"\mathit{{{stem}}}"), ""),
        None => {
            let (first, rest) = stem.split_at(stem.ceil_char_boundary(1));
            (first.to_owned(), rest)
        }
    };
    let (mut subscripts, mut star) = (Vec::new(), "");
    for piece in std::iter::once(rest)
        .chain(pieces)
        .filter(|piece| !piece.is_empty())
    {
        match piece {
            "bar" => base = format!(r"\bar{{{base}}}"),
            "star" => star = "^{*}",
            _ if GREEK.iter().any(|(word, _)| *word == piece) => {
                subscripts.push(format!(r"\{piece}"))
            }
            _ if piece.bytes().all(|byte| byte.is_ascii_digit()) => {
                subscripts.push(piece.to_owned())
            }
            _ if piece.len() == 1 && piece.chars().all(char::is_lowercase) => {
                subscripts.push(piece.to_owned())
            }
            _ => subscripts.push(format!(r"\mathrm{{{piece}}}")),
        }
    }
    if subscripts.is_empty() {
        format!("{base}{star}")
    } else {
        format!("{base}_{{{}}}{star}", subscripts.join(","))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn names_become_the_symbols_a_textbook_uses() {
        for (name, symbol) in [
            ("Pcr", r"P_{\mathrm{cr}}"),
            ("lk_A", r"l_{k,\mathrm{A}}"),
            ("theta0", r"\theta_{0}"),
            ("lambda_bar", r"\bar{\lambda}"),
            ("k_star", "k^{*}"),
            ("number", r"\mathit{number}"),
        ] {
            assert_eq!(default_symbol(name), symbol);
        }
    }
}
