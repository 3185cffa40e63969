//! Loads an assignment with all of its templates.

use std::ops::Range;
use std::path::{Path, PathBuf};

use super::spec::{AssignmentSpec, EntrySpec};
use super::{AssignedProblem, Settings};
use crate::base::yaml::{self, Map, Scalar, ShortOr};
use crate::base::{Error, Result, Source, files, limits};
use crate::problem::bank::Bank;
use crate::problem::spec::{ParamSpec, UnitSystem};
use crate::problem::{Points, Sampler, Tolerance};

#[derive(Debug)]
pub(crate) struct Assignment {
    pub settings: Settings,
    /// The instructor's own layouts, CSS and wording.
    pub layouts: Option<PathBuf>,
    pub warnings: Vec<String>,
    pub(super) problems: Vec<AssignedProblem>,
    /// Per problem, the parameters that the assignment sets.
    params: Vec<Map<ParamSpec>>,
    pub(super) entries: Vec<Pick>,
    source: Source,
}

/// A line of `problems`: each student gets `count` of the candidates.
#[derive(Debug)]
pub(super) struct Pick {
    pub candidates: Range<usize>,
    pub count: usize,
}

/// What loading a problem needs to know of its assignment.
struct Context<'a> {
    bank: Bank,
    folder: &'a Path,
    unit_system: Option<UnitSystem>,
    tolerance: Tolerance,
}

impl Assignment {
    pub fn load(path: &Path) -> Result<Self> {
        Self::parse(
            files::read_text(path, limits::TEXT_FILE_BYTES)?,
            Some(path.parent().unwrap_or(Path::new(""))),
        )
    }

    /// Paths in `source` are relative to `folder`; a built-in assignment has none.
    pub fn parse(source: Source, folder: Option<&Path>) -> Result<Self> {
        let spec = yaml::read_versioned(&source)?;
        let assignment = Self::compile(&spec, source.clone(), folder)
            .map_err(|error| error.in_source(&source))?;
        assignment.samplers()?;
        Ok(assignment)
    }

    fn compile(spec: &AssignmentSpec, source: Source, beside: Option<&Path>) -> Result<Self> {
        let folder = beside.unwrap_or(Path::new(""));
        let existing = |name: &Scalar| {
            let missing = || {
                name.error(format!("there is no folder `{}`", name.text))
                    .help("give its path relative to this file")
            };
            Some(folder.join(name.text.replace('\\', "/")))
                .filter(|path| path.is_dir())
                .ok_or_else(missing)
        };
        let mut banks = spec
            .banks
            .iter()
            .map(existing)
            .collect::<Result<Vec<_>>>()?;
        banks.extend(beside.and_then(Bank::folder_in));
        let context = Context {
            bank: Bank::with_folders(&banks)?,
            folder,
            unit_system: spec.unit_system,
            tolerance: spec
                .tolerance
                .as_ref()
                .map_or(Ok(Tolerance::default()), |text| text.read(Tolerance::parse))?,
        };
        let mut assignment = Self {
            settings: Settings::compile(spec)?,
            layouts: spec.layouts.as_ref().map(existing).transpose()?,
            warnings: Vec::new(),
            problems: Vec::new(),
            params: Vec::new(),
            entries: Vec::new(),
            source,
        };
        if spec.problems.is_empty() {
            return Err(
                Error::new("`problems` is empty").help("list some; `strutset list` shows the ids")
            );
        }
        for entry in &spec.problems {
            let first = assignment.problems.len();
            let count = match entry {
                ShortOr::Full(
                    spec @ EntrySpec {
                        pick: Some(count), ..
                    },
                ) => assignment.add_pick(count, spec, &context)?,
                _ => assignment.add(entry, &context).map(|()| 1)?,
            };
            assignment.entries.push(Pick {
                candidates: first..assignment.problems.len(),
                count,
            });
        }
        Ok(assignment)
    }

