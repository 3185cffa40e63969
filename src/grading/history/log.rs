//! A folder's ledger, with what this run has added to it so far.

use std::collections::BTreeMap;

use chrono::{SecondsFormat, Utc};

use super::event::Event;
use super::format_1;
use super::state::State;
use crate::base::{Error, Result};
use crate::course::{
    Additions, Digest, Entry, Folder, Ledger, LedgerFormat, RESTORE, Record, Update,
};

/// Nothing reaches the disk until it is [staged](Self::stage) and the update is committed.
#[derive(Debug)]
pub(crate) struct History {
    ledger: Option<Ledger>,
    state: State,
    /// Those in the ledger, unless they have been let go.
    earlier_entries: Vec<Entry>,
    entries_before: usize,
    /// This run's.
    entries: Vec<Entry>,
    new_files: BTreeMap<Digest, Vec<u8>>,
    /// When this run began.
    now: String,
}

impl History {
    /// Reads the ledger. A folder without one gets the events that its files bear witness to.
    pub fn read(folder: &Folder) -> Result<Self> {
        let mut history = Self {
            ledger: folder.open_ledger()?,
            state: State::default(),
            earlier_entries: Vec::new(),
            entries_before: 0,
            entries: Vec::new(),
            new_files: BTreeMap::new(),
            now: now(),
        };

        let Some(ledger) = &history.ledger else {
            for event in format_1::events(folder)? {
                history.add_at(None, event)?;
            }
            return Ok(history);
        };

        history.earlier_entries = ledger.entries()?;
        history.entries_before = history.earlier_entries.len();
        for (number, entry) in (1..).zip(&history.earlier_entries) {
            history.state.apply(event_in(entry, number, ledger)?);
        }
        Ok(history)
    }

    /// The folder's record, unless it is an older one that would undo a regrade or a corrected id.
    pub fn read_record(&self, folder: &Folder) -> Result<Record> {
        let record = folder.read_record()?;
        if self.could_have_older_record() {
            self.refuse_older(folder, &Digest::of(&record.to_json()?))?;
        }
        Ok(record)
    }

    /// [Reads](Self::read_record) the folder's record and [keeps](Self::keep_record) it.
    pub fn read_and_keep_record(&mut self, folder: &Folder) -> Result<Record> {
        let record = folder.read_record()?;
        let json = record.to_json()?;
        let digest = Digest::of(&json);

        if self.could_have_older_record() {
            self.refuse_older(folder, &digest)?;
        }
        self.keep_issued(&record, digest, json)?;
        Ok(record)
    }

    fn could_have_older_record(&self) -> bool {
        self.state.is_graded() && !self.state.earlier_records.is_empty()
    }

    fn refuse_older(&self, folder: &Folder, record: &Digest) -> Result<()> {
        let state = &self.state;
        if state.record.as_ref() == Some(record) || !state.earlier_records.contains(record) {
            return Ok(());
        }

        let root = folder.root().display();
        let message = format!("{root}: issued.json is an older copy than the ledger knows of");
        Err(Error::new(message).help(RESTORE))
    }

    pub fn state(&self) -> &State {
        &self.state
    }

    /// Every event with its time, oldest first.
    pub fn events(&self) -> impl Iterator<Item = (Option<&str>, Event)> {
        let entries = self.earlier_entries.iter().chain(&self.entries);

        entries.filter_map(|entry| {
            // Each was read or written as an event before it came here.
            let event = serde_json::from_str(&entry.event).ok()?;
            Some((entry.time.as_deref(), event))
        })
    }

    /// Frees the text of the ledger's entries, for a run that will not ask for the
    /// [events](Self::events).
    pub fn let_go_of_earlier_entries(&mut self) {
        self.earlier_entries = Vec::new();
    }

    pub fn add(&mut self, event: Event) -> Result<()> {
        let time = event.is_timed().then(|| self.now.clone());
        self.add_at(time, event)
    }

    fn add_at(&mut self, time: Option<String>, event: Event) -> Result<()> {
        self.entries.push(entry_of(&event, time)?);
        self.state.apply(event);
        Ok(())
    }

    /// Keeps a copy of a file, for an event to name.
    pub fn keep(&mut self, content: Vec<u8>) -> Digest {
        let digest = Digest::of(&content);
        self.new_files.insert(digest.clone(), content);
        digest
    }

    /// The copy of a file that an event names.
    pub fn file(&self, digest: &Digest) -> Result<Vec<u8>> {
        match (self.new_files.get(digest), &self.ledger) {
            (Some(content), _) => Ok(content.clone()),
            (None, Some(ledger)) => ledger.file(digest),
            (None, None) => Err(Error::new("the ledger is missing").help("restore it")),
        }
    }

    /// Keeps the seed and a copy of the record, unless they are the ones that were kept last.
    pub fn keep_record(&mut self, record: &Record) -> Result<()> {
        let json = record.to_json()?;
        self.keep_issued(record, Digest::of(&json), json)
    }

    fn keep_issued(&mut self, record: &Record, digest: Digest, json: Vec<u8>) -> Result<()> {
        if self.state.record.as_ref() == Some(&digest) {
            return Ok(());
        }

        self.new_files.insert(digest.clone(), json);
        self.add(Event::Issued {
            seed: record.seed.clone(),
            record: digest,
        })
    }

    /// The copy of the record that was kept last.
    pub fn kept_record(&self) -> Result<Option<Record>> {
        let Some(digest) = &self.state.record else {
            return Ok(None);
        };
        Record::from_json("the ledger's copy of issued.json", &self.file(digest)?).map(Some)
    }

    /// Hands what this run has added to `update`.
    pub fn stage(&self, update: &Update<'_>) -> Result<()> {
        let entries = &self.entries;
        if entries.is_empty() {
            return Ok(());
        }

        // A folder that was never served stays open to the releases that cannot serve.
        let format = if self.state.is_served() {
            LedgerFormat::Served
        } else {
            LedgerFormat::Files
        };

        let files = self.new_files.iter();
        update.add_to_ledger(&Additions {
            entries_before: self.entries_before,
            format,
            entries,
            files: files.map(|(digest, bytes)| (digest, &**bytes)).collect(),
        })
    }
}

/// The time that a new entry bears.
pub(super) fn now() -> String {
    Utc::now().to_rfc3339_opts(SecondsFormat::Secs, true)
}

pub(super) fn entry_of(event: &Event, time: Option<String>) -> Result<Entry> {
    match serde_json::to_string(event) {
        // A copy has no room to spare.
        Ok(event) => Ok(Entry {
            time,
            event: event.as_str().to_owned(),
        }),
        Err(cause) => Err(Error::new(format!("cannot write to the ledger: {cause}"))),
    }
}

/// The event in the entry of `ledger` that has this `number`.
pub(super) fn event_in(entry: &Entry, number: usize, ledger: &Ledger) -> Result<Event> {
    serde_json::from_str(&entry.event)
        .map_err(|cause| ledger.damaged(format!("entry {number}: {cause}")))
}
