//! Loads an author's own pictures, only from the template's folder.

use std::path::Path;

use super::inside::path_inside;
use crate::base::{Result, files, limits};
use crate::problem::model::{Image, ImageFiles, ImageFormat, Localized};
use crate::problem::spec::{ImageSpec, Show};

const PNG_SIGNATURE: &[u8] = b"\x89PNG";
const JPEG_SIGNATURE: &[u8] = b"\xff\xd8\xff";
/// The bytes at the start of a file that are searched for an `svg` tag.
const SVG_HEAD_BYTES: usize = 4096;

pub(super) fn check_count(specs: &[ImageSpec]) -> Result<()> {
    let most = limits::TEMPLATE_IMAGES;
    let Some(surplus) = specs.get(most) else {
        return Ok(());
    };

    let message = format!("a template can have at most {most} images");
    Err(surplus.file.error(message).help("remove some"))
}

pub(super) fn compile_all(specs: &[ImageSpec], files: &ImageFiles) -> Result<Vec<Image>> {
    specs.iter().map(|spec| compile(spec, files)).collect()
}

fn compile(spec: &ImageSpec, files: &ImageFiles) -> Result<Image> {
    let file = &spec.file;

    let Some(bytes) = files.get(&file.text) else {
        return Err(file
            .error("this image is not at hand")
            .help("load the template from its own folder"));
    };
    let Some(format) = format_of(bytes) else {
        return Err(file
            .error("this file is not a PNG, JPEG or SVG image")
            .help("save it in one of those formats"));
    };

    Ok(Image {
        format,
        bytes: bytes.clone(),
        alt: Localized::from(&spec.alt),
        show: spec.show.unwrap_or(Show::Sheet),
    })
}

fn format_of(bytes: &[u8]) -> Option<ImageFormat> {
    if bytes.starts_with(PNG_SIGNATURE) {
        return Some(ImageFormat::Png);
    }
    if bytes.starts_with(JPEG_SIGNATURE) {
        return Some(ImageFormat::Jpeg);
    }

    let head = &bytes[..bytes.len().min(SVG_HEAD_BYTES)];
    let is_svg = String::from_utf8_lossy(head).contains("<svg");
    is_svg.then_some(ImageFormat::Svg)
}

/// Reads the images of a template in `folder`, up to as many as it may have.
pub(super) fn read_files(specs: &[ImageSpec], folder: &Path) -> Result<ImageFiles> {
    let mut files = ImageFiles::new();

    for spec in specs.iter().take(limits::TEMPLATE_IMAGES) {
        let path = spec.file.read(|name| path_inside(folder, name, "image"))?;
        let bytes = files::read_bytes(&path, limits::IMAGE_BYTES);
        let bytes = bytes.map_err(|error| error.at(&spec.file.span))?;

        files.insert(spec.file.text.clone(), bytes.into());
    }

    Ok(files)
}
