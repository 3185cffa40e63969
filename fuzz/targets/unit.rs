//! Any quantity that can be read prints as text that reads back the same.

#![no_main]

use strutset::units::Quantity;

libfuzzer_sys::fuzz_target!(|text: &str| {
    if let Ok(quantity) = text.parse::<Quantity>() {
        let again: Quantity = quantity
            .to_string()
            .parse()
            .expect("a printed quantity can be read");
        assert!(again.si() == quantity.si() || (again.si() / quantity.si() - 1.0).abs() < 1e-12);
    }
});
