use std::collections::{HashMap, HashSet};

use super::derived::{DerivationScope, is_made_from_held};
use crate::outline::node::{Binding, BindingKind, Kind, Node};
use crate::outline::paths::{Path, paths_in, unwrap_memo};
use crate::outline::values::value_at;
use crate::read::captures::changes::{mutations_of, statements_around};
use crate::read::globals::KEYWORD_GLOBALS;
use crate::read::kinds::is_data_maker;
use crate::rules::{LIMITS, NAMES};
use crate::term::{Capture, CaptureUse, make_capture};

pub struct Coverage<'a> {
    scope: DerivationScope<'a>,
    paths: HashSet<String>,
    prefixes: HashSet<String>,
    held: HashSet<String>,
    derived: HashMap<Binding, bool>,
    made: HashMap<Binding, bool>,
}

impl<'a> Coverage<'a> {
    pub fn new(key: Node, scope: DerivationScope<'a>) -> Self {
        let mentioned = paths_behind(key, &|_, _| true);
        let keeps_all = |constant: &Path, source: Node| {
            constant.root == key
                || matches!(source.kind(), Kind::Array | Kind::Object | Kind::Template)
                || (source.is(Kind::Call) && is_data_maker(source))
        };
        Self {
            scope,
            paths: mentioned.iter().map(Path::path_key).collect(),
            prefixes: mentioned.iter().flat_map(Path::prefix_keys).collect(),
            held: paths_behind(key, &keeps_all).iter().map(Path::path_key).collect(),
            derived: HashMap::new(),
            made: HashMap::new(),
        }
    }

    pub fn covers(&mut self, Capture { path, usage, .. }: &Capture) -> bool {
        let is_only_tested = matches!(usage, CaptureUse::Truth | CaptureUse::Falsy);
        (is_only_tested && self.prefixes.contains(&path.path_key())) || self.covers_path(path, 0) || self.is_made(path)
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
            path.binding().map_or_else(
                || NAMES.request_globals.has(path.root.text()),
                |binding| binding.is_variable() && binding.scope.contains(anchor),
            )
        });
        paths.sort_by_key(|path| path.root.order());
        paths.into_iter().map(|path| make_capture(path, CaptureUse::Value, "")).collect()
    }

    fn is_made(&mut self, path: &Path) -> bool {
        let Some(binding) = path.binding().filter(|binding| binding.is_local) else { return false };
        let known = self.made.get(&binding).copied();
        let is_made =
            known.unwrap_or_else(|| is_made_from_held(binding, self.scope, &|path| is_among(path, &self.held)));
        self.made.insert(binding, is_made);
        is_made
    }

    fn covers_path(&mut self, path: &Path, depth: usize) -> bool {
        if is_among(path, &self.paths) {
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

fn is_among(path: &Path, keys: &HashSet<String>) -> bool {
    path.is_under(keys) || path.resolve_alias().is_under(keys)
}

fn paths_behind(key: Node, follows: &dyn Fn(&Path, Node) -> bool) -> Vec<Path> {
    let mut seen = HashSet::new();
    let mut pending = paths_in(key);
    let mut next = 0;
    while let Some(path) = pending.get(next).cloned() {
        next += 1;
        let is_new = seen.insert(path.path_key());
        let Some(binding) = path.binding().filter(|binding| {
            is_new && binding.is_local && !binding.is_reassigned() && pending.len() <= LIMITS.local_definitions
        }) else {
            continue;
        };
        let (resolved, aliases) = path.resolve_with_aliases();
        if aliases.is_empty() {
            let sources = value_at(&path).map_or_else(|| binding.sources_of(), |value| vec![value]);
            let followed = sources.into_iter().map(unwrap_memo).filter(|source| follows(&path, *source));
            pending.extend(followed.flat_map(paths_in));
        } else {
            pending.push(resolved);
        }
    }
    pending
}

pub fn runs_code(node: Node) -> bool {
    node.is_function() || matches!(node.kind(), Kind::Call | Kind::New | Kind::Tagged | Kind::Await | Kind::Yield)
}
