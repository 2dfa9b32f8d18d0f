use std::collections::HashSet;

use super::arguments::Argument;
use super::function::reads_key;
use super::hazards::{find_hazards, is_unstable};
use super::mentions::{Mentions, paths_in};
use super::merge::{held_by, merge_captures};
use super::origins::is_from_caller;
use super::paging::{Paging, page_place_of};
use super::query::{is_plain_call, read_arguments, scope_of};
use super::structure::structure_of;
use super::survey::Survey;
use super::traits::starts_lowercase;
use crate::diagnostics::Diagnostic;
use crate::file::File;
use crate::find::runtime_calls::runtime_call_name;
use crate::syntax::node::{Kind, Node};
use crate::syntax::paths::{Path, path_of};
use crate::syntax::values::value_at;
use crate::term::{Capture, CaptureUse, Term, TermKind, quote};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyForm {
    Empty,
    Compiled,
    Fixed,
    Named,
    Nameless,
}

pub struct WrittenKey {
    pub missing: Vec<Capture>,
    pub is_pinned: bool,
    pub is_plain: bool,
    pub structure: String,
    pub problems: Vec<Diagnostic>,
}

fn is_empty_string(node: &Node) -> bool {
    node.is(Kind::String) && node.text().is_empty()
}

pub fn form_of(key: Option<Node>) -> KeyForm {
    let Some(key) = key.filter(|key| !is_empty_string(key) && !key.is_global("undefined")) else {
        return KeyForm::Empty;
    };
    if key.has_descendant(|node| runtime_call_name(node).is_some_and(|name| name.starts_with('$'))) {
        return KeyForm::Compiled;
    }
    if !key.is(Kind::Array) {
        return KeyForm::Fixed;
    }
    if key.children().len() <= 1 && key.children().iter().all(is_empty_string) {
        return KeyForm::Empty;
    }
    let first = key.child(0);
    let fields = first.children().iter().filter(|_| first.is(Kind::Object)).map(|property| property.child(1));
    let is_data = |path: Path| {
        path.resolve_alias().binding().map_or_else(|| starts_lowercase(path.root.text()), |binding| binding.is_local)
    };
    let starts_with_data = first.is(Kind::Object) || path_of(first).is_some_and(is_data);
    if starts_with_data && !key.children().iter().copied().chain(fields).any(is_text) {
        KeyForm::Nameless
    } else {
        KeyForm::Named
    }
}

fn is_text(node: Node) -> bool {
    matches!(path_of(node).and_then(|path| value_at(&path)).unwrap_or(node).kind(), Kind::String | Kind::Template)
}

pub fn is_delegated(key: Node) -> bool {
    paths_in(key).iter().any(|path| {
        is_from_caller(&path.resolve_alias())
            && (path_of(key).is_some() || path.last_name_of().to_ascii_lowercase().ends_with("key"))
    })
}

pub fn read_written_key(key: Node, survey: &Survey, paging: Option<&Paging>, file: &File) -> WrittenKey {
    let Survey { function, anchor, .. } = *survey;
    let mut mentions = Mentions::new(key);
    let mut is_missing = |capture: &Capture| {
        capture.usage != CaptureUse::Service
            && !capture.feeds_signal
            && !capture.path.is_under(&survey.services)
            && !mentions.covers(capture)
    };
    let mut copies: Vec<Capture> = survey.variables.iter().filter(|capture| is_missing(capture)).cloned().collect();
    copies.iter_mut().for_each(|capture| capture.inputs.retain(&mut is_missing));
    let mut missing: Vec<Capture> = merge_captures(vec![], copies).into_iter().flatten().collect();
    let problems = find_hazards(&missing, anchor);
    missing.retain(|capture| !is_unstable(capture, anchor));
    if form_of(Some(key)) != KeyForm::Nameless {
        return WrittenKey { missing, is_pinned: true, is_plain: false, structure: String::new(), problems };
    }

    let extras = paging.map(|paging| &paging.unsafe_nodes[..]).unwrap_or_default();
    WrittenKey {
        is_pinned: reads_key(function),
        is_plain: extras.is_empty() && holds_arguments(key, &missing, survey, file),
        structure: structure_of("written", &[&[key, function], extras].concat(), &survey.followed, file),
        missing,
        problems,
    }
}

fn holds_arguments(key: Node, missing: &[Capture], survey: &Survey, file: &File) -> bool {
    let scope = scope_of(survey, file);
    let read = read_arguments(survey.fetch.as_ref().map(|fetch| fetch.arguments).unwrap_or_default(), &scope);
    if !is_plain_call(survey, &read, &scope) || !page_place_of(&read).is_empty() {
        return false;
    }
    let terms_of = |values: Vec<Argument>| values.into_iter().filter_map(|argument| argument.value.into_term());
    let mut written: Vec<Term> = terms_of(read_arguments(key.children(), &scope)).collect();
    let mut held: HashSet<String> = written.iter().map(spell).collect();
    held.extend(
        written
            .iter_mut()
            .flat_map(held_by)
            .map(|capture| &*capture)
            .chain(missing)
            .map(|capture| capture.path.path_key()),
    );
    terms_of(read).all(|argument| is_held(&argument, &held))
}

fn is_held(argument: &Term, held: &HashSet<String>) -> bool {
    let is_held_field =
        |field: &Term| field.kind == TermKind::Field && field.parts.iter().skip(1).all(|value| is_held(value, held));
    held.contains(&spell(argument)) || (argument.kind == TermKind::Object && argument.parts.iter().all(is_held_field))
}

fn spell(Term { kind, text, parts, capture, .. }: &Term) -> String {
    match capture {
        Some(capture) => capture.path.path_key(),
        None => format!(
            "({} {} {})",
            <&str>::from(kind),
            quote(text),
            parts.iter().map(spell).collect::<Vec<_>>().join(" ")
        ),
    }
}
