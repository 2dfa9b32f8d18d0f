use std::cell::RefCell;

use super::changes::is_dropped;
use crate::outline::node::{Binding, BindingKind, Kind, Node};
use crate::outline::paths::{Path, callee_of, path_of};
use crate::read::side_effects::{EffectScope, is_effect, is_inner, side_effect_of};
use crate::rules::{LIMITS, NAMES};

pub fn misses_result(start: Node, code: &[Node], scope: EffectScope) -> bool {
    let mut pending = vec![start];
    let mut next = 0;
    while let Some(&reference) = pending.get(next) {
        next += 1;
        if pending.len() > LIMITS.hops {
            return false;
        }
        if side_effect_of(reference, scope).is_some() {
            continue;
        }
        let is_apart = |statement: &Node| statement.is(Kind::Declare) || comes_after_fetch(*statement, code, scope);
        let Some(statement) = statement_around(reference, scope).filter(is_apart) else { return false };
        let filled = RefCell::new(vec![]);
        if statement.has_descendant(|node| shapes_result(node, statement, &mut filled.borrow_mut(), scope)) {
            return false;
        }
        let declared = if statement.is(Kind::Declare) { statement.child(0).targets_of() } else { vec![] };
        for binding in filled.take().into_iter().chain(declared.into_iter().filter_map(Node::binding)) {
            for usage in binding.references.borrow().iter() {
                if code.iter().any(|unit| unit.contains(*usage)) && !pending.contains(usage) {
                    pending.push(*usage);
                }
            }
        }
    }
    true
}

fn statement_around(reference: Node, EffectScope { function, anchor, main_call, .. }: EffectScope) -> Option<Node> {
    let mut statement = None;
    for node in reference.lineage() {
        if Some(node) == main_call {
            return None;
        }
        if [function, anchor].into_iter().chain(main_call).any(|inner| node.contains(inner)) {
            break;
        }
        if node.is_statement() {
            statement = Some(node);
        }
    }
    statement
}

fn comes_after_fetch(statement: Node, code: &[Node], EffectScope { function, main_call, .. }: EffectScope) -> bool {
    if let Some(call) =
        main_call.filter(|call| code.iter().any(|unit| unit.contains(*call) && unit.contains(statement)))
    {
        return call.last() < statement.order();
    }
    if !function.contains(statement) {
        return false;
    }
    let is_fetch = |node: Node| node.is(Kind::Await) && !node.is_statement();
    function.has_descendant(|node| is_fetch(node) && node.last() < statement.order())
        && !function.has_descendant(|node| is_fetch(node) && node.order() > statement.last())
}

fn shapes_result(node: Node, statement: Node, filled: &mut Vec<Binding>, scope: EffectScope) -> bool {
    let mut changes = |path: Option<Path>| {
        let inner = path.filter(|path| is_inner(path.root, scope)).and_then(|path| path.binding());
        inner.filter(|binding| starts_fresh(*binding)).map(|binding| filled.push(binding)).is_none()
    };
    match node.kind() {
        Kind::Return => !statement.contains(node.owner_of()),
        Kind::Throw | Kind::Yield | Kind::TooDeep => true,
        Kind::Unary => node.text() == "delete",
        Kind::Assign | Kind::Update => !is_effect(node, scope) && changes(path_of(node.child(0))),
        Kind::Call => {
            let Some(callee) = path_of(callee_of(node)).filter(|_| !is_effect(node, scope)) else { return false };
            let method = node.method_of().unwrap_or_default();
            if is_inner(callee.root, scope) {
                let mutates = NAMES.mutating_methods.has(method) || method == "sort" || method == "reverse";
                return callee.steps.is_empty()
                    || ((mutates || (is_dropped(node) && !NAMES.callback_methods.has(method)))
                        && changes(Some(callee)));
            }
            let is_changed =
                |argument: &Node| callee.root.is_global("Object") || is_read_again(*argument, statement, scope);
            is_dropped(node) && node.arguments_of().iter().any(is_changed)
        }
        _ => false,
    }
}

fn starts_fresh(binding: Binding) -> bool {
    let is_empty =
        |value: Node| value.children().len() <= usize::from(value.is(Kind::New)) && !value.is(Kind::Variable);
    binding.kind == BindingKind::Variable && binding.initialiser_of().is_none_or(is_empty)
}

fn is_read_again(argument: Node, statement: Node, scope: EffectScope) -> bool {
    let Some(given) = path_of(argument).filter(|given| is_inner(given.root, scope)) else { return false };
    let reads_given = |reference: &Node| {
        let paths = reference.lineage().map_while(|node| path_of(node).filter(|path| path.root == *reference));
        reference.order() > statement.last()
            && paths.last().is_some_and(|path| path.prefix_keys().contains(&given.path_key()))
    };
    given.binding().is_some_and(|binding| binding.references.borrow().iter().any(reads_given))
}
