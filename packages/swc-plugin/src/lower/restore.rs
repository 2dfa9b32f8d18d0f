//! Unless `runPluginFirst` is set, SWC has rewritten enums, namespaces, class fields and `using` before a
//! plugin runs. This module has no twin: it reads that code as what the user wrote, which Babel sees.
//! Generated code has no position, which tells it from code of the same shape in the source.
use swc_core::common::Span;
use swc_core::ecma::ast::*;

use super::expression::{lower, lower_computed_key, lower_name, property};
use super::module::with_exports;
use super::statement::lower_body;
use crate::outline::node::{Kind, Node, make_leaf, make_node};

pub fn is_synthetic(span: Span) -> bool {
    span.is_dummy_ignoring_cmt() || span.is_pure()
}

/// `(function (Name) { body })(container)`
struct Wrapper<'a> {
    name: &'a Ident,
    body: &'a Vec<Stmt>,
    container: &'a Expr,
}

fn wrapper_of(expression: &Expr) -> Option<Wrapper<'_>> {
    let call = expression.as_call()?;
    let function = &call.callee.as_expr()?.unwrap_parens().as_fn_expr()?.function;
    let ([parameter], [argument]) = (&function.params[..], &call.args[..]) else { return None };
    let wrapper =
        Wrapper { name: parameter.pat.as_ident()?, body: &function.body.as_ref()?.stmts, container: &argument.expr };
    is_synthetic(function.span).then_some(wrapper)
}

/// The key and the value of `Name[key] = value`.
fn stored_by(expression: &Expr) -> Option<(&Expr, &Expr)> {
    let assign = expression.as_assign()?;
    Some((&assign.left.as_simple()?.as_member()?.prop.as_computed()?.expr, &assign.right))
}

/// A member is `Name["A"] = "a"`, or `Name[Name["A"] = 0] = "A"` when it maps back.
fn restore_enum(Wrapper { name, body, .. }: &Wrapper, depth: usize) -> Option<Node> {
    let mut parts = vec![lower_name(name)];
    for statement in body.iter().filter(|statement| !statement.is_return_stmt()) {
        let (key, value) = stored_by(&statement.as_expr()?.expr)?;
        let (key, value) = stored_by(key).unwrap_or((key, value));
        parts.push(property("", lower_computed_key(key, depth), lower(value, depth)));
    }
    Some(make_node(Kind::Enum, "", parts))
}

/// An enum, from the initialiser of its variable.
pub fn restore_declaration(initialiser: Option<&Expr>, depth: usize) -> Option<Node> {
    restore_enum(&wrapper_of(initialiser?)?, depth)
}

/// A namespace, an enum that needs no variable, or the assignment that applies a class's decorators.
pub fn restore_statement(expression: &Expr, depth: usize) -> Option<Vec<Node>> {
    if let Expr::Assign(AssignExpr { span, left, right, .. }) = expression
        && is_synthetic(*span)
        && left.as_ident().is_some()
    {
        return Some(vec![make_node(Kind::Decorator, "", vec![lower(right, depth)])]);
    }
    let wrapper = wrapper_of(expression)?;
    let declared = restore_enum(&wrapper, depth).unwrap_or_else(|| {
        make_node(Kind::Namespace, "", vec![lower_name(wrapper.name), lower_body(wrapper.body, depth)])
    });
    // `Outer.Name || (Outer.Name = {})`
    let is_exported = wrapper.container.as_bin().is_some_and(|either| either.left.is_member());
    Some(if is_exported { with_exports(vec![declared]) } else { vec![declared] })
}

/// The `var Name;` that holds a namespace.
pub fn is_namespace_variable(declaration: &VarDecl) -> bool {
    declaration.decls.iter().all(|declarator| declarator.init.is_none() && is_synthetic(declarator.span))
}

/// `this.name = value`, as a field.
fn field_of(node: Node) -> Option<Node> {
    let target = node.child(0);
    let is_field = node.is(Kind::Assign)
        && target.is(Kind::Member)
        && target.child(0).text() == "this"
        && is_synthetic(target.child(0).source().span);
    is_field.then(|| make_node(Kind::Field, "", vec![target.child(1), node.child(1)]))
}

pub fn restore_static_field(block: &StaticBlock, body: Node) -> Option<Node> {
    field_of(body.child(0)).filter(|_| body.children().len() == 1 && block.body.stmts.len() == 1)
}

/// Takes the assignments that stand for fields and parameter properties out of a constructor's body.
pub fn restore_fields(body: Node, parameters: &[Node]) -> Vec<Node> {
    // They follow `super()` in one sequence.
    let is_injected = |statement: &Node| {
        statement.is(Kind::Sequence) && statement.children().iter().any(|part| field_of(*part).is_some())
    };
    let statements = body.children().iter().flat_map(|statement| {
        if is_injected(statement) { statement.children() } else { std::slice::from_ref(statement) }
    });
    let (mut kept, mut fields) = (vec![], vec![]);
    for statement in statements {
        let Some(field) = field_of(*statement) else {
            kept.push(*statement);
            continue;
        };
        let value = field.child(1);
        let is_value = |name: &Node| {
            value.is(Kind::Variable) && name.text() == value.text() && name.source().context == value.source().context
        };
        let is_parameter = parameters.iter().flat_map(|parameter| parameter.targets_of()).any(|name| is_value(&name));
        fields.push(if is_parameter { make_leaf(Kind::ParameterField, value.text()) } else { field });
    }
    body.children.set(kept.leak());
    fields
}

/// The statements of a block with `using`, from inside the `try` that disposes of its resources.
pub fn statements_in_using(statements: &[Stmt]) -> Option<&Vec<Stmt>> {
    match statements {
        [Stmt::Decl(Decl::Var(environment)), Stmt::Try(guarded)]
            if is_synthetic(environment.span) && is_synthetic(guarded.span) =>
        {
            Some(&guarded.block.stmts)
        }
        _ => None,
    }
}

/// The `value` of `_ts_add_disposable_resource(environment, value, isAsync)`.
pub fn resource_of(expression: &Expr) -> Option<&Expr> {
    let call = expression.as_call().filter(|call| is_synthetic(call.span))?;
    let is_helper = call.callee.as_expr()?.as_ident()?.sym == "_ts_add_disposable_resource";
    Some(&*call.args.get(1).filter(|_| is_helper)?.expr)
}
