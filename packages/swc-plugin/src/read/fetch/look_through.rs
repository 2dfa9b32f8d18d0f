use super::origin::{Origin, origin_of};
use crate::outline::bindings::constant_value_of;
use crate::outline::node::{Kind, Node};
use crate::outline::paths::{called_name, callee_of, path_of, unwrap_memo};
use crate::source_file::SourceFile;

#[derive(Clone)]
pub struct Via {
    pub call: Node,
    pub origin: Origin,
    pub inner: Node,
    pub others: Vec<Node>,
}

pub fn listed_helper_of(call: Node, file: &SourceFile) -> Option<Origin> {
    let own = file.framework.iter().flat_map(|framework| framework.look_through.iter().copied());
    let listed: Vec<&str> =
        file.options.look_through.iter().map(String::as_str).chain(own.map(|name| -> &str { name })).collect();
    let path = (!listed.is_empty() && call.is(Kind::Call)).then(|| path_of(callee_of(call)))??;
    let is_listed = listed.iter().any(|name| *name == called_name(call) || *name == path.show_path());
    is_listed.then(|| origin_of(&path.resolve_alias(), file))
}

pub fn via_of(call: Node, origin: Origin, inner: Node) -> Via {
    Via {
        call,
        origin,
        inner,
        others: call.arguments_of().iter().copied().filter(|argument| *argument != inner).collect(),
    }
}

pub fn wrapper_of(callee: Node, file: &SourceFile) -> Option<Via> {
    let call = if callee.exported_as().is_some() {
        callee
    } else {
        unwrap_memo(constant_value_of(callee.binding()).unwrap_or(callee))
    };
    let origin = listed_helper_of(call, file)?;
    path_of(call.child(1)).map(|_| via_of(call, origin, call.child(1)))
}

pub fn functions_in(argument: Node) -> Vec<Node> {
    if !argument.is(Kind::Object) {
        return Vec::from_iter(argument.is_function().then_some(argument));
    }
    let mut properties = argument.children().to_vec();
    properties.sort_by_key(|property| !property.key_name().is_some_and(|name| name.ends_with("Fn")));
    properties.into_iter().map(|property| property.child(1)).filter(|value| value.is_function()).collect()
}
