//! How far the key of one part is proved.

/// Each holds words for the author.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Proof {
    /// A wrong value of any step that it rests on would be found.
    Verified {
        route: String,
    },
    /// So would any but those of the steps that the author has marked `unchecked`.
    OnTrust {
        route: String,
        trusted: String,
    },
    Unverified {
        reason: String,
    },
}
