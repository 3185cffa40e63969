//! Pieces of TeX, and the brackets and signs that they need beside one another.

use crate::units::{Numeral, Quantity};

/// How tightly printed text holds together, loosest first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Grip {
    Condition,
    Sum,
    Negative,
    /// A number with a unit or a power of ten.
    Quantity,
    Product,
    Fraction,
    Power,
    Atom,
}

/// Typeset TeX that knows when it needs brackets.
#[derive(Clone, Debug)]
pub(crate) struct Piece {
    pub tex: String,
    pub(super) grip: Grip,
    /// Two numbers side by side need a sign between them.
    starts_with_number: bool,
    ends_with_number: bool,
    /// A factor after `sin θ` would be read as part of the angle.
    ends_with_angle: bool,
}

impl Piece {
    pub(super) fn new(tex: String, grip: Grip) -> Self {
        Self {
            tex,
            grip,
            starts_with_number: false,
            ends_with_number: false,
            ends_with_angle: false,
        }
    }

    fn number(tex: String, grip: Grip) -> Self {
        Self {
            tex,
            grip,
            starts_with_number: true,
            ends_with_number: true,
            ends_with_angle: false,
        }
    }

    pub fn symbol(tex: &str) -> Self {
        Self::new(roomy(tex), grip_of_symbol(tex))
    }

    pub fn quantity(quantity: &Quantity) -> Self {
        let grip = match quantity.numeral {
            numeral if numeral.value() < 0.0 => Grip::Negative,
            _ if !quantity.unit.is_blank() => Grip::Quantity,
            Numeral::Fraction(..) => Grip::Fraction,
            numeral if numeral.is_simple() => Grip::Atom,
            _ => Grip::Quantity,
        };

        Self::number(quantity.tex(), grip)
    }

    /// A formula put in place of a name.
    ///
    /// It is set apart from its neighbours as a number is: `4b × b³`.
    pub fn substituted(self) -> Self {
        match self.grip {
            Grip::Product | Grip::Fraction => Self::number(self.tex, Grip::Quantity),
            Grip::Atom | Grip::Power => Self::number(self.tex, self.grip),
            _ => self,
        }
    }

    /// A function of an angle, as in `sin θ`.
    pub(super) fn without_brackets(head: &str, angle: &Self) -> Self {
        Self {
            ends_with_angle: true,
            ..Self::new(format!("{head} {}", angle.tex), Grip::Product)
        }
    }

    /// Whether it is one letter, or a number of degrees.
    pub(super) fn needs_no_brackets_as_angle(&self) -> bool {
        let is_degrees = self.grip == Grip::Quantity && self.tex.ends_with(r"^{\circ}");

        is_degrees || (self.grip == Grip::Atom && !self.starts_with_number)
    }

    pub(super) fn bracketed(self) -> Self {
        Self::new(in_brackets(&self.tex), Grip::Atom)
    }

    /// In brackets if it holds together less tightly than `grip`.
    pub(super) fn at_least(self, grip: Grip) -> Self {
        if self.grip < grip {
            self.bracketed()
        } else {
            self
        }
    }

    /// In brackets if it is negative, a sum or a condition.
    pub(super) fn into_factor(self) -> Self {
        self.at_least(Grip::Quantity)
    }

    pub(super) fn raised_to(self, exponent: &str) -> Self {
        let base = self.at_least(Grip::Atom);

        Self {
            tex: joined(base.tex, ["^{", exponent, "}"]),
            grip: Grip::Power,
            ..base
        }
    }

    pub(super) fn over(self, denominator: Self) -> Self {
        Self {
            tex: joined(roomy(r"\frac{"), [&self.tex, "}{", &denominator.tex, "}"]),
            grip: Grip::Fraction,
            starts_with_number: self.starts_with_number,
            ends_with_number: self.starts_with_number,
            ends_with_angle: false,
        }
    }

    pub(super) fn times(self, right: Self) -> Self {
        let is_negative = self.grip == Grip::Negative && self.tex.starts_with('-');
        let (left, grip) = if is_negative {
            (self, Grip::Negative)
        } else {
            (self.into_factor(), Grip::Product)
        };
        let right = right.into_factor();

        let sign = if left.needs_sign_before(&right) {
            r" \times "
        } else {
            " "
        };

        Self {
            tex: joined(left.tex, [sign, &right.tex]),
            grip,
            starts_with_number: left.starts_with_number,
            ends_with_number: right.ends_with_number,
            ends_with_angle: right.ends_with_angle,
        }
    }

    /// A number or a unit is set apart from its neighbour; letters simply follow, as in `2 E I`.
    fn needs_sign_before(&self, right: &Self) -> bool {
        if right.starts_with_number || self.ends_with_angle || self.grip == Grip::Quantity {
            return true;
        }
        if !self.ends_with_number {
            return false;
        }

        let has_unit = self.tex.contains(r"\mathrm");
        let is_before_fraction = right.tex.starts_with(r"\frac");

        has_unit || is_before_fraction || right.is_power_of_bracketed_number()
    }

    fn is_power_of_bracketed_number(&self) -> bool {
        let Some(inside) = self.tex.trim_start_matches(r"\left").strip_prefix('(') else {
            return false;
        };

        let starts_with_number = inside
            .trim_start_matches(r"\frac{")
            .starts_with(|first: char| first.is_ascii_digit() || first == '-');

        starts_with_number && self.grip == Grip::Power
    }
}

/// The start of a formula, with room for most that may follow.
fn roomy(start: &str) -> String {
    joined(String::with_capacity(128), [start])
}

#[inline]
pub(super) fn joined<const N: usize>(mut tex: String, more: [&str; N]) -> String {
    for piece in more {
        tex.push_str(piece);
    }
    tex
}

/// `tex` in round brackets that are as tall as it is.
pub(super) fn in_brackets(tex: &str) -> String {
    const TALL: [&str; 3] = [r"\frac", r"\sqrt", r"\int"];

    if TALL.iter().any(|command| tex.contains(command)) {
        joined(roomy(r"\left("), [tex, r"\right)"])
    } else {
        joined(roomy("("), [tex, ")"])
    }
}

/// An author's symbol may be a formula of its own. Its first sign outside braces tells.
fn grip_of_symbol(tex: &str) -> Grip {
    let mut depth = 0;

    for character in tex.chars() {
        match character {
            '{' => depth += 1,
            '}' => depth -= 1,
            _ if depth != 0 => {}
            '^' | '\'' => return Grip::Power,
            ' ' => return Grip::Product,
            '/' | '+' | '-' => return Grip::Sum,
            _ => {}
        }
    }

    Grip::Atom
}
