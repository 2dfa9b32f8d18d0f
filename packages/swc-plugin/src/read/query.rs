use super::function_facts::{FunctionFacts, collect_function, scope_of};
use crate::diagnostics::Diagnostic;
use crate::read::captures::arguments::{Value, read_arguments};
use crate::read::captures::collector::{Collector, QueryScope};
use crate::read::captures::merge::{held_by, merge_captures};
use crate::read::captures::module_definitions::summary_of;
use crate::read::captures::paging::{Paging, page_place_of};
use crate::read::captures::via::read_via;
use crate::read::captures::walk::{Role, Use};
use crate::read::fetch::origin::Origin;
use crate::read::fetch::plain_call::is_plain_call;
use crate::read::id::structure::structure_of;
use crate::read::warnings::hazards::find_hazards;
use crate::source_file::SourceFile;
use crate::term::{Capture, CaptureUse, Term, capture_term, captures_in};

pub struct Query {
    pub name: Option<String>,
    pub origin: Option<Origin>,
    pub arguments: Vec<Term>,
    pub captures: Vec<Capture>,
    pub via: Vec<Term>,
    pub is_plain: bool,
    pub structure: String,
    pub paging: Option<Paging>,
    pub page_place: String,
    pub problems: Vec<Diagnostic>,
}

pub fn read_query(facts: &FunctionFacts, paging: Option<Paging>, file: &SourceFile) -> Query {
    let FunctionFacts { function, anchor, .. } = *facts;
    let fetch = facts.fetch.as_ref();
    let scope = scope_of(facts, file);
    let nodes = fetch.filter(|fetch| fetch.name.is_some()).map(|fetch| fetch.arguments).unwrap_or_default();
    let mut read = read_arguments(nodes, &scope);
    let extras = paging.as_ref().map(|paging| paging.unsafe_nodes.clone()).unwrap_or_default();
    let helpers = fetch.and_then(|fetch| read_via(&fetch.via, &scope));
    let plain = fetch.filter(|_| helpers.is_some() && is_plain_call(facts, &read, &scope) && extras.is_empty());
    let via = plain.and(helpers).unwrap_or_default();

    let page_place = plain.map(|_| page_place_of(&read)).unwrap_or_default();

    let mut collector = Collector::new(file, Some(QueryScope { anchor, summary_of }));
    collector.main_call = fetch.and_then(|fetch| fetch.call);
    collector.skipped = read.iter().flat_map(|argument| argument.consumed.iter().copied()).collect();
    let kept = |mut captures: Vec<Capture>| {
        captures.retain(|capture| !capture.path.is_under(&facts.assigned));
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
    others.extend(extras.iter().flat_map(|node| collector.collect(*node, *node, Use::Value, Role::Other, false)));

    let counts: Vec<usize> = in_place.iter().map(Vec::len).collect();
    let held = read
        .iter_mut()
        .filter(|_| plain.is_none())
        .flat_map(|argument| if let Value::Safe(term) = &mut argument.value { held_by(term) } else { vec![] });
    let mut merged = merge_captures(held.collect(), [in_place.concat(), kept(others)].concat());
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
    let start = paging.iter().filter_map(|paging| paging.start.as_ref());
    let keyed = captures_in(arguments.iter().chain(&via).chain(start)).into_iter().chain(&captures);
    let problems = [facts.problems.clone(), find_hazards(keyed, anchor)].concat();
    Query {
        name: facts.name(),
        origin: facts.origin().cloned(),
        arguments,
        captures,
        via,
        is_plain: plain.is_some(),
        structure,
        paging,
        page_place,
        problems,
    }
}
