//! XML in which text can only ever be text.

use std::fmt::Display;

use quick_xml::escape::escape;

pub(super) const DECLARATION: &str = "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n";

/// An element, built from the inside out.
#[derive(Clone, Debug)]
pub(super) struct Element {
    name: &'static str,
    attributes: String,
    content: String,
}

impl Element {
    pub fn new(name: &'static str) -> Self {
        Self {
            name,
            attributes: String::new(),
            content: String::new(),
        }
    }

    /// Adds an attribute.
    pub fn with(mut self, attribute: &str, value: impl Display) -> Self {
        let value = escape(legal(value));
        self.attributes += &format!(r#" {attribute}="{value}""#);
        self
    }

    pub fn text(mut self, text: impl Display) -> Self {
        self.content += &escape(legal(text));
        self
    }

    /// Text in a CDATA section, as Moodle itself writes HTML.
    pub fn cdata(mut self, text: &str) -> Self {
        // What would close the section is split over two.
        let text = legal(text).replace("]]>", "]]]]><![CDATA[>");
        self.content.extend(["<![CDATA[", &text, "]]>"]);
        self
    }

    pub fn child(self, child: Self) -> Self {
        self.children([child])
    }

    pub fn children(mut self, children: impl IntoIterator<Item = Self>) -> Self {
        for child in children {
            self.content += &child.whole();
        }
        self
    }

    /// This element as the only child of another.
    pub fn within(self, parent: &'static str) -> Self {
        Self::new(parent).child(self)
    }

    /// The start tag and the content so far, for an element whose other children are streamed.
    pub fn start(&self) -> String {
        format!("<{}{}>{}", self.name, self.attributes, self.content)
    }

    pub fn end(&self) -> String {
        format!("</{}>\n", self.name)
    }

    pub fn whole(&self) -> String {
        self.start() + &self.end()
    }
}

/// XML 1.0 has no way to write most control characters, and one of them would make a site refuse
/// the whole file.
fn legal(text: impl Display) -> String {
    text.to_string().replace(is_illegal, " ")
}

fn is_illegal(sign: char) -> bool {
    match sign {
        '\t' | '\n' => false,
        '\u{fffe}' | '\u{ffff}' => true,
        _ => sign.is_control(),
    }
}
