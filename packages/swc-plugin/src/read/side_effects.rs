use std::collections::HashSet;

use super::kinds::is_plumbing;
use crate::outline::bindings::constant_value_of;
use crate::outline::node::{Binding, Kind, Node};
use crate::outline::paths::{Path, called_name, callee_of, is_hook_name, path_of};
use crate::outline::values::{holds_function, value_at};
use crate::outline::words::{starts_uppercase, words_of};
use crate::read::captures::changes::is_dropped;
use crate::rules::{LIMITS, NAMES};

#[derive(Clone, Copy)]
pub struct EffectScope {
    pub function: Node,
    pub anchor: Node,
    pub main_call: Option<Node>,
    pub trusts_names: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum SideEffect {
    Guard,
    Feed,
}

pub fn side_effect_of(start: Node, scope: EffectScope) -> Option<SideEffect> {
    let mut effect = None;
    let mut seen = HashSet::from([start]);
    let mut pending = vec![start];
    while let Some(reference) = pending.pop() {
        if seen.len() > LIMITS.hops {
            return None;
        }
        if is_in_effect(reference, scope) {
            effect = Some(SideEffect::Feed);
            continue;
        }
        let outermost = outermost_of(reference, scope);
        let parent = outermost.parent_of();
        if is_test(outermost) && parent.after_first().iter().all(|branch| is_effect(*branch, scope)) {
            effect = effect.or(Some(SideEffect::Guard));
        } else if !parent.is(Kind::Declare) || parent.child(1) != outermost {
            return None;
        } else {
            for binding in parent.child(0).targets_of().into_iter().filter_map(Node::binding) {
                pending.extend(binding.references.borrow().iter().filter(|next| seen.insert(**next)));
            }
        }
    }
    effect
}

fn passes_nothing_on(node: Node, EffectScope { anchor, main_call, .. }: EffectScope) -> bool {
    Some(node) == main_call || node.is(Kind::Await) || node.contains(anchor)
}

fn is_in_effect(reference: Node, scope: EffectScope) -> bool {
    let mut around = reference.lineage().take_while(|node| !passes_nothing_on(*node, scope));
    around
        .find(|node| node.is(Kind::Assign) || (node.is(Kind::Call) && is_effect(*node, scope)))
        .is_some_and(|node| is_effect(node, scope))
}

fn is_test(node: Node) -> bool {
    let parent = node.parent_of();
    let is_choice = matches!(parent.kind(), Kind::Logical | Kind::Conditional) && is_dropped(parent);
    parent.child(0) == node && (parent.is(Kind::If) || is_choice)
}

fn outermost_of(start: Node, scope: EffectScope) -> Node {
    let is_outermost = |node: &Node| {
        let parent = node.parent_of();
        is_test(*node)
            || passes_nothing_on(parent, scope)
            || matches!(parent.kind(), Kind::None | Kind::Declare | Kind::Assign)
            || (node.is_statement() && !node.is(Kind::Return))
    };
    start.lineage().find(is_outermost).unwrap_or(start)
}

pub fn is_effect(node: Node, scope: EffectScope) -> bool {
    match node.kind() {
        Kind::None => true,
        Kind::Block => node.children().iter().all(|part| is_effect(*part, scope)),
        Kind::If | Kind::Logical | Kind::Conditional => node.after_first().iter().all(|part| is_effect(*part, scope)),
        Kind::Declare => node
            .child(0)
            .targets_of()
            .iter()
            .all(|target| target.binding().is_some_and(|binding| binding.scope == node.parent_of())),
        Kind::Assign => path_of(node.child(0)).is_some_and(|Path { root, .. }| {
            let is_ref = NAMES.ref_factories.has(called_name(constant_value_of(root.binding())));
            node.is_statement() && !is_inner(root, scope) && (is_ref || comes_last(node, root, scope))
        }),
        Kind::Call => is_effect_call(node, scope),
        _ => false,
    }
}

pub fn is_inner(root: Node, EffectScope { anchor, .. }: EffectScope) -> bool {
    root.binding().is_some_and(|binding| binding.is_local && !binding.scope.contains(anchor))
}

fn is_after_fetch(node: Node, EffectScope { function, main_call, .. }: EffectScope) -> bool {
    main_call.is_some_and(|call| function.contains(call) && function.contains(node) && node.order() > call.last())
}

fn comes_last(node: Node, root: Node, scope: EffectScope) -> bool {
    let is_later = |other: &Node| other.order() > node.last() && scope.function.contains(*other);
    is_after_fetch(node, scope)
        && !root.binding().is_some_and(|binding| binding.references.borrow().iter().any(is_later))
}

fn is_effect_call(call: Node, scope: EffectScope) -> bool {
    let Some(path) =
        path_of(callee_of(call)).filter(|path| Some(call) != scope.main_call && !is_inner(path.root, scope))
    else {
        return false;
    };
    let Path { root, ref steps } = path;
    if root.is_global("console") || (steps.is_empty() && root.binding().is_some_and(is_plumbing)) {
        return true;
    }
    let own = (scope.trusts_names || !root.is_local()).then(|| root.text());
    let spelled: Vec<&str> = own.into_iter().chain(steps.iter().copied()).collect();
    let is_named_so = spelled.iter().flat_map(|name| words_of(name)).any(|word| NAMES.effect_words.has(&word));
    if !is_dropped(call) {
        return is_named_so
            && call.parent_of().is(Kind::Return)
            && call.owner_of() != scope.function
            && scope.trusts_names;
    }
    if is_named_so || spelled.last().and_then(|name| name.strip_prefix("on")).is_some_and(starts_uppercase) {
        return true;
    }
    if root.binding().is_some_and(|binding| is_plumbing(binding) || is_paired_setter(binding)) {
        return true;
    }
    let may_change = |argument: &Node| {
        path_of(*argument).is_some_and(|Path { root, .. }| {
            is_inner(root, scope) && root.binding().is_some_and(|binding| !binding.scope.is(Kind::Catch))
        })
    };
    if if root.is_local() {
        value_at(&path).is_some_and(holds_function)
    } else {
        call.arguments_of().iter().any(may_change)
    } {
        return false;
    }
    if steps.is_empty() { is_after_fetch(call, scope) } else { comes_last(call, root, scope) }
}

pub fn is_paired_setter(binding: Binding) -> bool {
    is_hook_name(called_name(binding.initialiser_of())) && binding.selector_of().steps == ["1"]
}

pub fn paired_setters_in(node: Node, anchor: Node) -> Vec<Binding> {
    match node.binding() {
        None => node.children().iter().flat_map(|part| paired_setters_in(*part, anchor)).collect(),
        binding => Vec::from_iter(binding.filter(|it| it.scope.contains(anchor) && is_paired_setter(*it))),
    }
}
