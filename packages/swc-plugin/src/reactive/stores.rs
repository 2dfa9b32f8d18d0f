use crate::find::runtime_calls::runtime_call_name;
use crate::outline::node::{Kind, Node, Text};
use crate::outline::paths::{called_name, is_accessor_step};

pub struct StoreUse {
    pub node: Node,
    pub steps: Vec<Text>,
}

pub fn is_taken_apart(node: Node) -> bool {
    called_name(node.parent_of()) == "storeToRefs" && node.parent_of().child(1) == node
}

pub fn uses_of(node: Node, steps: &[Text], hops: usize) -> Vec<StoreUse> {
    let parent = node.parent_of();
    if let Some(step) = parent.key_name().filter(|_| parent.is(Kind::Member) && parent.child(0) == node) {
        let longer = [steps, &[step]].concat();
        return uses_of(parent, if is_accessor_step(step) { steps } else { &longer }, hops);
    }
    if node.is_statement() || runtime_call_name(parent) == Some("unkeyed") {
        return vec![];
    }
    if is_taken_apart(node) {
        let mut uses = uses_of(parent, steps, hops);
        for found in uses.iter_mut().filter(|found| found.steps.get(steps.len() + 1) == Some(&"value")) {
            found.steps.remove(steps.len() + 1);
        }
        return uses;
    }
    if !parent.is(Kind::Declare) || hops == 0 {
        return vec![StoreUse { node, steps: steps.to_vec() }];
    }
    let mut uses = vec![];
    for binding in parent.child(0).targets_of().iter().filter_map(|target| target.binding()) {
        let steps = [steps, &binding.selector_of().steps].concat();
        uses.extend(binding.references.borrow().iter().flat_map(|reference| uses_of(*reference, &steps, hops - 1)));
    }
    uses
}
