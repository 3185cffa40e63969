//! XML as a tree, read as strictly as a site would read it.

use std::collections::BTreeMap;

use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};
use quick_xml::{Reader, XmlVersion};

/// The content of each file, by its path.
pub type Files = BTreeMap<String, Vec<u8>>;

#[derive(Debug, Default)]
pub struct Node {
    name: String,
    pub attributes: BTreeMap<String, String>,
    pub text: String,
    pub children: Vec<Node>,
}

impl Node {
    /// A nameless node that holds the document's root.
    pub fn parse(xml: &str) -> Self {
        let is_forbidden = |sign: char| sign < ' ' && !"\t\n\r".contains(sign);
        assert!(
            !xml.contains(is_forbidden),
            "XML forbids control characters"
        );

        let mut reader = Reader::from_str(xml);
        reader.config_mut().expand_empty_elements = true;

        let mut parents = Vec::new();
        let mut open = Self::default();
        loop {
            match reader.read_event().unwrap() {
                Event::Start(tag) => {
                    parents.push(open);
                    open = Self::opened_by(&tag);
                }
                Event::End(_) => {
                    let closed = open;
                    open = parents.pop().unwrap();
                    open.children.push(closed);
                }
                Event::Text(text) => open.text += &text.xml10_content(),
                Event::CData(text) => open.text += &text.xml10_content(),
                Event::GeneralRef(name) => {
                    open.text += &decoded(&format!("&{};", name.xml10_content()));
                }
                Event::Eof => break,
                _ => {}
            }
        }

        assert!(parents.is_empty(), "<{}> is never closed", open.name);
        open
    }

    pub fn of_file(files: &Files, path: &str) -> Self {
        Self::parse(str::from_utf8(&files[path]).unwrap())
    }

    fn opened_by(tag: &BytesStart<'_>) -> Self {
        let mut attributes = BTreeMap::new();
        for attribute in tag.attributes() {
            let attribute = attribute.unwrap();
            let value = attribute.normalized_value(XmlVersion::Implicit1_0).unwrap();
            attributes.insert(attribute.key.into_inner().to_owned(), value.into_owned());
        }

        Self {
            name: tag.name().into_inner().to_owned(),
            attributes,
            ..Self::default()
        }
    }

    /// Every descendant with this name, in the order of the document.
    pub fn all(&self, name: &str) -> Vec<&Self> {
        let mut found = Vec::new();

        for child in &self.children {
            if child.name == name {
                found.push(child);
            }
            found.extend(child.all(name));
        }

        found
    }

    pub fn has(&self, name: &str) -> bool {
        !self.all(name).is_empty()
    }

    pub fn first(&self, name: &str) -> &Self {
        match self.all(name).first() {
            Some(found) => found,
            None => panic!("no <{name}> in <{}>", self.name),
        }
    }

    /// The first descendant with this name whose attribute has this value.
    pub fn first_with(&self, name: &str, attribute: &str, value: &str) -> &Self {
        let mut named = self.all(name).into_iter();
        let found = named.find(|node| node.attributes[attribute] == value);

        found.unwrap_or_else(|| panic!("no <{name} {attribute}={value}> in <{}>", self.name))
    }

    pub fn number(&self, name: &str) -> f64 {
        self.first(name).text.parse().unwrap()
    }
}

/// Text as a browser shows it.
pub fn decoded(html: &str) -> String {
    unescape(html).unwrap().into_owned()
}

/// The number of pictures that `html` shows from `folder`, each of which must be SVG in `files`.
pub fn count_pictures(html: &str, folder: &str, files: &Files) -> usize {
    let mut count = 0;

    for image in html.split("<img src=\"").skip(1) {
        let (source, _) = image.split_once('"').unwrap();
        let path = source
            .strip_prefix(folder)
            .expect("a picture comes with the export");

        let picture = Node::of_file(files, path);
        let namespace = &picture.first("svg").attributes["xmlns"];
        assert_eq!(namespace, "http://www.w3.org/2000/svg");
        count += 1;
    }

    count
}
