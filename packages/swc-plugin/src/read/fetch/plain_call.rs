use std::collections::HashSet;

use super::call::Fetch;
use crate::outline::bindings::constant_value_of;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::path_of;
use crate::read::captures::arguments::{Argument, ArgumentScope, read_argument};
use crate::read::function_facts::FunctionFacts;

pub fn is_plain_call(facts: &FunctionFacts, read: &[Argument], scope: &ArgumentScope) -> bool {
    let function = facts.function;
    let (Some(fetch), Some(origin)) = (&facts.fetch, facts.origin()) else { return false };
    let is_exact = read.iter().all(|argument| !argument.value.is_unsafe() && !argument.needs_id);
    if fetch.name.is_none() || fetch.unit != function || !is_exact || !passes_through(function, fetch, scope) {
        return false;
    }
    let bound = path_of(function.child(1))
        .filter(|_| function.is(Kind::Call) && fetch.call.is_none() && function.method_of() == Some("bind"));
    bound.is_none_or(|bound| {
        bound.root.text() == "undefined" || bound.resolve_alias().binding() == origin.path.binding()
    })
}

fn passes_through(function: Node, fetch: &Fetch, scope: &ArgumentScope) -> bool {
    if !function.is_function() {
        return fetch.call.is_none_or(|call| call == function);
    }
    let (Some((last, statements)), Some(call)) = (function.body_of().children().split_last(), fetch.call) else {
        return false;
    };
    let parameters = function.child(1).targets_of().into_iter().filter_map(Node::binding);
    let has_defaults = parameters
        .flat_map(|binding| binding.selector_of().expressions)
        .any(|expression| expression.has_descendant(|node| node.is(Kind::Variable)));
    if !last.is(Kind::Return) || function.text().ends_with('*') || !call.is(Kind::Call) || has_defaults {
        return false;
    }

    let mut carriers = HashSet::from([call]);
    let mut result = Some(last.child(0));
    while let Some(carrier) = result.filter(|carrier| carriers.insert(*carrier)) {
        result = if carrier.is(Kind::Await) {
            Some(carrier.child(0))
        } else {
            fetch
                .via
                .iter()
                .find(|via| via.call == carrier)
                .map(|via| via.inner)
                .or(constant_value_of(carrier.binding()))
        };
    }
    result == Some(call)
        && statements.iter().all(|statement| {
            let is_simple = || {
                statement.child(0).targets_of().iter().all(|target| {
                    target.binding().is_some_and(|binding| !binding.is_reassigned() && binding.selector_of().is_exact)
                })
            };
            statement.is(Kind::Declare)
                && (carriers.contains(&statement.child(1))
                    || (is_simple() && !read_argument(statement.child(1), scope).value.is_unsafe()))
        })
}
