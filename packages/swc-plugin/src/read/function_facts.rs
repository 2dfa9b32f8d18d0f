use std::collections::HashSet;

use super::side_effects::EffectScope;
use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::Node;
use crate::outline::paths::unwrap_memo;
use crate::read::captures::arguments::ArgumentScope;
use crate::read::captures::collector::{Collector, HiddenInput, QueryScope};
use crate::read::captures::module_definitions::summary_of;
use crate::read::captures::stored_state::find_stored_state;
use crate::read::captures::walk::{Role, Use};
use crate::read::fetch::call::{Fetch, find_fetch};
use crate::read::fetch::context::context_of;
use crate::read::fetch::function::resolve_function;
use crate::read::fetch::origin::Origin;
use crate::read::id::structure::Followed;
use crate::read::warnings::too_complex::too_complex;
use crate::read::warnings::unknown_code::{diagnose_unknown_code, passed_functions};
use crate::source_file::SourceFile;
use crate::term::Capture;

pub struct FunctionFacts {
    pub function: Node,
    pub anchor: Node,
    pub fetch: Option<Fetch>,
    pub variables: Vec<Capture>,
    pub assigned: HashSet<String>,
    pub moved: Vec<Capture>,
    pub stored: HashSet<String>,
    pub services: HashSet<String>,
    pub followed: Vec<Followed>,
    pub problems: Vec<Diagnostic>,
}

impl FunctionFacts {
    pub fn name(&self) -> Option<String> {
        self.fetch.as_ref()?.name.clone()
    }

    pub fn origin(&self) -> Option<&Origin> {
        self.fetch.as_ref()?.origin.as_ref()
    }
}

pub fn read_function(query_fn: Node, anchor: Node, label: Node, file: &SourceFile) -> FunctionFacts {
    let function = resolve_function(query_fn);
    let fetch = find_fetch(function, file);
    let mut collector = Collector::new(file, Some(QueryScope { anchor, summary_of }));
    collector.main_call = fetch.as_ref().and_then(|fetch| fetch.call);
    let all = collect_function(&mut collector, function, fetch.as_ref());
    let scope = EffectScope { function, anchor, main_call: collector.main_call, trusts_names: false };
    let stored = find_stored_state(&all, &collector.local_calls, &code_of(function, &collector.followed), scope);
    let Collector { assigned, services, followed, mut hidden, mut unknown_code, is_too_complex, .. } = collector;
    let (moved, mut variables): (Vec<Capture>, Vec<Capture>) =
        all.into_iter().partition(|capture| capture.path.is_under(&assigned));
    variables.retain(|capture| !stored.contains(&capture.path.path_key()));
    hidden.extend(moved.iter().map(|Capture { path, .. }| HiddenInput {
        node: path.root,
        text: if path.root.text() == "this" { path.show_path() } else { path.root.text().to_owned() },
    }));
    let mut texts = HashSet::new();
    hidden.retain(|input| texts.insert(input.text.clone()));
    unknown_code.retain(|code| !code.path.is_under(&assigned));
    unknown_code.extend(passed_functions(&variables));

    let mut problems: Vec<Diagnostic> =
        hidden.iter().map(|HiddenInput { node, text }| diagnose("hidden-input", *node, &[text])).collect();
    problems.extend(unknown_code.iter().map(|code| diagnose_unknown_code(code, fetch.is_some())));
    problems.extend(is_too_complex.then(|| too_complex(Some(label))));
    FunctionFacts { function, anchor, fetch, variables, assigned, moved, stored, services, followed, problems }
}

pub fn collect_function(collector: &mut Collector, function: Node, fetch: Option<&Fetch>) -> Vec<Capture> {
    if function.is_function() || fetch.is_some_and(|fetch| fetch.call.is_some()) {
        return collector.collect(function, function, Use::Value, Role::Other, false);
    }
    let callee =
        collector.collect(fetch.map_or(function, |fetch| fetch.callee), function, Use::Callee, Role::Main, false);
    let arguments =
        fetch.iter().flat_map(|fetch| fetch.arguments.iter().chain(fetch.via.iter().flat_map(|helper| &helper.others)));
    arguments.flat_map(|node| collector.collect(*node, function, Use::Value, Role::Other, true)).chain(callee).collect()
}

pub fn code_of(function: Node, followed: &[Followed]) -> Vec<Node> {
    let sources = followed.iter().flat_map(|entry| &entry.sources).map(|source| unwrap_memo(*source));
    std::iter::once(function).chain(sources.filter(|source| source.is_function())).collect()
}

pub fn scope_of<'a>(
    FunctionFacts { function, anchor, fetch, assigned, .. }: &'a FunctionFacts,
    file: &'a SourceFile,
) -> ArgumentScope<'a> {
    ArgumentScope {
        file,
        anchor: *anchor,
        assigned: Some(assigned),
        context: context_of(*function),
        substitutions: fetch.as_ref().map(|fetch| &fetch.substitutions),
    }
}

pub fn effect_scope_of(FunctionFacts { function, anchor, fetch, .. }: &FunctionFacts) -> EffectScope {
    EffectScope {
        function: *function,
        anchor: *anchor,
        main_call: fetch.as_ref().and_then(|fetch| fetch.call),
        trusts_names: true,
    }
}
