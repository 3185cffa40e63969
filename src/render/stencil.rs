//! Students' formulas differ mostly in their digits, so each shape of formula is typeset once, with
//! holes for them.
//!
//! The holes are found by typesetting the shape with digits that tell their own places. A shape
//! gets a stencil only if each digit comes out once, as a digit of math, and changes nothing else.

use std::ops::Range;
use std::rc::Rc;

use smallvec::SmallVec;

use super::cache::Cache;
use crate::base::Result;

/// Stands for a digit in a shape. No UTF-8 has this byte.
const ANY_DIGIT: u8 = 0xff;
const NUMBER_TAG: &str = "<mn>";

/// Adds what a source becomes to a page.
type Convert<'a> = &'a dyn Fn(&mut String, &str) -> Result<()>;

/// What a conversion writes.
#[derive(Clone, Copy)]
pub(super) enum Output {
    MathMl,
    Markdown,
}

impl Output {
    /// Where the digits of the math in `text` are.
    fn digits_in(self, text: &str) -> Vec<usize> {
        match self {
            Self::MathMl => digits_of_numbers(text),
            Self::Markdown => Shape::of_markdown(text).open_places(),
        }
    }
}

/// A source in which the digits of its math are left open.
pub(super) struct Shape(SmallVec<[u8; 128]>);

impl Shape {
    pub fn of_tex(tex: &str) -> Self {
        let mut bytes = SmallVec::from_slice(tex.as_bytes());
        open_digits(&mut bytes);

        Self(bytes)
    }

    /// Only digits between dollar signs are left open.
    pub fn of_markdown(markdown: &str) -> Self {
        let mut bytes = SmallVec::from_slice(markdown.as_bytes());

        let dollars = memchr::memchr_iter(b'$', markdown.as_bytes());
        let mut fences = dollars.filter(|&at| at == 0 || markdown.as_bytes()[at - 1] != b'$');
        while let (Some(start), Some(end)) = (fences.next(), fences.next()) {
            open_digits_within_lines(&mut bytes[start..end]);
        }

        Self(bytes)
    }

    /// The source as it stands, with nothing left open.
    pub fn fixed(source: &str) -> Self {
        Self(SmallVec::from_slice(source.as_bytes()))
    }

    fn open_places(&self) -> Vec<usize> {
        memchr::memchr_iter(ANY_DIGIT, &self.0).collect()
    }

    /// A source of this shape, whose digits are the last of `number(0)`, `number(1)` and so on.
    fn filled(&self, places: &[usize], number: impl Fn(usize) -> usize) -> Option<String> {
        let mut bytes = self.0.to_vec();
        for (index, &place) in places.iter().enumerate() {
            bytes[place] = b'0' + (number(index) % 10) as u8;
        }

        String::from_utf8(bytes).ok()
    }
}

fn open_digits(math: &mut [u8]) {
    for byte in math {
        *byte = if byte.is_ascii_digit() {
            ANY_DIGIT
        } else {
            *byte
        };
    }
}

/// A digit that heads a line stays, since `1.` starts a list where `2.` does not.
fn open_digits_within_lines(math: &mut [u8]) {
    if memchr::memchr2(b'\n', b'\r', math).is_none() {
        return open_digits(math);
    }

    let mut heads_line = false;

    for byte in math {
        match *byte {
            b'\n' | b'\r' => heads_line = true,
            b'0'..=b'9' if !heads_line => *byte = ANY_DIGIT,
            b'0'..=b'9' | b' ' | b'\t' | b'>' => {}
            _ => heads_line = false,
        }
    }
}

/// What one source became, and where the digits of any other of its shape go.
struct Stencil {
    output: Box<str>,
    holes: Vec<Hole>,
}

/// A run of digits.
struct Hole {
    in_output: usize,
    in_source: Range<usize>,
}

impl Stencil {
    fn fill(&self, text: &mut String, source: &str) {
        text.reserve(self.output.len());

        let mut copied_to = 0;
        for hole in &self.holes {
            text.push_str(&self.output[copied_to..hole.in_output]);
            text.push_str(&source[hole.in_source.clone()]);
            copied_to = hole.in_output + hole.in_source.len();
        }

        text.push_str(&self.output[copied_to..]);
    }

