use swc_core::ecma::ast::Program;

use super::enums::fold_enums;
use super::lower_statement::lower_program;
use super::modules::resolve_modules;
use super::namespaces::qualify_namespace_members;
use super::scope::{Outline, resolve_scopes};

pub fn outline_of(program: &Program) -> Outline {
    let outline = resolve_scopes(lower_program(program));
    resolve_modules(&outline);
    fold_enums(&outline, &qualify_namespace_members(&outline));
    outline
}
