use std::collections::HashSet;

use super::captures::{Collector, HiddenInput, UnknownCode};
use super::fetch::{Fetch, find_fetch};
use super::function::resolve_function;
use super::origins::{Origin, is_from_caller};
use super::structure::Followed;
use super::traits::words_of;
use super::walk::{Role, Use};
use crate::diagnostics::{Diagnostic, diagnose};
use crate::file::File;
use crate::rules::{LIMITS, NAMES};
use crate::syntax::node::Node;
use crate::term::{Capture, CaptureUse};

pub struct Survey {
    pub function: Node,
    pub anchor: Node,
    pub fetch: Option<Fetch>,
    pub variables: Vec<Capture>,
    pub assigned: HashSet<String>,
    pub services: HashSet<String>,
    pub followed: Vec<Followed>,
    pub problems: Vec<Diagnostic>,
}

impl Survey {
    pub fn name(&self) -> Option<String> {
        self.fetch.as_ref()?.name.clone()
    }

    pub fn origin(&self) -> Option<&Origin> {
        self.fetch.as_ref()?.origin.as_ref()
    }
}

pub fn too_complex(node: Option<Node>) -> Diagnostic {
    diagnose(
        "too-complex",
        node,
        &[&format!(
            "it nests over {} levels deep, or reaches over {} local helpers",
            LIMITS.depth, LIMITS.local_definitions
        )],
    )
}

pub fn survey_function(query_fn: Node, anchor: Node, label: Node, file: &File) -> Survey {
    let function = resolve_function(query_fn);
    let fetch = find_fetch(function, file);
    let mut collector = Collector::new(file, Some(anchor));
    collector.main_call = fetch.as_ref().and_then(|fetch| fetch.call);
    let all = collect_function(&mut collector, function, fetch.as_ref());
    let Collector { assigned, services, followed, mut hidden, mut unknown_code, is_too_complex, .. } = collector;
    let (moved, variables): (Vec<Capture>, Vec<Capture>) =
        all.into_iter().partition(|capture| capture.path.is_under(&assigned));
    hidden.extend(moved.iter().map(|Capture { path, .. }| HiddenInput {
        node: path.root,
        text: if path.root.text() == "this" { path.show_path() } else { path.root.text().to_owned() },
    }));
    let mut texts = HashSet::new();
    hidden.retain(|input| texts.insert(input.text.clone()));
    unknown_code.retain(|code| !code.path.is_under(&assigned));
    unknown_code.extend(passed_functions(&variables));

    let mut problems: Vec<Diagnostic> =
        hidden.iter().map(|HiddenInput { node, text }| diagnose("hidden-input", *node, &[text])).collect();
    problems.extend(unknown_code.iter().map(|code| diagnose_unknown_code(code, fetch.is_some())));
    problems.extend(is_too_complex.then(|| too_complex(Some(label))));
    Survey { function, anchor, fetch, variables, assigned, services, followed, problems }
}

pub fn collect_function(collector: &mut Collector, function: Node, fetch: Option<&Fetch>) -> Vec<Capture> {
    if function.is_function() || fetch.is_some_and(|fetch| fetch.call.is_some()) {
        return collector.collect(function, function, Use::Value, Role::Other, false);
    }
    let callee =
        collector.collect(fetch.map_or(function, |fetch| fetch.callee), function, Use::Callee, Role::Main, false);
    let arguments = fetch.iter().flat_map(|fetch| fetch.arguments);
    arguments.flat_map(|node| collector.collect(*node, function, Use::Value, Role::Other, true)).chain(callee).collect()
}

fn passed_functions(variables: &[Capture]) -> impl Iterator<Item = UnknownCode> {
    variables.iter().filter_map(|Capture { path, usage, .. }| {
        let name = path.last_name_of();
        let is_passed = *usage == CaptureUse::Value
            && is_from_caller(path)
            && words_of(name).last().is_some_and(|word| NAMES.function_words.has(word));
        is_passed.then(|| UnknownCode {
            path: path.clone(),
            is_function: true,
            role: if name == "queryFn" { Role::Main } else { Role::Other },
        })
    })
}

fn diagnose_unknown_code(UnknownCode { path, is_function, role }: &UnknownCode, has_fetch: bool) -> Diagnostic {
    let fetches = *role == Role::Main || path.last_name_of() == "queryFn" || (*role == Role::Fetch && !has_fetch);
    let is_fatal = *is_function && fetches && path.root.is_local();
    diagnose(if is_fatal { "opaque-query-fn" } else { "opaque-receiver" }, path.root, &[&path.show_path()])
}
