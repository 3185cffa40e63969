//! Tick-all-that-apply as a choice between the key and other lists of options.

use super::{Candidate, Choice, ChoiceMaker};
use crate::base::Result;

/// Lists that are drawn in search of wrong ones.
const DRAWS: usize = 60;

impl ChoiceMaker<'_> {
    /// `count` leaves out the option that stands for none.
    pub fn selections(&self, part: usize, count: usize) -> Result<Vec<Choice>> {
        let instance = self.instance;
        let slot = self.slot(part);

        let mistakes = instance.template.mistakes.iter();
        let mistaken = mistakes.filter_map(|it| instance.varied(it).ok()?.ticked(slot).ok());

        // Lists that stayed near the key would give it away by what they have in common.
        let mut stream = self.draw_key.stream(["export selections", self.name(slot)]);
        let drawn = (0..DRAWS).map(|_| {
            let ticked: Vec<usize> = (0..count).filter(|_| stream.below(2) == 1).collect();
            if ticked.is_empty() {
                vec![count]
            } else {
                ticked
            }
        });

        let others = mistaken.chain(drawn).map(|ticked| listed(&ticked));
        self.offer(part, listed(&instance.ticked(slot)?), others)
    }
}

fn listed(indices: &[usize]) -> Candidate {
    let numbers = indices.iter().map(|index| format!("({})", index + 1));
    let typed = Vec::from_iter(numbers).join(", ");

    Candidate {
        html: typed.clone(),
        typed,
    }
}
