use super::function_facts::{FunctionFacts, read_function};
use super::query::{Query, read_query};
use crate::diagnostics::{Diagnostic, diagnose};
use crate::find::flow::candidates_of;
use crate::find::runtime_calls::is_within;
use crate::find::sites::Site;
use crate::find::targets::custom_target_of;
use crate::outline::node::{Binding, Kind, Node};
use crate::outline::paths::Path;
use crate::reactive::derived::derived_function_of;
use crate::reactive::read::{Tracking, find_unsupported, read_tracking};
use crate::read::captures::arguments::{outer_scope, read_argument};
use crate::read::captures::paging::{Paging, read_paging};
use crate::read::fetch::context::reads_context;
use crate::read::fetch::function::resolve_function;
use crate::read::warnings::hazards::find_hazards;
use crate::read::warnings::key_reads::{find_key_as_input, find_key_positions};
use crate::read::warnings::replaced_function::find_replaced_function;
use crate::read::written::form::{KeyForm, form_of, is_delegated};
use crate::read::written::missing::{WrittenKey, read_written_key, report_lack};
use crate::source_file::SourceFile;
use crate::term::{Capture, Term, captures_in};

pub enum Choice {
    Query(Box<Query>),
    Test(Term, Box<Choice>, Box<Choice>),
}

pub struct Completion {
    pub key: Node,
    pub form: KeyForm,
    pub written: WrittenKey,
    pub paging: Option<Paging>,
    pub facts: FunctionFacts,
}

pub enum Outcome {
    Untouched(Option<Box<FunctionFacts>>),
    Generated(Choice, Option<Tracking>),
    Completed(Box<Completion>),
}

pub struct Reading {
    pub site: Site,
    pub problems: Vec<Diagnostic>,
    pub outcome: Outcome,
}

pub fn queries_of(choice: &Choice) -> Vec<&Query> {
    match choice {
        Choice::Query(query) => vec![query],
        Choice::Test(_, when_true, when_false) => [queries_of(when_true), queries_of(when_false)].concat(),
    }
}

fn captures_of(choice: &Choice) -> Vec<&Capture> {
    match choice {
        Choice::Test(test, when_true, when_false) => {
            [captures_in([test]), captures_of(when_true), captures_of(when_false)].concat()
        }
        Choice::Query(query) => {
            let start = query.paging.iter().flat_map(|paging| &paging.start);
            captures_in(query.client.iter().chain(&query.arguments).chain(&query.via).chain(start))
                .into_iter()
                .chain(&query.captures)
                .collect()
        }
    }
}

pub fn read_site(site: Site, compiled_functions: &[Node], file: &SourceFile) -> Reading {
    let Site { label, target, .. } = site;
    let key = site.key.filter(|_| site.prefix.is_none());
    let is_compiled = is_within(compiled_functions, site.anchor);
    let moved = key.filter(|_| is_compiled).and_then(|key| {
        candidates_of(key).into_iter().map(|candidate| candidate.node).find(|node| node.is(Kind::Array))
    });
    let form = form_of(moved.or(key));
    if form == KeyForm::Compiled || (form != KeyForm::Empty && (is_compiled || target.adapter.is_some())) {
        return Reading { site, problems: vec![], outcome: Outcome::Untouched(None) };
    }
    if let Some(key) = key.filter(|_| form != KeyForm::Empty) {
        return read_written(site, key, form, file);
    }
    if is_compiled {
        return refuse(site, vec![diagnose("compiled-input", label, &[])], file);
    }
    if let Some(unsupported) = find_unsupported(&site, file) {
        return refuse(site, vec![unsupported], file);
    }

    let mut problems = [find_replaced_function(site.anchor), find_key_positions(&site)].concat();
    let query_fn = file.framework.map_or(site.function, |framework| derived_function_of(site.function, framework));
    let choice = read_choice(query_fn, &site, &mut problems, file, &mut 16);
    let tracking = read_tracking(&site, query_fn, &captures_of(&choice), &mut problems, file);
    if problems.iter().any(Diagnostic::is_error) {
        problems.retain(Diagnostic::is_error);
        return refuse(site, problems, file);
    }
    Reading { site, problems, outcome: Outcome::Generated(choice, tracking) }
}

