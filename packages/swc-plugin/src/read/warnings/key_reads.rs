use super::hidden_inputs::is_aside;
use crate::diagnostics::{Diagnostic, diagnose};
use crate::find::runtime_calls::runtime_call_name;
use crate::find::sites::Site;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::{called_name, callee_of, path_of};
use crate::outline::values::value_at;
use crate::outline::words::is_digits;
use crate::read::fetch::function::resolve_function;
use crate::read::function_facts::{FunctionFacts, effect_scope_of};
use crate::rules::{LIMITS, NAMES};

pub fn find_key_as_input(facts: &FunctionFacts, label: Node) -> Option<Diagnostic> {
    let mut uses = key_uses_in(facts.function);
    uses.retain(|usage| !names_entry(*usage));
    let is_indexed = uses.iter().any(|usage| position_at(*usage).is_some());
    (is_indexed || !uses.iter().all(|usage| is_aside(*usage, effect_scope_of(facts))))
        .then(|| diagnose("hidden-input", label, &[if is_indexed { "queryKey[…]" } else { "queryKey" }]))
}

pub fn find_key_positions(Site { options, prefix, .. }: &Site) -> Vec<Diagnostic> {
    let elements = prefix.map(Node::arguments_of).unwrap_or_default();
    let known = if elements.iter().any(|element| element.is(Kind::Spread)) { usize::MAX } else { elements.len() };
    let find_in = |option: &Node| {
        let name = option.key_name().filter(|name| option.is(Kind::Property) && *name != "queryFn")?;
        let is_lost = key_uses_in(option.child(1)).into_iter().filter_map(position_at).any(|place| place >= known);
        is_lost.then(|| diagnose("key-position", option.child(0), &[name]))
    };
    options.iter().filter_map(find_in).collect()
}

fn function_at(node: Node) -> Option<Node> {
    let resolved = resolve_function(node);
    path_of(resolved).map_or(Some(resolved), |path| value_at(&path.resolve_alias())).filter(|it| it.is_function())
}

fn key_uses_in(start: Node) -> Vec<Node> {
    let mut uses = vec![];
    let parameters = function_at(start).map(Node::parameters_of).unwrap_or_default();
    let mut pending: Vec<(Node, bool)> = parameters.iter().map(|parameter| (*parameter, false)).collect();
    let mut next = 0;
    while let Some(&(node, is_key)) = pending.get(next).filter(|_| pending.len() <= LIMITS.local_definitions) {
        next += 1;
        let mut add = |node: Node, is_key: bool| {
            if pending.iter().all(|(other, _)| *other != node) {
                pending.push((node, is_key));
            }
        };
        let parent = node.parent_of();
        if let Some(binding) = node.binding().filter(|binding| binding.identifier == node) {
            binding.references.borrow().iter().for_each(|usage| add(*usage, is_key));
        } else if node.is(Kind::Default) {
            add(node.child(0), is_key);
        } else if node.is(Kind::ObjectPattern) && !is_key {
            for part in node.children() {
                if part.is(Kind::Spread) {
                    add(part.child(0), false);
                } else if part.key_name() == Some("queryKey") {
                    add(part.child(1), true);
                }
            }
        } else if parent.is(Kind::Logical) && (parent.text() != "&&" || parent.child(1) == node) {
            add(parent, is_key);
        } else if parent.is(Kind::Declare) && parent.child(1) == node {
            add(parent.child(0), is_key);
        } else if let Some(parameter) = parent.is(Kind::Call).then(|| parameter_for(node, parent)).flatten() {
            add(parameter, is_key);
        } else if is_key {
            uses.push(node);
        } else if parent.is(Kind::Member) && parent.key_name() == Some("queryKey") {
            add(parent, true);
        }
    }
    uses
}

fn parameter_for(argument: Node, call: Node) -> Option<Node> {
    let index = call.arguments_of().iter().position(|other| *other == argument)?;
    function_at(callee_of(call))?.parameters_of().get(index).copied()
}

fn position_at(usage: Node) -> Option<usize> {
    if usage.is(Kind::ArrayPattern) {
        let has_rest = usage.children().iter().any(|part| part.is(Kind::Spread));
        return if has_rest { Some(usize::MAX) } else { usage.children().len().checked_sub(1) };
    }
    let member = Some(usage.parent_of()).filter(|member| member.is(Kind::Member) && member.child(0) == usage)?;
    match member.key_name() {
        Some(name) if is_digits(name) => name.parse().ok(),
        None | Some("at" | "slice") => Some(usize::MAX),
        _ => None,
    }
}

fn names_entry(usage: Node) -> bool {
    let parent = usage.parent_of();
    let is_field = parent.is(Kind::Property) && parent.key_name() == Some("queryKey");
    let call = if is_field { parent.parent_of().parent_of() } else { parent };
    runtime_call_name(call) == Some("unkeyed") || NAMES.cache_methods.has(called_name(call))
}