    fn cut(shape: &Shape, output: Output, convert: Convert<'_>) -> Option<Self> {
        let places = shape.open_places();
        let typeset = |source: &str| {
            let mut text = String::new();
            convert(&mut text, source).ok()?;
            Some(text)
        };

        // The first trial gives the units of each digit's index, the next its tens, and so on.
        let text = typeset(&shape.filled(&places, |index| index)?)?;
        let positions = output.digits_in(&text);
        let mut indices = vec![0; positions.len()];
        add_digits(&mut indices, &text, &positions, 1)?;

        let mut weight = 10;
        while weight < places.len() {
            let trial = typeset(&shape.filled(&places, |index| index / weight)?)?;
            add_digits(&mut indices, &trial, &positions, weight)?;
            weight *= 10;
        }

        if !is_permutation(&indices, places.len()) {
            return None;
        }
        let sources = indices.iter().map(|&index| places[index]);
        let stencil = Self {
            output: text.into(),
            holes: in_runs(positions.into_iter().zip(sources)),
        };

        // The proof has another digit in every place.
        let proof = shape.filled(&places, |index| index + 1)?;
        let mut filled = String::new();
        stencil.fill(&mut filled, &proof);

        (filled == typeset(&proof)?).then_some(stencil)
    }
}

/// Where the digits of MathML's numbers are.
fn digits_of_numbers(text: &str) -> Vec<usize> {
    let mut positions = Vec::new();

    for tag in memchr::memmem::find_iter(text.as_bytes(), NUMBER_TAG) {
        let rest = text.bytes().enumerate().skip(tag + NUMBER_TAG.len());

        for (position, byte) in rest.take_while(|&(_, byte)| byte != b'<') {
            if byte.is_ascii_digit() {
                positions.push(position);
            }
        }
    }

    positions
}

/// Adds to each index its digit in one trial, which counts `weight` times.
fn add_digits(indices: &mut [usize], text: &str, positions: &[usize], weight: usize) -> Option<()> {
    for (index, &position) in indices.iter_mut().zip(positions) {
        let digit = char::from(*text.as_bytes().get(position)?).to_digit(10)?;
        *index += weight * digit as usize;
    }

    Some(())
}

fn is_permutation(indices: &[usize], count: usize) -> bool {
    let mut sorted = indices.to_vec();
    sorted.sort_unstable();

    sorted.into_iter().eq(0..count)
}

/// Joins the digits that are neighbours both in the output and in the source.
fn in_runs(digits: impl Iterator<Item = (usize, usize)>) -> Vec<Hole> {
    let mut holes: Vec<Hole> = Vec::new();

    for (in_output, in_source) in digits {
        if let Some(last) = holes.last_mut()
            && last.in_source.end == in_source
            && last.in_output + last.in_source.len() == in_output
        {
            last.in_source.end += 1;
        } else {
            let in_source = in_source..in_source + 1;
            holes.push(Hole {
                in_output,
                in_source,
            });
        }
    }

    holes
}

#[derive(Clone)]
enum Known {
    /// One source has had this shape, which does not pay for a stencil.
    Once,
    Stencil(Rc<Stencil>),
    /// Its digits do more than stand for themselves.
    Irregular,
}

/// What one kind of conversion has made so far.
pub(super) struct Stencils {
    output: Output,
    known: Cache<Known>,
}

impl Stencils {
    pub fn new(output: Output) -> Self {
        Self {
            output,
            known: Cache::default(),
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
        let known = self.known.get(&shape.0);

        match self.stencil_for(source, shape, known, convert) {
            Some(stencil) => stencil.fill(text, source),
            None => self.convert_and_keep(text, source, convert)?,
        }
        Ok(())
    }

    fn stencil_for(
        &self,
        source: &str,
        shape: &Shape,
        known: Option<Known>,
        convert: Convert<'_>,
    ) -> Option<Rc<Stencil>> {
        let Some(known) = known else {
            self.known.keep(&shape.0, Known::Once, 0);
            return None;
        };
        if let Known::Stencil(stencil) = known {
            return Some(stencil);
        }
        if let Some(Known::Stencil(its_own)) = self.known.get(source.as_bytes()) {
            return Some(its_own);
        }
        if let Known::Irregular = known {
            return None;
        }

        let stencil = Stencil::cut(shape, self.output, convert).map(Rc::new);
        match &stencil {
            Some(stencil) => self.keep(&shape.0, stencil.clone()),
            None => self.known.keep(&shape.0, Known::Irregular, 0),
        }
        stencil
    }

    fn convert_and_keep(
        &self,
        text: &mut String,
        source: &str,
        convert: Convert<'_>,
    ) -> Result<()> {
        let start = text.len();
        convert(text, source)?;

        let stencil = Stencil {
            output: text[start..].into(),
            holes: Vec::new(),
        };
        self.keep(source.as_bytes(), Rc::new(stencil));
        Ok(())
    }

    fn keep(&self, key: &[u8], stencil: Rc<Stencil>) {
        let bytes = stencil.output.len() + size_of_val(&*stencil.holes);

        self.known.keep(key, Known::Stencil(stencil), bytes);
    }
}
