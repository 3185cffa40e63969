//! Which file imports from which, with re-exports followed to the file that defines each item.

use std::collections::{BTreeMap, BTreeSet};

use crate::module::{Module, Segments};

/// The text of each file, by its path below `src`.
pub type Sources = BTreeMap<String, String>;

/// The importing module, and the module that defines what it imports.
pub type Import = (Segments, Segments);

pub struct Crate(pub BTreeMap<Segments, Module>);

impl Crate {
    /// Follows the `mod` lines from `lib.rs`.
    pub fn parse(sources: &Sources) -> Self {
        let mut modules = BTreeMap::new();
        let mut waiting = vec![Segments::new()];

        while let Some(path) = waiting.pop() {
            let stem = if path.is_empty() {
                "lib".to_owned()
            } else {
                path.join("/")
            };
            let source = sources.get(&format!("{stem}.rs"));
            let module =
                Module::parse(source.unwrap_or_else(|| &sources[&format!("{stem}/mod.rs")]));

            for child in &module.children {
                waiting.push([&path[..], std::slice::from_ref(child)].concat());
            }
            modules.insert(path, module);
        }
        Self(modules)
    }

    /// The module in which `path` ends up when `from` writes it; `None` for another crate's.
    fn resolve(&self, from: &[String], path: &[String]) -> Option<Segments> {
        let Some((first, rest)) = path.split_first() else {
            return Some(from.to_vec());
        };
        let module = &self.0[from];
        let child = [from, std::slice::from_ref(first)].concat();

        match (first.as_str(), module.bindings.get(first)) {
            ("crate", _) => self.resolve(&[], rest),
            ("self", _) => self.resolve(from, rest),
            ("super", _) => self.resolve(&from[..from.len() - 1], rest),
            _ if module.children.contains(first) => self.resolve(&child, rest),
            (_, Some(bound)) if bound[0] != *first => self.resolve(from, &[bound, rest].concat()),
            (_, Some(_)) => None,
            _ if module.items.contains(first) => Some(from.to_vec()),
            _ => {
                let mut globbed = module.globs.iter().filter(|glob| glob[0] != *first);
                let through_glob =
                    globbed.find_map(|glob| self.resolve(from, &[glob, path].concat()));
                // A macro may define what no keyword does.
                through_glob.or_else(|| module.globs.is_empty().then(|| from.to_vec()))
            }
        }
    }

    pub fn imports(&self) -> BTreeSet<Import> {
        let mut imports = BTreeSet::new();

        for (from, module) in &self.0 {
            // By itself, a word that is also a child's name is some variable.
            let is_variable =
                |path: &Segments| path.len() == 1 && module.children.contains(&path[0]);
            let written = module
                .paths
                .iter()
                .filter(|path| !is_variable(path) && path[..] != ["self"]);
            let used = written.filter_map(|path| self.resolve(from, path));

            // To pass on a child's items is not to depend on it.
            let passed_on = module
                .re_exports
                .iter()
                .filter_map(|path| self.resolve(from, path));
            let foreign = passed_on.filter(|to| !to.starts_with(from));

            let others = used.chain(foreign).filter(|to| to != from);
            imports.extend(others.map(|to| (from.clone(), to)));
        }
        imports
    }

    /// The imports among the files and sub-folders of `folder`, whose own file is called `mod`.
    fn within(imports: &BTreeSet<Import>, folder: &[String]) -> BTreeSet<(String, String)> {
        let member = |module: &Segments| {
            let below = module.strip_prefix(folder)?;
            Some(below.first().map_or("mod", String::as_str).to_owned())
        };
        let pairs = imports
            .iter()
            .filter_map(|(from, to)| member(from).zip(member(to)));
        pairs.filter(|(from, to)| from != to).collect()
    }

    /// The imports within `folder` that do not go down its `rows`.
    pub fn upward(&self, folder: &[String], rows: &[Vec<String>]) -> Vec<String> {
        let row_of = |module: &Segments| {
            let member = module.strip_prefix(folder)?.first()?.clone();
            Some((rows.iter().position(|row| row.contains(&member))?, member))
        };

        let mut faults = Vec::new();
        for (from, to) in self.imports() {
            if let Some((own, other)) = row_of(&from).zip(row_of(&to))
                && other.0 <= own.0
                && other.1 != own.1
            {
                faults.push(format!("{} imports {}", from.join("/"), to.join("/")));
            }
        }
        faults
    }

    /// For each folder that has circles, the imports that they are made of.
    pub fn circles(&self) -> Vec<String> {
        let imports = self.imports();
        let mut faults = Vec::new();

        for folder in self.0.keys() {
            let pairs = Self::within(&imports, folder);
            let circular = pairs.iter().filter(|(from, to)| reaches(&pairs, to, from));
            let listed: Vec<String> = circular
                .map(|(from, to)| format!("{from} -> {to}"))
                .collect();
            if !listed.is_empty() {
                faults.push(format!("{}/: {}", folder.join("/"), listed.join(", ")));
            }
        }
        faults
    }
}

fn reaches(pairs: &BTreeSet<(String, String)>, start: &str, goal: &str) -> bool {
    let mut reached = BTreeSet::from([start]);
    let mut waiting = vec![start];

    while let Some(here) = waiting.pop() {
        for (from, to) in pairs {
            if from == here && reached.insert(to) {
                waiting.push(to);
            }
        }
    }
    reached.contains(goal)
}
