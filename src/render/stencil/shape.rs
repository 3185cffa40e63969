//! What the sources that one stencil serves have in common.

use smallvec::SmallVec;

/// Stands for a digit in a shape. No UTF-8 has this byte.
const ANY_DIGIT: u8 = 0xff;

/// A source in which the digits of its math are left open.
pub(in crate::render) struct Shape(SmallVec<[u8; 128]>);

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

    pub(super) fn bytes(&self) -> &[u8] {
        &self.0
    }

    pub(super) fn open_places(&self) -> Vec<usize> {
        memchr::memchr_iter(ANY_DIGIT, &self.0).collect()
    }

    /// A source of this shape, whose digits are the last of `number(0)`, `number(1)` and so on.
    pub(super) fn filled(
        &self,
        places: &[usize],
        number: impl Fn(usize) -> usize,
    ) -> Option<String> {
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
