//! An author's own pictures.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::text::Localized;
use crate::problem::spec::Show;

/// The bytes of each image, by the name that the template gives its file.
pub(crate) type ImageFiles = BTreeMap<String, Arc<[u8]>>;

#[derive(Debug)]
pub(crate) struct Image {
    pub format: ImageFormat,
    pub bytes: Arc<[u8]>,
    pub alt: Localized,
    pub show: Show,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ImageFormat {
    Png,
    Jpeg,
    Svg,
}
