//! Tables that are kept in files of their own, for several templates to share.

use std::path::Path;

use super::inside::path_inside;
use super::param;
use crate::base::yaml::{self, Map, Scalar};
use crate::base::{Result, Source, files, limits};
use crate::problem::model::TableFiles;
use crate::problem::spec::{RowSpec, TableSpec, TemplateSpec};

/// Reads the files that a template in `folder` names, those of every unit system among them.
pub(super) fn read_all(spec: &TemplateSpec, folder: &Path) -> Result<TableFiles> {
    let systems = spec.unit_systems.values();
    let in_other_units = systems.flat_map(|system| system.tables.values());
    let mut sources = TableFiles::new();

    for table in spec.tables.values().chain(in_other_units) {
        if let TableSpec::File(file) = table
            && !sources.contains_key(&file.text)
        {
            check_count(file, &sources)?;
            sources.insert(file.text.clone(), read(file, folder)?);
        }
    }
    Ok(sources)
}

fn check_count(file: &Scalar, earlier: &TableFiles) -> Result<()> {
    let most = limits::TEMPLATE_TABLE_FILES;
    if earlier.len() < most {
        return Ok(());
    }

    let message = format!("a template can take tables from at most {most} files");
    Err(file.error(message).help("write some in the template"))
}

fn read(file: &Scalar, folder: &Path) -> Result<Source> {
    let name = file.text.to_lowercase();
    if !name.ends_with(".yaml") && !name.ends_with(".yml") {
        let message = format!("expected rows or a YAML file, found `{}`", file.text);
        return Err(file.error(message).help(
            "list the rows, as in `- {material: steel, E: 205 GPa}`, \
             here or in a file such as `materials.yaml`",
        ));
    }

    let path = file.read(|name| path_inside(folder, name, "table"))?;
    let source = file.read(|_| files::read_text(&path, limits::TEXT_FILE_BYTES))?;

    let shown = folder.join(&file.text).display().to_string();
    Ok(Source {
        name: shown.into(),
        ..source
    })
}

/// Puts each file's rows in the place of its name.
pub(super) fn fill_in(tables: &mut Map<TableSpec>, sources: &TableFiles) -> Result<()> {
    for table in tables.0.values_mut() {
        if let TableSpec::File(file) = table {
            *table = TableSpec::Rows(rows_of(file, sources)?);
        }
    }
    Ok(())
}

fn rows_of(file: &Scalar, sources: &TableFiles) -> Result<Vec<RowSpec>> {
    let Some(source) = sources.get(&file.text) else {
        return Err(file
            .error("this table is not at hand")
            .help("load the template from its own folder"));
    };

    // A fault in the rows points into their own file.
    let rows: Vec<RowSpec> = yaml::read(source)?;
    if let Some(first_column) = rows.first().and_then(|row| row.keys().next()) {
        param::table(first_column, &rows).map_err(|error| error.in_source(source))?;
    }

    // Any later one is the template's, so the columns stand where it names the file.
    let mut placed = Vec::new();
    for row in rows {
        let cells = row.0.into_iter();
        let cells = cells.map(|(column, cell)| (column.in_place_of(file), cell));
        placed.push(Map(cells.collect()));
    }
    Ok(placed)
}
