//! Many students get the very same column, and finite elements give the very same answer for it.

use std::sync::{Arc, LazyLock};

use crate::base::{Result, SharedCache};
use crate::mechanics::model::Column;

/// The bits of a few sizes, which tell most columns apart.
type Sizes = [u64; 5];

static KEPT: LazyLock<SharedCache<Sizes, (Arc<Column>, f64)>> = LazyLock::new(SharedCache::default);

/// The lowest factor of a column that is equal to this in every respect, or else what `solve` gives.
pub(super) fn lowest_factor(column: &Column, solve: impl FnOnce() -> Result<f64>) -> Result<f64> {
    let sizes = sizes(column);
    if let Some((solved, factor)) = KEPT.get(&sizes)
        && *solved == *column
    {
        return Ok(factor);
    }

    let factor = solve()?;
    KEPT.keep(sizes, (Arc::new(column.clone()), factor));

    Ok(factor)
}

fn sizes(column: &Column) -> Sizes {
    let foot = column.segments.first();
    let length = foot.map(|segment| segment.length.0);
    let second_moment = foot.and_then(|segment| segment.profile.second_moment());

    [
        column.ends as u64,
        column.modulus.0.to_bits(),
        column.load.0.to_bits(),
        length.unwrap_or_default().to_bits(),
        second_moment.map_or(0, |moment| moment.0.to_bits()),
    ]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::mechanics::model::{Ends, Profile, Segment};
    use crate::units::si::{Force, ForcePerLength, Length, Moment, SecondMoment, Stress};

    #[test]
    fn a_column_that_differs_in_anything_is_solved_for_itself() {
        let segment = Segment {
            length: Length(1.234_567),
            profile: Profile::SecondMoment(SecondMoment(1.0)),
        };
        let light = Column {
            modulus: Stress(1.0),
            ends: Ends::FixedFree,
            segments: vec![segment],
            load: Force(1.0),
            weight: ForcePerLength(0.0),
            end_moment: Moment(0.0),
        };
        let heavy = Column {
            weight: ForcePerLength(1.0),
            ..light.clone()
        };

        assert_eq!(lowest_factor(&light, || Ok(2.0)).unwrap(), 2.0);
        assert_eq!(lowest_factor(&heavy, || Ok(1.0)).unwrap(), 1.0);
    }
}
