use std::cell::{Cell, RefCell};

use super::debug_names::drop_debug_names;
use super::framework::framework_named;
use super::state::{is_component, is_made_by};
use crate::find::targets::{Libraries, find_libraries};
use crate::outline::node::{Binding, BindingCells, BindingKind, Kind, Node};
use crate::source_file::SourceFile;

pub fn with_framework(plain: SourceFile) -> SourceFile {
    let Libraries { framework, react_like, .. } = find_libraries(&plain);
    let file = SourceFile { framework: framework_named(framework.or(react_like)), ..plain };
    if is_component(&file) {
        localise_component(&file);
    }
    if file.framework.is_some_and(|framework| framework.has_options_api) {
        share_this(&file);
    }
    if let Some(framework) = file.framework.filter(|framework| !framework.debug_field.is_empty()) {
        drop_debug_names(&file, framework);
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

fn is_group(property: Node) -> bool {
    matches!(property.key_name(), Some("methods" | "computed" | "watch"))
}

fn functions_of(object: Node) -> Vec<Node> {
    let functions = |property: &Node| match property.child(1) {
        value if value.is(Kind::Function) => vec![value],
        value if value.is(Kind::Object) && is_group(*property) => functions_of(value),
        _ => vec![],
    };
    object.children().iter().flat_map(functions).collect()
}

fn options_around(function: Node) -> Option<Node> {
    let object = function.parent_of().parent_of();
    let holder = object.parent_of();
    let options = if holder.is(Kind::Property) && is_group(holder) { holder.parent_of() } else { object };
    let has_members = options.find_property("methods").or(options.find_property("computed")).is_some();
    (function.is(Kind::Function) && options.is(Kind::Object) && has_members).then_some(options)
}

fn share_this(SourceFile { outline, .. }: &SourceFile) {
    for reference in outline.references.iter().filter(|reference| reference.text() == "this") {
        let Some(binding) = reference.binding() else { continue };
        let Some(options) = options_around(binding.scope) else { continue };
        let shared = Binding::new(BindingCells {
            declaration: options,
            scope: options,
            references: RefCell::default(),
            assignments: RefCell::default(),
            imported: Cell::default(),
            exported_as: Cell::default(),
            ..*binding
        });
        for function in functions_of(options) {
            if let Some(own) = function.scope.borrow_mut().insert("this", shared) {
                let references = own.references.borrow().clone();
                shared.references.borrow_mut().extend(references);
            }
        }
        shared.references.borrow().iter().for_each(|reference| reference.binding.set(Some(shared)));
    }
}
