use super::node::{Binding, Import, Kind, Node, Text};
use super::scope::Outline;

pub fn resolve_modules(Outline { program, calls, .. }: &Outline) {
    for statement in program.children() {
        match statement.kind() {
            Kind::Export => note_export(statement.text(), statement.child(0)),
            Kind::Assign => note_common_js_export(statement.child(0), statement.child(1)),
            _ => {}
        }
    }
    for call in calls.iter().filter(|call| call.child(1).is(Kind::String)) {
        let (callee, source) = (call.child(0), call.child(1).text());
        if callee.is_global("require") {
            note_require(*call, source);
        }
        if callee.is(Kind::Meta) && callee.text() == "import" && call.parent_of().is(Kind::Await) {
            note_require(call.parent_of(), source);
        }
    }
}

fn note_export(name: Text, value: Node) {
    let Some(binding) = value.binding().filter(|_| value.imported().is_none()) else { return };
    if name == binding.name || binding.exported_as.get().is_none_or(|earlier| earlier == "default") {
        binding.exported_as.set(Some(name));
    }
}

fn is_module_exports(node: Node) -> bool {
    node.is(Kind::Member) && node.child(0).is_global("module") && node.key_name() == Some("exports")
}

fn note_common_js_export(target: Node, value: Node) {
    if target.is(Kind::Member) && (target.child(0).is_global("exports") || is_module_exports(target.child(0))) {
        note_export(target.key_name().unwrap_or("default"), value);
    }
    if !is_module_exports(target) {
        return;
    }
    note_export("default", value);
    for property in value.children().iter().filter(|_| value.is(Kind::Object)) {
        if let Some(name) = property.key_name() {
            note_export(name, property.child(1));
        }
    }
}

fn note_require(module: Node, source: Text) {
    let picked = if module.parent_of().is(Kind::Member) { module.parent_of().key_name() } else { None };
    let value = if picked.is_some() { module.parent_of() } else { module };
    if !value.parent_of().is(Kind::Declare) {
        return;
    }
    for binding in value.parent_of().child(0).targets_of().into_iter().filter_map(Node::binding) {
        if binding.initialiser_of() == Some(value) {
            note_import(binding, source, picked);
        }
    }
}

fn note_import(binding: Binding, source: Text, picked: Option<Text>) {
    let selector = binding.selector_of();
    let steps: Vec<Text> = picked.into_iter().chain(selector.steps).collect();
    if selector.is_exact && steps.len() <= 1 && !binding.is_reassigned() && binding.exported_as.get().is_none() {
        binding.imported.set(Some(Import { source, name: steps.first().unwrap_or(&"*") }));
    }
}
