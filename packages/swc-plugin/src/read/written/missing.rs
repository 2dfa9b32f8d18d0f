use std::collections::HashSet;

use super::coverage::Coverage;
use super::form::{KeyForm, form_of};
use crate::diagnostics::Diagnostic;
use crate::outline::node::Node;
use crate::read::captures::arguments::{Argument, read_arguments};
use crate::read::captures::merge::{held_by, merge_captures};
use crate::read::captures::paging::{Paging, page_place_of};
use crate::read::fetch::context::reads_key;
use crate::read::fetch::plain_call::is_plain_call;
use crate::read::function_facts::{FunctionFacts, scope_of};
use crate::read::id::structure::structure_of;
use crate::read::warnings::hazards::find_hazards;
use crate::read::warnings::unstable::is_unstable;
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse, Term, TermKind, quote};

pub struct WrittenKey {
    pub missing: Vec<Capture>,
    pub is_pinned: bool,
    pub is_plain: bool,
    pub structure: String,
    pub problems: Vec<Diagnostic>,
}

pub fn read_written_key(key: Node, facts: &FunctionFacts, paging: Option<&Paging>, file: &SourceFile) -> WrittenKey {
    let FunctionFacts { function, anchor, .. } = *facts;
    let mut coverage = Coverage::new(key);
    let mut is_missing = |capture: &Capture| {
        capture.usage != CaptureUse::Service
            && !capture.feeds_signal
            && !capture.path.is_under(&facts.services)
            && !coverage.covers(capture)
    };
    let mut copies: Vec<Capture> = facts.variables.iter().filter(|capture| is_missing(capture)).cloned().collect();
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
        is_plain: extras.is_empty() && holds_arguments(key, &missing, facts, file),
        structure: structure_of("written", &[&[key, function], extras].concat(), &facts.followed),
        missing,
        problems,
    }
}

fn holds_arguments(key: Node, missing: &[Capture], facts: &FunctionFacts, file: &SourceFile) -> bool {
    let scope = scope_of(facts, file);
    let read = read_arguments(facts.fetch.as_ref().map(|fetch| fetch.arguments).unwrap_or_default(), &scope);
    if facts.fetch.as_ref().is_some_and(|fetch| !fetch.via.is_empty())
        || !is_plain_call(facts, &read, &scope)
        || !page_place_of(&read).is_empty()
    {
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
