//! Students' formulas differ mostly in their digits, so each shape of formula is typeset once, with
//! holes for them.

mod cutting;
mod shape;

use std::sync::{Arc, LazyLock, Mutex, MutexGuard, PoisonError};

use ahash::HashMap;

pub(super) use self::cutting::Output;
pub(super) use self::shape::Shape;

use self::cutting::{Convert, Stencil};
use super::cache::Cache;
use crate::base::Result;

type Shared = Arc<Mutex<Cache<Known>>>;

/// What all threads have made, by the name of its conversion.
static SHARED: LazyLock<Mutex<HashMap<String, Shared>>> = LazyLock::new(Mutex::default);

#[derive(Clone)]
enum Known {
    /// Only one source has had this shape, which does not pay for a stencil.
    Example(Arc<Example>),
    Stencil(Arc<Stencil>),
    /// Its digits do more than stand for themselves.
    Irregular,
}

struct Example {
    source: Box<str>,
    output: Box<str>,
}

impl Known {
    /// Adds what `source` becomes, if this tells.
    fn fills(&self, text: &mut String, source: &str) -> bool {
        match self {
            Self::Stencil(stencil) => stencil.fill(text, source),
            Self::Example(example) if *example.source == *source => text.push_str(&example.output),
            Self::Example(_) | Self::Irregular => return false,
        }
        true
    }

    fn bytes(&self) -> usize {
        match self {
            Self::Example(example) => example.source.len() + example.output.len(),
            Self::Stencil(stencil) => stencil.bytes(),
            Self::Irregular => 0,
        }
    }
}

/// What one kind of conversion has made so far, for one thread to use.
pub(super) struct Stencils {
    output: Output,
    /// Asked first, since it takes no lock.
    own: Cache<Known>,
    shared: Shared,
}

impl Stencils {
    /// All that have the same `name` share their work, so they must be given the same conversion.
    pub fn new(name: &str, output: Output) -> Self {
        Self {
            output,
            own: Cache::default(),
            shared: locked(&SHARED).entry(name.to_owned()).or_default().clone(),
        }
    }

    /// Adds to `text` just what `convert` would for `source`, which has this shape.
    pub fn push(
        &self,
        text: &mut String,
        source: &str,
        shape: &Shape,
        convert: Convert<'_>,
    ) -> Result<()> {
        match self.fill_from(shape.bytes(), text, source) {
            Outcome::Filled => return Ok(()),
            Outcome::Unknown => return self.convert_and_keep(shape.bytes(), text, source, convert),
            Outcome::Unfit(Known::Irregular) => {}
            // Its shape has come before, with other digits.
            Outcome::Unfit(_) => {
                if self.cut(shape, convert).fills(text, source) {
                    return Ok(());
                }
            }
        }

        // An irregular source may still come again just as it is.
        match self.fill_from(source.as_bytes(), text, source) {
            Outcome::Filled => Ok(()),
            _ => self.convert_and_keep(source.as_bytes(), text, source, convert),
        }
    }

    fn fill_from(&self, key: &[u8], text: &mut String, source: &str) -> Outcome {
        if self.own.read(key, |known| known.fills(text, source)) == Some(true) {
            return Outcome::Filled;
        }
        let Some(known) = locked(&self.shared).get(key) else {
            return Outcome::Unknown;
        };
        if !known.fills(text, source) {
            return Outcome::Unfit(known);
        }

        let bytes = known.bytes();
        self.own.keep(key, known, bytes);
        Outcome::Filled
    }

    fn cut(&self, shape: &Shape, convert: Convert<'_>) -> Known {
        let known = match Stencil::cut(shape, self.output, convert) {
            Some(stencil) => Known::Stencil(Arc::new(stencil)),
            None => Known::Irregular,
        };

        self.share(shape.bytes(), known.clone());
        known
    }

    fn convert_and_keep(
        &self,
        key: &[u8],
        text: &mut String,
        source: &str,
        convert: Convert<'_>,
    ) -> Result<()> {
        let start = text.len();
        convert(text, source)?;

        let example = Example {
            source: source.into(),
            output: text[start..].into(),
        };
        self.share(key, Known::Example(Arc::new(example)));
        Ok(())
    }

    fn share(&self, key: &[u8], known: Known) {
        let bytes = known.bytes();

        locked(&self.shared).keep(key, known, bytes);
    }
}

/// What came of looking for a source among what is known.
enum Outcome {
    Filled,
    Unknown,
    /// What is known does not tell what this source becomes.
    Unfit(Known),
}

fn locked<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
