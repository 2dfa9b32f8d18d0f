use std::collections::HashSet;

use crate::outline::node::{Binding, BindingKind, Kind, Node};
use crate::outline::paths::{Path, called_name, callee_of, is_hook_name, path_of};
use crate::outline::reach::runners_of;
use crate::outline::values::definition_of;
use crate::outline::words::words_of;
use crate::read::captures::changes::{changes_of, is_dropped, mutations_of, statements_around};
use crate::read::globals::{is_browser_state, is_platform_global};
use crate::read::kinds::{is_imported_field, is_unkeyed};
use crate::read::warnings::likely_names::is_named_like_constant;
use crate::read::warnings::unstable::source_name_of;
use crate::rules::{LIMITS, NAMES};
use crate::source_file::SourceFile;

#[derive(Clone, Copy)]
pub struct DerivationScope<'a> {
    pub file: &'a SourceFile,
    pub anchor: Node,
    pub function: Node,
}

pub fn is_made_from_held(start: Binding, scope: DerivationScope, is_held: &dyn Fn(&Path) -> bool) -> bool {
    let mut seen = HashSet::from([start]);
    let Some(mut found) = code_behind(start, scope) else { return false };
    let mut code: Vec<Node> = vec![];
    for next in 0.. {
        for node in found.drain(..) {
            if !code.contains(&node) {
                code.push(node);
            }
        }
        let Some(&unit) = code.get(next) else { break };
        let mut is_settled = |path: &Path| {
            if is_unkeyed(path, scope.file) || is_held(path) {
                return true;
            }
            let Some(binding) = path.binding() else {
                return is_platform_global(path.root) && !is_browser_state(path, true);
            };
            if !binding.is_local || path.root.imported().is_some() {
                found.extend(definition_of(path.root));
                return is_fixed(path, binding, scope.file);
            }
            unit.contains(binding.scope)
                || !seen.insert(binding)
                || code_behind(binding, scope).map(|more| found.extend(more)).is_some()
        };
        if code.len() > LIMITS.hops || !reads_only(unit, &mut is_settled) {
            return false;
        }
    }
    true
}

fn code_behind(binding: Binding, DerivationScope { anchor, function, .. }: DerivationScope) -> Option<Vec<Node>> {
    let is_declared = matches!(binding.kind, BindingKind::Variable | BindingKind::Function);
    if !is_declared || (binding.initialiser_of().is_none() && !binding.is_reassigned()) {
        return None;
    }
    if aliases_of(binding).into_iter().any(|alias| !mutations_of(alias).is_empty() || !calls_given(alias).is_empty()) {
        return None;
    }
    let mut changes = changes_of(binding);
    changes.retain(|change| !function.contains(*change));
    if changes.iter().any(|change| statements_around(vec![*change], binding, anchor).is_empty()) {
        return None;
    }
    changes.extend(calls_given(binding));
    Some([binding.sources_of(), statements_around(changes, binding, anchor)].concat())
}

fn calls_given(binding: Binding) -> Vec<Node> {
    let is_change = |call: &Node| {
        call.is(Kind::Call) && is_dropped(*call) && runners_of(*call).contains(&binding.identifier.owner_of())
    };
    binding.references.borrow().iter().map(|reference| reference.parent_of()).filter(is_change).collect()
}

fn aliases_of(start: Binding) -> Vec<Binding> {
    let mut found = vec![start];
    let mut next = 0;
    while let Some(&binding) = found.get(next).filter(|_| found.len() <= LIMITS.hops) {
        next += 1;
        for reference in binding.references.borrow().iter() {
            let leads = |node: &Node| node.parent_of().is(Kind::Member) && node.parent_of().child(0) == *node;
            let holder = reference.lineage().find(|node| !leads(node)).unwrap_or(*reference).parent_of();
            let targets = if holder.is(Kind::Declare) { holder.child(0).targets_of() } else { vec![] };
            for alias in targets.into_iter().filter_map(Node::binding) {
                if !found.contains(&alias) {
                    found.push(alias);
                }
            }
        }
    }
    found.split_off(1)
}

fn is_fixed(path: &Path, binding: Binding, file: &SourceFile) -> bool {
    let may_be_changed =
        path.root.imported().is_none() && binding.kind != BindingKind::Namespace && !mutations_of(binding).is_empty();
    !binding.is_variable() && !is_imported_field(path, file) && !may_be_changed
}

fn reads_only(node: Node, test: &mut dyn FnMut(&Path) -> bool) -> bool {
    let all = |parts: &[Node], test: &mut dyn FnMut(&Path) -> bool| parts.iter().all(|part| reads_only(*part, test));
    if let Some(path) = path_of(node) {
        return test(&path);
    }
    match node.kind() {
        Kind::Await | Kind::Yield | Kind::TooDeep => false,
        Kind::Meta => node.text() != "super",
        Kind::Assign if node.text() == "=" && node.child(0).is(Kind::Variable) => reads_only(node.child(1), test),
        Kind::Call | Kind::New | Kind::Tagged => {
            let name = called_name(node);
            if name == "useMemo" || name == "useCallback" {
                return reads_only(node.child(1), test);
            }
            if is_hook_name(name) || NAMES.state_readers.has(name) || source_name_of(node).is_some() {
                return false;
            }
            let Some(callee) = path_of(callee_of(node)) else { return all(node.children(), test) };
            let is_auto_imported = callee.binding().is_none() && callee.steps.is_empty();
            !reads_state(node, &callee)
                && (is_auto_imported || test(&callee.receiver_of()))
                && all(node.arguments_of(), test)
        }
        _ => all(node.children(), test),
    }
}

fn reads_state(call: Node, callee: &Path) -> bool {
    let root = callee.root;
    if root.is_local() && root.imported().is_none() {
        return false;
    }
    let is_namespace = root.imported().is_some_and(|imported| imported.name == "*");
    let is_object = !callee.steps.is_empty() && !is_namespace && !is_named_like_constant(callee);
    if is_platform_global(root) {
        return is_object;
    }
    let name = called_name(call);
    if is_object && words_of(name).first().is_some_and(|verb| NAMES.collection_methods.has(verb)) {
        return true;
    }
    let gets_variable = call.arguments_of().iter().any(|argument| argument.has_descendant(Node::is_local));
    !gets_variable && definition_of(root).is_none() && !NAMES.data_methods.has(name)
}
