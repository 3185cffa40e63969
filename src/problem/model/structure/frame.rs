//! A storey of a regular frame.

use super::field::FieldId;

#[derive(Debug)]
pub(crate) struct FramePlan {
    pub g_top: FieldId,
    pub g_bottom: FieldId,
    pub brace: Option<FieldId>,
    pub sways: bool,
    pub spans: Option<FieldId>,
    pub height: Option<FieldId>,
}
