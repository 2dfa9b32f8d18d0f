use crate::find::runtime_calls::runtime_call_name;
use crate::outline::node::{Binding, Kind, Node};
use crate::outline::paths::{Path, called_name, callee_of, path_of};
use crate::read::kinds::is_data_call;
use crate::rules::NAMES;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Use {
    Value,
    Truth,
    Falsy,
    Callee,
    Service,
    Doubtful,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Main,
    Fetch,
    Other,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Context {
    Options,
    Initialiser,
    Function,
}

#[derive(Clone, Copy)]
pub struct Place {
    pub unit: Node,
    pub context: Context,
    pub returns_data: bool,
    pub is_in_argument: bool,
    pub feeds_signal: bool,
    pub role: Role,
    pub changed: Option<Binding>,
}

pub trait Listener {
    fn is_skipped(&self, node: Node) -> bool;
    fn main_call(&self) -> Option<Node>;
    fn read(&mut self, path: Path, usage: Use, place: Place);
    fn call(&mut self, path: Path, call: Node, usage: Use, place: Place);
    fn write(&mut self, path: &Path, place: Place);
    fn inherit(&mut self, node: Node, place: Place);
    fn too_deep(&mut self);
}

pub fn is_called(usage: Use) -> bool {
    matches!(usage, Use::Callee | Use::Service)
}

pub fn walk(node: Node, usage: Use, place: Place, listener: &mut dyn Listener) {
    if listener.is_skipped(node) {
        return;
    }
    let (first, second) = (node.child(0), node.child(1));
    match node.kind() {
        Kind::TooDeep => listener.too_deep(),
        Kind::Meta if node.text() == "super" && node.parent_of().is(Kind::Member) => listener.inherit(node, place),
        Kind::Variable | Kind::Member => match path_of(node) {
            Some(path) => listener.read(path, usage, place),
            None => {
                walk(first, if is_called(usage) { Use::Service } else { Use::Value }, place, listener);
                walk(second, Use::Value, place, listener);
            }
        },
        Kind::Call | Kind::New | Kind::Tagged => walk_call(node, usage, place, listener),
        Kind::Await => walk(first, if is_called(usage) { usage } else { Use::Doubtful }, place, listener),
        Kind::Return if first.is(Kind::Variable) && !is_in_callback(node, place) => {
            walk(first, Use::Doubtful, place, listener)
        }
        Kind::Unary => walk(first, if node.text() == "!" { Use::Truth } else { Use::Value }, place, listener),
        Kind::Logical => {
            walk(first, left_use_of(node, usage), place, listener);
            walk(second, usage, place, listener);
        }
        Kind::Conditional | Kind::If | Kind::While => {
            walk(first, Use::Truth, place, listener);
            node.after_first().iter().for_each(|part| walk(*part, usage, place, listener));
        }
        Kind::Assign | Kind::Update | Kind::ForEach => walk_write(node, place, listener),
        Kind::Declare => {
            match path_of(second).filter(|_| first.is(Kind::ObjectPattern)) {
                Some(path) => read_pattern(first, path, place, listener),
                None => walk(second, if starts_chain(node) { Use::Doubtful } else { Use::Value }, place, listener),
            }
            walk(first, Use::Value, place, listener);
        }
        Kind::Property => {
            walk(first, Use::Value, place, listener);
            walk(
                second,
                Use::Value,
                Place { feeds_signal: place.feeds_signal || node.key_name() == Some("signal"), ..place },
                listener,
            );
        }
        _ => {
            let inner = if node.is_function() {
                Place { context: Context::Function, is_in_argument: false, role: Role::Other, ..place }
            } else {
                place
            };
            node.children().iter().for_each(|part| walk(*part, Use::Value, inner, listener));
        }
    }
}

fn starts_chain(declaration: Node) -> bool {
    declaration.child(0).binding().is_some_and(Binding::is_reassigned) && declaration.child(1).is(Kind::Variable)
}

fn left_use_of(logical: Node, usage: Use) -> Use {
    match (logical.text(), usage) {
        ("??", Use::Truth | Use::Falsy) => Use::Value,
        ("??", _) => usage,
        _ if usage == Use::Truth || logical.is_statement() => Use::Truth,
        ("&&", _) => Use::Falsy,
        _ => usage,
    }
}

fn read_pattern(pattern: Node, path: Path, place: Place, listener: &mut dyn Listener) {
    let is_narrow = pattern.is(Kind::ObjectPattern)
        && pattern.children().iter().all(|part| part.is(Kind::Property) && part.key_name().is_some());
    if !is_narrow {
        return listener.read(path, Use::Value, place);
    }
    for property in pattern.children() {
        read_pattern(property.child(1), path.extended(&[property.child(0).text()]), place, listener);
    }
}

fn walk_write(node: Node, place: Place, listener: &mut dyn Listener) {
    let target = node.child(0);
    if node.is(Kind::Assign) && place.changed.is_some() && target.binding() == place.changed {
        return;
    }
    for path in target.targets_of().into_iter().filter_map(path_of) {
        listener.write(&path, place);
    }
    let is_only_written = node.is_statement() || node.text() == "=";
    if is_only_written && target.is(Kind::Member) && path_of(target.child(0)).is_some() {
        walk(target.child(1), Use::Value, place, listener);
    } else if !is_only_written || !target.is(Kind::Variable) {
        walk(target, Use::Value, place, listener);
    }
    node.after_first().iter().for_each(|part| walk(*part, Use::Value, place, listener));
}

fn walk_call(call: Node, usage: Use, place: Place, listener: &mut dyn Listener) {
    if runtime_call_name(call) == Some("unkeyed") {
        return;
    }
    let callee = callee_of(call);
    let method = call.method_of().unwrap_or_default();
    let is_main = listener.main_call() == Some(call);
    let fetches = (is_called(usage) && place.role != Role::Other) || is_awaited(call, place);
    let role = if is_main {
        Role::Main
    } else if fetches {
        Role::Fetch
    } else {
        Role::Other
    };
    match path_of(callee) {
        Some(path) => listener.call(path, call, usage, Place { role, ..place }),
        None if !method.is_empty() && (role == Role::Other || is_data_call(call)) => {
            walk(callee, Use::Value, place, listener)
        }
        None => walk(callee, Use::Callee, Place { role, ..place }, listener),
    }

    let is_memo = matches!(called_name(call), "useMemo" | "useCallback");
    for (index, argument) in call.arguments_of().iter().take(if is_memo { 1 } else { usize::MAX }).enumerate() {
        let may_be_called = index == 0 && !is_main;
        let argument_use = match method {
            _ if may_be_called && NAMES.callback_methods.has(method) => Use::Callee,
            _ if may_be_called && NAMES.predicate_methods.has(method) => Use::Doubtful,
            _ if callee.is_global("Boolean") => Use::Truth,
            _ => Use::Value,
        };
        walk(
            *argument,
            argument_use,
            Place { is_in_argument: argument_use != Use::Callee, role: Role::Other, ..place },
            listener,
        );
    }
}

fn is_promise_call(call: Node) -> bool {
    call.is(Kind::Call) && path_of(call.child(0)).is_some_and(|path| path.root.text() == "Promise")
}

fn is_awaited(call: Node, place: Place) -> bool {
    for node in call.lineage().take_while(|node| *node != place.unit) {
        let parent = node.parent_of();
        let is_first = parent.child(0) == node;
        match parent.kind() {
            Kind::Await => return true,
            Kind::Return => return !is_in_callback(parent, place),
            Kind::Member if is_first && parent.key_name() == Some("then") => return true,
            Kind::Member if is_first => {}
            Kind::Call if is_first || is_promise_call(parent) => {}
            Kind::Conditional if !is_first => {}
            Kind::Array if is_promise_call(parent.parent_of()) => {}
            Kind::Logical => {}
            _ => return false,
        }
    }
    false
}

fn is_in_callback(statement: Node, Place { unit, returns_data, .. }: Place) -> bool {
    let function = statement.lineage().find(|node| node.is_function());
    function.is_none_or(|function| {
        function.text() != "async"
            && !if function == unit { returns_data } else { is_promise_call(function.parent_of().parent_of()) }
    })
}
