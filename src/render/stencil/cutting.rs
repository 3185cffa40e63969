//! Finds a stencil's holes, by typesetting its shape with digits that tell their own places.
//!
//! A shape gets a stencil only if each digit comes out once, as a digit of math, and changes nothing
//! else.

use std::ops::Range;

use super::shape::Shape;
use crate::base::Result;

const NUMBER_TAG: &str = "<mn>";

/// Adds what a source becomes to a page.
pub(super) type Convert<'a> = &'a dyn Fn(&mut String, &str) -> Result<()>;

/// What a conversion writes.
#[derive(Clone, Copy)]
pub(in crate::render) enum Output {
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

/// What one source became, and where the digits of any other of its shape go.
pub(super) struct Stencil {
    output: Box<str>,
    holes: Vec<Hole>,
}

/// A run of digits.
struct Hole {
    in_output: usize,
    in_source: Range<usize>,
}

impl Stencil {
    /// The memory that it holds.
    pub fn bytes(&self) -> usize {
        self.output.len() + size_of_val(&*self.holes)
    }

    pub fn fill(&self, text: &mut String, source: &str) {
        text.reserve(self.output.len());

        let mut copied_to = 0;
        for hole in &self.holes {
            text.push_str(&self.output[copied_to..hole.in_output]);
            text.push_str(&source[hole.in_source.clone()]);
            copied_to = hole.in_output + hole.in_source.len();
        }

        text.push_str(&self.output[copied_to..]);
    }

    pub fn cut(shape: &Shape, output: Output, convert: Convert<'_>) -> Option<Self> {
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
