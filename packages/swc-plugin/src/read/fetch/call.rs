use std::collections::{HashMap, HashSet};

use super::look_through::{Via, functions_in, listed_helper_of, via_of, wrapper_of};
use super::origin::{Origin, OriginKind, origin_of};
use crate::find::runtime_calls::runtime_call_name;
use crate::outline::node::{Binding, Kind, Node};
use crate::outline::paths::{callee_of, path_of};
use crate::outline::values::value_at;
use crate::read::kinds::{is_data_call, is_from_caller, is_prop};
use crate::rules::{LIMITS, NAMES};
use crate::source_file::SourceFile;

pub struct Fetch {
    pub call: Option<Node>,
    pub callee: Node,
    pub arguments: &'static [Node],
    pub name: Option<String>,
    pub origin: Option<Origin>,
    pub unit: Node,
    pub substitutions: HashMap<Binding, Node>,
    is_awaited: bool,
    pub via: Vec<Via>,
}

struct Search<'a> {
    file: &'a SourceFile,
    seen: HashSet<Node>,
    substitutions: HashMap<Binding, Node>,
}

pub fn find_fetch(function: Node, file: &SourceFile) -> Option<Fetch> {
    let mut search = Search { file, seen: HashSet::new(), substitutions: HashMap::new() };
    if function.is_function() {
        let fetch = search.search_function(function, 0)?;
        return Some(Fetch { substitutions: search.substitutions, ..fetch });
    }
    if !function.is(Kind::Call) {
        return path_of(function).map(|_| fetch_at(None, function, &[], function, file));
    }
    if wrapper_of(function, file).is_some() {
        return Some(fetch_at(None, function, &[], function, file));
    }
    if let Some(fetch) = search.search_listed_helper(function, function, 0) {
        return Some(Fetch { substitutions: search.substitutions, ..fetch });
    }
    let callee = callee_of(function);
    Some(match function.method_of() {
        Some("bind") => {
            fetch_at(None, callee.child(0), function.arguments_of().get(1..).unwrap_or_default(), function, file)
        }
        _ => fetch_at(Some(function), callee, function.arguments_of(), function, file),
    })
}

fn fetch_at(call: Option<Node>, written: Node, arguments: &'static [Node], unit: Node, file: &SourceFile) -> Fetch {
    let via = Vec::from_iter(wrapper_of(written, file));
    let callee = via.first().map_or(written, |wrapper| wrapper.inner);
    let origin = path_of(callee).map(|path| origin_of(&path.resolve_alias(), file));
    let name =
        origin.as_ref().map_or_else(|| call.and_then(Node::method_of).map(str::to_owned), |origin| origin.name.clone());
    Fetch { call, callee, arguments, name, origin, unit, substitutions: HashMap::new(), is_awaited: false, via }
}

fn is_in_catch(node: Node, function: Node) -> bool {
    node.lineage().take_while(|inner| *inner != function).any(|inner| inner.is(Kind::Catch))
}

impl Search<'_> {
    fn search_function(&mut self, function: Node, depth: usize) -> Option<Fetch> {
        let mut results = function.returns_of();
        results.reverse();
        results.sort_by_key(|node| is_in_catch(*node, function));
        self.search_each(&results, function, depth)
    }

    fn search_each(&mut self, nodes: &[Node], unit: Node, depth: usize) -> Option<Fetch> {
        nodes.iter().find_map(|node| self.search_result(*node, unit, depth + 1))
    }

    fn search_result(&mut self, node: Node, unit: Node, depth: usize) -> Option<Fetch> {
        if depth > LIMITS.depth || !self.seen.insert(node) {
            return None;
        }
        let sources = match node.kind() {
            Kind::Await => {
                return self.search_each(node.children(), unit, depth).map(|fetch| Fetch { is_awaited: true, ..fetch });
            }
            Kind::Call | Kind::Tagged => {
                return self.search_listed_helper(node, unit, depth).or_else(|| self.search_call(node, unit, depth));
            }
            Kind::Member => vec![node.child(0)],
            Kind::Sequence => vec![*node.children().last()?],
            Kind::Conditional => node.after_first().to_vec(),
            Kind::Logical => if node.text() == "&&" { node.after_first() } else { node.children() }.to_vec(),
            Kind::Variable => {
                node.binding().filter(|binding| node.imported().is_none() && unit.contains(binding.scope))?.sources_of()
            }
            _ => return None,
        };
        self.search_each(&sources, unit, depth)
    }

    fn search_listed_helper(&mut self, call: Node, unit: Node, depth: usize) -> Option<Fetch> {
        let origin = listed_helper_of(call, self.file)?;
        call.arguments_of().iter().find_map(|argument| {
            let mut fetch = self.search_each(&[*argument], unit, depth).or_else(|| {
                functions_in(*argument).into_iter().find_map(|function| self.search_function(function, depth))
            })?;
            fetch.via.push(via_of(call, origin.clone(), *argument));
            Some(fetch)
        })
    }

    fn search_call(&mut self, call: Node, unit: Node, depth: usize) -> Option<Fetch> {
        let callee = callee_of(call);
        if runtime_call_name(call).is_some() || callee.is(Kind::Meta) {
            return None;
        }
        let method = call.method_of().unwrap_or_default();
        let only_shapes = is_data_call(call) || NAMES.result_methods.has(method);
        let receiver = callee.child(0);
        let base = if callee.is(Kind::Member) { self.search_each(&[receiver], unit, depth) } else { None };
        let fetch = fetch_at(Some(call), callee, call.arguments_of(), unit, self.file);
        if let Some(base) = base {
            let is_getter = base.callee.is(Kind::Variable)
                && !receiver.is(Kind::Member)
                && (!receiver.is(Kind::Call) || Some(receiver) == base.call);
            let is_fetch = is_getter && !method.is_empty() && !only_shapes && !fetch.arguments.is_empty();
            return Some(if is_fetch { Fetch { name: Some(method.to_owned()), origin: None, ..fetch } } else { base });
        }

        let origin = fetch.origin.as_ref();
        let helper = origin
            .filter(|origin| origin.kind == OriginKind::Local && origin.path.steps.is_empty())
            .map_or(Some(callee), |origin| value_at(&origin.path));
        if let Some(helper) = helper.filter(|helper| helper.is_function()) {
            return self.search_helper(helper, fetch.arguments, depth);
        }
        match origin.map(|origin| origin.kind) {
            Some(OriginKind::Builtin) => return None,
            Some(OriginKind::Local) | None if only_shapes => return None,
            _ => {}
        }
        if origin
            .is_some_and(|origin| is_from_caller(&origin.path) && (callee.is(Kind::Variable) || is_prop(&origin.path)))
            && let Some(shaped) = self.search_each(fetch.arguments, unit, depth).filter(|shaped| shaped.is_awaited)
        {
            return Some(shaped);
        }
        Some(fetch)
    }

    fn search_helper(&mut self, helper: Node, args: &[Node], depth: usize) -> Option<Fetch> {
        if !self.seen.insert(helper.body_of()) {
            return None;
        }
        for (parameter, argument) in
            helper.parameters_of().iter().zip(args.iter().take_while(|argument| !argument.is(Kind::Spread)))
        {
            self.substitutions.extend(
                parameter.binding().filter(|binding| !binding.is_reassigned()).map(|binding| (binding, *argument)),
            );
        }
        self.search_function(helper, depth)
    }
}
