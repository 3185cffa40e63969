//! An author's own picture, and the size to show it at.

use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use quick_xml::events::{BytesStart, Event};

use super::draw::geometry::{DOWN, LEFT, ORIGIN, Point, RIGHT, Rect, UP, point};
use super::draw::svg::{self, Backdrop};
use super::draw::{Canvas, Content, Figure, Pen, PlacedText, fitted, typeset};
use crate::base::Wording;
use crate::problem::scene::{ImageFormat, ImageScene, Side};

/// The gap between a label and the point that it stands beside, in pixels.
const LABEL_GAP: f64 = 3.0;

/// The size given to a picture that does not state one.
const UNSTATED_SIZE: [f64; 2] = [480.0, 360.0];

/// The bytes at which a PNG file states its size.
const PNG_WIDTH_AT: usize = 16;
const PNG_HEIGHT_AT: usize = 20;

/// The bytes of a marker, with which each segment of a JPEG file starts.
const JPEG_MARKER_BYTES: usize = 2;
/// The bytes, from the marker of a frame, at which it states its size.
const JPEG_HEIGHT_AT: usize = 5;
const JPEG_WIDTH_AT: usize = 7;

/// The CSS pixels in each unit that SVG may give a size in.
const PIXELS_PER_UNIT: [(&str, f64); 6] = [
    ("px", 1.0),
    ("pt", 96.0 / 72.0),
    ("mm", 96.0 / 25.4),
    ("cm", 96.0 / 2.54),
    ("in", 96.0),
    ("", 1.0),
];

pub(super) fn figure(scene: &ImageScene, wording: &Wording) -> Figure {
    let stated = match scene.format {
        ImageFormat::Png => png_size(&scene.bytes),
        ImageFormat::Jpeg => jpeg_size(&scene.bytes),
        ImageFormat::Svg => svg_size(&scene.bytes),
    };
    let [width, height] = stated.filter(is_drawable).unwrap_or(UNSTATED_SIZE);
    let [width, height] = fitted(width, height);

    if !scene.labels.is_empty() {
        return labelled(scene, point(width.into(), height.into()), wording);
    }

    Figure {
        stacked: None,
        content: Content::Image {
            format: scene.format,
            bytes: scene.bytes.clone(),
        },
        alt: scene.alt.clone(),
        width,
        height,
    }
}

/// The picture inside a drawing of ours, where a browser runs none of its scripts.
fn labelled(scene: &ImageScene, size: Point, wording: &Wording) -> Figure {
    let mut canvas = Canvas::default();
    let mut spoken = Vec::new();

    for over in &scene.labels {
        let text = typeset(&over.label);
        if text.is_empty() {
            continue;
        }
        spoken.push(text.spoken().to_owned());

        let [across, down] = over.at;
        let anchor = point(across * size.x, down * size.y);
        let label = PlacedText::across(text, anchor, direction(over.side), LABEL_GAP);

        canvas.polygon(Pen::Eraser, label.bounds.corners());
        canvas.write(label);
    }

    let list = spoken.join(wording.get("alt.comma"));
    let slots = [("picture", scene.alt.as_str()), ("list", &list)];
    let backdrop = Backdrop {
        address: data_address(scene.format, &scene.bytes),
        bounds: Rect::holding([ORIGIN, size]),
    };
    svg::finish_over(
        Some(&backdrop),
        &canvas,
        wording.fill("alt.labelled", &slots),
    )
}

fn direction(side: Option<Side>) -> Point {
    match side {
        Some(Side::Left) => LEFT,
        Some(Side::Right) => RIGHT,
        Some(Side::Above) => UP,
        Some(Side::Below) => DOWN,
        None => ORIGIN,
    }
}

/// An address that holds a whole picture.
pub(crate) fn data_address(format: ImageFormat, bytes: &[u8]) -> String {
    format!(
        "data:{};base64,{}",
        media_type(format),
        STANDARD.encode(bytes)
    )
}

fn media_type(format: ImageFormat) -> &'static str {
    match format {
        ImageFormat::Svg => "image/svg+xml",
        ImageFormat::Png => "image/png",
        ImageFormat::Jpeg => "image/jpeg",
    }
}

