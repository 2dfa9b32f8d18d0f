use swc_core::common::Spanned;
use swc_core::ecma::ast::*;

use super::class::lower_class;
use super::expression::{is_too_deep, lower, lower_function, lower_name, lower_optional, unknown};
use super::local_enums::written_enums_of;
use super::module::{lower_enum, lower_namespace};
use super::pattern::lower_pattern;
use super::restore::{
    is_namespace_variable, is_synthetic, restore_declaration, restore_statement, statements_in_using,
};
use crate::outline::node::{Kind, Node, Text, address_of, keep, make_leaf, make_node, none};

/// Babel keeps `'use strict'` and the like apart from the statements.
pub fn directive_count<'a>(statements: impl IntoIterator<Item = &'a Stmt>) -> usize {
    statements.into_iter().take_while(|statement| matches!(statement, Stmt::Expr(ExprStmt { expr, .. }) if matches!(**expr, Expr::Lit(Lit::Str(_))))).count()
}

pub fn lower_statements(statements: &[Stmt], depth: usize) -> Vec<Node> {
    let mut enums = written_enums_of(statements).iter().peekable();
    let is_rewritten = enums.peek().is_some();
    let mut lowered = vec![];
    for statement in statements {
        while let Some(earlier) =
            enums.next_if(|it| !is_synthetic(statement.span()) && it.span_lo() < statement.span_lo())
        {
            lowered.extend(lower_declaration(earlier, depth + 1));
        }
        lowered.extend(
            lower_statement(statement, depth).into_iter().filter(|node| !(is_rewritten && node.is(Kind::Enum))),
        );
    }
    lowered.extend(enums.flat_map(|last| lower_declaration(last, depth + 1)));
    lowered
}

/// The statements between a pair of braces. Edits find the list by its address, so it takes the `Vec` itself.
#[allow(clippy::ptr_arg)]
pub fn lower_body(statements: &Vec<Stmt>, depth: usize) -> Node {
    let statements = statements_in_using(statements).unwrap_or(statements);
    let lowered = lower_statements(&statements[directive_count(statements)..], depth);
    make_node(Kind::Block, "", lowered).with_address(address_of(statements))
}

fn lower_block(source: &Stmt, depth: usize) -> Node {
    match source {
        Stmt::Block(block) => lower_body(&block.stmts, depth),
        _ => make_node(Kind::Block, "", lower_statement(source, depth)),
    }
}

pub fn lower_statement(source: &Stmt, outer_depth: usize) -> Vec<Node> {
    if is_too_deep(outer_depth) {
        return vec![make_leaf(Kind::TooDeep, "")];
    }
    let depth = outer_depth + 1;
    let make = |kind: Kind, text: Text, parts: Vec<Node>| vec![make_node(kind, text, parts)];
    let expression = |part: &Expr| lower(part, depth);
    let optional = |part: &Option<Box<Expr>>| lower_optional(part.as_deref(), depth);
    let block = |part: &Stmt| lower_block(part, depth);
    let jump = |word: &str, label: &Option<Ident>| {
        make(
            Kind::Jump,
            keep(label.as_ref().map_or_else(|| word.to_owned(), |label| format!("{word} {}", label.sym))),
            vec![],
        )
    };
    let for_each = |text: Text, left: &ForHead, right: &Expr, body: &Stmt| {
        make(Kind::ForEach, text, [lower_head(left, depth), vec![expression(right), block(body)]].concat())
    };

    match source {
        Stmt::Expr(ExprStmt { expr, .. }) => {
            restore_statement(expr, depth).unwrap_or_else(|| vec![lower(expr, outer_depth)])
        }
        Stmt::Decl(declaration) => lower_declaration(declaration, depth),
        Stmt::Block(_) => vec![block(source)],
        Stmt::Return(statement) => make(Kind::Return, "", vec![optional(&statement.arg)]),
        Stmt::Throw(statement) => make(Kind::Throw, "", vec![expression(&statement.arg)]),
        Stmt::If(IfStmt { test, cons, alt, .. }) => {
            make(Kind::If, "", vec![expression(test), block(cons), alt.as_deref().map_or_else(none, block)])
        }
        Stmt::While(WhileStmt { test, body, .. }) => make(Kind::While, "", vec![expression(test), block(body)]),
        Stmt::DoWhile(DoWhileStmt { test, body, .. }) => make(Kind::While, "do", vec![expression(test), block(body)]),
        Stmt::For(ForStmt { init, test, update, body, .. }) => {
            let head = match init {
                Some(VarDeclOrExpr::VarDecl(declaration)) => lower_variables(declaration, depth),
                Some(VarDeclOrExpr::Expr(init)) => vec![expression(init)],
                _ => vec![none()],
            };
            make(Kind::For, "", [head, vec![optional(test), optional(update), block(body)]].concat())
        }
        Stmt::ForIn(ForInStmt { left, right, body, .. }) => for_each("in", left, right, body),
        Stmt::ForOf(ForOfStmt { is_await, left, right, body, .. }) => {
            for_each(if *is_await { "await" } else { "of" }, left, right, body)
        }
        Stmt::Switch(switch) => {
            let cases = switch.cases.iter().map(|case| {
                make_node(Kind::Case, "", [vec![optional(&case.test)], lower_statements(&case.cons, depth)].concat())
            });
            make(Kind::Switch, "", std::iter::once(expression(&switch.discriminant)).chain(cases).collect())
        }
        Stmt::Try(statement) => {
            let caught = statement.handler.as_ref().map_or_else(none, |CatchClause { param, body, .. }| {
                make_node(
                    Kind::Catch,
                    "",
                    vec![
                        param.as_ref().map_or_else(none, |param| lower_pattern(param, depth)),
                        lower_body(&body.stmts, depth),
                    ],
                )
            });
            let finalizer = statement.finalizer.as_ref().map_or_else(none, |body| lower_body(&body.stmts, depth));
            make(Kind::Try, "", vec![lower_body(&statement.block.stmts, depth), caught, finalizer])
        }
        Stmt::Break(statement) => jump("break", &statement.label),
        Stmt::Continue(statement) => jump("continue", &statement.label),
        Stmt::Labeled(LabeledStmt { label, body, .. }) => {
            make(Kind::Label, keep(label.sym.as_str()), vec![block(body)])
        }
        Stmt::With(WithStmt { obj, body, .. }) => make(Kind::Unknown, "with", vec![expression(obj), block(body)]),
        _ => vec![],
    }
}

