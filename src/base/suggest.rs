//! Remedies for a misspelt name.

const MOST_LISTED: usize = 12;
/// Only this many characters of an unknown name are compared, which bounds the work.
const LONGEST_COMPARED: usize = 80;

/// A remedy for `unknown`: the nearest known name, or else the names there are.
pub(crate) fn did_you_mean<S: AsRef<str>>(
    unknown: &str,
    known: impl IntoIterator<Item = S>,
) -> String {
    let known: Vec<S> = known.into_iter().collect();

    match reordered(unknown, &known).or_else(|| nearest(unknown, &known)) {
        Some(name) => format!("did you mean `{name}`?"),
        None if known.is_empty() => "remove it, or define it first".to_owned(),
        None => format!("use one of {}", quoted_list(known)),
    }
}

/// The name that has the same words in another order, as `fixed-free` has those of `free-fixed`.
fn reordered<'a>(unknown: &str, known: &'a [impl AsRef<str>]) -> Option<&'a str> {
    let words = |name: &str| {
        let mut words = Vec::from_iter(name.split(['-', '_', ' ']).map(str::to_lowercase));
        words.sort();
        words
    };

    let wanted = words(unknown);
    let mut names = known.iter().map(AsRef::as_ref);
    names.find(|name| words(name) == wanted)
}

/// The first of the names that take the fewest edits, if that is about one in three letters.
fn nearest<'a>(unknown: &str, known: &'a [impl AsRef<str>]) -> Option<&'a str> {
    let lowercase = unknown.to_lowercase();
    let wanted: String = lowercase.chars().take(LONGEST_COMPARED).collect();
    let most_edits = (wanted.chars().count() + 1) / 3;

    let edits = |name: &str| strsim::damerau_levenshtein(&wanted, &name.to_lowercase());
    let nearest = known
        .iter()
        .map(AsRef::as_ref)
        .min_by_key(|name| edits(name));

    nearest.filter(|name| edits(name) <= most_edits)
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
        let known = ["points", "tolerance"];

        assert_eq!(
            did_you_mean("tolerence", known),
            "did you mean `tolerance`?"
        );
        assert_eq!(did_you_mean("x", known), "use one of `points`, `tolerance`");
    }

    #[test]
    fn the_same_words_in_another_order_come_before_a_nearer_spelling() {
        let known = ["fixed-fixed", "fixed-free", "fixed-pinned", "pinned-pinned"];

        assert!(did_you_mean("free-fixed", known).contains("`fixed-free`"));
        assert!(did_you_mean("Pinned fixed", known).contains("`fixed-pinned`"));
    }
}
