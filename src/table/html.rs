//! What a web page shows, as lines of text with a tab between the cells of a table.

use html5gum::{DefaultEmitter, StartTag, Token, Tokenizer};

use super::value::Value;

const BLOCKS: &str = "p div br li ul ol tr table h1 h2 h3 h4 h5 h6 pre blockquote hr dt dd";
/// Tags that no typed answer holds by chance, as `a<b>c` holds `<b>`.
const SURE_TAGS: &str =
    "!doctype !-- ?xml html head body meta p div br span strong table ol ul pre h1 h2 h3";
const UNSHOWN: &str = "head title script style del s strike annotation";
const WITHOUT_END: &str = "br hr img meta link input col wbr";
/// Elements nested deeper are read as if they had no meaning of their own.
const DEEPEST: usize = 200;

const PLAIN: &str = "0123456789-−+";
const RAISED: &str = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁺";

/// Whether a whole file is a page or a piece of one.
pub(super) fn is_page(file: &str, text: &str) -> bool {
    let ending = file.rsplit('.').next().unwrap_or_default();
    if is_one_of(&ending.to_lowercase(), "html htm") && has_tags(text) {
        return true;
    }

    let first_tag = text.trim_start().strip_prefix('<');
    first_tag.is_some_and(starts_with_sure_tag)
}

fn has_tags(text: &str) -> bool {
    text.split('<').skip(1).any(|tag| {
        let closed_name = tag.strip_prefix('/').unwrap_or_default();
        let is_sure = closed_name.starts_with(char::is_alphabetic) || starts_with_sure_tag(tag);
        is_sure && tag.contains('>')
    })
}

/// What a cell shows, whether an editor made HTML of it or it was typed into a plain box.
pub(crate) fn as_text(cell: &str) -> String {
    if has_tags(cell) {
        return page_as_text(cell);
    }

    if cell.contains('&') && cell.contains(';') {
        let lines = cell
            .lines()
            .map(|line| page_as_text(&line.replace('<', "&lt;")));
        return lines.collect::<Vec<_>>().join("\n");
    }
    cell.to_owned()
}

/// As [`as_text`], for a cell of any kind.
pub(crate) fn shown(cell: &Value) -> Value {
    match cell {
        Value::Text(text) => Value::from_text(&as_text(text)),
        other => other.clone(),
    }
}

fn starts_with_sure_tag(text: &str) -> bool {
    let name = text.split([' ', '>', '/', '\n']).next().unwrap_or_default();
    is_one_of(&name.to_ascii_lowercase(), SURE_TAGS)
}

pub(super) fn page_as_text(html: &str) -> String {
    let mut emitter = DefaultEmitter::default();
    emitter.naively_switch_states(true);

    let mut page = Page::default();
    for Ok(token) in Tokenizer::new_with_emitter(html, emitter) {
        match token {
            Token::StartTag(tag) => page.open(&tag),
            Token::EndTag(tag) => page.close(&String::from_utf8_lossy(&tag.name)),
            Token::String(text) => page.write(&String::from_utf8_lossy(&text)),
            _ => {}
        }
    }

    page.close_down_to(0);
    page.text.trim_matches([' ', '\n']).to_owned()
}

#[derive(Default)]
struct Page {
    text: String,
    open: Vec<Element>,
}

struct Element {
    name: String,
    meaning: Meaning,
    /// Where its text starts.
    start: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Meaning {
    None,
    /// Never shown, or struck out.
    Unshown,
    Superscript,
    /// A numbered list, with the number of its next item.
    Numbered(u32),
    Lettered(u32),
}

impl Page {
    fn open(&mut self, tag: &StartTag<()>) {
        let name = String::from_utf8_lossy(&tag.name).into_owned();
        if name == "body" {
            self.close("head");
        }
        self.break_at(&name);

        match &*name {
            "li" => self.number_item(),
            "td" | "th" if self.is_in("td") || self.is_in("th") => self.close_cell(),
            // An equation editor leaves its LaTeX in the picture that it makes.
            "img" => match attribute(tag, "data-equation-content") {
                latex if latex.is_empty() => self.write(" [picture] "),
                latex => self.write(&latex),
            },
            _ => {}
        }

        if !is_one_of(&name, WITHOUT_END) && !tag.self_closing && self.open.len() < DEEPEST {
            let meaning = self.meaning(&name, tag);
            let start = self.text.len();
            self.open.push(Element {
                name,
                meaning,
                start,
            });
        }
    }

