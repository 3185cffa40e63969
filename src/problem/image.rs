//! An author's own pictures, read only from the template's folder.

use std::collections::BTreeMap;
use std::path::{Component, Path};
use std::sync::Arc;

use super::Localized;
use super::scene::{ImageFormat, ImageScene};
use super::spec::{ImageSpec, Show};
use crate::base::{Error, Language, Result, files, limits};

/// The bytes of each image, by the name that the template gives its file.
pub(crate) type ImageFiles = BTreeMap<String, Arc<[u8]>>;

#[derive(Debug)]
pub(super) struct Image {
    format: ImageFormat,
    bytes: Arc<[u8]>,
    alt: Localized,
    pub show: Show,
}

impl Image {
    pub fn compile(spec: &ImageSpec, files: &ImageFiles) -> Result<Self> {
        let missing = || {
            spec.file
                .error("this image is not at hand")
                .help("load the template from its own folder")
        };
        let bytes = files.get(&spec.file.text).ok_or_else(missing)?.clone();
        let head = String::from_utf8_lossy(&bytes[..bytes.len().min(4096)]);
        let format = match bytes[..] {
            [0x89, b'P', b'N', b'G', ..] => ImageFormat::Png,
            [0xff, 0xd8, 0xff, ..] => ImageFormat::Jpeg,
            _ if head.contains("<svg") => ImageFormat::Svg,
            _ => {
                return Err(spec
                    .file
                    .error("this file is not a PNG, JPEG or SVG image")
                    .help("save it in one of those formats"));
            }
        };
        Ok(Self {
            format,
            bytes,
            alt: (&spec.alt).into(),
            show: spec.show.unwrap_or(Show::Sheet),
        })
    }

    pub fn scene(&self, lang: Language) -> ImageScene {
        ImageScene {
            format: self.format,
            bytes: self.bytes.clone(),
            alt: self.alt.get(lang).clone(),
        }
    }
}

/// Reads the file `name`, which must lie in `folder` or below it even after links are followed.
pub(super) fn read_inside(folder: &Path, name: &str) -> Result<Arc<[u8]>> {
    let outside = || {
        Error::new(format!("`{name}` lies outside the template's folder"))
            .help("copy the image next to the template")
    };
    let relative = name.replace('\\', "/");
    if !Path::new(&relative)
        .components()
        .all(|part| matches!(part, Component::Normal(_) | Component::CurDir))
    {
        return Err(outside());
    }
    let resolve = |path: &Path| {
        path.canonicalize()
            .map_err(|cause| Error::io("read", path, &cause))
    };
    let folder = if folder.as_os_str().is_empty() {
        Path::new(".")
    } else {
        folder
    };
    let path = resolve(&folder.join(relative))?;
    if !path.starts_with(resolve(folder)?) {
        return Err(outside());
    }
    files::read_bytes(&path, limits::IMAGE_BYTES).map(Arc::from)
}
