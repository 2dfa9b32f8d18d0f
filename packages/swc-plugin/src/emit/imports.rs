use std::collections::BTreeMap;
use std::iter::once;

use swc_core::common::DUMMY_SP;
use swc_core::ecma::ast::*;

use super::code::{CodeBuilder, string, variable_statement};
use crate::lower::module::leading_directives;
use crate::lower::statement::directive_count;
use crate::outline::node::Text;
use crate::rules::RUNTIME_PACKAGE;

/// The local name of each export, or of each whole module.
type Locals = BTreeMap<Text, String>;

pub fn import_helpers(
    helpers: &Locals,
    modules: &Locals,
    is_common_js: bool,
    program: &mut Program,
    builder: &CodeBuilder,
) {
    match program {
        _ if helpers.is_empty() => {}
        Program::Module(module) => {
            let items: Vec<ModuleItem> = if is_common_js {
                require_statements(helpers, modules, builder).into_iter().map(Into::into).collect()
            } else {
                import_declarations(helpers, modules, builder).into_iter().map(Into::into).collect()
            };
            let at = leading_directives(&module.body);
            module.body.splice(at..at, items);
        }
        Program::Script(script) => {
            let at = directive_count(&script.body);
            script.body.splice(at..at, require_statements(helpers, modules, builder));
        }
        _ => {}
    }
}

fn import_declarations(helpers: &Locals, modules: &Locals, builder: &CodeBuilder) -> Vec<ImportDecl> {
    let named = helpers.iter().map(|(name, local)| {
        let imported = (name != local).then(|| ModuleExportName::Ident(Ident::from(*name)));
        ImportSpecifier::Named(ImportNamedSpecifier {
            span: DUMMY_SP,
            local: builder.generated(local),
            imported,
            is_type_only: false,
        })
    });
    let whole = modules.iter().map(|(source, local)| {
        let specifier = ImportStarAsSpecifier { span: DUMMY_SP, local: builder.generated(local) };
        (*source, vec![ImportSpecifier::Namespace(specifier)])
    });
    once((RUNTIME_PACKAGE, named.collect()))
        .chain(whole)
        .map(|(source, specifiers)| ImportDecl {
            span: DUMMY_SP,
            specifiers,
            src: Box::new(string(source)),
            type_only: false,
            with: None,
            phase: ImportPhase::Evaluation,
        })
        .collect()
}

fn require_statements(helpers: &Locals, modules: &Locals, builder: &CodeBuilder) -> Vec<Stmt> {
    let props = helpers.iter().map(|(name, local)| match builder.generated(local) {
        key if name == local => ObjectPatProp::Assign(AssignPatProp { span: DUMMY_SP, key: key.into(), value: None }),
        local => ObjectPatProp::KeyValue(KeyValuePatProp {
            key: PropName::Ident((*name).into()),
            value: Box::new(local.into()),
        }),
    });
    let pattern = ObjectPat { span: DUMMY_SP, props: props.collect(), optional: false, type_ann: None };
    let whole = modules.iter().map(|(source, local)| (*source, Pat::from(builder.generated(local))));
    once((RUNTIME_PACKAGE, Pat::from(pattern)))
        .chain(whole)
        .map(|(source, target)| {
            let callee = Callee::Expr(builder.global("require").into());
            let call = CallExpr { callee, args: vec![Expr::from(string(source)).into()], ..CallExpr::default() };
            variable_statement(VarDeclKind::Var, target, call.into())
        })
        .collect()
}
