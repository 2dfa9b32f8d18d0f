use swc_core::ecma::ast::*;

use super::class::lower_class;
use super::expression::{lower, lower_function, lower_name, lower_optional, property, unknown};
use super::restore::is_namespace_variable;
use super::statement::{declare, directive_count, lower_declaration, lower_statement};
use crate::outline::literals::{lower_string, lower_text};
use crate::outline::node::{Kind, Node, Text, address_of, keep, make_leaf, make_node};

fn name_of(name: &ModuleExportName) -> Text {
    match name {
        ModuleExportName::Ident(name) => keep(name.sym.as_str()),
        ModuleExportName::Str(name) => keep(name.value.to_string_lossy()),
        _ => "",
    }
}

fn export_as(name: Text, local: Text) -> Node {
    make_node(Kind::Export, name, vec![make_leaf(Kind::Variable, local)])
}

pub fn leading_directives(items: &[ModuleItem]) -> usize {
    directive_count(items.iter().map_while(ModuleItem::as_stmt))
}

pub fn lower_item(item: &ModuleItem, depth: usize) -> Vec<Node> {
    match item {
        ModuleItem::Stmt(statement) => lower_statement(statement, depth),
        ModuleItem::ModuleDecl(declaration) => lower_module_item(declaration, depth + 1),
        _ => vec![],
    }
}

fn lower_module_items(items: &[ModuleItem], depth: usize) -> Vec<Node> {
    items[leading_directives(items)..].iter().flat_map(|item| lower_item(item, depth)).collect()
}

fn lower_module_item(source: &ModuleDecl, depth: usize) -> Vec<Node> {
    match source {
        ModuleDecl::Import(import) if !import.type_only => lower_import(import),
        ModuleDecl::ExportDecl(ExportDecl { decl: Decl::Var(variables), .. }) if is_namespace_variable(variables) => {
            let names = variables
                .decls
                .iter()
                .filter_map(|declarator| declarator.name.as_ident())
                .map(|name| keep(name.sym.as_str()));
            names.map(|name| export_as(name, name)).collect()
        }
        ModuleDecl::ExportDecl(export) => with_exports(lower_declaration(&export.decl, depth)),
        ModuleDecl::ExportNamed(NamedExport { specifiers, src: None, type_only: false, .. }) => specifiers
            .iter()
            .filter_map(|specifier| specifier.as_named().filter(|named| !named.is_type_only))
            .map(|ExportNamedSpecifier { orig, exported, .. }| {
                export_as(name_of(exported.as_ref().unwrap_or(orig)), name_of(orig))
            })
            .collect(),
        ModuleDecl::ExportDefaultDecl(export) => lower_default_export(&export.decl, depth),
        ModuleDecl::ExportDefaultExpr(ExportDefaultExpr { expr, .. })
        | ModuleDecl::TsExportAssignment(TsExportAssignment { expr, .. }) => {
            vec![make_node(Kind::Export, "default", vec![lower(expr, depth)])]
        }
        ModuleDecl::TsImportEquals(import) if !import.is_type_only => {
            let value = match &import.module_ref {
                TsModuleRef::TsExternalModuleRef(module) => make_node(
                    Kind::Call,
                    "",
                    vec![make_leaf(Kind::Variable, "require"), lower_string(&module.expr.value)],
                ),
                TsModuleRef::TsEntityName(name) => lower_entity_name(name),
                _ => unknown(),
            };
            let declared = vec![declare("", lower_name(&import.id), value)];
            if import.is_export { with_exports(declared) } else { declared }
        }
        _ => vec![],
    }
}

fn lower_import(source: &ImportDecl) -> Vec<Node> {
    let lower_specifier = |specifier: &ImportSpecifier| {
        let (name, local) = match specifier {
            ImportSpecifier::Named(ImportNamedSpecifier { local, imported, is_type_only: false, .. }) => {
                (imported.as_ref().map_or_else(|| keep(local.sym.as_str()), name_of), local)
            }
            ImportSpecifier::Default(ImportDefaultSpecifier { local, .. }) => ("default", local),
            ImportSpecifier::Namespace(ImportStarAsSpecifier { local, .. }) => ("*", local),
            _ => return None,
        };
        Some(make_node(Kind::Specifier, name, vec![lower_name(local)]).with_address(address_of(specifier)))
    };
    let specifiers: Vec<Node> = source.specifiers.iter().filter_map(lower_specifier).collect();
    if specifiers.is_empty() && !source.specifiers.is_empty() {
        return vec![];
    }
    vec![make_node(Kind::Import, keep(source.src.value.to_string_lossy()), specifiers)]
}

fn lower_default_export(value: &DefaultDecl, depth: usize) -> Vec<Node> {
    let (text, name, value) = match value {
        DefaultDecl::Fn(FnExpr { ident, function }) if function.body.is_some() => {
            ("function", ident, lower_function(function, None, depth))
        }
        DefaultDecl::Class(ClassExpr { ident, class }) => ("class", ident, lower_class(class, None, depth)),
        _ => return vec![],
    };
    name.as_ref()
        .map(lower_name)
        .map_or_else(|| vec![value], |name| vec![declare(text, name, value), export_as("default", name.text())])
}

pub fn with_exports(mut declarations: Vec<Node>) -> Vec<Node> {
    let declared: Vec<Node> = declarations.iter().flat_map(|declaration| declaration.child(0).targets_of()).collect();
    declarations.extend(declared.iter().map(|name| export_as(name.text(), name.text())));
    declarations
}

fn lower_entity_name(name: &TsEntityName) -> Node {
    match name {
        TsEntityName::Ident(name) => lower_name(name),
        TsEntityName::TsQualifiedName(name) => {
            make_node(Kind::Member, "", vec![lower_entity_name(&name.left), lower_text(&name.right.sym)])
        }
        _ => unknown(),
    }
}

pub fn lower_enum(source: &TsEnumDecl, depth: usize) -> Node {
    let members = source.members.iter().map(|TsEnumMember { id, init, .. }| {
        let name = match id {
            TsEnumMemberId::Ident(name) => lower_text(&name.sym),
            TsEnumMemberId::Str(name) => lower_string(&name.value),
            _ => unknown(),
        };
        property("", name, lower_optional(init.as_deref(), depth))
    });
    make_node(Kind::Enum, "", std::iter::once(lower_name(&source.id)).chain(members).collect())
}

pub fn lower_namespace(name: &Ident, body: &TsNamespaceBody, depth: usize) -> Vec<Node> {
    let inner = match body {
        TsNamespaceBody::TsModuleBlock(block) => {
            make_node(Kind::Block, "", lower_module_items(&block.body, depth)).with_address(address_of(&block.body))
        }
        TsNamespaceBody::TsNamespaceDecl(nested) => {
            make_node(Kind::Block, "", with_exports(lower_namespace(&nested.id, &nested.body, depth + 1)))
        }
        _ => return vec![],
    };
    if inner.children().is_empty() {
        vec![]
    } else {
        vec![make_node(Kind::Namespace, "", vec![lower_name(name), inner])]
    }
}
