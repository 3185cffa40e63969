//! The zip around a quiz: its pictures, its settings and the manifest that lists them.

use std::collections::BTreeSet;
use std::io::{self, Read, Seek, Write};

use zip::ZipWriter;

use crate::export::html::Picture;
use crate::export::undated::undated;
use crate::export::xml::{DECLARATION, Element};
use crate::problem::Points;

const MANIFEST_NAMESPACE: &str = "http://www.imsglobal.org/xsd/imsccv1p1/imscp_v1p1";
const SETTINGS_NAMESPACE: &str = "http://canvas.instructure.com/xsd/cccv1p0";

/// The types of the manifest's resources.
const QUIZ_TYPE: &str = "imsqti_xmlv1p2";
const SETTINGS_TYPE: &str = "associatedcontent/imscc_xmlv1p1/learning-application-resource";
const PICTURE_TYPE: &str = "webcontent";

pub(super) struct Package<W: Write + Seek> {
    zip: ZipWriter<W>,
    /// The paths of those that have been added.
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
        if !self.pictures.insert(path.clone()) {
            return Ok(());
        }

        self.add(&path, &picture.bytes[..])
    }

    /// Adds the quiz, whose QTI is read from `questions`, and closes the package.
    pub fn finish(
        mut self,
        ident: &str,
        title: &str,
        points: Points,
        questions: impl Read,
    ) -> io::Result<()> {
        let quiz_path = format!("{ident}/{ident}.xml");
        self.add(&quiz_path, questions)?;

        let settings_path = format!("{ident}/assessment_meta.xml");
        self.add_document(&settings_path, &settings(ident, title, points))?;

        let resources = self.resources(ident, &quiz_path, &settings_path);
        self.add_document("imsmanifest.xml", &manifest(ident, resources))?;

        self.zip.finish()?;
        Ok(())
    }

    /// The list of the quiz, its settings and its pictures.
    fn resources(&self, ident: &str, quiz_path: &str, settings_path: &str) -> Element {
        let settings_ident = format!("{ident}_settings");
        let dependency = Element::new("dependency").with("identifierref", &settings_ident);

        let mut resources = vec![
            resource(ident, QUIZ_TYPE, quiz_path).child(dependency),
            resource(&settings_ident, SETTINGS_TYPE, settings_path),
        ];
        for (index, path) in self.pictures.iter().enumerate() {
            let picture_ident = format!("{ident}_image{index}");
            resources.push(resource(&picture_ident, PICTURE_TYPE, path));
        }

        Element::new("resources").children(resources)
    }

    fn add_document(&mut self, path: &str, root: &Element) -> io::Result<()> {
        let document = format!("{DECLARATION}{}", root.whole());
        self.add(path, document.as_bytes())
    }

    fn add(&mut self, path: &str, mut content: impl Read) -> io::Result<()> {
        self.zip.start_file(path, undated())?;
        io::copy(&mut content, &mut self.zip)?;
        Ok(())
    }
}

fn manifest(ident: &str, resources: Element) -> Element {
    let metadata = Element::new("metadata")
        .child(Element::new("schema").text("IMS Content"))
        .child(Element::new("schemaversion").text("1.1.3"));

    Element::new("manifest")
        .with("identifier", format!("{ident}_manifest"))
        .with("xmlns", MANIFEST_NAMESPACE)
        .children([metadata, Element::new("organizations"), resources])
}

fn resource(ident: &str, kind: &str, path: &str) -> Element {
    Element::new("resource")
        .with("identifier", ident)
        .with("type", kind)
        .with("href", path)
        .child(Element::new("file").with("href", path))
}

/// An unpublished, graded quiz of one attempt. Choices keep their order, since the solution cites
/// their numbers. Results are hidden, or the first to finish could pass the solutions on.
fn settings(ident: &str, title: &str, points: Points) -> Element {
    let fields = [
        ("title", title),
        ("quiz_type", "assignment"),
        ("points_possible", &points.to_string()),
        ("allowed_attempts", "1"),
        ("shuffle_answers", "false"),
        ("hide_results", "always"),
        ("available", "false"),
    ];

    Element::new("quiz")
        .with("identifier", ident)
        .with("xmlns", SETTINGS_NAMESPACE)
        .children(fields.map(|(name, value)| Element::new(name).text(value)))
}
