//! The header lines of an email.

use super::model::Detail;
use crate::course::roster::heading::{Heading, heading_key, is_among};
use crate::grading::inbox::role::Role;
use crate::table::Value;

const SENDER: &str = "from von de da van 差出人 送信者 送信元 发件人";
/// Headers that hold other people's addresses, or numbers of the mail's own.
const OTHER_HEADERS: &str = "to cc bcc an para a 宛先 收件人 deliveredto received messageid \
    inreplyto references sent contenttype";

/// The address in `From: Student A <a@example.edu>`.
pub(super) fn sender(line: &str) -> Option<Detail> {
    let (name, value) = line.split_once(':')?;
    if !is_among(&heading_key(name), SENDER) {
        return None;
    }

    Some(Detail {
        role: Role::Person(Heading::Email),
        name: name.trim().to_owned(),
        value: Value::from_text(address_in(value)?),
    })
}

/// The last address in a text, since a name that stands before it may look like one.
pub(super) fn address_in(text: &str) -> Option<&str> {
    let mut words = text.rsplit([' ', '<', '>', '(', ')', '[', ']', '"', ',', ';', ':']);
    words.find(|word| word.contains('@'))
}

/// Whether a line is a header that says nothing of who wrote the mail.
pub(super) fn is_about_others(line: &str) -> bool {
    let name = line.split_once(':').map(|(name, _)| heading_key(name));
    name.is_some_and(|name| is_among(&name, OTHER_HEADERS))
}

/// Whether a mail's text is still in the code that it travelled in, where `×` is `=C3=97`.
pub(crate) fn is_encoded_mail(text: &str) -> bool {
    let lower = text.to_ascii_lowercase();
    let Some((_, rest)) = lower.split_once("\ncontent-transfer-encoding: quoted-printable") else {
        return false;
    };

    let is_escape = |after: &str| match after.as_bytes() {
        [b'\r' | b'\n', ..] => true,
        [one, other, ..] => one.is_ascii_hexdigit() && other.is_ascii_hexdigit(),
        _ => false,
    };
    rest.split('=').skip(1).any(is_escape)
}
