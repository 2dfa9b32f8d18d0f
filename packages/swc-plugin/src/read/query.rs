use super::arguments::{Argument, ArgumentScope, Value, read_argument};
use super::captures::Collector;
use super::function::{context_of, passes_through};
use super::hazards::find_hazards;
use super::merge::{held_by, merge_captures};
use super::origins::Origin;
use super::paging::{Paging, page_place_of};
use super::structure::structure_of;
use super::survey::{Survey, collect_function};
use super::walk::{Role, Use};
use crate::diagnostics::Diagnostic;
use crate::file::File;
use crate::syntax::node::{Kind, Node};
use crate::syntax::paths::path_of;
use crate::term::{Capture, CaptureUse, Term, capture_term, captures_in};

pub struct Query {
    pub name: Option<String>,
    pub origin: Option<Origin>,
    pub arguments: Vec<Term>,
    pub captures: Vec<Capture>,
    pub is_plain: bool,
    pub structure: String,
    pub paging: Option<Paging>,
    pub page_place: String,
    pub problems: Vec<Diagnostic>,
}

pub fn scope_of<'a>(Survey { function, anchor, fetch, assigned, .. }: &'a Survey, file: &'a File) -> ArgumentScope<'a> {
    ArgumentScope {
        file,
        anchor: *anchor,
        assigned: Some(assigned),
        context: context_of(*function),
        substitutions: fetch.as_ref().map(|fetch| &fetch.substitutions),
    }
}

pub fn read_query(survey: &Survey, paging: Option<Paging>, file: &File) -> Query {
    let Survey { function, anchor, .. } = *survey;
    let fetch = survey.fetch.as_ref();
    let scope = scope_of(survey, file);
    let nodes = fetch.filter(|fetch| fetch.name.is_some()).map(|fetch| fetch.arguments).unwrap_or_default();
    let mut read = read_arguments(nodes, &scope);
    let extras = paging.as_ref().map(|paging| paging.unsafe_nodes.clone()).unwrap_or_default();
    let plain = fetch.filter(|_| is_plain_call(survey, &read, &scope) && extras.is_empty());

    let page_place = plain.map(|_| page_place_of(&read)).unwrap_or_default();

    let mut collector = Collector::new(file, Some(anchor));
    collector.main_call = fetch.and_then(|fetch| fetch.call);
    collector.skipped = read.iter().flat_map(|argument| argument.consumed.iter().copied()).collect();
    let kept = |mut captures: Vec<Capture>| {
        captures.retain(|capture| !capture.path.is_under(&survey.assigned));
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
        Some(fetch) => structure_of("plain", &[fetch.callee], &collector.followed, file),
        None => structure_of("query", &[vec![function], extras].concat(), &survey.followed, file),
    };
    let start = paging.iter().filter_map(|paging| paging.start.as_ref());
    let keyed = captures_in(arguments.iter().chain(start)).into_iter().chain(&captures);
    let problems = [survey.problems.clone(), find_hazards(keyed, anchor)].concat();
    Query {
        name: survey.name(),
        origin: survey.origin().cloned(),
        arguments,
        captures,
        is_plain: plain.is_some(),
        structure,
        paging,
        page_place,
        problems,
    }
}

pub fn read_arguments(nodes: &[Node], scope: &ArgumentScope) -> Vec<Argument> {
    let mut read: Vec<Argument> = nodes.iter().map(|node| read_argument(*node, scope)).collect();
    if read.iter().any(|argument| argument.value.is_unsafe()) {
        for (argument, _) in read.iter_mut().zip(nodes).filter(|(_, node)| node.is(Kind::Spread)) {
            (argument.value, argument.consumed) = (Value::Unsafe, vec![]);
        }
    }
    read
}

pub fn is_plain_call(survey: &Survey, read: &[Argument], scope: &ArgumentScope) -> bool {
    let function = survey.function;
    let (Some(fetch), Some(origin)) = (&survey.fetch, survey.origin()) else { return false };
    let is_exact = read.iter().all(|argument| !argument.value.is_unsafe() && !argument.needs_id);
    if fetch.name.is_none() || fetch.unit != function || !is_exact || !passes_through(function, fetch, scope) {
        return false;
    }
    let bound = path_of(function.child(1)).filter(|_| function.is(Kind::Call) && fetch.call.is_none());
    bound.is_none_or(|bound| {
        bound.root.text() == "undefined" || bound.resolve_alias().binding() == origin.path.binding()
    })
}
