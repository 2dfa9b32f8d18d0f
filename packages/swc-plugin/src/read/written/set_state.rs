use std::collections::HashSet;

use crate::outline::node::{Binding, BindingKind, Kind, Node};
use crate::outline::paths::{Path, called_name, callee_of, is_hook_name, path_of, paths_in};
use crate::outline::words::starts_uppercase;
use crate::read::function_facts::{FunctionFacts, code_of};
use crate::read::side_effects::{is_paired_setter, paired_setters_in};
use crate::rules::LIMITS;

pub struct SetState {
    anchor: Node,
    fetch: Option<Node>,
    pairs: HashSet<Node>,
    fields: HashSet<String>,
}

impl SetState {
    pub fn new(facts: &FunctionFacts) -> Self {
        let mut state = Self {
            anchor: facts.anchor,
            fetch: facts.fetch.as_ref().and_then(|fetch| fetch.call),
            pairs: HashSet::new(),
            fields: HashSet::new(),
        };
        let code = code_of(facts.function, &facts.followed);
        let setters = code.iter().flat_map(|unit| paired_setters_in(*unit, facts.anchor));
        state.pairs.extend(setters.map(|setter| setter.declaration));
        code.iter().for_each(|unit| state.find_fields(*unit));
        state
    }

    pub fn has(&self, path: &Path) -> bool {
        self.trace_back(path).iter().any(|source| self.is_set(source))
    }

    pub fn trace_back(&self, start: &Path) -> Vec<Path> {
        if self.pairs.is_empty() && self.fields.is_empty() {
            return vec![];
        }
        let mut found = vec![start.clone()];
        let mut seen = HashSet::new();
        let mut next = 0;
        while let Some(path) = found.get(next) {
            next += 1;
            let is_open = |binding: &Binding| binding.is_local && seen.len() <= LIMITS.hops && !self.is_set(path);
            if let Some(binding) = path.binding().filter(is_open).filter(|binding| seen.insert(*binding)) {
                let inputs = binding.sources_of().into_iter().flat_map(paths_in);
                found.extend(inputs.filter(|input| input.root.is_local() && self.is_outer(input.binding())));
            }
        }
        found
    }

    fn is_outer(&self, binding: Option<Binding>) -> bool {
        binding.is_some_and(|binding| binding.scope.contains(self.anchor))
    }

    pub fn is_set(&self, path: &Path) -> bool {
        let Some(binding) = path.binding().filter(|binding| binding.is_local) else { return false };
        let selector = binding.selector_of().steps;
        if self.pairs.contains(&binding.declaration) {
            return selector.first() == Some(&"0");
        }
        let is_state = binding.kind != BindingKind::Variable || is_hook_name(called_name(binding.initialiser_of()));
        let names = [&[path.root.text()], &selector[..], &path.steps[..]].concat();
        is_state && names.iter().any(|name| self.fields.contains(&name.to_lowercase()))
    }

    fn find_fields(&mut self, node: Node) {
        if node.is(Kind::Call) && self.may_store(node) {
            self.fields.extend(fields_set_by(node));
        }
        node.children().iter().for_each(|part| self.find_fields(*part));
    }

    fn may_store(&self, call: Node) -> bool {
        let callee = path_of(callee_of(call));
        let binding = callee.as_ref().and_then(Path::binding);
        if binding.is_some_and(|it| is_paired_setter(it) || !self.is_outer(binding)) {
            return false;
        }
        let given = path_of(call.child(1)).filter(|given| self.is_outer(given.binding()));
        if given.is_some_and(|given| fields_set_by(call).contains(&given.last_name_of().to_lowercase())) {
            return false;
        }
        let is_given = callee.is_some_and(|callee| callee.root.is_local() && callee.steps.is_empty());
        is_given || call.parent_of().is(Kind::Call) || self.fetch.is_none_or(|fetch| call.last() > fetch.last())
    }
}

fn fields_set_by(call: Node) -> Vec<String> {
    let given = call.child(1);
    match called_name(call).strip_prefix("set").filter(|field| starts_uppercase(field)) {
        Some("State") if given.is(Kind::Object) => {
            given.children().iter().filter_map(|property| property.key_name()).map(str::to_lowercase).collect()
        }
        field => Vec::from_iter(field.map(str::to_lowercase)),
    }
}
