//! An author's own pictures.

use std::collections::BTreeMap;
use std::sync::Arc;

use super::prose::Prose;
use super::text::Localized;
use crate::problem::spec::{Show, Side};

/// The bytes of each image, by the name that the template gives its file.
pub(crate) type ImageFiles = BTreeMap<String, Arc<[u8]>>;

#[derive(Debug)]
pub(crate) struct Image {
    pub format: ImageFormat,
    pub bytes: Arc<[u8]>,
    pub alt: Localized,
    pub show: Show,
    pub labels: Vec<ImageLabel>,
}

/// TeX that is written over a picture.
#[derive(Debug)]
pub(crate) struct ImageLabel {
    pub text: Prose,
    /// Shares of the picture's width and height, from its top left corner.
    pub at: [f64; 2],
    pub side: Option<Side>,
    pub show: Show,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum ImageFormat {
    Png,
    Jpeg,
    Svg,
}