    fn add(&mut self, entry: &ShortOr<EntrySpec>, context: &Context<'_>) -> Result<()> {
        let (name, spec) = match entry {
            ShortOr::Short(name) => (name, None),
            ShortOr::Full(
                spec @ EntrySpec {
                    problem: Some(name),
                    pick: None,
                    ..
                },
            ) if spec.from.is_empty() => (name, Some(spec)),
            ShortOr::Full(spec) => {
                let error = Error::new(format!(
                    "entry {} of `problems` is neither one problem nor one pick",
                    self.entries.len() + 1
                ))
                .help("write `{use: ID, …}` or `{pick: 1, from: [ID, ID]}`; a pick cannot hold another");
                return Err(spec
                    .problem
                    .iter()
                    .chain(&spec.pick)
                    .fold(error, |error, written| error.at(&written.span)));
            }
        };
        if self.problems.len() == limits::ASSIGNMENT_PROBLEMS {
            return Err(name
                .error(format!(
                    "an assignment can list at most {} problems",
                    limits::ASSIGNMENT_PROBLEMS
                ))
                .help("split it in two"));
        }
        let template = name.read(|name| {
            context
                .bank
                .locate(name, context.folder)?
                .load(context.unit_system)
        })?;
        if context
            .unit_system
            .is_some_and(|system| system != UnitSystem::Si)
            && template.origin.unit_system.is_none()
            && template.has_units()
        {
            self.warnings.push(format!(
                "`{}` has no version in the assignment's `unit_system` and keeps its own units",
                template.id
            ));
        }
        let mut assigned = AssignedProblem::new(template, &context.tolerance);
        if let Some(spec) = spec {
            set_terms(std::slice::from_mut(&mut assigned), spec)?;
        }
        self.problems.push(assigned);
        self.params
            .push(spec.map(|spec| spec.params.clone()).unwrap_or_default());
        Ok(())
    }

    fn add_pick(
        &mut self,
        written: &Scalar,
        spec: &EntrySpec,
        context: &Context<'_>,
    ) -> Result<usize> {
        let count = written
            .text
            .parse()
            .ok()
            .filter(|count| (1..=spec.from.len()).contains(count) && spec.problem.is_none());
        let count = count.ok_or_else(|| {
            written
                .error(format!(
                    "cannot pick {} from {} problems",
                    written.text,
                    spec.from.len()
                ))
                .help("write it like `{pick: 1, from: [rankine, johnson]}`")
        })?;
        let first = self.problems.len();
        spec.from
            .iter()
            .try_for_each(|candidate| self.add(candidate, context))?;
        for params in &mut self.params[first..] {
            for (name, param) in spec.params.iter() {
                params
                    .0
                    .entry(name.clone())
                    .or_insert_with(|| param.clone());
            }
        }
        let candidates = &mut self.problems[first..];
        set_terms(candidates, spec)?;
        // Whatever is picked, every student must be able to earn the same total.
        let most = candidates
            .iter()
            .map(AssignedProblem::points)
            .max()
            .unwrap_or_default();
        candidates
            .iter_mut()
            .filter(|assigned| assigned.points() != most)
            .for_each(|assigned| assigned.set_points(most));
        Ok(count)
    }

    /// A warning for each problem that is translated, but not into the assignment's language.
    pub fn untranslated(&self) -> Vec<String> {
        let wanted = self.settings.lang;
        let mut warnings = Vec::new();

        for AssignedProblem { template, .. } in &self.problems {
            let written = template.languages();
            if written.len() > 1 && !written.contains(&wanted) && !written.contains(&wanted.base())
            {
                warnings.push(format!(
                    "`{}` has no `{wanted}` statement, and appears in another language",
                    template.id()
                ));
            }
        }
        warnings
    }

    /// Per problem, its parameters as this assignment draws them.
    pub(super) fn samplers(&self) -> Result<Vec<Sampler<'_>>> {
        let mut samplers = Vec::new();
        for (assigned, params) in self.problems.iter().zip(&self.params) {
            let mut sampler = Sampler::new(&assigned.template);
            params
                .iter()
                .try_for_each(|(name, spec)| sampler.replace(name, spec))
                .map_err(|error| error.in_source(&self.source))?;
            samplers.push(sampler);
        }
        Ok(samplers)
    }
}

fn set_terms(problems: &mut [AssignedProblem], spec: &EntrySpec) -> Result<()> {
    if let Some(points) = &spec.points {
        let total = points.read(Points::parse)?;
        problems
            .iter_mut()
            .for_each(|assigned| assigned.set_points(total));
    }
    if let Some(written) = &spec.tolerance {
        let tolerance = written.read(Tolerance::parse)?;
        if problems
            .iter_mut()
            .map(|assigned| assigned.set_tolerance(&tolerance))
            .filter(|&fitted| fitted)
            .count()
            == 0
        {
            return Err(written
                .error(format!(
                    "a tolerance of `{tolerance}` fits no part of this problem"
                ))
                .help("use a percentage"));
        }
    }
    Ok(())
}
