use std::collections::HashSet;

use super::function_facts::{FunctionFacts, collect_function, effect_scope_of, scope_of};
use super::secrets::{feeds_secret_field, mark_secrets};
use crate::diagnostics::Diagnostic;
use crate::outline::node::Binding;
use crate::outline::paths::Path;
use crate::reactive::shared::{mark_stores, with_shared_state};
use crate::read::captures::arguments::{Value, read_arguments, read_client_marker};
use crate::read::captures::collector::{Collector, QueryScope};
use crate::read::captures::merge::{held_by, merge_captures};
use crate::read::captures::module_definitions::summary_of;
use crate::read::captures::paging::{Paging, page_place_of};
use crate::read::captures::recipes::{RecipeScope, derived_recipe_of, give_recipe, recipe_of};
use crate::read::captures::via::read_via;
use crate::read::captures::walk::{Role, Use};
use crate::read::fetch::origin::Origin;
use crate::read::fetch::plain_call::is_plain_call;
use crate::read::id::structure::{Followed, structure_of};
use crate::read::warnings::credentials::find_environment_keys;
use crate::read::warnings::hazards::find_hazards;
use crate::read::warnings::hidden_inputs::{find_hook_functions, find_imported_fields};
use crate::read::warnings::stores::find_store_methods;
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse, Term, capture_term, captures_in, captures_in_mut};

pub struct Query {
    pub name: Option<String>,
    pub origin: Option<Origin>,
    pub client: Option<Term>,
    pub arguments: Vec<Term>,
    pub captures: Vec<Capture>,
    pub via: Vec<Term>,
    pub is_plain: bool,
    pub structure: String,
    pub paging: Option<Paging>,
    pub page_place: String,
    pub store_methods: Vec<Path>,
    pub problems: Vec<Diagnostic>,
}

