//! Remedies for a misspelt name.

const MOST_LISTED: usize = 12;

/// A remedy for `unknown`: the nearest known name, or else the names there are.
pub(crate) fn did_you_mean<S: AsRef<str>>(
    unknown: &str,
    known: impl IntoIterator<Item = S>,
) -> String {
    let known: Vec<S> = known.into_iter().collect();
    let wanted: String = unknown.to_lowercase().chars().take(80).collect();
    let reach = (wanted.chars().count() + 1) / 3;
    let nearest = known
        .iter()
        .map(|name| {
            (
                strsim::damerau_levenshtein(&wanted, &name.as_ref().to_lowercase()),
                name.as_ref(),
            )
        })
        .filter(|&(distance, _)| distance <= reach)
        .min_by_key(|&(distance, _)| distance);
    match nearest {
        Some((_, name)) => format!("did you mean `{name}`?"),
        None if known.is_empty() => "remove it, or define it first".to_owned(),
        None => format!("use one of {}", quoted_list(known)),
    }
}

/// Names in backticks, cut short when there are many.
pub(crate) fn quoted_list<S: AsRef<str>>(names: impl IntoIterator<Item = S>) -> String {
    let mut quoted: Vec<String> = names
        .into_iter()
        .map(|name| format!("`{}`", name.as_ref()))
        .collect();
    if quoted.len() > MOST_LISTED {
        let rest = quoted.len() - MOST_LISTED;
        quoted.truncate(MOST_LISTED);
        quoted.push(format!("and {rest} more"));
    }
    quoted.join(", ")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_near_name_is_suggested_and_a_far_one_gets_the_list() {
        assert_eq!(
            did_you_mean("tolerence", ["points", "tolerance"]),
            "did you mean `tolerance`?"
        );
        assert_eq!(
            did_you_mean("x", ["points", "tolerance"]),
            "use one of `points`, `tolerance`"
        );
    }
}
