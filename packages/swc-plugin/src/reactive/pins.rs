use std::collections::{HashMap, HashSet};

use super::framework::Framework;
use super::state::reads_box;
use crate::find::runtime_calls::runtime_call_name;
use crate::find::sites::Site;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::Path;
use crate::outline::values::definition_of;
use crate::term::{Capture, CaptureUse};

#[derive(Clone)]
pub struct Pin {
    pub key: String,
    pub reads: Vec<Node>,
}

pub fn region_of(&Site { function, anchor, is_wrapped, .. }: &Site) -> Option<Node> {
    let suspends =
        |node: Node| matches!(node.kind(), Kind::Await | Kind::Yield) && node.owner_of() == anchor.owner_of();
    let is_movable = !matches!(function.kind(), Kind::Function | Kind::Variable) && !function.has_descendant(suspends);
    (is_movable && !is_wrapped && function.parent_of().parent_of() == anchor).then_some(function)
}

fn variables_in(node: Node) -> Vec<Node> {
    if node.is(Kind::Variable) { vec![node] } else { node.children().iter().copied().flat_map(variables_in).collect() }
}

fn leads(node: Node, kinds: &[Kind]) -> bool {
    kinds.contains(&node.parent_of().kind()) && node.parent_of().child(0) == node
}

fn chain_from(root: Node) -> (Vec<Node>, Path) {
    let (mut nodes, mut path) = (vec![root], Path::bare(root));
    let mut node = root;
    while leads(node, &[Kind::Member])
        && let Some(step) = node.parent_of().key_name()
    {
        node = node.parent_of();
        nodes.push(node);
        path.steps.push(step);
    }
    (nodes, path)
}

fn can_replace(nodes: &[Node], length: usize) -> bool {
    let (node, last) = (nodes[length - 1], nodes[nodes.len() - 1]);
    let parent = node.parent_of();
    let is_written = leads(last, &[Kind::Assign, Kind::Update, Kind::ForEach]) || last.parent_of().text() == "delete";
    let cuts_chain = leads(node, &[Kind::Member]) && nodes[..length].iter().any(|link| link.text() == "?.");
    let is_shorthand = parent.is(Kind::Property) && node.is(Kind::Variable) && parent.key_name() == Some(node.text());
    !is_written && !cuts_chain && !is_shorthand && !leads(node, &[Kind::Call, Kind::New, Kind::Tagged, Kind::Jsx])
}

pub fn find_pins(region: Node, captures: &[&Capture], followed: &[Node], framework: &Framework) -> Vec<Pin> {
    let is_rewritten = |node: Node| {
        runtime_call_name(node) == Some("keyOf") || (node.is(Kind::Property) && node.key_name() == Some("queryFn"))
    };
    if region.has_descendant(is_rewritten) {
        return vec![];
    }

    let references = variables_in(region);
    let elsewhere: Vec<Node> = followed.iter().copied().flat_map(variables_in).collect();
    let root_key = |root: Node| Path::bare(root).path_key();
    let read_elsewhere: HashSet<String> = elsewhere.iter().copied().map(root_key).collect();
    let reaches_module = references.iter().chain(&elsewhere).any(|reference| {
        definition_of(*reference).is_some_and(|definition| definition.has_descendant(Node::is_function))
    });
    let uses: HashMap<String, CaptureUse> =
        captures.iter().map(|capture| (capture.path.path_key(), capture.usage)).collect();
    let mut pins: Vec<Pin> = vec![];
    for Capture { path, usage, .. } in captures {
        let Path { root, steps } = path;
        let is_plain_field = root.text() == "this" && !framework.follows_plain_state && !framework.key_follows;
        let is_data = !matches!(usage, CaptureUse::Service | CaptureUse::Receiver)
            && (root.is_local() || !steps.is_empty() || root.binding().is_none());
        let is_worth_it = reads_box(steps, framework) || (is_data && !is_plain_field);
        let is_shared = read_elsewhere.contains(&root_key(*root)) || (!root.is_local() && reaches_module);
        let key = path.path_key();
        if is_worth_it && !is_shared && region.contains(*root) && pins.iter().all(|pin| pin.key != key) {
            pins.push(Pin { key, reads: vec![] });
        }
    }

    for reference in references {
        let (nodes, path) = chain_from(reference);
        let keys = path.prefix_keys();
        if let Some(index) = keys.iter().rposition(|key| uses.contains_key(key)) {
            if can_replace(&nodes, index + 1) {
                pins.iter_mut().filter(|pin| pin.key == keys[index]).for_each(|pin| pin.reads.push(nodes[index]));
            } else {
                pins.retain(|pin| pin.key != keys[index]);
            }
        }
        let whole = path.path_key();
        if !matches!(uses.get(&whole), Some(CaptureUse::Truth | CaptureUse::Falsy)) {
            pins.retain(|pin| !pin.key.starts_with(&format!("{whole}.")));
        }
    }
    pins.retain(|pin| !pin.reads.is_empty());
    pins
}
