use std::collections::{HashMap, HashSet};

use crate::outline::node::{Binding, BindingKind, Kind, Node};
use crate::outline::paths::{Path, paths_in, unwrap_memo};
use crate::outline::values::value_at;
use crate::read::captures::changes::{mutations_of, statements_around};
use crate::read::globals::KEYWORD_GLOBALS;
use crate::rules::LIMITS;
use crate::term::{Capture, CaptureUse, make_capture};

#[derive(Default)]
pub struct Coverage {
    paths: HashSet<String>,
    prefixes: HashSet<String>,
    derived: HashMap<Binding, bool>,
}

impl Coverage {
    pub fn new(key: Node) -> Self {
        let mut coverage = Self::default();
        let mut pending = paths_in(key);
        let mut next = 0;
        while let Some(path) = pending.get(next).cloned() {
            next += 1;
            if !coverage.paths.insert(path.path_key()) {
                continue;
            }
            coverage.prefixes.extend(path.prefix_keys());
            let Some(binding) = path.binding().filter(|binding| {
                binding.is_local && !binding.is_reassigned() && pending.len() <= LIMITS.local_definitions
            }) else {
                continue;
            };
            let (resolved, aliases) = path.resolve_with_aliases();
            if aliases.is_empty() {
                let sources = value_at(&path).map_or_else(|| binding.sources_of(), |value| vec![value]);
                pending.extend(sources.into_iter().map(unwrap_memo).flat_map(paths_in));
            } else {
                pending.push(resolved);
            }
        }
        coverage
    }

    pub fn covers(&mut self, Capture { path, usage, .. }: &Capture) -> bool {
        let is_only_tested = matches!(usage, CaptureUse::Truth | CaptureUse::Falsy);
        (is_only_tested && self.prefixes.contains(&path.path_key())) || self.covers_path(path, 0)
    }

    pub fn holds_id_of(&self, path: &Path) -> bool {
        [path, &path.resolve_alias()].iter().any(|path| {
            ["id", "Id", "ID", "_id"].iter().any(|id| self.paths.contains(&path.extended(&[id]).path_key()))
        })
    }

    pub fn added_to_covered(&self, anchor: Node) -> Vec<Capture> {
        let covered = self.derived.iter().filter(|(_, is_derived)| **is_derived).map(|(binding, _)| *binding);
        let mut paths: Vec<Path> = covered
            .flat_map(|binding| statements_around(mutations_of(binding), binding, anchor))
            .flat_map(paths_in)
            .collect();
        paths.retain(|path| {
            path.binding().is_some_and(|binding| binding.is_variable() && binding.scope.contains(anchor))
        });
        paths.sort_by_key(|path| path.root.order());
        paths.into_iter().map(|path| make_capture(path, CaptureUse::Value, "")).collect()
    }

    fn covers_path(&mut self, path: &Path, depth: usize) -> bool {
        if path.is_under(&self.paths) || path.resolve_alias().is_under(&self.paths) {
            return true;
        }
        let Some(binding) = path.binding().filter(|binding| binding.is_local && depth <= LIMITS.hops) else {
            return false;
        };
        if let Some(is_derived) = self.derived.get(&binding) {
            return *is_derived;
        }
        self.derived.insert(binding, false);
        let is_derived = self.is_computed_from_key(binding, depth);
        self.derived.insert(binding, is_derived);
        is_derived
    }

    fn is_computed_from_key(&mut self, binding: Binding, depth: usize) -> bool {
        if binding.kind != BindingKind::Variable || binding.is_reassigned() || binding.initialiser_of().is_none() {
            return false;
        }
        binding.sources_of().into_iter().map(unwrap_memo).all(|source| {
            !source.has_descendant(runs_code)
                && paths_in(source).iter().all(|input| {
                    let is_fixed = input
                        .binding()
                        .map_or_else(|| KEYWORD_GLOBALS.contains(&input.root.text()), |binding| !binding.is_variable());
                    is_fixed || self.covers_path(input, depth + 1)
                })
        })
    }
}

pub fn runs_code(node: Node) -> bool {
    node.is_function() || matches!(node.kind(), Kind::Call | Kind::New | Kind::Tagged | Kind::Await | Kind::Yield)
}
