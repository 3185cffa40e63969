//! A QTI 1.2 package for Canvas: one quiz, with a group of items per part.

mod item;
mod package;

use std::fs::File;
use std::io::{self, Seek, Write};

use sha2::{Digest, Sha256};

use self::package::Package;
use super::changes::Change;
use super::html::short_name;
use super::question::AnswerBox;
use super::xml::{DECLARATION, Element};
use super::{Changes, Export, Job, Pool};
use crate::base::Result;
use crate::course::part_label;
use crate::problem::Points;

/// The items from which Canvas draws one. They wait in a scratch file, as each variant adds to every group.
struct Group {
    points: Points,
    items: File,
}

pub(super) fn write(
    job: &Job<'_>,
    out: &mut (impl Write + Seek),
    changes: &mut Changes,
) -> Result<()> {
    let (export, ident) = (job.export, ident(job.export));
    let (mut package, mut quiz) = (Package::new(out), scratch(job)?);
    let frame = [
        Element::new("questestinterop")
            .with("xmlns", "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"),
        Element::new("assessment")
            .with("ident", &ident)
            .with("title", export.title()),
        Element::new("section").with("ident", "root_section"),
    ];
    job.put(&mut quiz, DECLARATION)?;
    frame
        .iter()
        .try_for_each(|element| job.put(&mut quiz, element.start()))?;
    for pool in &export.pools {
        for (index, mut group) in fill_groups(job, pool, &ident, &mut package, changes)?
            .into_iter()
            .enumerate()
        {
            let label = part_label(pool.number, index);
            let section = section(
                &format!("{ident}_{label}"),
                &format!("{label} {}", pool.title),
                group.points,
            );
            job.put(&mut quiz, section.start())?;
            group
                .items
                .rewind()
                .and_then(|()| io::copy(&mut group.items, &mut quiz))
                .map_err(|cause| job.failed(cause))?;
            job.put(&mut quiz, section.end())?;
        }
    }
    frame
        .iter()
        .rev()
        .try_for_each(|element| job.put(&mut quiz, element.end()))?;
    let points = export.pools.iter().map(Pool::points).sum();
    quiz.rewind()
        .and_then(|()| package.finish(&ident, export.title(), points, quiz))
        .map_err(|cause| job.failed(cause))
}

fn fill_groups(
    job: &Job<'_>,
    pool: &Pool<'_>,
    ident: &str,
    package: &mut Package<impl Write + Seek>,
    changes: &mut Changes,
) -> Result<Vec<Group>> {
    let group = |points| {
        Ok(Group {
            points,
            items: scratch(job)?,
        })
    };
    let mut groups = group_points(pool)
        .into_iter()
        .map(group)
        .collect::<Result<Vec<_>>>()?;
    let count = groups.len();
    job.each_question(pool, |question| {
        for picture in question
            .statement
            .pictures
            .iter()
            .chain(&question.solution.pictures)
        {
            package
                .add_picture(picture)
                .map_err(|cause| job.failed(cause))?;
        }
        for (index, part) in question.parts.iter().enumerate() {
            let Group { points, items } = &mut groups[index * count / question.parts.len()];
            let is_regrouped = question.parts.len() != count || part.points != *points;
            changes.note(is_regrouped, Change::PickRegrouped, pool.number, None);
            let is_rescaled =
                matches!(&part.entry, AnswerBox::Number(number) if item::power(number) != 0);
            changes.note(is_rescaled, Change::Rescaled, pool.number, Some(index));
            let ident = format!("{ident}_{}_{}", part.label, question.number);
            job.put(
                items,
                item::element(&ident, &question, part, *points, job.export.wording())?.whole(),
            )?;
        }
        Ok(())
    })?;
    Ok(groups)
}

/// A group has one value for all its items. Where a pool's problems differ, the one with the fewest parts sets the
/// groups, and the others spread their parts over them.
fn group_points(pool: &Pool<'_>) -> Vec<Points> {
    let shortest = pool
        .problems
        .iter()
        .min_by_key(|assigned| assigned.terms.len());
    shortest
        .into_iter()
        .flat_map(|assigned| &assigned.terms)
        .map(|terms| terms.points)
        .collect()
}

fn section(ident: &str, title: &str, points: Points) -> Element {
    let selection = Element::new("selection_number")
        .text(1)
        .within("selection")
        .child(
            Element::new("points_per_item")
                .text(points)
                .within("selection_extension"),
        );
    selection
        .within("selection_ordering")
        .within("section")
        .with("ident", ident)
        .with("title", title)
}

/// Canvas overwrites an earlier import that has the same ident, so different questions must get a different one.
fn ident(export: &Export<'_>) -> String {
    let mut hash = Sha256::new_with_prefix(export.title());
    hash.update(export.record.settings.lang.code());
    for variant in export.pools.iter().flat_map(|pool| &pool.variants) {
        hash.update(format!(
            "\n{}\t{}",
            variant.assigned.template.id(),
            variant.params.join("\t")
        ));
    }
    format!("strutset_{}", short_name(hash))
}

/// A file beside the export that vanishes when it is closed.
fn scratch(job: &Job<'_>) -> Result<File> {
    tempfile::tempfile_in(job.path.parent().unwrap_or(job.path)).map_err(|cause| job.failed(cause))
}
