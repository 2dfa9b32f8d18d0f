use std::collections::{HashSet, VecDeque};

use crate::find::runtime_calls::runtime_call_name;
use crate::outline::node::{Binding, Kind, Node};
use crate::outline::paths::{Path, callee_of, path_of};
use crate::outline::reach::is_shadowed;
use crate::read::function_facts::FunctionFacts;
use crate::read::kinds::{VariableKind, is_data_call, kind_of_variable};
use crate::source_file::SourceFile;

pub fn find_store_methods(
    FunctionFacts { function, anchor, fetch, .. }: &FunctionFacts,
    file: &SourceFile,
) -> Vec<Path> {
    let (mut found, mut keys) = (vec![], HashSet::new());
    let mut pending: VecDeque<Node> = fetch.iter().flat_map(|fetch| fetch.arguments).copied().collect();
    let mut seen: HashSet<Node> = pending.iter().copied().collect();
    while let Some(node) = pending.pop_front() {
        if node.is(Kind::Await) || runtime_call_name(node).is_some() {
            continue;
        }
        let path = (node.is(Kind::Call) && !is_data_call(node)).then(|| path_of(callee_of(node))).flatten();
        found.extend(path.filter(|path| {
            let is_namespace = path.root.imported().is_some_and(|imported| imported.name == "*");
            path.steps.len() > usize::from(is_namespace)
                && !is_shadowed(path.root, *anchor)
                && matches!(kind_of_variable(path, file), VariableKind::Constant | VariableKind::Variable)
                && keys.insert(path.path_key())
        }));
        let sources = node.binding().filter(|binding| function.contains(binding.scope)).map(Binding::sources_of);
        pending.extend(
            node.children().iter().copied().chain(sources.unwrap_or_default()).filter(|next| seen.insert(*next)),
        );
    }
    found
}
