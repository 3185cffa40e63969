//! Series of Legendre polynomials over a span, in the fraction of its length.

/// The value of the series with these coefficients.
pub(super) fn value(coefficients: &[f64], fraction: f64) -> f64 {
    let t = 2.0 * fraction - 1.0;
    let mut earlier = 0.0;
    let mut polynomial = 1.0;
    let mut sum = 0.0;

    for (degree, coefficient) in coefficients.iter().enumerate() {
        sum += coefficient * polynomial;

        let n = degree as f64;
        let next = ((2.0 * n + 1.0) * t * polynomial - n * earlier) / (n + 1.0);
        earlier = polynomial;
        polynomial = next;
    }

    sum
}

/// The series that is the integral of another from the start of the span, over its length.
pub(super) fn integral(coefficients: &[f64]) -> Vec<f64> {
    let mut integral = vec![0.0; coefficients.len() + 1];

    for (degree, coefficient) in coefficients.iter().enumerate() {
        let part = coefficient / (2 * (2 * degree + 1)) as f64;
        integral[degree + 1] += part;

        match degree.checked_sub(1) {
            Some(lower) => integral[lower] -= part,
            None => integral[0] += part,
        }
    }

    integral
}
