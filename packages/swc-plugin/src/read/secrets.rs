use std::collections::{HashSet, VecDeque};
use std::sync::LazyLock;

use regex_lite::Regex;

use super::kinds::{is_data_call, is_data_maker};
use crate::outline::node::{Binding, Kind, Node};
use crate::outline::paths::{callee_of, path_of};
use crate::outline::values::value_at;
use crate::rules::{LIMITS, NAMES, SECRET_FIELDS};
use crate::term::{Capture, CaptureUse};

static SECRET_FIELD: LazyLock<Regex> = LazyLock::new(|| {
    let pattern = format!("(?i:{})|{}", SECRET_FIELDS.any_case, SECRET_FIELDS.camel_case);
    Regex::new(&pattern).expect("the patterns are compiled in, and a fixture reads them")
});

/// Each file has an instance of its own, and few need the pattern to be compiled.
pub fn is_secret_field(name: &str) -> bool {
    hints_at_secret(name) && SECRET_FIELD.is_match(name)
}

pub fn hints_at_secret(text: &str) -> bool {
    NAMES.secret_hints.occurs_in(&text.to_ascii_lowercase())
}

pub fn feeds_secret_field(start: Node) -> bool {
    let mut seen = HashSet::from([start]);
    let mut pending = VecDeque::from([(start, false)]);
    while let Some((mut node, mut is_part)) = pending.pop_front() {
        while !is_secret_value(node) && (is_packed(node) || passes_on(node, is_part)) {
            is_part |= is_packed(node);
            node = node.parent_of();
        }
        if is_secret_value(node) {
            return true;
        }
        if let Some(binding) = holder_of(node).filter(|binding| binding.is_local && seen.len() <= LIMITS.hops) {
            let references = binding.references.borrow();
            pending.extend(references.iter().filter(|next| seen.insert(**next)).map(|next| (*next, is_part)));
        }
    }
    false
}

fn holder_of(node: Node) -> Option<Binding> {
    let parent = node.parent_of();
    if parent.is(Kind::Declare) {
        return parent.child(0).binding();
    }
    let callee = path_of(callee_of(parent)).filter(|it| parent.is(Kind::Call) && it.root.exported_as().is_none())?;
    let index = parent.arguments_of().iter().position(|argument| *argument == node)?;
    value_at(&callee).filter(|helper| helper.is_function())?.parameters_of().get(index)?.binding()
}

fn is_packed(node: Node) -> bool {
    matches!(node.parent_of().kind(), Kind::Property | Kind::Object | Kind::Array | Kind::Spread)
}

fn is_secret_value(node: Node) -> bool {
    let parent = node.parent_of();
    let (first, second) = (parent.child(0), parent.child(1));
    let name = match parent.kind() {
        Kind::Call
            if parent.child(2) == node
                && second.is(Kind::String)
                && matches!(parent.method_of(), Some("set" | "append")) =>
        {
            Some(second.text())
        }
        Kind::Assign if second == node && first.is(Kind::Member) => first.key_name(),
        Kind::Property if second == node => parent.key_name(),
        _ => None,
    };
    name.is_some_and(is_secret_field)
}

fn passes_on(node: Node, is_part: bool) -> bool {
    let parent = node.parent_of();
    let is_first = parent.child(0) == node;
    match parent.kind() {
        Kind::Template | Kind::Logical | Kind::Await => true,
        Kind::Binary => parent.text() == "+",
        Kind::Conditional => !is_first,
        Kind::Member => is_first && !is_part,
        Kind::Call if is_first => is_data_call(parent),
        Kind::Call => is_data_maker(parent),
        _ => false,
    }
}

pub fn mark_secrets<'a>(captures: impl IntoIterator<Item = &'a mut Capture>, mentions: &[Capture]) {
    let secrets: HashSet<String> =
        mentions.iter().filter(|capture| holds_secret(capture)).map(|capture| capture.path.path_key()).collect();
    for capture in captures {
        capture.is_secret = secrets.contains(&capture.path.path_key()) && capture.usage == CaptureUse::Value;
        let inputs = capture.inputs.clone();
        mark_secrets(&mut capture.inputs, &inputs);
    }
}

pub fn holds_secret(Capture { path, .. }: &Capture) -> bool {
    path.steps.last().is_some_and(|name| is_secret_field(name)) || feeds_secret_field(path.root)
}
