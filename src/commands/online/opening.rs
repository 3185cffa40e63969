//! Makes a folder ready to be served: its address, its links, and the sheets that show them.

use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr};
use std::path::{Path, PathBuf};
use std::sync::Arc;

use super::folder::ServedFolder;
use super::standing::shown_deadline;
use super::student::StudentVisit;
use crate::base::{Error, Result, limits};
use crate::commands::generate::relink_pages;
use crate::commands::links::{self, LINKS, OWN_LINK};
use crate::commands::progress::Progress;
use crate::course::{Folder, Record, Sheet, Update};
use crate::grading;
use crate::grading::history::{Address, Event, History, State};
use crate::grading::inbox::{Time, excerpt};

pub(crate) struct Opening<'a> {
    pub root: &'a Path,
    pub listening_at: SocketAddr,
    pub public_url: Option<&'a str>,
    pub replaces_own_link: bool,
}

pub(crate) struct Opened {
    pub folder: Arc<ServedFolder>,
    pub links_file: PathBuf,
    pub own_link_file: PathBuf,
    pub own_link: String,
    pub warnings: Vec<String>,
}

/// Links that have been made before stay as they are.
pub(crate) fn open(opening: &Opening<'_>, progress: &dyn Progress) -> Result<Opened> {
    let folder = Folder::open_in_turn(opening.root)?;
    let mut history = History::read(&folder)?;
    let record = history.read_and_keep_record(&folder)?;

    let address = opening.address(history.state())?;
    let claim = folder.claim_for_server()?;
    let mut warnings = opening.cautions(&address, &record, history.state())?;
    let shown_before = shown_links(&record, history.state());

    if history.state().serving.address.as_ref() != Some(&address) {
        history.add(Event::Served(address.clone()))?;
    }
    if opening.replaces_own_link {
        links::replace(None, &mut history)?;
    }
    links::complete(&record, &mut history)?;

    let state = history.state();
    let mut update = Update::begin(&folder)?;
    let changed = with_other_links(&record, state, &shown_before);
    if !changed.is_empty() {
        warnings.extend(relink_pages(
            &mut update,
            &record,
            state,
            &changed,
            progress,
        )?);
    }
    links::write(&record, state, &update)?;
    history.stage(&update)?;
    update.commit()?;

    let own_token = state.serving.instructor_token.as_ref();
    let own_link = own_token.map(|token| address.instructor_link(token));
    // A large class should not be in memory twice.
    drop((history, record));

    let served = Arc::new(ServedFolder::new(&folder, claim)?);
    StudentVisit::try_layouts(&served)?;
    warnings.extend_from_slice(&served.issued().theme.warnings);

    Ok(Opened {
        folder: served,
        links_file: opening.root.join(LINKS),
        own_link_file: opening.root.join(OWN_LINK),
        own_link: own_link.unwrap_or_default(),
        warnings,
    })
}

/// The link that each sheet in the class bears.
fn shown_links(record: &Record, state: &State) -> Vec<Option<String>> {
    let sheets = state.sheets_in_class(record).into_iter();
    sheets.map(|it| state.public_link(&it.student.id)).collect()
}

fn with_other_links<'r>(
    record: &'r Record,
    state: &State,
    before: &[Option<String>],
) -> Vec<&'r Sheet> {
    let mut changed = Vec::new();

    for (sheet, link) in state.sheets_in_class(record).into_iter().zip(before) {
        if state.public_link(&sheet.student.id) != *link {
            changed.push(sheet);
        }
    }
    changed
}

impl Opening<'_> {
    /// A public address holds until another is given.
    fn address(&self, state: &State) -> Result<Address> {
        match (self.public_url, &state.serving.address) {
            (Some(url), _) => public_address(url),
            (None, Some(earlier)) if earlier.is_public => Ok(earlier.clone()),
            (None, _) => Ok(Address {
                url: local_url(self.listening_at),
                is_public: false,
            }),
        }
    }

    fn cautions(&self, address: &Address, record: &Record, state: &State) -> Result<Vec<String>> {
        let mut cautions = Vec::new();
        let listening_on = self.listening_at.ip();

        if listening_on.is_unspecified() && !address.is_public {
            cautions.push(
                "the links work only on this computer; \
                 give the address at which students reach it with --public-url"
                    .to_owned(),
            );
        }
        let is_local = listening_on.is_loopback() && names_this_computer(&address.url);
        if address.url.starts_with("http:") && !is_local {
            cautions.push(
                "without HTTPS, others on the network can read the links and the answers; \
                 docs/serving.md shows how to put it in front"
                    .to_owned(),
            );
        }
        if record.variants {
            cautions.push(
                "these sheets are anonymous variants; give each link to one student only, \
                 since all who have it hand in over one another"
                    .to_owned(),
            );
        }

        let deadline = grading::class_deadline(&record.settings, state)?;
        cautions.extend(deadline.and_then(about_deadline));
        Ok(cautions)
    }
}

/// Whether an `http` address leads to loopback.
fn names_this_computer(url: &str) -> bool {
    let place = url.trim_start_matches("http://");
    let host = match place.strip_prefix('[') {
        Some(bracketed) => bracketed.split(']').next(),
        None => place.split([':', '/']).next(),
    };

    let host = host.unwrap_or_default();
    host.eq_ignore_ascii_case("localhost") || host.parse().is_ok_and(|ip: IpAddr| ip.is_loopback())
}

fn about_deadline(deadline: Time) -> Option<String> {
    let now = Time::now();
    let shown = shown_deadline(deadline.or_in(now.zone));

    if deadline.zone.is_none() {
        return Some(format!(
            "the deadline states no time zone, so it is {shown}, by this computer's clock"
        ));
    }
    now.is_after(deadline)
        .then(|| format!("the deadline, {shown}, has passed"))
}

/// Where a browser on this computer finds a server that listens at `address`.
pub(crate) fn local_url(mut address: SocketAddr) -> String {
    match address.ip() {
        IpAddr::V4(Ipv4Addr::UNSPECIFIED) => address.set_ip(Ipv4Addr::LOCALHOST.into()),
        IpAddr::V6(Ipv6Addr::UNSPECIFIED) => address.set_ip(Ipv6Addr::LOCALHOST.into()),
        _ => {}
    }
    format!("http://{address}")
}

fn public_address(written: &str) -> Result<Address> {
    let url = written.trim().trim_end_matches('/');
    let place = url.strip_prefix("https://").or(url.strip_prefix("http://"));

    let is_plain = |sign: char| sign.is_ascii_alphanumeric() || "-._~:/%[]".contains(sign);
    let is_place = |place: &str| !place.starts_with(['/', ':']) && place.chars().all(is_plain);
    if place.is_some_and(is_place) && url.len() <= limits::PUBLIC_URL_BYTES {
        return Ok(Address {
            url: url.to_owned(),
            is_public: true,
        });
    }

    let found = excerpt(written);
    let message =
        format!("expected a --public-url such as `https://example.org/hw3`, found `{found}`");
    Err(Error::new(message).help(format!(
        "begin it with https:// or http://, and write at most {} ASCII characters, \
         without spaces, `?`, `#` or `@`",
        limits::PUBLIC_URL_BYTES
    )))
}