fn lower_head(head: &ForHead, depth: usize) -> Vec<Node> {
    match head {
        ForHead::VarDecl(declaration) => lower_variables(declaration, depth),
        ForHead::UsingDecl(declaration) => lower_declarators("", &declaration.decls, depth),
        ForHead::Pat(pattern) => vec![lower_pattern(pattern, depth)],
        _ => vec![unknown()],
    }
}

pub fn declare(text: Text, name: Node, value: Node) -> Node {
    make_node(Kind::Declare, text, vec![name, value])
}

pub fn lower_declaration(declaration: &Decl, depth: usize) -> Vec<Node> {
    match declaration {
        Decl::Var(variables) if is_namespace_variable(variables) => vec![],
        Decl::Var(variables) if !variables.declare => lower_variables(variables, depth),
        Decl::Using(resources) => lower_declarators("", &resources.decls, depth),
        Decl::Fn(FnDecl { ident, function, .. }) if function.body.is_some() => {
            vec![declare("function", lower_name(ident), lower_function(function, None, depth))]
        }
        Decl::Class(ClassDecl { ident, class, declare: false }) => {
            vec![declare("class", lower_name(ident), lower_class(class, None, depth))]
        }
        Decl::TsEnum(declaration) if !declaration.declare || declaration.is_const => {
            vec![lower_enum(declaration, depth)]
        }
        Decl::TsModule(declaration) => match (&declaration.id, &declaration.body) {
            (TsModuleName::Ident(name), Some(body)) if !declaration.declare => lower_namespace(name, body, depth),
            _ => vec![],
        },
        _ => vec![],
    }
}

fn lower_variables(declaration: &VarDecl, depth: usize) -> Vec<Node> {
    let text = if declaration.kind == VarDeclKind::Var { "var" } else { "" };
    let declared = lower_declarators(text, &declaration.decls, depth);
    declared.iter().for_each(|node| node.is_let.set(declaration.kind == VarDeclKind::Let));
    declared
}

fn lower_declarators(text: Text, declarators: &[VarDeclarator], depth: usize) -> Vec<Node> {
    let lower_one = |VarDeclarator { name, init, .. }: &VarDeclarator| {
        restore_declaration(init.as_deref(), depth)
            .unwrap_or_else(|| declare(text, lower_pattern(name, depth), lower_optional(init.as_deref(), depth)))
    };
    declarators.iter().map(lower_one).collect()
}