fn refuse(site: Site, errors: Vec<Diagnostic>, file: &SourceFile) -> Reading {
    let problems = match site.spreads[..] {
        [] => errors,
        _ if site.prefix.is_some() => errors,
        _ if is_in_custom_target(site.anchor, file) => vec![],
        _ => errors.into_iter().map(Diagnostic::demote).collect(),
    };
    Reading { site, problems, outcome: Outcome::Untouched(None) }
}

fn is_in_custom_target(anchor: Node, file: &SourceFile) -> bool {
    let declaration = anchor.owner_of().parent_of();
    let name = declaration.child(0);
    let is_exported_as_target =
        || file.options.targets.iter().any(|target| Some(target.name.as_str()) == name.exported_as());
    declaration.is(Kind::Declare) && (custom_target_of(&Path::bare(name), file).is_some() || is_exported_as_target())
}

fn read_choice(
    query_fn: Node,
    site: &Site,
    problems: &mut Vec<Diagnostic>,
    file: &SourceFile,
    branches_left: &mut usize,
) -> Choice {
    let Site { anchor, label, .. } = *site;
    let function = resolve_function(query_fn);
    if function.is(Kind::Conditional) && *branches_left > 0 {
        *branches_left -= 1;
        if let Some(test) = read_argument(function.child(0), &outer_scope(anchor, file)).value.into_term() {
            problems.extend(find_hazards(captures_in([&test]), anchor, file).into_iter().filter(Diagnostic::is_error));
            let mut branch = |index| Box::new(read_choice(function.child(index), site, problems, file, branches_left));
            return Choice::Test(test, branch(1), branch(2));
        }
    }
    let paging = site.target.is_infinite.then(|| read_paging(site, function, file));
    let facts = read_function(function, anchor, label, file);
    let query = read_query(&facts, paging, file);
    problems.extend(query.problems.iter().cloned());
    problems.extend(find_key_as_input(&facts, label));
    let meta = site.options.iter().find(|member| member.is(Kind::Property) && member.key_name() == Some("meta"));
    let varies = meta.is_some_and(|meta| meta.has_descendant(|node| node.binding().is_some_and(Binding::is_variable)));
    problems.extend((varies && reads_context(function, "meta")).then(|| diagnose("hidden-input", label, &["meta"])));
    Choice::Query(Box::new(query))
}

fn read_written(site: Site, key: Node, form: KeyForm, file: &SourceFile) -> Reading {
    let facts = read_function(site.function, site.anchor, site.label, file);
    let paging =
        (site.target.is_infinite && form == KeyForm::Nameless).then(|| read_paging(&site, facts.function, file));
    let written = read_written_key(key, &facts, paging.as_ref(), file);
    let untouched =
        |site, problems, facts| Reading { site, problems, outcome: Outcome::Untouched(Some(Box::new(facts))) };
    let mut problems = [facts.problems.clone(), written.problems.clone()].concat();
    if problems.iter().any(Diagnostic::is_error) {
        problems.retain(|problem| problem.is_error() && !(problem.code == "opaque-query-fn" && is_delegated(key)));
        return untouched(site, problems.into_iter().map(Diagnostic::demote).collect(), facts);
    }

    problems.retain(|problem| form == KeyForm::Nameless || problem.code != "opaque-receiver");
    if form == KeyForm::Fixed || file.options.keeps_written_keys {
        problems.retain(|problem| matches!(problem.code, "hidden-input" | "self-set-state"));
        problems.extend(report_lack("missing-dependency", key, written.missing.iter().chain(&written.unaddable)));
        return untouched(site, problems, facts);
    }
    problems.extend(report_lack("missing-dependency", key, &written.unaddable));
    if form == KeyForm::Named {
        if written.missing.is_empty() {
            return untouched(site, problems, facts);
        }
        problems.extend(report_lack("key-completed", key, &written.missing));
    }
    Reading { site, problems, outcome: Outcome::Completed(Box::new(Completion { key, form, written, paging, facts })) }
}
