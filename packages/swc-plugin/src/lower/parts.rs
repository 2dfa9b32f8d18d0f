//! Finds the top-level statements that need no lowering. A Wasm plugin has no cheap way to the source text, so unlike
//! its twin this reads the words from the tree.
use swc_core::common::Spanned;
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{Visit, VisitWith, noop_visit_type};

use super::module::lower_item;
use super::reach::{Part, Word, find_reached, word_of};
use crate::options::Options;
use crate::outline::node::Node;
use crate::rules::LIMITS;

/// With fewer bytes than this to leave out, the search costs more than it can save.
const WORTHWHILE_LENGTH: u32 = 1000;

/// The most levels of the outline that one level of a tree gives, as in method, function, block, statement.
const LEVELS_PER_NODE: usize = 4;

#[derive(Default)]
struct Reader {
    part: Part,
    depth: usize,
}

impl Reader {
    /// Deep code gets a warning wherever it is.
    fn enter(&mut self, node: &impl VisitWith<Self>) {
        self.depth += LEVELS_PER_NODE;
        self.part.is_pinned |= self.depth + 2 * LEVELS_PER_NODE >= LIMITS.depth;
        node.visit_children_with(self);
        self.depth -= LEVELS_PER_NODE;
    }
}

macro_rules! nesting {
    ($($method:ident: $type:ty),*) => {
        $(fn $method(&mut self, node: &$type) { self.enter(node) })*
    };
}

impl Visit for Reader {
    noop_visit_type!();
    nesting!(visit_expr: Expr, visit_stmt: Stmt, visit_pat: Pat, visit_jsx_element_child: JSXElementChild,
        visit_jsx_attr_value: JSXAttrValue, visit_jsx_object: JSXObject, visit_ts_namespace_body: TsNamespaceBody);

    fn visit_ident(&mut self, name: &Ident) {
        // Generated names start with `$`, and must differ from all of the file's.
        self.part.is_pinned |= name.sym.starts_with('$');
        self.part.words.push(word_of(&name.sym));
    }

    fn visit_ident_name(&mut self, name: &IdentName) {
        self.part.words.push(word_of(&name.sym));
    }

    fn visit_str(&mut self, text: &Str) {
        self.part.words.push(word_of(&text.value.to_string_lossy()));
    }

    fn visit_tpl_element(&mut self, text: &TplElement) {
        self.part.words.push(word_of(&text.raw));
    }

    fn visit_import(&mut self, _: &Import) {
        self.part.words.push(word_of("import"));
    }
}

fn read(node: &impl VisitWith<Reader>) -> Part {
    let mut reader = Reader::default();
    node.visit_with(&mut reader);
    reader.part
}

/// The names that it declares. Of a loop or a block that is not known, since a `var` may be anywhere.
fn declared_by(item: &ModuleItem) -> Option<Vec<Word>> {
    match item {
        ModuleItem::Stmt(Stmt::Decl(decl))
        | ModuleItem::ModuleDecl(ModuleDecl::ExportDecl(ExportDecl { decl, .. })) => match decl {
            Decl::Fn(FnDecl { ident, .. }) | Decl::Class(ClassDecl { ident, .. }) => Some(read(ident).words),
            Decl::Var(variables) => Some(variables.decls.iter().flat_map(|one| read(&one.name).words).collect()),
            Decl::TsEnum(declaration) => Some(read(&declaration.id).words),
            Decl::TsInterface(_) | Decl::TsTypeAlias(_) => Some(vec![]),
            _ => None,
        },
        ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultDecl(export)) => match &export.decl {
            DefaultDecl::Fn(FnExpr { ident, .. }) | DefaultDecl::Class(ClassExpr { ident, .. }) => {
                Some(read(ident).words)
            }
            _ => Some(vec![]),
        },
        ModuleItem::Stmt(Stmt::Expr(_)) | ModuleItem::ModuleDecl(ModuleDecl::ExportDefaultExpr(_)) => Some(vec![]),
        _ => None,
    }
}

fn part_of(item: &ModuleItem) -> Part {
    if let ModuleItem::ModuleDecl(ModuleDecl::Import(_) | ModuleDecl::ExportNamed(_) | ModuleDecl::ExportAll(_)) = item
    {
        return Part { is_pinned: true, ..Part::default() };
    }
    let part = read(item);
    match declared_by(item) {
        Some(declared) => Part { declared, ..part },
        None => Part { declared: part.words.clone(), is_pinned: true, ..part },
    }
}

pub fn reached_items<'a>(items: &'a [ModuleItem], options: &Options) -> Vec<&'a ModuleItem> {
    let is_import = |item: &&ModuleItem| matches!(item, ModuleItem::ModuleDecl(ModuleDecl::Import(_)));
    let lengths =
        || items.iter().filter(|item| !is_import(item)).map(|item| item.span_hi().0.saturating_sub(item.span_lo().0));
    // The longest statement is most often the one with the query.
    if lengths().fold(0, u32::saturating_add) - lengths().max().unwrap_or_default() < WORTHWHILE_LENGTH {
        return items.iter().collect();
    }
    let imports: Vec<Node> = items.iter().filter(is_import).flat_map(|item| lower_item(item, 0)).collect();
    // Without an import, any statement may be the one that makes the file a module.
    if imports.is_empty() {
        return items.iter().collect();
    }
    let parts: Vec<Part> = items.iter().map(part_of).collect();
    let is_reached = find_reached(&parts, &imports, options);
    items.iter().zip(is_reached).filter(|(_, is_reached)| *is_reached).map(|(item, _)| item).collect()
}
