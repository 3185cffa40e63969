//! Random numbers that are the same on every machine and in every release.

use rand_chacha::ChaCha20Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};
use sha2::{Digest, Sha256};

/// All that a draw depends on, besides the template.
#[derive(Clone, Copy, Debug)]
pub(crate) struct DrawKey<'a> {
    pub seed: &'a str,
    pub student: &'a str,
    /// How many times the problem has already come on this sheet.
    pub repeat: usize,
}

impl<'a> DrawKey<'a> {
    /// The seed of `solve` when none is given.
    pub const DEFAULT_SEED: &'static str = "1";

    /// The key of a draw that belongs to no student, which `solve --seed` repeats.
    pub fn of_seed(seed: &'a str) -> Self {
        Self {
            seed,
            student: "",
            repeat: 0,
        }
    }

    /// A stream of random numbers for one purpose.
    pub fn stream(&self, purpose: [&str; 2]) -> Stream {
        let repeat = self.repeat.to_string();
        let fields = [self.seed, self.student, purpose[0], purpose[1], &repeat];

        // Each field goes in with its length, so that no two lists of fields hash alike.
        let mut hash = Sha256::new();
        for field in fields {
            hash.update((field.len() as u64).to_le_bytes());
            hash.update(field);
        }

        Stream(ChaCha20Rng::from_seed(hash.finalize().into()))
    }
}

pub(crate) struct Stream(ChaCha20Rng);

impl Stream {
    /// The next number below `count`. The mapping is our own, so no library release can change it.
    pub fn below(&mut self, count: u64) -> u64 {
        let scaled = u128::from(self.0.next_u64()) * u128::from(count);
        (scaled >> u64::BITS) as u64
    }
}
