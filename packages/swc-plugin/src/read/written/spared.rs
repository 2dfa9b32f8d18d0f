use std::collections::HashSet;

use super::coverage::{Coverage, runs_code};
use crate::outline::node::Binding;
use crate::outline::paths::{Path, paths_in};
use crate::outline::values::value_at;
use crate::read::captures::merge::paths_where_all;
use crate::read::function_facts::{FunctionFacts, effect_scope_of};
use crate::read::secrets::{feeds_secret_field, holds_secret};
use crate::read::side_effects::{SideEffect, side_effect_of};
use crate::read::warnings::likely_names::is_credential;
use crate::term::CaptureUse;

pub fn find_spared(facts: &FunctionFacts, coverage: &Coverage) -> impl Fn(&Path) -> bool + use<> {
    let scope = effect_scope_of(facts);
    let guards = paths_where_all(&facts.variables, |capture| {
        side_effect_of(capture.path.root, scope) == Some(SideEffect::Guard)
    });
    let wholes = facts.variables.iter().filter(|capture| {
        holds_secret(capture)
            || is_credential_path(&capture.path, 0)
            || (capture.usage == CaptureUse::Value && coverage.holds_id_of(&capture.path))
    });
    let keys: HashSet<String> = wholes.map(|capture| capture.path.path_key()).collect();
    move |path| {
        guards.contains(&path.path_key())
            || path.is_under(&keys)
            || is_credential(path.last_name_of())
            || feeds_secret_field(path.root)
    }
}

fn is_credential_path(path: &Path, depth: usize) -> bool {
    if is_credential(path.last_name_of()) || (depth > 0 && feeds_secret_field(path.root)) {
        return true;
    }
    let Some(value) =
        value_at(path).filter(|value| path.root.is_local() && depth < 4 && !value.has_descendant(runs_code))
    else {
        return false;
    };
    let mut inputs = paths_in(value);
    inputs.retain(|input| input.binding().is_some_and(Binding::is_variable));
    !inputs.is_empty() && inputs.iter().all(|input| is_credential_path(input, depth + 1))
}
