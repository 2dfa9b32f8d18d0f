use std::collections::HashMap;
use std::mem::take;

use swc_core::common::{Mark, SyntaxContext};
use swc_core::ecma::ast::*;
use swc_core::ecma::visit::{VisitMut, VisitMutWith};

use super::code::{CodeBuilder, Contexts};
use super::imports::import_helpers;
use crate::lower::module::leading_directives;
use crate::lower::statement::directive_count;
use crate::outline::node::{Kind, address_of};
use crate::plan::edits::Action;
use crate::plan::program::Plan;
use crate::term::Term;

/// Says whether there was anything to do.
pub fn apply_edits(plan: Plan, program: &mut Program, unresolved_mark: Mark) -> bool {
    if plan.edits.list.is_empty() {
        return false;
    }
    let context = |mark| SyntaxContext::empty().apply_mark(mark);
    let contexts = Contexts { generated: context(Mark::new()), global: context(unresolved_mark) };
    let top = match &*program {
        Program::Module(module) => address_of(&module.body),
        Program::Script(script) => address_of(&script.body),
        _ => return false,
    };
    let mut editor = Editor {
        builder: CodeBuilder { contexts, original: None },
        expressions: HashMap::new(),
        lists: HashMap::new(),
    };
    for ((action, node), terms) in plan.edits.list {
        let source = node.source();
        match node.kind() {
            _ if node == plan.program => editor.lists.insert((action, top), terms),
            Kind::Block | Kind::Specifier => editor.lists.insert((action, source.address), terms),
            _ => editor
                .expressions
                .insert((action, if action == Action::Replace { source.slot } else { source.address }), terms),
        };
    }
    program.visit_mut_with(&mut editor);
    import_helpers(&plan.edits.helpers, &plan.edits.modules, plan.is_common_js, program, &editor.builder);
    true
}

/// Edits a node after its children, so each is still at the address that lowering saw.
struct Editor {
    builder: CodeBuilder,
    expressions: HashMap<(Action, usize), Vec<Term>>,
    /// Apart from the expressions, because a list can have the address of the expression that it begins.
    lists: HashMap<(Action, usize), Vec<Term>>,
}

impl Editor {
    fn add_statements<T: From<Stmt>>(&mut self, list: &mut Vec<T>, directives: usize) {
        for (action, at) in [(Action::Append, list.len()), (Action::Prepend, directives)] {
            if let Some(terms) = self.lists.remove(&(action, address_of(list))) {
                list.splice(at..at, terms.iter().map(|code| self.builder.statement(code).into()));
            }
        }
    }

    /// Says whether the declaration still imports anything.
    fn remove_specifiers(&mut self, import: &mut ImportDecl) -> bool {
        let count = import.specifiers.len();
        import.specifiers.retain(|specifier| self.lists.remove(&(Action::Remove, address_of(specifier))).is_none());
        count == 0 || !import.specifiers.is_empty()
    }
}

impl VisitMut for Editor {
    fn visit_mut_expr(&mut self, expression: &mut Expr) {
        if self.expressions.is_empty() && self.lists.is_empty() {
            return;
        }
        expression.visit_mut_children_with(self);
        let address = address_of(expression);
        let [first, last, replacement] = [Action::Prepend, Action::Append, Action::Replace]
            .map(|action| self.expressions.remove(&(action, address)).unwrap_or_default());
        match expression {
            Expr::Object(object) => drop(object.props.splice(0..0, first.iter().map(|code| self.builder.member(code)))),
            Expr::Array(array) => {
                array.elems.splice(0..0, first.iter().map(|code| Some(self.builder.element(code))));
                array.elems.extend(last.iter().map(|code| Some(self.builder.element(code))));
            }
            _ => {}
        }
        if let Some(code) = replacement.first() {
            self.builder.original = Some(take(expression));
            *expression = self.builder.expression(code);
        }
    }

    fn visit_mut_stmts(&mut self, statements: &mut Vec<Stmt>) {
        statements.visit_mut_children_with(self);
        self.add_statements(statements, directive_count(statements.iter()));
    }

    fn visit_mut_module_items(&mut self, items: &mut Vec<ModuleItem>) {
        items.visit_mut_children_with(self);
        items.retain_mut(|item| {
            item.as_mut_module_decl()
                .and_then(ModuleDecl::as_mut_import)
                .is_none_or(|import| self.remove_specifiers(import))
        });
        self.add_statements(items, leading_directives(items));
    }
}
