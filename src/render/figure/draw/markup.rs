//! Markup that is mostly coordinates. These are written to a tenth of a pixel, many times faster
//! than float formatting does.

use std::cell::Cell;

use super::geometry::Point;

/// Coordinates from zero to just below so many tenths are looked up.
const LISTED: usize = 10_000;

/// A space and a number, with their length in the last byte.
type Entry = [u8; 8];
/// The bytes that writing a point touches.
const POINT_BYTES: usize = 2 * size_of::<Entry>();

static NUMBERS: [Entry; LISTED] = {
    let mut numbers = [[b' '; 8]; LISTED];

    let mut tenths = 0;
    while tenths < LISTED {
        let entry = &mut numbers[tenths];
        let mut length = 1;

        let mut place = 1000;
        while place >= 10 {
            if tenths >= place || place == 10 {
                entry[length] = b'0' + (tenths / place % 10) as u8;
                length += 1;
            }
            place /= 10;
        }
        if tenths % 10 != 0 {
            entry[length] = b'.';
            entry[length + 1] = b'0' + (tenths % 10) as u8;
            length += 2;
        }

        entry[7] = length as u8;
        tenths += 1;
    }

    numbers
};

#[inline(always)]
fn listed(value: f64) -> Option<&'static Entry> {
    /// Adding this leaves the nearest whole number in the low bits, quicker than a cast does.
    const SHIFT: f64 = (1_u64 << 52) as f64;

    if value.is_sign_negative() {
        return None;
    }
    let tenths = value * 10.0 + 0.5;
    let shifted = tenths + SHIFT;

    let nearest = shifted.to_bits().wrapping_sub(SHIFT.to_bits());
    let below = nearest.wrapping_sub(u64::from(shifted - SHIFT > tenths));
    NUMBERS.get(usize::try_from(below).ok()?)
}

/// A picture under a drawing can make a buffer larger than is worth keeping.
const MOST_SPARE_BYTES: usize = 1 << 18;

thread_local! {
    /// The buffer of the last markup, for the next.
    static SPARE: Cell<Vec<u8>> = const { Cell::new(Vec::new()) };
}

/// An entry is copied whole, which is quickest, and its tail is overwritten by what comes next.
pub(super) struct Markup {
    bytes: Vec<u8>,
    end: usize,
}

impl Markup {
    pub fn new() -> Self {
        Self {
            bytes: SPARE.take(),
            end: 0,
        }
    }

    pub fn finish(self) -> String {
        let text = simdutf8::basic::from_utf8(&self.bytes[..self.end]);
        let written = text.expect("only whole characters are written");

        // Sizes that repeat let the allocator use the same memory again.
        let mut text = String::with_capacity(written.len().next_power_of_two());
        text.push_str(written);

        if self.bytes.len() <= MOST_SPARE_BYTES {
            SPARE.set(self.bytes);
        }
        text
    }

    #[inline(always)]
    fn room(&mut self, length: usize) -> &mut [u8] {
        if self.bytes.len() - self.end < length {
            self.grow(length);
        }

        &mut self.bytes[self.end..][..length]
    }

    #[cold]
    fn grow(&mut self, length: usize) {
        self.bytes.resize(2 * (self.end + length), 0);
    }

    #[inline(always)]
    pub fn text(&mut self, text: &str) {
        self.room(text.len()).copy_from_slice(text.as_bytes());
        self.end += text.len();
    }

    #[inline]
    pub fn number(&mut self, value: f64) {
        let Some(entry) = listed(value) else {
            return self.unlisted(value);
        };

        self.room(7).copy_from_slice(&entry[1..]);
        self.end += usize::from(entry[7]) - 1;
    }

    #[cold]
    fn unlisted(&mut self, value: f64) {
        let tenths = (value.abs() * 10.0 + 0.5) as u32;
        if value < 0.0 && tenths > 0 {
            self.text("-");
        }

        match listed(value.abs()) {
            Some(_) => self.number(value.abs()),
            None => self.text(&(f64::from(tenths) / 10.0).to_string()),
        }
    }

    /// A path's move to the first of these points, which are measured from `origin`, and its lines
    /// to the others.
    pub fn line(&mut self, points: &[Point], origin: Point) {
        self.lines(points, points.len(), origin);
    }

    /// As [`Self::line`], for one line after another of `each` points.
    pub fn lines(&mut self, points: &[Point], each: usize, origin: Point) {
        let room = self.room(POINT_BYTES * points.len());

        match write_listed(room, points, each, origin) {
            Some(length) => self.end += length,
            None => self.unlisted_lines(points, each, origin),
        }
    }

    #[cold]
    fn unlisted_lines(&mut self, points: &[Point], each: usize, origin: Point) {
        for (index, &at) in points.iter().enumerate() {
            self.text(if index % each == 0 { "M" } else { " " });
            self.number(at.x - origin.x);
            self.text(" ");
            self.number(at.y - origin.y);
        }
    }
}

/// Writes lines of `each` points and gives their length, if every coordinate is listed.
#[inline(always)]
fn write_listed(room: &mut [u8], points: &[Point], each: usize, origin: Point) -> Option<usize> {
    let mut length = 0;
    let mut left_in_line = 0;

    for &at in points {
        let Point { x, y } = at - origin;
        let (x, y) = (listed(x)?, listed(y)?);

        let place: &mut [u8; POINT_BYTES] = room.get_mut(length..)?.first_chunk_mut()?;
        let middle = usize::from(x[7] & 7);
        place[..8].copy_from_slice(x);
        place[middle..][..8].copy_from_slice(y);
        length += middle + usize::from(y[7]);

        if left_in_line == 0 {
            place[0] = b'M';
            left_in_line = each;
        }
        left_in_line -= 1;
    }

    Some(length)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::render::figure::draw::geometry::{ORIGIN, point};

    #[test]
    fn every_tenth_is_written_as_float_formatting_writes_it() {
        for tenths in -12_000..12_000 {
            let value = f64::from(tenths) / 10.0;

            let mut markup = Markup::new();
            markup.line(&[point(value + 0.04, value - 0.04), ORIGIN], ORIGIN);
            markup.text("z");
            markup.number(value);

            assert_eq!(markup.finish(), format!("M{value} {value} 0 0z{value}"));
        }
    }
}