    fn meaning(&self, name: &str, tag: &StartTag<()>) -> Meaning {
        let style = attribute(tag, "style").to_lowercase().replace(' ', "");

        if is_one_of(name, UNSHOWN) || style.contains("line-through") {
            return Meaning::Unshown;
        }
        if name == "sup" || style.contains("vertical-align:super") {
            return Meaning::Superscript;
        }
        if name != "ol" {
            return Meaning::None;
        }

        let first = attribute(tag, "start").parse().unwrap_or(1);
        let has_letters =
            attribute(tag, "type").eq_ignore_ascii_case("a") || style.contains("-alpha");
        if has_letters || self.is_in("ol") {
            Meaning::Lettered(first)
        } else {
            Meaning::Numbered(first)
        }
    }

    fn close(&mut self, name: &str) {
        if let Some(depth) = self.open.iter().rposition(|element| element.name == name) {
            self.close_down_to(depth);
        }
        self.break_at(name);
    }

    fn close_cell(&mut self) {
        self.close("td");
        self.close("th");
    }

    fn close_down_to(&mut self, depth: usize) {
        while self.open.len() > depth
            && let Some(element) = self.open.pop()
        {
            let start = self.text.floor_char_boundary(element.start);
            match element.meaning {
                Meaning::Unshown => self.text.truncate(start),
                Meaning::Superscript => {
                    let exponent = self.text.split_off(start);
                    self.text.push_str(&raised(&exponent));
                }
                _ => {}
            }
            if element.name == "td" || element.name == "th" {
                self.text.push('\t');
            }
        }
    }

    /// Starts a new line at the edge of a block, unless that is inside a table's cell.
    fn break_at(&mut self, name: &str) {
        if !is_one_of(name, BLOCKS) {
            return;
        }
        if name == "tr" {
            self.close_cell();
        }

        let is_bare_marker = self
            .open
            .iter()
            .any(|element| element.name == "li" && element.start == self.text.len() && name == "p");
        if self.is_in("td") || self.is_in("th") {
            self.write(" ");
        } else if !self.text.ends_with('\n') && !is_bare_marker {
            self.text.push('\n');
        }
    }

    fn number_item(&mut self) {
        let is_list = |element: &&mut Element| element.name == "ol" || element.name == "ul";
        let Some(list) = self.open.iter_mut().rfind(is_list) else {
            return;
        };

        match &mut list.meaning {
            Meaning::Numbered(number) => {
                self.text.push_str(&format!("{number}. "));
                *number = number.saturating_add(1);
            }
            Meaning::Lettered(number) => {
                let letter = ('a'..='z').nth(number.saturating_sub(1) as usize);
                self.text.push_str(&format!("({}) ", letter.unwrap_or('?')));
                *number = number.saturating_add(1);
            }
            _ => {}
        }
    }

    fn write(&mut self, text: &str) {
        let keeps_lines = self.is_in("pre");

        for sign in text.chars() {
            if !sign.is_whitespace() || sign == '\u{3000}' || (keeps_lines && sign == '\n') {
                self.text.push(sign);
            } else if !self.text.ends_with([' ', '\n', '\t']) {
                self.text.push(' ');
            }
        }
    }

    fn is_in(&self, name: &str) -> bool {
        self.open.iter().any(|element| element.name == name)
    }
}

/// `⁻³` for `-3`, and `^(1/2)` for what has no superscripts.
fn raised(exponent: &str) -> String {
    let mut text = String::new();

    for sign in exponent.trim().chars() {
        match PLAIN
            .chars()
            .zip(RAISED.chars())
            .find(|(plain, _)| *plain == sign)
        {
            Some((_, raised)) => text.push(raised),
            None => return format!("^({})", exponent.trim()),
        }
    }
    if exponent.ends_with(' ') {
        text.push(' ');
    }
    text
}

fn attribute(tag: &StartTag<()>, name: &str) -> String {
    let value = tag.attributes.get(name.as_bytes());
    value
        .map(|value| String::from_utf8_lossy(value).into_owned())
        .unwrap_or_default()
}

fn is_one_of(name: &str, names: &str) -> bool {
    names.split(' ').any(|known| known == name)
}
