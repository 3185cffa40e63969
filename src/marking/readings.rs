//! The meanings of a typed answer. Where it could mean several things, every one is kept.

#[derive(Clone, Debug)]
pub(super) struct Readings<Answer> {
    /// Equally plausible; there is at least one.
    pub likely: Vec<Answer>,
    /// These never earn a mark, but send the answer to review if they would earn more.
    pub remote: Vec<Answer>,
    /// Something was guessed to get the readings, so a person must look unless the answer is right.
    pub mended: bool,
}

impl<Answer> Readings<Answer> {
    pub fn none() -> Self {
        Self {
            likely: Vec::new(),
            remote: Vec::new(),
            mended: false,
        }
    }

    pub fn only(answer: Answer) -> Self {
        Self {
            likely: vec![answer],
            ..Self::none()
        }
    }

    /// For an answer that says the same thing twice, and must be right both times.
    pub fn add(&mut self, other: Self) {
        self.likely.extend(other.likely);
        self.remote.extend(other.remote);
        self.mended |= other.mended;
    }

    pub fn all_mut(&mut self) -> impl Iterator<Item = &mut Answer> {
        self.likely.iter_mut().chain(&mut self.remote)
    }
}
