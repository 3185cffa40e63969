//! Loads an author's own pictures, only from the template's folder.

use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

use crate::base::{Error, Result, files, limits};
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
        let bytes = spec.file.read(|name| read_inside(folder, name))?;
        files.insert(spec.file.text.clone(), bytes);
    }

    Ok(files)
}

/// Reads the file `name`, which must lie in `folder` or below it even after links are followed.
fn read_inside(folder: &Path, name: &str) -> Result<Arc<[u8]>> {
    let outside = || {
        Error::new(format!("`{name}` lies outside the template's folder"))
            .help("copy the image next to the template")
    };

    let relative = PathBuf::from(name.replace('\\', "/"));
    let stays_below = |part| matches!(part, Component::Normal(_) | Component::CurDir);
    if !relative.components().all(stays_below) {
        return Err(outside());
    }

    let folder = if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    };
    let path = follow_links(&folder.join(&relative))?;
    if !path.starts_with(follow_links(folder)?) {
        return Err(outside());
    }

    files::read_bytes(&path, limits::IMAGE_BYTES).map(Arc::from)
}

fn follow_links(path: &Path) -> Result<PathBuf> {
    path.canonicalize()
        .map_err(|cause| Error::io("read", path, &cause))
}
