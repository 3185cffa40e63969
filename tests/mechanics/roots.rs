//! Roots, minima and integrals of awkward functions.

use std::f64::consts::{PI, TAU};

use strutset::Result;
use strutset::mechanics::quadrature::integral;
use strutset::mechanics::roots::{minimum, nth_root};

use crate::build::{assert_close, assert_refused};

/// The first positive roots of tan u = u.
const TANGENT_ROOTS: [f64; 3] = [4.493409457909064, 7.725251836937707, 10.904121659428899];

fn tangent_equation(u: f64) -> f64 {
    u.tan() - u
}

#[test]
fn poles_and_the_trivial_root_are_passed_over() -> Result<()> {
    for (nth, root) in (1..).zip(TANGENT_ROOTS) {
        assert_close(nth_root(tangent_equation, 0.0, 100.0, nth)?, root, 1e-14);
    }

    Ok(())
}

#[test]
fn a_change_of_sign_at_a_pole_or_a_jump_is_no_root() {
    let pole = |x: f64| 1.0 / (x - 1.0);
    let jump = |x: f64| x.floor() - 0.5;

    assert_refused(nth_root(pole, 0.0, 2.0, 1), "has no root above");
    assert_refused(nth_root(jump, 0.0, 2.0, 1), "has no root above");
}

#[test]
fn a_generous_range_still_gives_the_first_root() -> Result<()> {
    for to in (10..2000).step_by(10) {
        let root = nth_root(tangent_equation, 0.0, f64::from(to), 1)?;

        assert_close(root, TANGENT_ROOTS[0], 1e-14);
    }

    Ok(())
}

#[test]
fn round_off_beside_a_flat_start_is_not_a_root() -> Result<()> {
    let fixed_fixed = |u: f64| 2.0 - 2.0 * u.cos() - u * u.sin();

    for to in (7..60).map(f64::from) {
        assert_close(nth_root(fixed_fixed, 0.0, to, 1)?, TAU, 1e-14);
    }

    Ok(())
}

#[test]
fn a_double_root_counts_once_and_a_close_pair_twice() -> Result<()> {
    let touching = |u: f64| 1.0 - u.cos();
    assert_close(nth_root(touching, 1.0, 20.0, 2)?, 2.0 * TAU, 1e-10);

    let close_pair = |x: f64| (x - 1.0) * (x - 1.00001) * (x - 3.0);
    for (nth, root) in [(1, 1.0), (2, 1.00001), (3, 3.0)] {
        assert_close(nth_root(close_pair, 0.0, 20.0, nth)?, root, 1e-14);
    }

    let near_miss = |x: f64| (x - 1.0).powi(2) + 1e-9;
    assert_refused(nth_root(near_miss, 0.0, 1000.0, 1), "has no root above");

    Ok(())
}

#[test]
fn roots_are_found_at_the_edges_and_beyond_a_gap() -> Result<()> {
    assert_close(nth_root(f64::sin, 0.0, PI, 1)?, PI, 1e-15);
    assert_close(nth_root(f64::sin, PI, 10.0, 1)?, TAU, 1e-15);
    assert_close(nth_root(f64::sin, 0.0, 1000.0, 300)?, 300.0 * PI, 1e-14);

    let touching_near_start = |x: f64| (x - 1.001).powi(2);
    assert_close(nth_root(touching_near_start, 1.0, 10.0, 1)?, 1.001, 1e-10);

    let undefined_at_first = |x: f64| (x - 2.0).sqrt() - 0.1;
    assert_close(nth_root(undefined_at_first, 0.0, 10.0, 1)?, 2.01, 1e-14);

    Ok(())
}

#[test]
fn a_smooth_equation_takes_few_evaluations() -> Result<()> {
    let mut evaluations = 0;
    let counted = |u: f64| {
        evaluations += 1;
        u.sin() - u * u.cos()
    };

    assert_close(nth_root(counted, 0.0, 10.0, 1)?, TANGENT_ROOTS[0], 1e-14);
    assert!(evaluations < 150, "{evaluations}");

    Ok(())
}

#[test]
fn the_minimum_is_global_and_may_be_at_an_end() -> Result<()> {
    let pole_at_end = |x: f64| 1.0 / ((1.0 - x) * (1.0 + x).powi(2));
    assert_close(minimum(pole_at_end, 0.0, 1.0)?, 1.0 / 3.0, 1e-7);

    let three_valleys = |x: f64| x.cos() - 0.01 * x;
    let last_floor = 5.0 * PI + 0.01f64.asin();
    assert_close(minimum(three_valleys, 0.0, 18.0)?, last_floor, 1e-7);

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
