use super::framework::Framework;
use super::state::is_made_by;
use crate::find::flow::results_of;
use crate::outline::bindings::constant_value_of;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::path_of;
use crate::outline::values::value_at;
use crate::rules::LIMITS;

pub fn derived_values_of(start: Node, framework: &Framework) -> Vec<Node> {
    let mut found = vec![];
    let mut pending = vec![start];
    let mut hops = 0;
    while let Some(&node) = pending.get(hops) {
        let next = (hops < LIMITS.local_definitions).then(|| results_of(node).or_else(|| sources_of(node, framework)));
        match next.flatten() {
            Some(next) => pending.extend(next),
            None => found.push(node),
        }
        hops += 1;
    }
    found
}

fn sources_of(node: Node, framework: &Framework) -> Option<Vec<Node>> {
    let is_read = (node.is(Kind::Call) && node.children().len() == 1)
        || (node.is(Kind::Member) && node.key_name() == Some(framework.field));
    let value = path_of(if is_read { node.child(0) } else { node }).map_or(Some(node), |path| value_at(&path))?;
    let function = || value.arguments_of().iter().copied().find(|argument| results_of(*argument).is_some());
    is_made_by(&framework.derivers, value).then(|| vec![function().unwrap_or(value.child(1))])
}

pub fn derived_function_of(query_fn: Node, framework: &Framework) -> Node {
    let value = constant_value_of(query_fn.binding()).unwrap_or(query_fn);
    let first = value.child(1).body_of().child(0);
    let is_simple = framework.key_follows && is_made_by(&framework.derivers, value) && first.is(Kind::Return);
    if is_simple { first.child(0) } else { query_fn }
}
