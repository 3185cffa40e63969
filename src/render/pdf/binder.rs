//! Cuts a printed batch into its papers, and binds papers into one file.

use std::collections::HashMap;

use lopdf::{Dictionary, Document, Object, ObjectId, dictionary};

use crate::base::{Error, Result};

/// What a page needs to be drawn. Its links are left out, since they lead into the batch.
const PAGE_KEYS: [&str; 4] = ["MediaBox", "Resources", "Contents", "Group"];

/// For each object that has been copied, its id in the copy.
type CopiedIds = HashMap<ObjectId, ObjectId>;

/// A paper's HTML on pages of its own, with a link to itself, from which the PDF tells where it
/// starts.
pub(crate) fn marked(serial: usize, body: &str) -> String {
    let anchor = anchor(serial);
    let link =
        format!(r##"<a href="#{anchor}" style="position:absolute;width:1px;height:1px"></a>"##);

    format!(r#"<div id="{anchor}" style="position:relative;break-before:page">{link}{body}</div>"#)
}

fn anchor(serial: usize) -> String {
    format!("paper-{serial}")
}

/// The PDF of a batch of [`marked`] papers.
pub(crate) struct Printout {
    document: Document,
    /// The pages of each paper.
    papers: Vec<Vec<ObjectId>>,
}

impl Printout {
    /// Finds the pages of `count` papers.
    pub fn read(pdf: &[u8], count: usize) -> Result<Self> {
        let document = Document::load_mem(pdf).map_err(unreadable)?;
        let mut pages: Vec<_> = document.page_iter().collect();

        let mut papers = Vec::new();
        for serial in (0..count).rev() {
            let first = first_page(&document, serial).map_err(unreadable)?;
            let Some(start) = pages.iter().position(|page| *page == first) else {
                return Err(unreadable("two papers share a page"));
            };
            papers.push(pages.split_off(start));
        }
        papers.reverse();

        Ok(Self { document, papers })
    }

    /// One paper as a file of its own.
    pub fn paper(&self, serial: usize) -> Result<Vec<u8>> {
        let mut binder = Binder::new();
        binder.add_pages(&self.document, &self.papers[serial], &mut CopiedIds::new())?;
        binder.finish()
    }
}

fn first_page(document: &Document, serial: usize) -> lopdf::Result<ObjectId> {
    let destinations = document.catalog()?.get_deref(b"Dests", document)?;
    let destination = destinations
        .as_dict()?
        .get_deref(anchor(serial).as_bytes(), document)?;

    let page = destination.as_array()?.first().unwrap_or(&Object::Null);
    page.as_reference()
}

fn unreadable(cause: impl std::fmt::Display) -> Error {
    let message = format!("cannot divide the browser's PDF among the students: {cause}");
    Error::new(message).help("update the browser")
}

/// A PDF being put together from the pages of others.
pub(crate) struct Binder {
    document: Document,
    page_tree: ObjectId,
    pages: Vec<Object>,
}

impl Binder {
    pub fn new() -> Self {
        let mut document = Document::with_version("1.5");

        Self {
            page_tree: document.new_object_id(),
            document,
            pages: Vec::new(),
        }
    }

    /// Adds every paper, with a blank page after one that ends on the front of a sheet.
    pub fn add_double_sided(&mut self, printout: &Printout) -> Result<()> {
        let mut copied = CopiedIds::new();

        for pages in &printout.papers {
            self.add_pages(&printout.document, pages, &mut copied)?;
            if pages.len() % 2 == 1 {
                self.add_blank_like(&printout.document, pages[0])?;
            }
        }

        Ok(())
    }

    /// Adds an empty page of the same size as `page`.
    fn add_blank_like(&mut self, source: &Document, page: ObjectId) -> Result<()> {
        let page = source.get_dictionary(page).map_err(unreadable)?;
        let size = page.get(b"MediaBox").map_err(unreadable)?;

        self.add_page(dictionary! {
            "MediaBox" => size.clone(),
            "Resources" => Dictionary::new(),
        });
        Ok(())
    }

    fn add_pages(
        &mut self,
        source: &Document,
        pages: &[ObjectId],
        copied: &mut CopiedIds,
    ) -> Result<()> {
        for &id in pages {
            let original = source.get_dictionary(id).map_err(unreadable)?;

            let mut page = Dictionary::new();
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
        page.set("Parent", self.page_tree);

        let id = self.document.add_object(page);
        self.pages.push(id.into());
    }

    /// Copies all that `object` refers to, and points it at the copies.
    fn adopt(&mut self, object: &mut Object, source: &Document, copied: &mut CopiedIds) {
        match object {
            Object::Reference(id) => *id = self.copy(*id, source, copied),
            Object::Array(items) => {
                for item in items {
                    self.adopt(item, source, copied);
                }
            }
            Object::Dictionary(entries) | Object::Stream(lopdf::Stream { dict: entries, .. }) => {
                for (_, value) in entries.iter_mut() {
                    self.adopt(value, source, copied);
                }
            }
            _ => {}
        }
    }

    /// The id of the copy of one of the source's objects, which is made the first time.
    fn copy(&mut self, id: ObjectId, source: &Document, copied: &mut CopiedIds) -> ObjectId {
        if let Some(&own_id) = copied.get(&id) {
            return own_id;
        }

        // The id is noted first, as objects may refer to each other.
        let own_id = self.document.new_object_id();
        copied.insert(id, own_id);

        let mut object = source.objects.get(&id).cloned().unwrap_or(Object::Null);
        self.adopt(&mut object, source, copied);
        self.document.set_object(own_id, object);

        own_id
    }

    pub fn finish(mut self) -> Result<Vec<u8>> {
        let page_tree = dictionary! {
            "Type" => "Pages",
            "Count" => self.pages.len() as i64,
            "Kids" => self.pages,
        };
        self.document.set_object(self.page_tree, page_tree);

        let catalog = dictionary! { "Type" => "Catalog", "Pages" => self.page_tree };
        let root = self.document.add_object(catalog);
        self.document.trailer.set("Root", root);

        let mut pdf = Vec::new();
        self.document.save_to(&mut pdf).map_err(unreadable)?;
        Ok(pdf)
    }
}
