//! Values that an author has typed into a sheet's own words, instead of quoting them by name.

use crate::base::Language;
use crate::problem::model::{Given, Template, pieces};
use crate::problem::spec::Show;
use crate::units::text::normalize;

/// A sheet's words in one language, without the values that are filled in.
pub(super) struct Typed(String);

impl Typed {
    pub fn of(template: &Template, language: Language) -> Self {
        let is_on_sheet = |show: Show| show == Show::Sheet;

        let mut texts = template.sheet_texts();
        for (slot, structure) in template.names.structures() {
            if is_on_sheet(template.names[slot].show) {
                texts.extend(structure.fields.iter().flat_map(|field| &field.label));
            }
        }

        for image in template.images.iter().filter(|it| is_on_sheet(it.show)) {
            let labels = image.labels.iter().filter(|it| is_on_sheet(it.show));
            texts.extend(labels.map(|label| &label.text));
        }

        let mut words = Vec::new();
        for text in texts {
            let passage = text.versions.get(language);
            let own = pieces(&passage.marked).filter(|piece| piece.slot.is_none());
            words.extend(own.map(|piece| piece.text));
        }
        for image in &template.images {
            if is_on_sheet(image.show) {
                words.push(image.alt.get(language));
            }
        }

        Self(normalize(&words.join(" ")).into_owned())
    }

    pub fn has(&self, given: &Given) -> bool {
        match given {
            Given::Label(_) => self.0.contains(&given.to_string()),
            Given::Quantity(quantity) => {
                let value = quantity.numeral.value().abs();
                let fraction = quantity.numeral.to_string();

                (fraction.contains('/') && self.0.contains(&fraction))
                    || numbers_in(&self.0).any(|typed| is_written_for(typed, value))
            }
        }
    }
}

/// The numbers in a text that are neither a power, an index nor part of a word.
fn numbers_in(text: &str) -> impl Iterator<Item = f64> {
    let is_in_number = |sign: char| sign.is_ascii_digit() || sign == '.';

    text.split(move |sign| !is_in_number(sign))
        .filter_map(move |digits| {
            let start = digits.as_ptr().addr() - text.as_ptr().addr();
            let before = text[..start].trim_end_matches(['{', '-']);

            if before.ends_with(|sign: char| sign.is_ascii_alphabetic() || "^_".contains(sign)) {
                return None;
            }
            digits.trim_end_matches('.').parse().ok()
        })
}

/// Whether `typed` is `value`, perhaps with another prefix or before a power of ten.
fn is_written_for(typed: f64, value: f64) -> bool {
    let digits = |number: f64| {
        let written = format!("{number:.9e}");
        let mantissa = written.split('e').next().unwrap_or_default();
        mantissa.replace('.', "").trim_end_matches('0').to_owned()
    };

    // One digit alone turns up by chance.
    typed == value || (digits(typed) == digits(value) && digits(value).len() > 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_value_is_found_as_a_number_of_its_own_and_not_inside_another() {
        for (text, value, expected) in [
            ("Take $E = 205$ GPa.", "205 GPa", true),
            (r"$2.05 \times 10^5$ N/mm^2", "205 GPa", true),
            ("a factor of safety of 2.", "2", true),
            ("in mm^2, for $L_2$ and $x^{2}$", "2", false),
            ("20 bars of 1205 GPa", "205 GPa", false),
            ("20 bars", "2", false),
        ] {
            let given = Given::Quantity(value.parse().unwrap());

            assert_eq!(Typed(text.to_owned()).has(&given), expected, "{text}");
        }
    }
}