pub fn read_query(facts: &FunctionFacts, mut paging: Option<Paging>, file: &SourceFile) -> Query {
    let FunctionFacts { function, anchor, .. } = *facts;
    let fetch = facts.fetch.as_ref();
    let scope = scope_of(facts, file);
    let nodes = fetch.filter(|fetch| fetch.name.is_some()).map(|fetch| fetch.arguments).unwrap_or_default();
    let mut read = read_arguments(nodes, &scope);
    let extras = paging.as_ref().map(|paging| paging.unsafe_nodes.clone()).unwrap_or_default();
    let helpers = fetch.and_then(|fetch| read_via(&fetch.via, &scope));
    let mut client = read_client_marker(facts.origin(), &scope);
    let marked = facts.origin().and_then(|origin| origin.client.as_ref()).map(|client| client.call);
    let is_client_unread = marked.is_some() && client.is_none();
    let marked = marked.filter(|_| client.is_some());
    let plain = fetch
        .filter(|_| helpers.is_some() && !is_client_unread && is_plain_call(facts, &read, &scope) && extras.is_empty());
    let mut via = plain.and(helpers).unwrap_or_default();

    let page_place = plain.map(|_| page_place_of(&read)).unwrap_or_default();

    let mut collector = Collector::new(file, Some(QueryScope { anchor, summary_of }));
    collector.main_call = fetch.and_then(|fetch| fetch.call);
    collector.skipped = read.iter().flat_map(|argument| argument.consumed.iter().copied()).collect();
    let kept = |mut captures: Vec<Capture>| {
        captures.retain(|capture| {
            let is_marked = capture.client.as_ref().is_some_and(|client| Some(client.call) == marked);
            !is_marked && !capture.path.is_under(&facts.assigned) && !facts.stored.contains(&capture.path.path_key())
        });
        captures
    };
    let unit = fetch.map_or(function, |fetch| fetch.unit);
    let in_place: Vec<Vec<Capture>> = nodes
        .iter()
        .zip(&read)
        .map(|(node, argument)| {
            if argument.value.is_unsafe() {
                kept(collector.collect(*node, unit, Use::Value, Role::Other, true))
            } else {
                vec![]
            }
        })
        .collect();
    let mut others = match plain {
        Some(fetch) => collector.collect(fetch.callee, function, Use::Callee, Role::Main, false),
        None => collect_function(&mut collector, function, fetch),
    };
    if plain.is_some() && client.is_some() {
        others.clear();
    }
    others.extend(extras.iter().flat_map(|node| collector.collect(*node, *node, Use::Value, Role::Other, false)));

    let counts: Vec<usize> = in_place.iter().map(Vec::len).collect();
    let held = read
        .iter_mut()
        .filter(|_| plain.is_none())
        .flat_map(|argument| if let Value::Safe(term) = &mut argument.value { held_by(term) } else { vec![] });
    let given = client.iter_mut().filter(|_| plain.is_none()).flat_map(|client| &mut client.parts).flat_map(held_by);
    let mut merged = merge_captures(held.chain(given).collect(), [in_place.concat(), kept(others)].concat());
    mark_secrets(merged.iter_mut().flatten(), &facts.variables);
    for argument in &mut read {
        if let Value::Safe(term) = &mut argument.value {
            for capture in captures_in_mut(std::slice::from_mut(term)) {
                capture.is_secret = feeds_secret_field(capture.path.root);
                let inputs = capture.inputs.clone();
                mark_secrets(&mut capture.inputs, &inputs);
            }
        }
    }
    let mut places = merged.iter_mut();
    let mut arguments = vec![];
    for (argument, count) in read.into_iter().zip(counts) {
        arguments.extend(argument.value.into_term());
        arguments.extend(
            places
                .by_ref()
                .take(count)
                .filter_map(|place| place.take_if(|capture| capture.usage != CaptureUse::Service))
                .map(capture_term),
        );
    }
    let mut captures: Vec<Capture> = merged.into_iter().flatten().collect();
    captures.sort_by_key(|capture| capture.usage == CaptureUse::Service);

    let structure = match plain {
        Some(fetch) => structure_of("plain", &[fetch.callee], &collector.followed),
        None => structure_of("query", &[vec![function], extras].concat(), &facts.followed),
    };
    let start = paging.as_mut().map(|paging| paging.start.as_mut_slice()).unwrap_or_default();
    let terms = [&mut arguments[..], &mut via, start];
    let mut keyed: Vec<&mut Capture> = terms.into_iter().flat_map(captures_in_mut).chain(&mut captures).collect();
    if file.options.runtime {
        let scope = RecipeScope { file, anchor, unsettled: &(&facts.assigned | &facts.stored) };
        add_recipes(&mut keyed, if plain.is_some() { &[] } else { &facts.followed }, scope);
        add_recipes(&mut captures_in_mut(client.as_mut_slice()), &[], scope);
    }
    let shared = mark_stores(&mut keyed, facts, file);
    let terms = client.iter().chain(&arguments).chain(&via).chain(paging.iter().flat_map(|paging| &paging.start));
    let keyed: Vec<&Capture> = captures_in(terms).into_iter().chain(&captures).collect();
    let effects = effect_scope_of(facts);
    let problems = [
        facts.problems.clone(),
        find_hazards(keyed.iter().copied(), anchor, file),
        find_environment_keys(nodes),
        find_imported_fields(&collector.imported_fields, &keyed, effects),
        find_hook_functions(&collector.functions, effects, file),
    ]
    .concat();
    Query {
        name: facts.name(),
        origin: facts.origin().cloned(),
        client,
        arguments,
        captures: with_shared_state(captures, shared, facts, file),
        via,
        is_plain: plain.is_some(),
        structure,
        paging,
        page_place,
        store_methods: if file.is_development { find_store_methods(facts, file) } else { vec![] },
        problems,
    }
}

pub fn add_recipes(captures: &mut [&mut Capture], followed: &[Followed], scope: RecipeScope) {
    let covered: HashSet<Option<Binding>> = followed.iter().map(|entry| entry.subject.binding()).collect();
    for capture in captures {
        give_recipe(capture, &mut |Capture { path, usage, .. }| {
            let is_wanted = *usage == CaptureUse::Value && !covered.contains(&path.binding());
            derived_recipe_of(path, *usage, scope).or_else(|| is_wanted.then(|| recipe_of(path, scope))?)
        });
    }
}
