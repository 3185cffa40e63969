//! Roots, minima and integrals of awkward functions.

use std::f64::consts::{PI, TAU};

use strutset::Result;
use strutset::mechanics::quadrature::integral;
use strutset::mechanics::roots::{minimum, nth_root};

use crate::build::assert_close;

#[test]
fn poles_and_the_trivial_root_are_passed_over() -> Result<()> {
    for (nth, root) in [
        (1, 4.493409457909064),
        (2, 7.725251836937707),
        (3, 10.904121659428899),
    ] {
        assert_close(nth_root(|u| u.tan() - u, 0.0, 100.0, nth)?, root, 1e-14);
    }
    assert!(nth_root(|x| 1.0 / (x - 1.0), 0.0, 2.0, 1).is_err());
    assert!(nth_root(|x| x.floor() - 0.5, 0.0, 2.0, 1).is_err());
    Ok(())
}

#[test]
fn a_generous_range_still_gives_the_first_root() -> Result<()> {
    for to in (1..200).map(|tens| 10.0 * f64::from(tens)) {
        assert_close(
            nth_root(|u| u.tan() - u, 0.0, to, 1)?,
            4.493409457909064,
            1e-14,
        );
    }
    Ok(())
}

#[test]
fn round_off_beside_a_flat_start_is_not_a_root() -> Result<()> {
    for to in (7..60).map(f64::from) {
        assert_close(
            nth_root(|u| 2.0 - 2.0 * u.cos() - u * u.sin(), 0.0, to, 1)?,
            TAU,
            1e-14,
        );
    }
    Ok(())
}

#[test]
fn a_double_root_counts_once_and_a_close_pair_twice() -> Result<()> {
    assert_close(nth_root(|u| 1.0 - u.cos(), 1.0, 20.0, 2)?, 2.0 * TAU, 1e-10);
    for (nth, root) in [(1, 1.0), (2, 1.00001), (3, 3.0)] {
        assert_close(
            nth_root(|x| (x - 1.0) * (x - 1.00001) * (x - 3.0), 0.0, 20.0, nth)?,
            root,
            1e-14,
        );
    }
    assert!(nth_root(|x| (x - 1.0).powi(2) + 1e-9, 0.0, 1000.0, 1).is_err());
    Ok(())
}

#[test]
fn roots_are_found_at_the_edges_and_beyond_a_gap() -> Result<()> {
    assert_close(nth_root(f64::sin, 0.0, PI, 1)?, PI, 1e-15);
    assert_close(nth_root(f64::sin, PI, 10.0, 1)?, TAU, 1e-15);
    assert_close(
        nth_root(|x| (x - 1.001).powi(2), 1.0, 10.0, 1)?,
        1.001,
        1e-10,
    );
    assert_close(
        nth_root(|x| (x - 2.0).sqrt() - 0.1, 0.0, 10.0, 1)?,
        2.01,
        1e-14,
    );
    assert_close(nth_root(f64::sin, 0.0, 1000.0, 300)?, 300.0 * PI, 1e-14);
    Ok(())
}

#[test]
fn a_smooth_equation_takes_few_evaluations() -> Result<()> {
    let mut evaluations = 0;
    let counted = |u: f64| {
        evaluations += 1;
        u.sin() - u * u.cos()
    };
    nth_root(counted, 0.0, 10.0, 1)?;
    assert!(evaluations < 150, "{evaluations}");
    Ok(())
}

#[test]
fn the_minimum_is_global_and_may_be_at_an_end() -> Result<()> {
    assert_close(
        minimum(|x| 1.0 / ((1.0 - x) * (1.0 + x).powi(2)), 0.0, 1.0)?,
        1.0 / 3.0,
        1e-7,
    );
    assert_close(
        minimum(|x| x.cos() - 0.01 * x, 0.0, 18.0)?,
        5.0 * PI + 0.01f64.asin(),
        1e-7,
    );
    assert_eq!(minimum(|x| -x, 0.0, 2.0)?, 2.0);
    assert_close(minimum(|x| (x - 0.001).powi(2), 0.0, 1.0)?, 0.001, 1e-6);
    Ok(())
}

#[test]
fn integrals_survive_kinks_and_reversed_limits() -> Result<()> {
    assert_close(integral(f64::abs, -1.0, 2.0)?, 2.5, 1e-9);
    assert_close(integral(f64::exp, 1.0, 0.0)?, 1.0 - 1f64.exp(), 1e-13);
    assert_close(integral(|x| 1.0 / (1.0 - x).sqrt(), 0.0, 1.0)?, 2.0, 1e-6);
    assert!(integral(f64::sin, 0.0, TAU)?.abs() < 1e-12);
    Ok(())
}
