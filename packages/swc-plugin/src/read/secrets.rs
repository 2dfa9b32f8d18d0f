use std::collections::{HashSet, VecDeque};

use super::kinds::{is_data_call, is_data_maker};
use crate::outline::node::{Kind, Node};
use crate::outline::words::words_of;
use crate::rules::{LIMITS, NAMES};
use crate::term::{Capture, CaptureUse};

fn ends_in_secret(words: &[String]) -> bool {
    [1, 2].iter().any(|count| {
        let end = words[words.len().saturating_sub(*count)..].concat();
        NAMES.secret_fields.has(end.strip_suffix('s').unwrap_or(&end))
    })
}

pub fn is_secret_field(name: &str) -> bool {
    let words = words_of(name);
    ends_in_secret(&words)
        || words.split_last().is_some_and(|(last, others)| NAMES.secret_suffixes.has(last) && ends_in_secret(others))
}

pub fn hints_at_secret(text: &str) -> bool {
    NAMES.secret_hints.occurs_in(&text.to_ascii_lowercase())
}

pub fn feeds_secret_field(start: Node) -> bool {
    let mut seen = HashSet::from([start]);
    let mut pending = VecDeque::from([start]);
    while let Some(reference) = pending.pop_front() {
        let node = reference.lineage().find(|node| is_secret_value(*node) || !passes_on(*node)).unwrap_or(reference);
        if is_secret_value(node) {
            return true;
        }
        let declared = node.parent_of().child(0).binding().filter(|_| node.parent_of().is(Kind::Declare));
        if let Some(binding) = declared.filter(|binding| binding.is_local && seen.len() <= LIMITS.hops) {
            pending.extend(binding.references.borrow().iter().filter(|next| seen.insert(**next)));
        }
    }
    false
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

fn passes_on(node: Node) -> bool {
    let parent = node.parent_of();
    let is_first = parent.child(0) == node;
    match parent.kind() {
        Kind::Template | Kind::Logical | Kind::Await => true,
        Kind::Binary => parent.text() == "+",
        Kind::Conditional => !is_first,
        Kind::Member => is_first,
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
