use std::cell::Cell;

use super::framework::framework_named;
use super::state::{is_component, is_made_by};
use crate::find::targets::{Libraries, find_libraries};
use crate::outline::node::{Binding, BindingCells, BindingKind};
use crate::source_file::SourceFile;

pub fn with_framework(plain: SourceFile) -> SourceFile {
    let Libraries { framework, react_like, .. } = find_libraries(&plain);
    let file = SourceFile { framework: framework_named(framework.or(react_like)), ..plain };
    if is_component(&file) {
        localise_component(&file);
    }
    file
}

/// A binding's kind is fixed here, so a new binding takes the place of each.
fn localise_component(SourceFile { outline, framework, .. }: &SourceFile) {
    let mut scope = outline.program.scope.borrow_mut();
    for binding in scope.values_mut() {
        let is_prop = framework.is_some_and(|framework| is_made_by(&framework.props, binding.initialiser_of()))
            || (binding.exported_as.get().is_some() && binding.declaration.is_let.get());
        let exported_as = binding.exported_as.get().filter(|_| !is_prop);
        *binding = Binding::new(BindingCells {
            kind: if is_prop { BindingKind::Parameter } else { binding.kind },
            is_local: binding.imported.get().is_none() && exported_as.is_none() && binding.kind != BindingKind::Enum,
            exported_as: Cell::new(exported_as),
            references: binding.references.clone(),
            assignments: binding.assignments.clone(),
            imported: binding.imported.clone(),
            ..**binding
        });
    }
    for variable in &outline.variables {
        if let Some(old) = variable.binding().filter(|binding| binding.scope == outline.program) {
            variable.binding.set(scope.get(old.name).copied());
        }
    }
}
