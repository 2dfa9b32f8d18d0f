use std::collections::{HashSet, VecDeque};

use crate::outline::node::{Kind, Node};
use crate::outline::paths::{called_name, callee_of, is_hook_name, path_of};
use crate::outline::reach::runners_of;
use crate::read::globals::global_names_of;
use crate::rules::{LIMITS, NAMES};
use crate::term::Capture;

pub fn is_unstable(Capture { path, .. }: &Capture, anchor: Node) -> bool {
    let runners = runners_of(anchor);
    let mut seen = HashSet::new();
    let mut pending = VecDeque::from([path.root]);
    while let Some(node) = pending.pop_front() {
        let name = called_name(node);
        if node.is_function() || is_hook_name(name) || NAMES.coarse_times.has(name) {
            continue;
        }
        if is_random_or_clock(node) {
            return true;
        }
        pending.extend(node.children());
        let Some(binding) =
            node.binding().filter(|binding| binding.is_local && seen.len() <= LIMITS.hops && seen.insert(*binding))
        else {
            continue;
        };
        let owner = binding.identifier.owner_of();
        if runners.contains(&owner) && called_name(owner.parent_of()) != "useMemo" {
            pending.extend(binding.sources_of());
        }
    }
    false
}

fn is_random_or_clock(node: Node) -> bool {
    let callee = matches!(node.kind(), Kind::Call | Kind::New).then(|| callee_of(node));
    let Some(path) = callee.and_then(path_of).filter(|path| !path.root.is_local()) else { return false };
    let name = if path.steps.is_empty() { called_name(node).to_owned() } else { global_names_of(&path).join(".") };
    NAMES.random_sources.has(&name) || (NAMES.clock_factories.has(&name) && node.children().len() == 1)
}
