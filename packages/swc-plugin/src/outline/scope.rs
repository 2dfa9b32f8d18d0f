use std::cell::{Cell, RefCell};

use super::node::{Binding, BindingCells, BindingKind, Import, Kind, Node, Text, make_leaf};
use crate::rules::LIMITS;

pub struct Outline {
    pub program: Node,
    pub variables: Vec<Node>,
    pub references: Vec<Node>,
    pub calls: Vec<Node>,
    pub enums: Vec<Node>,
    pub namespaces: Vec<Node>,
    pub too_deep: Option<Node>,
}

#[derive(Default)]
struct Linker {
    count: usize,
    variables: Vec<Node>,
    calls: Vec<Node>,
    writes: Vec<Node>,
    declarations: Vec<Node>,
    too_deep: Option<Node>,
}

impl Linker {
    fn link(&mut self, node: Node, depth: usize) {
        node.order.set(self.count);
        self.count += 1;
        if node.is(Kind::TooDeep) || (depth >= LIMITS.depth && !node.children().is_empty()) {
            node.kind.set(Kind::TooDeep);
            node.children.set(&[]);
            self.too_deep.get_or_insert(node);
        }
        match node.kind() {
            Kind::Variable => self.variables.push(node),
            Kind::Call => self.calls.push(node),
            Kind::Assign | Kind::Update | Kind::ForEach => self.writes.push(node),
            Kind::Declare
            | Kind::Specifier
            | Kind::Function
            | Kind::Arrow
            | Kind::Class
            | Kind::Catch
            | Kind::Enum
            | Kind::Namespace => self.declarations.push(node),
            _ => {}
        }
        for part in node.children() {
            part.parent.set(Some(node));
            self.link(*part, depth + 1);
        }
        node.last.set(self.count - 1);
    }
}

pub fn resolve_scopes(program: Node) -> Outline {
    let mut linker = Linker::default();
    linker.link(program, 0);
    let Linker { variables, calls, writes, declarations, too_deep, .. } = linker;

    declarations.iter().for_each(|declaration| declare_names(*declaration));
    let mut references = vec![];
    for variable in variables.iter().copied().filter(|variable| variable.binding().is_none()) {
        variable.binding.set(look_up(variable.text(), variable));
        if variable.parent_of().is(Kind::Export) {
            continue;
        }
        if let Some(binding) = variable.binding() {
            binding.references.borrow_mut().push(variable);
        }
        references.push(variable);
    }
    for write in writes {
        for binding in write.child(0).targets_of().into_iter().filter_map(Node::binding) {
            binding.assignments.borrow_mut().push(write);
        }
    }
    let of_kind = |kind| declarations.iter().copied().filter(|declaration| declaration.is(kind)).collect();
    Outline {
        program,
        variables,
        references,
        calls,
        enums: of_kind(Kind::Enum),
        namespaces: of_kind(Kind::Namespace),
        too_deep,
    }
}

pub fn look_up(name: Text, from: Node) -> Option<Binding> {
    let mut inner = from;
    for scope in from.lineage() {
        let is_outside = scope.is(Kind::Switch) && !inner.is(Kind::Case);
        inner = scope;
        if is_outside {
            continue;
        }
        if let Some(binding) = declared_in(scope, name) {
            return Some(binding);
        }
        if provides_implicitly(scope, name) {
            return Some(add_binding(make_leaf(Kind::Variable, name), BindingKind::This, scope, scope));
        }
    }
    None
}

fn declared_in(scope: Node, name: &str) -> Option<Binding> {
    scope.scope.borrow().get(name).copied()
}

fn provides_implicitly(scope: Node, name: &str) -> bool {
    match name {
        "arguments" => scope.is(Kind::Function),
        "this" => scope.is(Kind::Class) || (scope.is(Kind::Function) && !scope.parent_of().is(Kind::Method)),
        _ => false,
    }
}

fn is_top_level(scope: Node) -> bool {
    scope.is(Kind::Program) || scope.parent_of().is(Kind::Namespace)
}

fn block_around(node: Node) -> Node {
    let is_block =
        |scope: &Node| matches!(scope.kind(), Kind::Program | Kind::Block | Kind::For | Kind::ForEach | Kind::Switch);
    node.lineage().skip(1).find(is_block).unwrap_or(node)
}

fn hoisting_scope_of(node: Node) -> Node {
    node.lineage()
        .skip(1)
        .find(|scope| is_top_level(*scope) || scope.is_function() || scope.is(Kind::Static))
        .unwrap_or(node)
}

fn declare_names(node: Node) {
    let first = node.child(0);
    match node.kind() {
        Kind::Declare => {
            let scope = if node.text() == "var" { hoisting_scope_of(node) } else { block_around(node) };
            let kind = match node.text() {
                _ if node.parent_of().is(Kind::ForEach) => BindingKind::Parameter,
                "function" => BindingKind::Function,
                "class" => BindingKind::Class,
                _ => BindingKind::Variable,
            };
            declare(first, kind, node, scope);
        }
        Kind::Specifier => {
            declare(first, BindingKind::Import, node, block_around(node));
            if let Some(binding) = first.binding() {
                binding.imported.set(Some(Import { source: node.parent_of().text(), name: node.text() }));
            }
        }
        Kind::Function | Kind::Arrow => {
            declare(node.child(1), BindingKind::Parameter, node.child(1), node);
            if declared_in(node, first.text()).is_none() {
                declare(first, BindingKind::Function, node, node);
            }
        }
        Kind::Class => declare(first, BindingKind::Class, node, node),
        Kind::Catch => declare(first, BindingKind::Parameter, node, node),
        Kind::Enum => declare(first, BindingKind::Enum, node, block_around(node)),
        _ => declare(first, BindingKind::Namespace, node, block_around(node)),
    }
}

fn declare(pattern: Node, kind: BindingKind, declaration: Node, scope: Node) {
    for identifier in pattern.targets_of() {
        let earlier = declared_in(scope, identifier.text());
        let binding = earlier.unwrap_or_else(|| add_binding(identifier, kind, declaration, scope));
        identifier.binding.set(Some(binding));
        let gives_value =
            declaration.is(Kind::Declare) && (kind == BindingKind::Parameter || !declaration.child(1).is(Kind::None));
        let is_nested_var = declaration.text() == "var"
            && !is_top_level(declaration.parent_of())
            && declaration.parent_of().parent_of() != scope;
        if gives_value && (earlier.is_some() || is_nested_var) {
            binding.assignments.borrow_mut().push(declaration);
        }
    }
}

fn add_binding(identifier: Node, kind: BindingKind, declaration: Node, scope: Node) -> Binding {
    let binding = Binding::new(BindingCells {
        name: identifier.text(),
        kind,
        identifier,
        declaration,
        scope,
        is_local: !is_top_level(scope) && kind != BindingKind::Enum,
        references: RefCell::default(),
        assignments: RefCell::default(),
        imported: Cell::default(),
        exported_as: Cell::default(),
    });
    scope.scope.borrow_mut().insert(binding.name, binding);
    binding
}
