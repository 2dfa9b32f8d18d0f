use std::cell::RefCell;
use std::collections::HashMap;

use crate::outline::node::{Binding, Kind, Node};
use crate::outline::reach::runners_of;
use crate::outline::values::holds_function;

thread_local! {
    static MUTATIONS: RefCell<HashMap<Binding, Vec<Node>>> = RefCell::default();
}

pub fn changes_of(binding: Binding) -> Vec<Node> {
    [binding.assignments.borrow().clone(), mutations_of(binding)].concat()
}

pub fn mutations_of(binding: Binding) -> Vec<Node> {
    let find = || binding.references.borrow().iter().copied().filter_map(mutation_at).collect();
    MUTATIONS.with_borrow_mut(|known| known.entry(binding).or_insert_with(find).clone())
}

pub fn functions_added_to(binding: Binding) -> Vec<Node> {
    let adds_function = |mutation: &Node| mutation.children().iter().copied().any(holds_function);
    mutations_of(binding).into_iter().filter(adds_function).collect()
}

fn mutation_at(reference: Node) -> Option<Node> {
    let leads = |node: Node, kind| node.parent_of().is(kind) && node.parent_of().child(0) == node;
    if !leads(reference, Kind::Member) {
        return None;
    }
    let chain = reference.lineage().find(|node| !leads(*node, Kind::Member) && !leads(*node, Kind::Call))?;
    if leads(chain, Kind::Assign) {
        return Some(chain.parent_of());
    }
    (chain.is(Kind::Call) && is_dropped(chain)).then_some(chain)
}

pub fn is_dropped(node: Node) -> bool {
    let parent = node.parent_of();
    if matches!(parent.kind(), Kind::Logical | Kind::Conditional) {
        return parent.child(0) != node && is_dropped(parent);
    }
    node.is_statement() || (parent.is(Kind::Return) && node.owner_of().parent_of().method_of() == Some("forEach"))
}

pub fn statements_around(changes: Vec<Node>, binding: Binding, anchor: Node) -> Vec<Node> {
    let mut statements: Vec<Node> = changes
        .into_iter()
        .filter(|change| change.last() < anchor.order() && runners_of(*change).contains(&binding.identifier.owner_of()))
        .filter_map(|change| change.lineage().take_while(|node| !node.contains(anchor)).last())
        .collect();
    statements.sort_by_key(|statement| statement.order());
    statements.dedup();
    statements
}
