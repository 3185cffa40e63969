//! The one error type: a cause, a remedy and the places it points to.

use std::fmt;
use std::io::ErrorKind;
use std::ops::Range;
use std::path::Path;
use std::sync::Arc;

use miette::{Diagnostic, LabeledSpan, NamedSource, SourceCode};

/// A result whose failure is an [`Error`].
pub type Result<T, E = Error> = std::result::Result<T, E>;

/// A byte range in a [`Source`].
pub(crate) type Span = Range<usize>;

/// A named text that errors can point into.
#[derive(Clone, Debug)]
pub(crate) struct Source {
    pub name: Arc<str>,
    pub text: Arc<str>,
    /// The encoding that its file was taken to be in, if that was no form of Unicode.
    pub guessed_encoding: Option<&'static str>,
}

impl Source {
    pub fn new(name: impl Into<Arc<str>>, text: impl Into<Arc<str>>) -> Self {
        Self {
            name: name.into(),
            text: text.into(),
            guessed_encoding: None,
        }
    }
}

/// Why something was refused, where, and what to do about it.
///
/// It implements [`miette::Diagnostic`], so it can be printed with the offending lines.
#[derive(Clone, Debug)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug)]
struct Details {
    message: String,
    remedy: Option<String>,
    labels: Vec<Label>,
    source: Option<NamedSource<Arc<str>>>,
}

/// A place that an error points to.
#[derive(Clone, Debug)]
struct Label {
    span: Span,
    /// Empty if the place speaks for itself.
    note: String,
}

impl Label {
    fn to_miette(&self) -> LabeledSpan {
        if self.note.is_empty() {
            LabeledSpan::underline(self.span.clone())
        } else {
            LabeledSpan::at(self.span.clone(), &self.note)
        }
    }
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self(Box::new(Details {
            message: message.into(),
            remedy: None,
            labels: Vec::new(),
            source: None,
        }))
    }

    /// A failed file operation; `action` completes "cannot …".
    pub(crate) fn io(action: &str, path: &Path, cause: &std::io::Error) -> Self {
        let remedy = match cause.kind() {
            ErrorKind::NotFound => "check the spelling of the path and the folder you are in",
            ErrorKind::StorageFull | ErrorKind::QuotaExceeded => {
                "free some disk space and run the command again"
            }
            ErrorKind::IsADirectory => "name a file, not a folder",
            _ => "check that the path is yours to use and that no other program has it open",
        };

        Self::new(format!("cannot {action} {}: {cause}", path.display())).help(remedy)
    }

    /// For a stored file whose `format` is above the `newest` that this release reads.
    pub(crate) fn newer_format(file: impl fmt::Display, format: u32, newest: u32) -> Self {
        let message = format!(
            "{file} has format {format}, from a newer strutset; this one reads format {newest}"
        );
        Self::new(message).help("upgrade strutset")
    }

    /// Sets the remedy.
    pub(crate) fn help(mut self, remedy: impl Into<String>) -> Self {
        self.0.remedy = Some(remedy.into());
        self
    }

    /// Points at a place, with a note that may be empty.
    pub(crate) fn label(mut self, span: Span, note: impl Into<String>) -> Self {
        let note = note.into();

        self.0.labels.push(Label { span, note });
        self
    }

    /// Points at `span` unless the error already points somewhere.
    pub(crate) fn at(self, span: &Span) -> Self {
        if self.0.labels.is_empty() && self.0.source.is_none() {
            self.label(span.clone(), "")
        } else {
            self
        }
    }

    /// Names the text that the labels point into, unless one is named already.
    pub(crate) fn in_source(mut self, source: &Source) -> Self {
        if self.0.source.is_some() {
            return self;
        }

        let text = &source.text;
        for Label { span, .. } in &mut self.0.labels {
            let start = text.floor_char_boundary(span.start);
            let end = text.ceil_char_boundary(span.end.max(span.start));
            *span = start..end;
        }
        self.0.source = Some(NamedSource::new(&*source.name, text.clone()));

        if self.0.labels.is_empty() {
            self.context(&source.name)
        } else {
            self
        }
    }

    /// Puts where it happened before the cause.
    pub(crate) fn context(mut self, place: impl fmt::Display) -> Self {
        self.0.message = format!("{place}: {}", self.0.message);
        self
    }

    /// The first place that it points to, or else the start of its text.
    pub(crate) fn place(&self) -> Span {
        match self.0.labels.first() {
            Some(label) => label.span.clone(),
            None => 0..0,
        }
    }

    /// The cause, in one line.
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// What to do about it.
    pub fn remedy(&self) -> Option<&str> {
        self.0.remedy.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0.message)
    }
}

impl std::error::Error for Error {}

impl Diagnostic for Error {
    fn help<'a>(&'a self) -> Option<Box<dyn fmt::Display + 'a>> {
        let remedy = self.remedy()?;

        Some(Box::new(remedy))
    }

    fn source_code(&self) -> Option<&dyn SourceCode> {
        let source = self.0.source.as_ref()?;

        Some(source)
    }

    fn labels(&self) -> Option<Box<dyn Iterator<Item = LabeledSpan> + '_>> {
        // A place means nothing without the text that it is in.
        self.0.source.as_ref()?;

        Some(Box::new(self.0.labels.iter().map(Label::to_miette)))
    }
}
