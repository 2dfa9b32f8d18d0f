use std::collections::HashSet;

use super::follow_ups::misses_result;
use super::merge::paths_where_all;
use crate::outline::node::{Binding, Node};
use crate::outline::paths::{called_name, callee_of, is_hook_name, path_of, paths_in};
use crate::read::side_effects::{EffectScope, is_effect, paired_setters_in};
use crate::rules::LIMITS;
use crate::term::{Capture, CaptureUse};

pub fn find_stored_state(
    captures: &[Capture],
    local_calls: &[Node],
    code: &[Node],
    scope: EffectScope,
) -> HashSet<String> {
    let setters = local_calls
        .iter()
        .filter(|call| is_effect(**call, scope))
        .filter_map(|call| path_of(callee_of(*call))?.binding());
    let handed_on = code.iter().flat_map(|unit| paired_setters_in(*unit, scope.anchor));
    let stores: HashSet<String> = setters.chain(handed_on).filter_map(store_of).collect();
    if stores.is_empty() {
        return stores;
    }
    let unused = paths_where_all(captures, |capture| misses_result(capture.path.root, code, scope));
    let is_stored = |Capture { path, usage, .. }: &&Capture| {
        *usage != CaptureUse::Service && unused.contains(&path.path_key()) && comes_from(&stores, path.root)
    };
    captures.iter().filter(is_stored).map(|capture| capture.path.path_key()).collect()
}

fn store_of(binding: Binding) -> Option<String> {
    let hook = Some(called_name(binding.initialiser_of())).filter(|name| is_hook_name(name))?;
    let is_pair =
        binding.selector_of().steps.first().is_some_and(|step| step.starts_with(|first: char| first.is_ascii_digit()));
    Some(if is_pair { binding.declaration.order().to_string() } else { hook.to_owned() })
}

fn comes_from(stores: &HashSet<String>, start: Node) -> bool {
    let mut pending = vec![start.binding()];
    let mut next = 0;
    while let Some(binding) = pending.get(next).copied().filter(|_| pending.len() <= LIMITS.hops) {
        next += 1;
        let Some(binding) = binding.filter(|binding| binding.is_local) else { continue };
        if store_of(binding).is_some_and(|store| stores.contains(&store)) {
            return true;
        }
        for path in binding.sources_of().into_iter().flat_map(paths_in) {
            if !pending.contains(&path.binding()) {
                pending.push(path.binding());
            }
        }
    }
    false
}
