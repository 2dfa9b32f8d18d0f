use std::collections::HashSet;

use super::coverage::Coverage;
use super::derived::DerivationScope;
use super::form::{KeyForm, form_of};
use super::set_state::SetState;
use super::spared::find_spared;
use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::{Binding, Node, Text};
use crate::read::captures::arguments::{Argument, read_arguments};
use crate::read::captures::merge::{held_by, merge_captures};
use crate::read::captures::paging::{Paging, page_place_of};
use crate::read::captures::recipes::{RecipeScope, give_recipe, recipe_of};
use crate::read::fetch::clients::variables_of_client;
use crate::read::fetch::context::reads_key;
use crate::read::fetch::plain_call::is_plain_call;
use crate::read::function_facts::{FunctionFacts, scope_of};
use crate::read::id::structure::structure_of;
use crate::read::warnings::hazards::find_hazards;
use crate::read::warnings::likely_names::{is_named_like_code, is_named_like_prop};
use crate::read::warnings::unstable::{Clock, clock_of};
use crate::rules::NAMES;
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse, Term, TermKind, make_capture, quote};

pub struct WrittenKey {
    pub missing: Vec<Capture>,
    pub unaddable: Vec<Capture>,
    pub is_pinned: bool,
    pub is_plain: bool,
    pub structure: String,
    pub problems: Vec<Diagnostic>,
}

pub fn read_written_key(key: Node, facts: &FunctionFacts, paging: Option<&Paging>, file: &SourceFile) -> WrittenKey {
    let FunctionFacts { function, anchor, .. } = *facts;
    let mut coverage = Coverage::new(key, DerivationScope { file, anchor, function });
    let is_spared = find_spared(facts, &coverage);
    let set_state = SetState::new(facts);
    let is_lacking = |capture: &Capture, coverage: &mut Coverage| {
        capture.usage != CaptureUse::Service
            && !capture.feeds_signal
            && !capture.path.is_under(&facts.services)
            && !is_spared(&capture.path)
            && !coverage.covers(capture)
    };
    let is_missing =
        |capture: &Capture, coverage: &mut Coverage| is_lacking(capture, coverage) && !set_state.has(&capture.path);
    let in_place_of = |capture: &Capture| {
        if !set_state.has(&capture.path) {
            return vec![capture.clone()];
        }
        set_state.trace_back(&capture.path).into_iter().map(|path| make_capture(path, CaptureUse::Value, "")).collect()
    };
    let opened = |capture: &Capture| match variables_of_client(&capture.path, anchor, file) {
        Some(given) if capture.usage != CaptureUse::Service => {
            given.into_iter().map(|path| make_capture(path, CaptureUse::Value, "")).collect()
        }
        _ => vec![capture.clone()],
    };
    let variables: Vec<Capture> = facts.variables.iter().flat_map(opened).collect();
    let mut lacking: Vec<Capture> =
        variables.iter().filter(|capture| is_lacking(capture, &mut coverage)).flat_map(in_place_of).collect();
    let mut copies: Vec<Capture> =
        lacking.iter().filter(|capture| is_missing(capture, &mut coverage)).cloned().collect();
    copies.iter_mut().for_each(|capture| capture.inputs.retain(|input| is_missing(input, &mut coverage)));
    let mut missing: Vec<Capture> = merge_captures(vec![], copies).into_iter().flatten().collect();
    let mut problems = find_hazards(&missing, anchor, file);
    let mut unaddable: Vec<Capture> =
        missing.iter().filter(|capture| clock_of(capture, anchor) == Some(Clock::Day)).cloned().collect();
    lacking.retain(|capture| set_state.is_set(&capture.path) && is_lacking(capture, &mut coverage));
    let own_state = merge_captures(vec![], lacking).into_iter().flatten();
    problems.extend(own_state.map(|Capture { path, .. }| diagnose("self-set-state", path.root, &[&path.show_path()])));
    missing.retain(|capture| clock_of(capture, anchor).is_none());
    let mut added = coverage.added_to_covered(anchor);
    added.retain(|capture| is_missing(capture, &mut coverage));
    let mut gained = missing.clone();
    gained.retain(|capture| !matches!(capture.usage, CaptureUse::Truth | CaptureUse::Falsy));
    unaddable.extend(merge_captures(gained.iter_mut().collect(), added).into_iter().flatten());
    for capture in &mut missing {
        give_recipe(capture, &mut |Capture { path, inputs, .. }| {
            if !inputs.is_empty() {
                return None;
            }
            let mut recipe = recipe_of(path, RecipeScope { file, anchor, unsettled: &facts.assigned })?;
            recipe.inputs.retain(|input| brings_data(input, &mut |it| is_missing(it, &mut coverage)));
            (!recipe.inputs.is_empty()).then_some(recipe)
        });
    }
    if form_of(Some(key)) != KeyForm::Nameless {
        return WrittenKey { missing, unaddable, is_pinned: true, is_plain: false, structure: String::new(), problems };
    }

    let extras = paging.map(|paging| &paging.unsafe_nodes[..]).unwrap_or_default();
    WrittenKey {
        is_pinned: reads_key(function),
        is_plain: extras.is_empty() && holds_arguments(key, &missing, facts, file),
        structure: structure_of("written", &[&[key, function], extras].concat(), &facts.followed),
        missing,
        unaddable,
        problems,
    }
}

fn brings_data(input: &Capture, is_missing: &mut dyn FnMut(&Capture) -> bool) -> bool {
    let inner = input.recipe.as_ref().map_or(&input.inputs, |recipe| &recipe.inputs);
    is_missing(input) && (is_local_data(input) || inner.iter().any(|it| brings_data(it, is_missing)))
}

fn is_local_data(Capture { path, .. }: &Capture) -> bool {
    path.binding().map_or_else(|| NAMES.request_globals.has(path.root.text()), Binding::is_variable)
        && !is_named_like_code(path.last_name_of())
}

fn holds_arguments(key: Node, missing: &[Capture], facts: &FunctionFacts, file: &SourceFile) -> bool {
    if facts.origin().is_some_and(|origin| origin.client.is_some()) {
        return false;
    }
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

pub fn report_lack<'a>(code: Text, key: Node, captures: impl IntoIterator<Item = &'a Capture>) -> Option<Diagnostic> {
    let mut shown: Vec<String> = vec![];
    for name in captures.into_iter().flat_map(data_in).map(|capture| format!("`{}`", capture.path.show_path())) {
        if !shown.contains(&name) {
            shown.push(name);
        }
    }
    (!shown.is_empty()).then(|| diagnose(code, key, &[&shown.join(", ")]))
}

fn data_in(capture: &Capture) -> Vec<&Capture> {
    let Capture { path, usage, method, recipe, .. } = capture;
    let is_code = is_named_like_code(path.last_name_of())
        || (*usage == CaptureUse::Receiver && is_named_like_prop(&path.extended(&[method])));
    if is_code { recipe.iter().flat_map(|recipe| &recipe.inputs).flat_map(data_in).collect() } else { vec![capture] }
}
