//! Loads an author's own pictures, only from the template's folder.

use std::path::Path;

use super::inside::path_inside;
use super::reader::Reader;
use crate::base::yaml::Scalar;
use crate::base::{Error, Result, files, limits};
use crate::problem::model::{Image, ImageFiles, ImageFormat, ImageLabel, Localized};
use crate::problem::spec::{ImageLabelSpec, ImageSpec, Show};

const PNG_SIGNATURE: &[u8] = b"\x89PNG";
const JPEG_SIGNATURE: &[u8] = b"\xff\xd8\xff";
/// The bytes at the start of a file that are searched for an `svg` tag.
const SVG_HEAD_BYTES: usize = 4096;
const PLACES: &str = "write `at: [40%, 12%]`: from the left edge, and then from the top";

pub(super) fn check_count(specs: &[ImageSpec]) -> Result<()> {
    let most = limits::TEMPLATE_IMAGES;
    let Some(surplus) = specs.get(most) else {
        return Ok(());
    };

    let message = format!("a template can have at most {most} images");
    Err(surplus.file.error(message).help("remove some"))
}

pub(super) fn compile_all(
    specs: &[ImageSpec],
    files: &ImageFiles,
    reader: Reader<'_>,
) -> Result<Vec<Image>> {
    specs
        .iter()
        .map(|spec| compile(spec, files, reader))
        .collect()
}

fn compile(spec: &ImageSpec, files: &ImageFiles, reader: Reader<'_>) -> Result<Image> {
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

    let show = spec.show.unwrap_or(Show::Sheet);
    let mut labels = Vec::new();
    for written in &spec.labels {
        labels.push(label(written, file, show, reader)?);
    }

    Ok(Image {
        format,
        bytes: bytes.clone(),
        alt: Localized::from(&spec.alt),
        show,
        labels,
    })
}

fn label(
    spec: &ImageLabelSpec,
    file: &Scalar,
    image_show: Show,
    reader: Reader<'_>,
) -> Result<ImageLabel> {
    let [across, down] = &spec.at[..] else {
        let place = spec.at.first().unwrap_or(file);
        return Err(place.error("`at` takes two distances").help(PLACES));
    };

    let show = spec.show.unwrap_or(image_show);
    let is_on_sheet = show == Show::Sheet && image_show == Show::Sheet;
    let reader = if is_on_sheet {
        reader.for_sheet()
    } else {
        reader
    };

    Ok(ImageLabel {
        text: reader.tex(&spec.text)?,
        at: [across.read(share_of_side)?, down.read(share_of_side)?],
        side: spec.side,
        show,
    })
}

fn share_of_side(text: &str) -> Result<f64> {
    let number = text.strip_suffix('%').map(str::trim);

    match number.map(str::parse::<f64>) {
        Some(Ok(percent @ 0.0..=100.0)) => Ok(percent / 100.0),
        _ => {
            let message = format!("expected a percentage from 0% to 100%, found `{text}`");
            Err(Error::new(message).help(PLACES))
        }
    }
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
