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

/// A name with more lower-case letters than this is a word, not a letter with a subscript.
const LONGEST_ABBREVIATION: usize = 3;

/// `Pcr` is P with the subscript cr, `lambda_bar` is λ with a bar, `k_star` is k*, and a word
/// stays a word.
pub(crate) fn default_symbol(name: &str) -> String {
    let mut pieces = name.split('_');
    let stem = pieces.next().unwrap_or(name);
    let (mut base, rest_of_stem) = split_stem(stem);

    let mut subscripts = Vec::new();
    let mut star = "";
    for piece in std::iter::once(rest_of_stem).chain(pieces) {
        match piece {
            "" => {}
            "bar" => base = format!(r"\bar{{{base}}}"),
            "star" => star = "^{*}",
            _ => subscripts.push(subscript(piece)),
        }
    }

    if subscripts.is_empty() {
        format!("{base}{star}")
    } else {
        format!("{base}_{{{}}}{star}", subscripts.join(","))
    }
}

/// The TeX for the letter or word that `stem` starts with, and the rest of it.
fn split_stem(stem: &str) -> (String, &str) {
    for product in ["EI", "EA"] {
        if let Some(rest) = stem.strip_prefix(product) {
            return (product.to_owned(), rest);
        }
    }

    for (letter, _) in GREEK {
        let Some(rest) = stem.strip_prefix(letter) else {
            continue;
        };

        // `number` does not start with the letter nu.
        let continues_word =
            rest.len() >= 2 && rest.starts_with(|first: char| first.is_ascii_lowercase());
        if !continues_word {
            return (format!(r"\{letter}"), rest);
        }
    }

    let is_long = stem.chars().count() > LONGEST_ABBREVIATION;
    if is_long && stem.chars().all(char::is_lowercase) {
        return (format!(r"\mathit{{{stem}}}"), "");
    }

    let (first, rest) = stem.split_at(stem.ceil_char_boundary(1));
    (first.to_owned(), rest)
}

fn subscript(piece: &str) -> String {
    let is_greek = GREEK.iter().any(|(letter, _)| *letter == piece);
    let is_number = piece.bytes().all(|byte| byte.is_ascii_digit());
    let is_index = piece.len() == 1 && piece.chars().all(char::is_lowercase);

    if is_greek {
        format!(r"\{piece}")
    } else if is_number || is_index {
        piece.to_owned()
    } else {
        format!(r"\mathrm{{{piece}}}")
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
            ("EI_1", "EI_{1}"),
            ("number", r"\mathit{number}"),
        ] {
            assert_eq!(default_symbol(name), symbol);
        }
    }
}
