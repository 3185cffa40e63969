//! Runs the Tera in a problem's texts. It may come from a stranger, so its work and output are bounded.

use std::cell::Cell;

use tera::{Context, Delimiters, ErrorKind, Kwargs, State, Tera, TeraResult};

use super::{Error, Result, did_you_mean, limits};

const NAME: &str = "text";
const TAGS: [&str; 10] = [
    "if", "elif", "else", "endif", "for", "endfor", "break", "continue", "raw", "endraw",
];
/// Filters whose result is never much longer than their input.
const FILTERS: [&str; 15] = [
    "abs",
    "capitalize",
    "default",
    "first",
    "float",
    "int",
    "last",
    "length",
    "lower",
    "pluralize",
    "round",
    "str",
    "title",
    "trim",
    "upper",
];
const DEEPEST_LOOP: usize = 4;
const LONGEST_TAG: usize = 400;
const LONGEST_OUTPUT: usize = 1 << 18;

thread_local! {
    static TURNS_LEFT: Cell<usize> = const { Cell::new(0) };
}

/// A text with Tera between `<< >>` and `<% %>`, which keeps it clear of TeX's braces.
#[derive(Debug)]
pub(crate) struct Script(Box<Tera>);

impl Script {
    pub fn compile(text: &str) -> Result<Self> {
        let mut tera = Tera::new();
        let delimiters = Delimiters {
            block_start: "<%".into(),
            block_end: "%>".into(),
            variable_start: "<<".into(),
            variable_end: ">>".into(),
            comment_start: "<#".into(),
            comment_end: "#>".into(),
        };
        tera.set_delimiters(delimiters).map_err(explain)?;
        tera.register_function("range", range);
        tera.register_function("turn", |_: Kwargs, _: &State| spend(1).map(|()| ""));
        tera.add_raw_template(NAME, &metered(text)?)
            .map_err(explain)?;
        Ok(Self(Box::new(tera)))
    }

    /// The names that it reads, sorted.
    pub fn variables(&self) -> Vec<&str> {
        let mut names: Vec<&str> = self
            .0
            .get_template_variables(NAME)
            .into_iter()
            .flatten()
            .collect();
        names.sort_unstable();
        names
    }

    pub fn run(&self, context: &Context) -> Result<String> {
        TURNS_LEFT.set(limits::TEMPLATE_LOOP_TURNS);
        let mut output = Bounded(Vec::new());
        self.0
            .render_to(NAME, context, &mut output)
            .map_err(explain)?;
        Ok(String::from_utf8_lossy(&output.0).into_owned())
    }
}

struct Bounded(Vec<u8>);

impl std::io::Write for Bounded {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        if self.0.len() + bytes.len() > LONGEST_OUTPUT {
            return Err(std::io::ErrorKind::FileTooLarge.into());
        }
        self.0.extend_from_slice(bytes);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

fn spend(turns: usize) -> TeraResult<()> {
    let left = TURNS_LEFT.get().checked_sub(turns);
    TURNS_LEFT.set(left.unwrap_or(0));
    left.map(|_| ()).ok_or_else(|| {
        tera::Error::message(format!(
            "its loops turn more than {} times",
            limits::TEMPLATE_LOOP_TURNS
        ))
    })
}

fn range(arguments: Kwargs, _: &State) -> TeraResult<Vec<i64>> {
    let (start, end) = (
        arguments.get::<i64>("start")?.unwrap_or(0),
        arguments.must_get::<i64>("end")?,
    );
    let step = arguments.get::<usize>("step_by")?.unwrap_or(1).max(1);
    let values: Vec<i64> = (start..end)
        .step_by(step)
        .take(limits::TEMPLATE_LOOP_TURNS + 1)
        .collect();
    // The loop pays for each turn; a list that is never looped over is paid for more cheaply.
    spend(if values.len() > limits::TEMPLATE_LOOP_TURNS {
        values.len()
    } else {
        values.len() / 100
    })?;
    Ok(values)
}

/// Checks every tag, and makes each loop pay for its turns.
fn metered(text: &str) -> Result<String> {
    let (mut metered, mut rest, mut depth) = (String::new(), text, 0_usize);
    while let Some((start, closer)) = [("<%", "%>"), ("<<", ">>")]
        .iter()
        .filter_map(|(opener, closer)| Some((rest.find(opener)?, *closer)))
        .min()
    {
        let code = code_until(&rest[start + 2..], closer).ok_or_else(|| {
            Error::new(format!(
                "`{}` is not closed by `{closer}` within {LONGEST_TAG} bytes",
                &rest[start..start + 2]
            ))
            .help("close it; for \"much less than\" write `\\ll`")
        })?;
        let (tag, after) = rest.split_at(start + code.len() + 4);
        metered.push_str(tag);
        rest = after;
        let mut words = code
            .split(|letter: char| !(letter.is_alphanumeric() || letter == '_'))
            .filter(|word| !word.is_empty());
        let keyword = if closer == "%>" {
            words.next().unwrap_or("")
        } else {
            "if"
        };
        if !TAGS.contains(&keyword) {
            return Err(
                Error::new(format!("a problem's text cannot use `{keyword}`"))
                    .help("use `if` and `for`; compute values in a step with `show: sheet`"),
            );
        }
        depth = (depth + usize::from(keyword == "for"))
            .saturating_sub(usize::from(keyword == "endfor"));
        if depth > DEEPEST_LOOP
            || words.any(|word| word == "for")
            || (keyword == "for" && code.contains(['~', '.']) && depth > 1)
        {
            return Err(
                Error::new("these loops are nested too deeply").help(format!(
                    "use at most {DEEPEST_LOOP} plain `for` loops, and none inside an expression"
                )),
            );
        }
        for piped in code.split('|').skip(1) {
            let filter = piped
                .trim_start()
                .split(|letter: char| !(letter.is_alphanumeric() || letter == '_'))
                .next()
                .unwrap_or("");
            if !FILTERS.contains(&filter) {
                return Err(Error::new(format!(
                    "a problem's text cannot use the filter `{filter}`"
                ))
                .help(did_you_mean(filter, FILTERS)));
            }
        }
        if keyword == "for" {
            metered.push_str(if code.ends_with('-') {
                "<< turn() ->>"
            } else {
                "<< turn() >>"
            });
        }
    }
    Ok(metered + rest)
}

/// The code before `closer`, which does not count inside a string.
fn code_until<'a>(text: &'a str, closer: &str) -> Option<&'a str> {
    let (mut quote, mut escaped) = (None, false);
    for (at, character) in text.char_indices().take_while(|&(at, _)| at <= LONGEST_TAG) {
        match quote {
            None if text[at..].starts_with(closer) => return Some(&text[..at]),
            None if matches!(character, '"' | '\'' | '`') => quote = Some(character),
            Some(open) if character == open && !escaped => quote = None,
            _ => {}
        }
        escaped = character == '\\' && !escaped;
    }
    None
}

fn explain(fault: tera::Error) -> Error {
    let cause = match fault.kind() {
        ErrorKind::SyntaxError(report) | ErrorKind::RenderingError(report) => {
            report.message().to_owned()
        }
        ErrorKind::Io(_) => format!("it grows past {LONGEST_OUTPUT} bytes"),
        _ => fault
            .to_string()
            .lines()
            .next()
            .unwrap_or_default()
            .to_owned(),
    };
    Error::new(format!("cannot fill in this text: {cause}"))
        .help("write a value as `<< name >>` and a condition as `<% if … %> … <% endif %>`, and keep loops short")
}
