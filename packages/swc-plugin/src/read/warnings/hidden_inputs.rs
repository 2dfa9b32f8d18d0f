use std::collections::HashSet;

use super::likely_names::{gets_credential, is_credential};
use crate::diagnostics::{Diagnostic, diagnose};
use crate::outline::node::{Binding, Kind, Node};
use crate::outline::paths::{Path, called_name, is_hook_name, unwrap_memo};
use crate::read::captures::changes::is_dropped;
use crate::read::captures::collector::UsedFunction;
use crate::read::captures::walk::Role;
use crate::read::fetch::look_through::wrapper_of;
use crate::read::kinds::is_awaited_value;
use crate::read::secrets::feeds_secret_field;
use crate::read::side_effects::{EffectScope, side_effect_of};
use crate::source_file::SourceFile;
use crate::term::Capture;

pub fn find_imported_fields(fields: &[Path], keyed: &[&Capture], scope: EffectScope) -> Vec<Diagnostic> {
    let mut held: HashSet<String> = keyed.iter().map(|capture| capture.path.path_key()).collect();
    let is_hidden = |path: &&Path| {
        let is_harmless =
            is_credential(path.last_name_of()) || feeds_secret_field(path.root) || is_aside(path.root, scope);
        !path.is_under(&held) && !is_harmless && held.insert(path.path_key())
    };
    fields.iter().filter(is_hidden).map(|path| diagnose("hidden-input", path.root, &[&path.show_path()])).collect()
}

pub fn find_hook_functions(functions: &[UsedFunction], scope: EffectScope, file: &SourceFile) -> Vec<Diagnostic> {
    let mut seen = HashSet::new();
    let is_hidden = |UsedFunction { written, path, call, role }: &&UsedFunction| {
        let hook = called_name(path.binding().and_then(Binding::initialiser_of).map(unwrap_memo));
        if !is_hook_name(hook) || hook == "useMemo" || wrapper_of(path.root, file).is_some() {
            return false;
        }
        let builds_argument = *role == Role::Fetch
            && scope
                .main_call
                .is_some_and(|main| main.arguments_of().iter().any(|argument| argument.contains(written.root)));
        let is_harmless = gets_credential(written.last_name_of())
            || call.is_some_and(|call| is_dropped(call) || feeds_secret_field(call))
            || is_aside(written.root, scope);
        (*role == Role::Other || builds_argument || call.is_some_and(takes_result))
            && !is_harmless
            && seen.insert(path.path_key())
    };
    let report = |UsedFunction { written, .. }: &UsedFunction| {
        diagnose("hidden-input", written.root, &[&(written.show_path() + "()")])
    };
    functions.iter().filter(is_hidden).map(report).collect()
}

fn takes_result(call: Node) -> bool {
    let first = call.child(1);
    let name = if first.is(Kind::Await) { called_name(first.child(0)) } else { first.text() };
    matches!(first.kind(), Kind::Await | Kind::Variable) && is_awaited_value(first) && !gets_credential(name)
}

pub fn is_aside(reference: Node, scope: EffectScope) -> bool {
    let statement = reference.lineage().find(|node| node.is_statement() || node.is(Kind::Throw));
    statement.is_some_and(|node| node.is(Kind::Throw)) || side_effect_of(reference, scope).is_some()
}
