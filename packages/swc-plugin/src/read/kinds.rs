use super::globals::is_platform_global;
use crate::find::runtime_calls::runtime_call_name;
use crate::outline::bindings::constant_value_of;
use crate::outline::node::{Binding, BindingKind, Kind, Node};
use crate::outline::paths::{Path, called_name, callee_of, path_of};
use crate::outline::values::{is_code, value_at};
use crate::outline::words::starts_uppercase;
use crate::reactive::state::{is_reactive, is_rune};
use crate::read::warnings::likely_names::is_named_like_constant;
use crate::rules::NAMES;
use crate::source_file::SourceFile;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum VariableKind {
    Unkeyed,
    Platform,
    Global,
    Plumbing,
    Ref,
    Constant,
    Variable,
}

pub fn kind_of_variable(path: &Path, file: &SourceFile) -> VariableKind {
    match path.binding() {
        _ if is_unkeyed(path, file) => VariableKind::Unkeyed,
        None if is_platform_global(path.root) || is_rune(path, file) => VariableKind::Platform,
        Some(binding) if is_plumbing(binding) => VariableKind::Plumbing,
        _ if is_reactive(path, file) => VariableKind::Variable,
        None if NAMES.request_globals.has(path.root.text()) => VariableKind::Variable,
        None => VariableKind::Global,
        binding if NAMES.ref_factories.has(called_name(constant_value_of(binding))) => VariableKind::Ref,
        Some(binding) if binding.is_variable() => VariableKind::Variable,
        Some(_) => VariableKind::Constant,
    }
}

#[derive(Clone, Copy)]
pub struct Invocation<'a> {
    pub written: &'a Path,
    pub path: &'a Path,
    pub call: Option<Node>,
    pub is_invoked: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum CalleeKind {
    Helper,
    Function,
    DetachedMethod,
    Service,
    Data,
    Receiver,
}

pub fn kind_of_callee(Invocation { written, path, call, is_invoked }: Invocation, fetches: bool) -> CalleeKind {
    let is_data = call.is_some_and(is_data_call);
    let by_method = if is_data && !fetches { CalleeKind::Data } else { CalleeKind::Receiver };
    match path.binding() {
        None => by_method,
        _ if value_at(path).is_some_and(is_code) => CalleeKind::Helper,
        _ if !is_invoked => CalleeKind::Service,
        _ if path.steps.is_empty() || is_prop(path) => CalleeKind::Function,
        _ if written.steps.is_empty() => CalleeKind::DetachedMethod,
        _ if !is_data && (fetches || call.is_none()) => CalleeKind::Service,
        _ => by_method,
    }
}

pub fn is_self(Path { root, steps }: &Path) -> bool {
    root.text() == "this" && steps.is_empty()
}

pub fn is_listener_call(call: Node) -> bool {
    let name = called_name(call);
    call.is_statement() && name.strip_prefix("on").or(name.strip_prefix("set")).is_some_and(starts_uppercase)
}

pub fn is_plumbing(binding: Binding) -> bool {
    let hook = called_name(binding.initialiser_of());
    hook == "useQueryClient" || (NAMES.state_hooks.has(hook) && binding.selector_of().steps.first() == Some(&"1"))
}

pub fn is_unkeyed(Path { root, steps }: &Path, SourceFile { options, .. }: &SourceFile) -> bool {
    let name = if root.text() == "this" { steps.first().copied().unwrap_or_default() } else { root.text() };
    options.ignore.iter().any(|ignored| ignored == name)
        || constant_value_of(root.binding()).and_then(runtime_call_name) == Some("unkeyed")
}

pub fn is_data_call(call: Node) -> bool {
    call.method_of().is_some_and(|method| {
        NAMES.data_methods.has(method) || (NAMES.predicate_methods.has(method) && call.child(1).is_function())
    })
}

fn is_parameter(path: &Path) -> bool {
    path.binding().is_some_and(|binding| binding.kind == BindingKind::Parameter)
}

pub fn is_from_caller(path: &Path) -> bool {
    let Some(this) = path.binding().filter(|binding| binding.kind == BindingKind::This) else {
        return is_parameter(path);
    };
    if path.steps.first() == Some(&"props") || !this.scope.is(Kind::Class) {
        return true;
    }
    let field = value_at(&Path { root: path.root, steps: path.steps.iter().copied().take(1).collect() });
    field.is_some_and(|field| {
        field.is(Kind::ParameterField) || path_of(field).is_some_and(|source| is_parameter(&source))
    })
}

pub fn is_prop(path: &Path) -> bool {
    let Some(binding) = path.binding() else { return false };
    match (binding.kind, &path.steps[..]) {
        (_, [.., "queryFn"]) => is_from_caller(path),
        (BindingKind::This, ["props", rest @ ..]) => rest.len() == 1,
        (BindingKind::This, [_]) => is_from_caller(path),
        _ => false,
    }
}

pub fn is_swapped(path: &Path) -> bool {
    path.steps.is_empty() && path.binding().is_some_and(Binding::is_reassigned)
}

pub fn is_awaited_value(node: Node) -> bool {
    let sources = path_of(node).and_then(|path| path.binding()).map(Binding::sources_of).unwrap_or_default();
    std::iter::once(node).chain(sources).any(|source| source.has_descendant(|inner| inner.is(Kind::Await)))
}

pub fn is_imported_field(path: &Path, file: &SourceFile) -> bool {
    let is_field = match path.root.imported() {
        Some(imported) => path.steps.len() > usize::from(imported.name == "*"),
        None => path.binding().is_none() && !is_platform_global(path.root) && !path.steps.is_empty(),
    };
    is_field && !is_named_like_constant(path) && !is_unkeyed(path, file)
}

pub fn is_data_maker(call: Node) -> bool {
    path_of(callee_of(call)).is_some_and(|path| path.binding().is_none() && NAMES.data_makers.has(path.root.text()))
}
