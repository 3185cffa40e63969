//! Puts questions to a structure that is described as a template describes it.

use strutset::{Result, Template};

/// Every size is 1 in SI, so that a result is the coefficient of its closed form.
const UNIT_SIZES: &str = "{L: 1 m, P: 1 N, w: 1 N/m, k: 1 N/m, M: 1 N*m, E: 1 Pa, I: 1 m^4, \
                          A: 1 m^2, T: 1 K, alpha: 1 /K}";

/// A structure, which questions call `rig`.
pub struct Described(String);

/// `keys` are those of a `plane`, but for `E`.
pub fn plane(keys: &str) -> Described {
    Described(format!("{{plane: {{E: E, {keys}}}}}"))
}

pub fn section(parts: &str) -> Described {
    Described(format!("{{section: {{parts: [{parts}]}}}}"))
}

impl Described {
    pub fn ask(&self, question: &str) -> Result<f64> {
        let structure = self.0.replace('\n', " ");
        let yaml = format!(
            "format: 1\nid: rig\ntitle: Rig\nstatement: Find it.\nparams: {UNIT_SIZES}\n\
             structures: {{rig: {structure}}}\n\
             steps: {{found: {{is: '{question}'}}}}\nask: {{found: {{}}}}\n"
        );

        let template = Template::parse("rig.yaml", &yaml)?;
        let found = template.solve(&[])?.si("found")?;
        Ok(found.expect("the question gives a number"))
    }

    #[track_caller]
    pub fn answer(&self, question: &str) -> f64 {
        self.ask(question).unwrap()
    }

    #[track_caller]
    pub fn factor(&self) -> f64 {
        self.answer("fe_factor(rig)")
    }
}
