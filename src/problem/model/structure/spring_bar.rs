//! A rigid bar on a rotational spring.

use super::field::FieldId;

#[derive(Debug)]
pub(crate) struct SpringBarPlan {
    pub stiffness: FieldId,
    pub length: FieldId,
    pub lean: FieldId,
    pub initial_lean: Option<FieldId>,
    pub load: Option<FieldId>,
    pub side_load: Option<FieldId>,
}
