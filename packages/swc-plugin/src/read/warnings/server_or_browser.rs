use std::collections::HashSet;

use super::likely_names::is_named_like_code;
use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::{Kind, Node};
use crate::outline::paths::{called_name, is_hook_name, path_of};
use crate::outline::values::value_at;
use crate::read::globals::spelling_of;
use crate::rules::{LIMITS, NAMES};
use crate::term::Capture;

pub fn find_side_dependence(Capture { path, .. }: &Capture) -> Option<Diagnostic> {
    if is_named_like_code(path.last_name_of()) {
        return None;
    }
    let mut seen = HashSet::new();
    let mut pending = vec![value_at(path).filter(|_| !path.steps.is_empty()).unwrap_or(path.root)];
    let mut next = 0;
    while let Some(&node) = pending.get(next) {
        next += 1;
        if let Some(test) = side_test_at(node) {
            return Some(diagnose("server-or-browser", path.root, &[&path.show_path(), &test]));
        }
        let name = called_name(node);
        if is_hook_name(name) && name != "useMemo" && name != "useState" {
            continue;
        }
        let field = path_of(node).filter(|read| !read.steps.is_empty()).and_then(|read| value_at(&read));
        let is_idle = node.is_function() && node.parent_of().is(Kind::Property);
        match field.filter(|_| pending.len() <= LIMITS.local_definitions) {
            Some(field) => pending.push(field),
            None if !is_idle => pending.extend(node.children()),
            None => {}
        }
        if let Some(binding) = node.binding().filter(|binding| seen.len() <= LIMITS.hops && seen.insert(*binding)) {
            pending.extend(binding.sources_of());
            pending.extend(binding.assignments.borrow().iter().copied().flat_map(conditions_around));
        }
    }
    None
}

fn side_test_at(node: Node) -> Option<String> {
    if node.is(Kind::Unary) && node.text() == "typeof" {
        let tested = path_of(node.child(0))?;
        let is_browser_only = tested.binding().is_none() && NAMES.browser_globals.has(tested.last_name_of());
        return is_browser_only.then(|| format!("typeof {}", tested.show_path()));
    }
    let imported = node.imported().map(|imported| imported.name.to_owned());
    imported
        .or_else(|| node.is(Kind::Member).then(|| spelling_of(node).join(".")))
        .filter(|spelled| NAMES.side_flags.has(spelled))
}

fn conditions_around(assignment: Node) -> impl Iterator<Item = Node> {
    let around = assignment.lineage().take_while(|node| !node.is_function());
    around.filter(|node| node.is(Kind::If)).map(|node| node.child(0))
}
