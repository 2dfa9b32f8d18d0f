use std::collections::{HashSet, VecDeque};

use crate::outline::node::{BindingKind, Kind, Node};
use crate::outline::paths::{called_name, path_of};
use crate::outline::values::value_at;
use crate::rules::NAMES;

#[derive(Clone, Copy)]
pub struct Candidate {
    pub node: Node,
    pub escapes: bool,
}

pub fn candidates_of(start: Node) -> Vec<Candidate> {
    let mut found = vec![];
    let mut seen = HashSet::new();
    let mut pending = VecDeque::from([Candidate { node: start, escapes: false }]);
    while let Some(Candidate { node, escapes }) = pending.pop_front() {
        if !seen.insert(node) {
            continue;
        }
        match step_back(node) {
            Some(sources) => pending.extend(
                sources.into_iter().map(|source| Candidate { node: source, escapes: escapes || is_shared(node) }),
            ),
            None => found.push(Candidate { node, escapes }),
        }
    }
    found
}

fn is_shared(node: Node) -> bool {
    match node.binding() {
        Some(binding) => binding.references.borrow().len() > 1 || node.exported_as().is_some(),
        None => node.is(Kind::Member) || (node.is(Kind::Call) && called_name(node) != "useMemo"),
    }
}

fn step_back(node: Node) -> Option<Vec<Node>> {
    match node.kind() {
        Kind::Conditional => Some(node.after_first().to_vec()),
        Kind::Logical => Some(if node.text() == "&&" { node.after_first() } else { node.children() }.to_vec()),
        Kind::Variable | Kind::Member => match node.binding() {
            Some(binding) if binding.kind == BindingKind::Variable && binding.is_whole() && binding.is_reassigned() => {
                Some(binding.sources_of())
            }
            _ => definition_at(node).map(|value| vec![value]),
        },
        Kind::Call => match called_name(node) {
            "freeze" => Some(vec![node.child(1)]),
            name => results_of(node.child(usize::from(name == "useMemo"))),
        },
        _ => None,
    }
}

fn definition_at(node: Node) -> Option<Node> {
    value_at(&path_of(node)?.resolve_alias())
}

pub fn results_of(node: Node) -> Option<Vec<Node>> {
    let function = definition_at(node).unwrap_or(node);
    function.is_function().then(|| function.returns_of())
}

pub fn entries_of(list: Node) -> Vec<Node> {
    let mut entries = vec![];
    let mut seen = HashSet::new();
    let mut lists = VecDeque::from([list]);
    while let Some(current) = lists.pop_front() {
        if !seen.insert(current) {
            continue;
        }
        let mut items = pushed_into(current);
        for Candidate { node, .. } in candidates_of(current) {
            let method = node.method_of().filter(|_| node.is(Kind::Call)).unwrap_or_default();
            let results = |index| results_of(node.child(index)).unwrap_or_default();
            if NAMES.list_methods.has(method) {
                lists.push_back(node.child(0).child(0));
            }
            match method {
                "map" => items.extend(results(1)),
                "from" => items.extend(results(2)),
                "flatMap" | "concat" => {
                    let either = if method == "concat" { node.arguments_of().to_vec() } else { results(1) };
                    items.extend(&either);
                    lists.extend(either);
                }
                _ if node.is(Kind::Array) => items.extend(node.children()),
                _ => {}
            }
        }
        for item in items {
            if item.is(Kind::Spread) { lists.push_back(item.child(0)) } else { entries.push(item) }
        }
    }
    entries
}

fn pushed_into(list: Node) -> Vec<Node> {
    let references = list.binding().map(|binding| binding.references.borrow().clone()).unwrap_or_default();
    let pushed_by = |reference: Node| {
        let call = reference.parent_of().parent_of();
        let is_push = call.is(Kind::Call) && call.child(0) == reference.parent_of() && call.method_of() == Some("push");
        if is_push { call.arguments_of() } else { &[] }
    };
    references.into_iter().flat_map(pushed_by).copied().collect()
}
