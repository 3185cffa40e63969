//! The zip around a quiz: its pictures, its settings and the manifest that lists them.

use std::collections::BTreeSet;
use std::io::{self, Read, Seek, Write};

use zip::write::SimpleFileOptions;
use zip::{DateTime, ZipWriter};

use crate::export::html::Picture;
use crate::export::xml::{DECLARATION, Element};
use crate::problem::Points;

pub(super) struct Package<W: Write + Seek> {
    zip: ZipWriter<W>,
    pictures: BTreeSet<String>,
}

impl<W: Write + Seek> Package<W> {
    pub fn new(out: W) -> Self {
        Self {
            zip: ZipWriter::new(out),
            pictures: BTreeSet::new(),
        }
    }

    /// Adds a picture, unless it is there already.
    pub fn add_picture(&mut self, picture: &Picture) -> io::Result<()> {
        let path = format!("images/{}", picture.name);
        if self.pictures.insert(path.clone()) {
            self.add(&path, &picture.bytes[..])
        } else {
            Ok(())
        }
    }

    /// Adds the quiz, whose QTI is read from `questions`, and closes the package.
    pub fn finish(
        mut self,
        ident: &str,
        title: &str,
        points: Points,
        questions: impl Read,
    ) -> io::Result<()> {
        let (quiz_path, settings_path) = (
            format!("{ident}/{ident}.xml"),
            format!("{ident}/assessment_meta.xml"),
        );
        self.add(&quiz_path, questions)?;
        self.add_document(&settings_path, &settings(ident, title, points))?;
        let manifest = self.manifest(ident, &quiz_path, &settings_path);
        self.add_document("imsmanifest.xml", &manifest)?;
        self.zip.finish()?;
        Ok(())
    }

    fn manifest(&self, ident: &str, quiz_path: &str, settings_path: &str) -> Element {
        let resource = |ident: &str, kind: &str, path: &str| {
            let file = Element::new("file").with("href", path);
            file.within("resource")
                .with("identifier", ident)
                .with("type", kind)
                .with("href", path)
        };
        let settings = format!("{ident}_settings");
        let picture = |(index, path): (usize, &String)| {
            resource(&format!("{ident}_image{index}"), "webcontent", path)
        };
        let resources = Element::new("resources")
            .child(
                resource(ident, "imsqti_xmlv1p2", quiz_path)
                    .child(Element::new("dependency").with("identifierref", &settings)),
            )
            .child(resource(
                &settings,
                "associatedcontent/imscc_xmlv1p1/learning-application-resource",
                settings_path,
            ))
            .children(self.pictures.iter().enumerate().map(picture));
        let schema = [
            Element::new("schema").text("IMS Content"),
            Element::new("schemaversion").text("1.1.3"),
        ];
        Element::new("manifest")
            .with("identifier", format!("{ident}_manifest"))
            .with("xmlns", "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1")
            .children([
                Element::new("metadata").children(schema),
                Element::new("organizations"),
                resources,
            ])
    }

    fn add_document(&mut self, path: &str, root: &Element) -> io::Result<()> {
        self.add(path, [DECLARATION, &root.whole()].concat().as_bytes())
    }

    fn add(&mut self, path: &str, mut content: impl Read) -> io::Result<()> {
        // A fixed date makes the same quiz the same bytes.
        self.zip.start_file(
            path,
            SimpleFileOptions::default().last_modified_time(DateTime::DEFAULT),
        )?;
        io::copy(&mut content, &mut self.zip).map(drop)
    }
}

/// An unpublished, graded quiz of one attempt. Choices keep their order, since the solution cites their numbers.
fn settings(ident: &str, title: &str, points: Points) -> Element {
    let fields = [
        ("title", title),
        ("quiz_type", "assignment"),
        ("points_possible", &points.to_string()),
        ("allowed_attempts", "1"),
        ("shuffle_answers", "false"),
        ("available", "false"),
    ];
    Element::new("quiz")
        .with("identifier", ident)
        .with("xmlns", "http://canvas.instructure.com/xsd/cccv1p0")
        .children(fields.map(|(name, value)| Element::new(name).text(value)))
}
