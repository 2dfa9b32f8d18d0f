use std::collections::HashSet;

use super::function_facts::read_function;
use super::kinds::{is_from_caller, is_prop};
use super::query::{Query, add_recipes, read_query};
use crate::diagnostics::{Diagnostic, diagnose};
use crate::find::runtime_calls::is_within;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::path_of;
use crate::read::captures::arguments::{outer_scope, read_client_marker};
use crate::read::captures::recipes::RecipeScope;
use crate::read::fetch::look_through::wrapper_of;
use crate::read::fetch::origin::{Origin, OriginKind, origin_of};
use crate::read::warnings::likely_names::is_named_like_prop;
use crate::source_file::SourceFile;
use crate::term::{Term, captures_in_mut};

pub struct KeyOf {
    pub call: Node,
    pub origin: Option<Origin>,
    pub client: Option<Term>,
    pub query: Option<Query>,
    pub problems: Vec<Diagnostic>,
}

pub fn read_key_of(call: Node, compiled_functions: &[Node], file: &SourceFile) -> KeyOf {
    let refuse = |problems| KeyOf { call, origin: None, client: None, query: None, problems };
    let unsupported = || refuse(vec![diagnose("key-of-unsupported", call, &[])]);
    if is_within(compiled_functions, call) {
        return refuse(vec![diagnose("compiled-input", call, &[])]);
    }
    let (Kind::Call, &[function]) = (call.kind(), call.arguments_of()) else { return unsupported() };

    if let Some(written) = path_of(wrapper_of(function, file).map_or(function, |wrapper| wrapper.inner)) {
        let path = written.resolve_alias();
        let origin = origin_of(&path, file);
        let is_passed_in =
            is_prop(&path) || is_named_like_prop(&path) || (path.steps.is_empty() && is_from_caller(&path));
        if origin.name.is_none() || is_passed_in {
            return unsupported();
        }
        let mut client = read_client_marker(Some(&origin), &outer_scope(call, file));
        if file.options.runtime {
            let scope = RecipeScope { file, anchor: call, unsettled: &HashSet::new() };
            add_recipes(&mut captures_in_mut(client.as_mut_slice()), &[], scope);
        }
        return KeyOf { call, origin: Some(origin), client, query: None, problems: vec![] };
    }

    if !function.is_function() {
        return unsupported();
    }
    let query = read_query(&read_function(function, call, call, file), None, file);
    if !query.is_plain || query.origin.as_ref().is_some_and(|origin| origin.kind == OriginKind::Local) {
        return unsupported();
    }
    let errors: Vec<Diagnostic> = query.problems.iter().filter(|problem| problem.is_error()).cloned().collect();
    if errors.is_empty() {
        KeyOf { call, origin: query.origin.clone(), client: None, query: Some(query), problems: vec![] }
    } else {
        refuse(errors)
    }
}