fn is_drawable(size: &[f64; 2]) -> bool {
    size.iter().all(|side| side.is_finite() && *side > 0.0)
}

fn bytes_at<const N: usize>(bytes: &[u8], at: usize) -> Option<[u8; N]> {
    bytes.get(at..)?.first_chunk().copied()
}

fn png_size(bytes: &[u8]) -> Option<[f64; 2]> {
    let width = u32::from_be_bytes(bytes_at(bytes, PNG_WIDTH_AT)?);
    let height = u32::from_be_bytes(bytes_at(bytes, PNG_HEIGHT_AT)?);

    Some([width.into(), height.into()])
}

fn jpeg_size(bytes: &[u8]) -> Option<[f64; 2]> {
    let number = |at: usize| bytes_at(bytes, at).map(u16::from_be_bytes);

    let mut at = JPEG_MARKER_BYTES;
    loop {
        match number(at)? {
            // Padding before a marker.
            0xffff => at += 1,
            // The start-of-frame markers; the three left out are tables.
            0xffc0..=0xffc3 | 0xffc5..=0xffc7 | 0xffc9..=0xffcb | 0xffcd..=0xffcf => {
                let width = number(at + JPEG_WIDTH_AT)?;
                let height = number(at + JPEG_HEIGHT_AT)?;
                return Some([width.into(), height.into()]);
            }
            _ => {
                let segment_length = number(at + JPEG_MARKER_BYTES)?;
                at += JPEG_MARKER_BYTES + usize::from(segment_length);
            }
        }
    }
}

fn svg_size(bytes: &[u8]) -> Option<[f64; 2]> {
    let root = root_element(bytes)?;

    match (length(&root, "width"), length(&root, "height")) {
        (Some(width), Some(height)) => Some([width, height]),
        _ => view_box_size(&root),
    }
}

fn root_element(bytes: &[u8]) -> Option<BytesStart<'_>> {
    let mut reader = quick_xml::Reader::from_reader(bytes);

    loop {
        match reader.read_event().ok()? {
            Event::Start(root) | Event::Empty(root) => return Some(root),
            Event::Eof => return None,
            _ => {}
        }
    }
}

fn attribute(element: &BytesStart<'_>, name: &str) -> Option<String> {
    let attribute = element.try_get_attribute(name).ok().flatten()?;
    Some(attribute.value.into_owned())
}

/// An attribute in CSS pixels, if it has an absolute unit or none.
fn length(element: &BytesStart<'_>, name: &str) -> Option<f64> {
    let text = attribute(element, name)?;

    PIXELS_PER_UNIT.into_iter().find_map(|(unit, pixels)| {
        let number: f64 = text.trim().strip_suffix(unit)?.parse().ok()?;
        Some(number * pixels)
    })
}

fn view_box_size(root: &BytesStart<'_>) -> Option<[f64; 2]> {
    let numbers: Vec<f64> = attribute(root, "viewBox")?
        .split([' ', ','])
        .filter_map(|word| word.parse().ok())
        .collect();

    match numbers[..] {
        [_, _, width, height, ..] => Some([width, height]),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::Lang;

    fn shown_size(format: ImageFormat, bytes: &[u8]) -> [u32; 2] {
        let scene = ImageScene {
            format,
            bytes: bytes.into(),
            alt: String::new(),
            labels: Vec::new(),
        };
        let figure = figure(&scene, Wording::builtin(Lang::En));

        [figure.width, figure.height]
    }

    #[test]
    fn a_picture_keeps_its_proportions_within_the_page() {
        let png = b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\x05\0\0\0\x01\0";
        assert_eq!(shown_size(ImageFormat::Png, png), [640, 128]);

        let jpeg = b"\xff\xd8\xff\xe0\0\x04ab\xff\xc0\0\x11\x08\0\x20\0\x40";
        assert_eq!(shown_size(ImageFormat::Jpeg, jpeg), [64, 32]);

        let with_units = br#"<?xml version="1.0"?><svg width="1in" height="36pt"/>"#;
        assert_eq!(shown_size(ImageFormat::Svg, with_units), [96, 48]);

        let with_view_box = br#"<svg width="100%" viewBox="0 0 200 50"></svg>"#;
        assert_eq!(shown_size(ImageFormat::Svg, with_view_box), [200, 50]);
    }
}
