use std::collections::{HashSet, VecDeque};

use super::traits::{global_names_of, words_of};
use crate::diagnostics::{Diagnostic, diagnose};
use crate::rules::{LIMITS, NAMES};
use crate::syntax::node::{BindingKind, Kind, Node};
use crate::syntax::paths::{called_name, callee_of, is_hook_name, path_of};
use crate::syntax::scope::look_up;
use crate::term::{Capture, CaptureUse};

pub fn find_hazards<'a>(captures: impl IntoIterator<Item = &'a Capture>, anchor: Node) -> Vec<Diagnostic> {
    let hazard_of = |capture: &Capture| {
        let root = capture.path.root;
        if is_set_later(root, anchor) {
            return Some(diagnose("declared-later", root, &[root.text()]));
        }
        if is_shadowed(root, anchor) && reader_block_of(root, anchor).is_none() {
            return Some(diagnose(
                "too-complex",
                root,
                &[&format!("`{}` is hidden by another variable of that name where the key is built", root.text())],
            ));
        }
        if matches!(capture.usage, CaptureUse::Value | CaptureUse::Receiver) && is_unstable(capture, anchor) {
            return Some(diagnose("unstable-value", root, &[root.text()]));
        }
        (capture.usage == CaptureUse::Value && is_credential(capture.path.last_name_of()))
            .then(|| diagnose("secret-in-key", root, &[&capture.path.show_path()]))
    };
    captures.into_iter().filter_map(hazard_of).collect()
}

pub fn runners_of(node: Node) -> Vec<Node> {
    let caller_of = |owner: &Node| {
        let call = owner.parent_of();
        let is_immediate = called_name(call) == "useMemo"
            || (call.is(Kind::Call) && matches!(call.method_of(), Some("map" | "flatMap" | "forEach")));
        (owner.is_function() && is_immediate).then(|| owner.owner_of())
    };
    std::iter::successors(Some(node.owner_of()), caller_of).collect()
}

fn is_set_later(reference: Node, anchor: Node) -> bool {
    let Some(binding) =
        reference.binding().filter(|binding| !matches!(binding.kind, BindingKind::This | BindingKind::Import))
    else {
        return false;
    };
    let runners = runners_of(anchor);
    let is_in_run = |node: Node| runners.contains(&node.owner_of());
    let moment = if is_in_run(reference) { reference.order().min(anchor.order()) } else { anchor.order() };
    let is_late = |write: Node| write.last() >= moment && !(write.is(Kind::ForEach) && write.contains(anchor));
    if binding.assignments.borrow().iter().any(|write| is_in_run(*write) && is_late(*write)) {
        return true;
    }
    let declaration = if binding.kind == BindingKind::Parameter { binding.identifier } else { binding.declaration };
    binding.kind != BindingKind::Function && is_in_run(binding.identifier) && declaration.last() >= anchor.order()
}

pub fn may_be_uninitialised(reference: Node, anchor: Node) -> bool {
    let Some(binding) = reference.binding().filter(|_| reference.text() != "this" && reference.imported().is_none())
    else {
        return true;
    };
    !matches!(binding.kind, BindingKind::Function | BindingKind::Parameter | BindingKind::This)
        && binding.declaration.last() >= anchor.order()
}

pub fn is_shadowed(reference: Node, anchor: Node) -> bool {
    look_up(reference.text(), anchor) != reference.binding()
}

pub fn reader_block_of(reference: Node, anchor: Node) -> Option<Node> {
    let has_statements =
        |block: &Node| block.is(Kind::Program) || (block.is(Kind::Block) && block.source().address != 0);
    anchor.lineage().skip(1).filter(has_statements).find(|block| !is_shadowed(reference, *block))
}

pub fn is_credential(name: &str) -> bool {
    let words = words_of(name);
    let Some((last, others)) = words.split_last() else { return false };
    let is_named = NAMES.credential_words.has(last)
        || (last == "key" && others.last().is_some_and(|word| NAMES.credential_key_words.has(word)));
    is_named && !others.iter().any(|word| NAMES.harmless_words.has(word))
}

pub fn is_unstable(Capture { path, .. }: &Capture, anchor: Node) -> bool {
    let runners = runners_of(anchor);
    let mut seen = HashSet::new();
    let mut pending = VecDeque::from([path.root]);
    while let Some(node) = pending.pop_front() {
        let name = called_name(node);
        if node.is_function() || is_hook_name(name) || NAMES.coarse_times.has(name) {
            continue;
        }
        if is_random_or_clock(node) {
            return true;
        }
        pending.extend(node.children());
        let Some(binding) =
            node.binding().filter(|binding| binding.is_local && seen.len() <= LIMITS.hops && seen.insert(*binding))
        else {
            continue;
        };
        let owner = binding.identifier.owner_of();
        if runners.contains(&owner) && called_name(owner.parent_of()) != "useMemo" {
            pending.extend(binding.sources_of());
        }
    }
    false
}

fn is_random_or_clock(node: Node) -> bool {
    let callee = matches!(node.kind(), Kind::Call | Kind::New).then(|| callee_of(node));
    let Some(path) = callee.and_then(path_of).filter(|path| !path.root.is_local()) else { return false };
    let name = if path.steps.is_empty() { called_name(node).to_owned() } else { global_names_of(&path).join(".") };
    NAMES.random_sources.has(&name) || (NAMES.clock_factories.has(&name) && node.children().len() == 1)
}
