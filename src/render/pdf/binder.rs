//! Cuts a printed batch into its papers, and binds papers into one file.

use std::collections::HashMap;

use lopdf::{Dictionary, Document, Object, ObjectId, dictionary};

use crate::base::{Error, Result};

/// What a page needs to be drawn. Its links are left out, since they lead into the batch.
const PAGE_KEYS: [&str; 4] = ["MediaBox", "Resources", "Contents", "Group"];

/// A paper's HTML on pages of its own, with a link to itself, from which the PDF tells where it starts.
pub(crate) fn marked(serial: usize, body: &str) -> String {
    let link = format!(
        r##"<a href="#paper-{serial}" style="position:absolute;width:1px;height:1px"></a>"##
    );
    format!(
        r#"<div id="paper-{serial}" style="position:relative;break-before:page">{link}{body}</div>"#
    )
}

/// The PDF of a batch of [`marked`] papers.
pub(crate) struct Printout {
    document: Document,
    /// The pages of each paper.
    papers: Vec<Vec<ObjectId>>,
}

impl Printout {
    pub fn read(pdf: &[u8], count: usize) -> Result<Self> {
        let document = Document::load_mem(pdf).map_err(unreadable)?;
        let mut pages: Vec<_> = document.page_iter().collect();
        let mut papers = Vec::new();
        for serial in (0..count).rev() {
            let first = first_page(&document, serial).map_err(unreadable)?;
            let start = pages.iter().position(|page| *page == first);
            papers
                .push(pages.split_off(start.ok_or_else(|| unreadable("two papers share a page"))?));
        }
        papers.reverse();
        Ok(Self { document, papers })
    }

    /// One paper as a file of its own.
    pub fn paper(&self, serial: usize) -> Result<Vec<u8>> {
        let mut binder = Binder::new();
        binder.add_pages(&self.document, &self.papers[serial], &mut HashMap::new())?;
        binder.finish()
    }
}

fn first_page(document: &Document, serial: usize) -> lopdf::Result<ObjectId> {
    let destinations = document
        .catalog()?
        .get_deref(b"Dests", document)?
        .as_dict()?;
    let destination = destinations.get_deref(format!("paper-{serial}").as_bytes(), document)?;
    destination
        .as_array()?
        .first()
        .unwrap_or(&Object::Null)
        .as_reference()
}

fn unreadable(cause: impl std::fmt::Display) -> Error {
    Error::new(format!(
        "cannot divide the browser's PDF among the students: {cause}"
    ))
    .help("update the browser")
}

/// A PDF being put together from the pages of others.
pub(crate) struct Binder {
    document: Document,
    tree: ObjectId,
    pages: Vec<Object>,
}

/// For each object that has been copied, its id in the copy.
type Copied = HashMap<ObjectId, ObjectId>;

impl Binder {
    pub fn new() -> Self {
        let mut document = Document::with_version("1.5");
        Self {
            tree: document.new_object_id(),
            document,
            pages: Vec::new(),
        }
    }

    /// Adds every paper, with a blank page after one that ends on the front of a sheet.
    pub fn add_double_sided(&mut self, printout: &Printout) -> Result<()> {
        let mut copied = Copied::new();
        for pages in &printout.papers {
            self.add_pages(&printout.document, pages, &mut copied)?;
            if pages.len() % 2 == 1 {
                let size = printout
                    .document
                    .get_dictionary(pages[0])
                    .and_then(|page| page.get(b"MediaBox"));
                let size = size.map_err(unreadable)?.clone();
                self.add_page(dictionary! { "MediaBox" => size, "Resources" => Dictionary::new() });
            }
        }
        Ok(())
    }

    fn add_pages(
        &mut self,
        source: &Document,
        pages: &[ObjectId],
        copied: &mut Copied,
    ) -> Result<()> {
        for &id in pages {
            let (original, mut page) = (
                source.get_dictionary(id).map_err(unreadable)?,
                Dictionary::new(),
            );
            for key in PAGE_KEYS {
                if let Ok(mut value) = original.get(key.as_bytes()).cloned() {
                    self.adopt(&mut value, source, copied);
                    page.set(key, value);
                }
            }
            self.add_page(page);
        }
        Ok(())
    }

    fn add_page(&mut self, mut page: Dictionary) {
        page.set("Type", "Page");
        page.set("Parent", self.tree);
        self.pages.push(self.document.add_object(page).into());
    }

    /// Copies all that `object` refers to, and points it at the copies.
    fn adopt(&mut self, object: &mut Object, source: &Document, copied: &mut Copied) {
        match object {
            Object::Reference(id) => {
                if !copied.contains_key(id) {
                    let (own, mut target) = (
                        self.document.new_object_id(),
                        source.objects.get(id).cloned(),
                    );
                    copied.insert(*id, own);
                    target
                        .iter_mut()
                        .for_each(|target| self.adopt(target, source, copied));
                    self.document
                        .set_object(own, target.unwrap_or(Object::Null));
                }
                *id = copied[id];
            }
            Object::Array(items) => items
                .iter_mut()
                .for_each(|item| self.adopt(item, source, copied)),
            Object::Dictionary(entries) | Object::Stream(lopdf::Stream { dict: entries, .. }) => {
                entries
                    .iter_mut()
                    .for_each(|(_, value)| self.adopt(value, source, copied));
            }
            _ => {}
        }
    }

    pub fn finish(mut self) -> Result<Vec<u8>> {
        let tree = dictionary! { "Type" => "Pages", "Count" => self.pages.len() as i64, "Kids" => self.pages };
        self.document.set_object(self.tree, tree);
        let catalog = self
            .document
            .add_object(dictionary! { "Type" => "Catalog", "Pages" => self.tree });
        self.document.trailer.set("Root", catalog);
        let mut pdf = Vec::new();
        self.document.save_to(&mut pdf).map_err(unreadable)?;
        Ok(pdf)
    }
}
