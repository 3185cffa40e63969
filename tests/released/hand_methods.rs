//! The hand methods and the numerical routes, against textbook values.

use std::f64::consts::{FRAC_PI_2, PI, SQRT_2};

use strutset::Result;
use strutset::mechanics::frame::StabilityFunctions;
use strutset::mechanics::model::{Axis, Ends};
use strutset::mechanics::numeric::Elastica;
use strutset::mechanics::{column, elliptic, frame, numeric, quadrature, roots, truss};
use strutset::units::si::{Angle, Area, Force, Length, SecondMoment, Stress};

use crate::assert_near;
use crate::structures::{PLANK, SPRING_BAR, unit_column, unit_truss};

#[test]
fn columns() -> Result<()> {
    assert_near(column::k_factor(Ends::FixedPinned), 0.7);
    assert_near(column::k_exact(Ends::FixedPinned), 0.6992);
    assert_near(column::mode_root(Ends::PinnedPinned, 2)?, 2.0 * PI);
    assert_near(
        column::euler_load(Stress(2.0), SecondMoment(2.0), Length(2.0)).0,
        PI * PI,
    );
    assert!(column::self_weight_factor(0.0)? > column::self_weight_factor(1.0)?);
    assert!(column::taper_factor(0.9)? != column::taper_factor(0.5)?);
    Ok(())
}

#[test]
fn frames_and_trusses() -> Result<()> {
    let StabilityFunctions { near, far } = frame::stability_functions(1e-3)?;
    assert_near(near, 4.0);
    assert_near(far, 2.0);

    assert_near(frame::k_sway(1.0, 1.0)?, 1.317);
    assert_near(frame::k_no_sway(1.0, 1.0)?, 0.774);
    assert_near(frame::k_spring(1.0, 1.0, 0.0)?, 1.317);
    assert_near(frame::k_braced(1.0, 1.0, 0.0)?, 1.317);
    assert!((1.2..1.4).contains(&frame::k_energy(1.0, 1.0, 0.0)?));

    assert_near(truss::member_forces(&unit_truss())?[0].0, -1.0);
    Ok(())
}

#[test]
fn roots_and_integrals() -> Result<()> {
    assert_near(roots::nth_root(|x| x * x - 2.0, -9.0, 9.0, 2)?, SQRT_2);
    assert_near(roots::minimum(|x| (x - 3.0) * (x - 3.0), 0.0, 9.0)?, 3.0);
    assert_near(quadrature::integral(|x| x * x, 0.0, 3.0)?, 9.0);
    assert_near(elliptic::complete_first_kind(0.0)?, FRAC_PI_2);
    assert_near(elliptic::complete_second_kind(0.0)?, FRAC_PI_2);
    Ok(())
}

#[test]
fn numerical_routes() -> Result<()> {
    assert_near(numeric::outline_area(&PLANK).0, 6.0);
    assert_near(numeric::outline_second_moment(&PLANK, Axis::Y).0, 2.0);

    assert_near(numeric::spring_bar_critical_load(&SPRING_BAR)?.0, 3.0);
    assert_near(
        numeric::spring_bar_load(&SPRING_BAR, Angle(FRAC_PI_2 / 3.0))?.0,
        PI,
    );
    assert_near(
        numeric::spring_bar_stiffness(&SPRING_BAR, Angle(0.0), Force(1.0)).0,
        4.0,
    );

    let bent = numeric::elastica(&unit_column(Ends::FixedFree), Angle(FRAC_PI_2))?;
    let Elastica {
        load,
        tip_deflection,
        shape,
    } = bent.clone();
    assert_near(load.0, 1.393 * PI * PI / 4.0);
    assert_near(tip_deflection.0, 0.7628);
    assert_eq!(
        Elastica {
            load,
            tip_deflection,
            shape
        },
        bent
    );

    // Perry's formula, where the squash load equals Euler's and η is a half, gives half of either.
    let strut = unit_column(Ends::PinnedPinned);
    let first_yield = numeric::first_yield_load(&strut, Area(1.0), Stress(PI * PI), 0.5)?;
    assert_near(first_yield.0, PI * PI / 2.0);
    Ok(())
}
