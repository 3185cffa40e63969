//! An author's own picture, and the size to show it at.

use quick_xml::events::Event;

use super::draw::{Content, Figure, fitted};
use crate::problem::scene::{ImageFormat, ImageScene};

/// The size given to a picture that does not state one.
const UNSTATED: [f64; 2] = [480.0, 360.0];

pub(super) fn figure(scene: &ImageScene) -> Figure {
    let stated = match scene.format {
        ImageFormat::Png => png_size(&scene.bytes),
        ImageFormat::Jpeg => jpeg_size(&scene.bytes),
        ImageFormat::Svg => svg_size(&scene.bytes),
    };
    let [width, height] = stated
        .filter(|size| size.iter().all(|side| side.is_finite() && *side > 0.0))
        .unwrap_or(UNSTATED);
    let [width, height] = fitted(width, height);
    let content = Content::Image {
        format: scene.format,
        bytes: scene.bytes.clone(),
    };
    Figure {
        content,
        alt: scene.alt.clone(),
        width,
        height,
    }
}

fn png_size(bytes: &[u8]) -> Option<[f64; 2]> {
    let number = |at: usize| {
        Some(f64::from(u32::from_be_bytes(
            *bytes.get(at..)?.first_chunk()?,
        )))
    };
    Some([number(16)?, number(20)?])
}

fn jpeg_size(bytes: &[u8]) -> Option<[f64; 2]> {
    let number = |at: usize| Some(u16::from_be_bytes(*bytes.get(at..)?.first_chunk()?));
    let mut at = 2;
    loop {
        match number(at)? {
            0xffff => at += 1,
            // The start-of-frame markers; the three left out are tables.
            0xffc0..=0xffc3 | 0xffc5..=0xffc7 | 0xffc9..=0xffcb | 0xffcd..=0xffcf => {
                return Some([number(at + 7)?.into(), number(at + 5)?.into()]);
            }
            _ => at += 2 + usize::from(number(at + 2)?),
        }
    }
}

fn svg_size(bytes: &[u8]) -> Option<[f64; 2]> {
    let mut reader = quick_xml::Reader::from_reader(bytes);
    let root = loop {
        match reader.read_event().ok()? {
            Event::Start(root) | Event::Empty(root) => break root,
            Event::Eof => return None,
            _ => {}
        }
    };
    let attribute = |name: &str| Some(root.try_get_attribute(name).ok()??.value.into_owned());
    let length = |name: &str| {
        let text = attribute(name)?;
        let units = [
            ("px", 1.0),
            ("pt", 96.0 / 72.0),
            ("mm", 96.0 / 25.4),
            ("cm", 96.0 / 2.54),
            ("in", 96.0),
            ("", 1.0),
        ];
        units.into_iter().find_map(|(unit, pixels)| {
            Some(text.trim().strip_suffix(unit)?.parse::<f64>().ok()? * pixels)
        })
    };
    let view_box = || {
        let numbers: Vec<f64> = attribute("viewBox")?
            .split([' ', ','])
            .filter_map(|word| word.parse().ok())
            .collect();
        numbers.get(2..)?.first_chunk().copied()
    };
    length("width")
        .zip(length("height"))
        .map(<[f64; 2]>::from)
        .or_else(view_box)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn shown(format: ImageFormat, bytes: &[u8]) -> [u32; 2] {
        let figure = figure(&ImageScene {
            format,
            bytes: bytes.into(),
            alt: String::new(),
        });
        [figure.width, figure.height]
    }

    #[test]
    fn a_picture_keeps_its_proportions_within_the_page() {
        assert_eq!(
            shown(
                ImageFormat::Png,
                b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x05\0\0\0\x01\0"
            ),
            [640, 128]
        );
        assert_eq!(
            shown(
                ImageFormat::Jpeg,
                b"\xff\xd8\xff\xe0\0\x04ab\xff\xc0\0\x11\x08\0\x20\0\x40"
            ),
            [64, 32]
        );
        assert_eq!(
            shown(
                ImageFormat::Svg,
                br#"<?xml version="1.0"?><svg width="1in" height="36pt"/>"#
            ),
            [96, 48]
        );
        assert_eq!(
            shown(
                ImageFormat::Svg,
                br#"<svg width="100%" viewBox="0 0 200 50"></svg>"#
            ),
            [200, 50]
        );
    }
}
