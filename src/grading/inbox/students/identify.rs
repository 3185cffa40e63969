//! Weighing all that a row or file says about whose it is.

use super::identifier::{Identification, Identifier, Match};
use super::index::Students;
use crate::grading::inbox::excerpt::excerpt;
use crate::table::fold;

/// A match, and each cell that fits nobody with the reason.
type CellMatches<'a> = (Option<Match>, Vec<(Identifier<'a>, String)>);

impl Students<'_> {
    /// The one student who fits everything that is said, or why there is none.
    pub fn identify(&self, said: &Identification) -> Result<Match, String> {
        let (by_cells, unknown) = self.match_cells(&said.identifiers)?;

        let mut matched = match (by_cells, said.file_owner) {
            (Some(matched), Some(owner)) if matched.student != owner.student => {
                let named = self.id(matched.student);
                let owner = self.id(owner.student);
                return Err(format!("it names {named} but the file's name says {owner}"));
            }
            (Some(matched), _) => matched,
            (None, Some(owner)) => owner.clone(),
            (None, None) => match self.by_official_name(said) {
                Some(matched) => matched,
                None if unknown.is_empty() => {
                    return Err("it has no student number or email".to_owned());
                }
                None => {
                    let reasons: Vec<&str> = unknown.iter().map(|(_, why)| &**why).collect();
                    return Err(reasons.join(" and "));
                }
            },
        };

        // A private address beside a good number is ordinary; a wrong number is not.
        for (identifier, why) in unknown {
            if matches!(identifier, Identifier::Number(_)) && !why.contains('@') {
                let id = self.id(matched.student);
                matched.remark = Some(format!(
                    "{why}, so the answers were matched to {id} without it"
                ));
            }
        }

        self.check_sheet_code(matched.student, &said.sheet_code)?;
        self.check_name(&mut matched, said)?;
        Ok(matched)
    }

    /// A classmate's name beside a number suggests a slip in the number, unless more bears it out.
    fn check_name(&self, matched: &mut Match, said: &Identification) -> Result<(), String> {
        let named = self.all_with_name(&said.stated_name);
        let Some(&other) = named.first() else {
            return Ok(());
        };
        if named.contains(&matched.student) {
            return Ok(());
        }

        let name = excerpt(said.stated_name.trim());
        let (own, other) = (self.id(matched.student), self.id(other));
        let is_known_account = |identifier: &Identifier| {
            !matches!(identifier, Identifier::Number(_)) && self.look_up(*identifier).is_ok()
        };
        if said.file_owner.is_none() && !said.identifiers.iter().any(is_known_account) {
            return Err(format!(
                "it names two students: the number is {own} but `{name}` is {other}"
            ));
        }

        let earlier = matched.remark.take().map(|remark| remark + "; ");
        matched.remark = Some(format!(
            "{}the answers went to {own}, although `{name}` is the name of {other}",
            earlier.unwrap_or_default()
        ));
        Ok(())
    }

    /// The plainest match among the cells, and why each of the others fits nobody.
    fn match_cells<'c>(&self, identifiers: &[Identifier<'c>]) -> Result<CellMatches<'c>, String> {
        let mut best: Option<(Match, Identifier)> = None;
        let mut unknown = Vec::new();

        for &identifier in identifiers {
            let matched = match self.look_up(identifier) {
                Ok(matched) => matched,
                Err(why) => {
                    unknown.push((identifier, why));
                    continue;
                }
            };

            match &best {
                Some((earlier, cell)) if earlier.student != matched.student => {
                    let one = self.describe(cell, earlier);
                    let other = self.describe(&identifier, &matched);
                    return Err(format!("it names two students: {one} but {other}"));
                }
                Some((earlier, _)) if earlier.remark.is_none() => {}
                _ => best = Some((matched, identifier)),
            }
        }
        Ok((best.map(|(matched, _)| matched), unknown))
    }

    fn describe(&self, identifier: &Identifier, matched: &Match) -> String {
        let text = excerpt(&identifier.cell().text());
        format!("`{text}` is {}", self.id(matched.student))
    }

    /// The only student of that name, unless the roster shows the row to be someone else's.
    fn by_official_name(&self, said: &Identification) -> Option<Match> {
        let index = self.with_name(&said.official_name)?;
        let student = &self.class.students[index];

        let mut account = String::new();
        for identifier in &said.identifiers {
            let text = identifier.cell().text();
            let roster_has_another = match identifier {
                Identifier::Number(_) => !student.id.as_str().contains('@'),
                Identifier::Account(_) if text.contains('@') => student.email.is_some(),
                Identifier::Account(_) => student.login.is_some(),
                Identifier::CanvasId(_) => student.canvas_id.is_some(),
            };
            if roster_has_another {
                return None;
            }
            account.push_str(&text);
        }

        Some(Match::by_name(index, account))
    }

    fn check_sheet_code(&self, student: usize, stated: &str) -> Result<(), String> {
        let Some(issued) = self.class.sheet_codes.get(student) else {
            return Ok(());
        };
        if stated.is_empty() {
            return Ok(());
        }

        let own = code_key(issued);
        let given = code_key(stated);
        if own.is_empty() || given.is_empty() || own == given {
            return Ok(());
        }
        Err(format!(
            "its sheet code is `{}` but the sheet of {} has `{issued}`, \
             so these answers may be to another sheet",
            excerpt(stated),
            self.id(student)
        ))
    }
}

/// Forgives what goes wrong when a code is copied by hand.
fn code_key(code: &str) -> String {
    fold(code)
        .to_uppercase()
        .replace('O', "0")
        .replace(['I', 'L'], "1")
        .replace(|c: char| !c.is_ascii_alphanumeric(), "")
}
