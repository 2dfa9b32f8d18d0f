use super::values::{Planner, ValueWriter, thunk};
use crate::module_paths::without_query;
use crate::outline::node::Node;
use crate::outline::paths::Path;
use crate::outline::reach::is_shadowed;
use crate::outline::scope::look_up;
use crate::read::fetch::origin::Origin;
use crate::term::{Term, TermKind as Kind, captures_in, group, leaf, term};

pub fn in_development(code: Term, at: Node) -> Term {
    if look_up("process", at).is_some() {
        return code;
    }
    let mode = term(Kind::Member, "NODE_ENV", vec![term(Kind::Member, "env", vec![leaf(Kind::Global, "process")])]);
    term(Kind::Binary, "&&", vec![term(Kind::Binary, "!==", vec![mode, leaf(Kind::String, "production")]), code])
}

#[derive(Default)]
pub struct Inspection<'a> {
    pub store_methods: &'a [Path],
    pub shared: Option<&'a Origin>,
}

fn text(value: &str) -> Term {
    leaf(Kind::String, value)
}

pub fn last_site(Planner { file, edits, .. }: &Planner) -> Term {
    text(&format!("{}#{}", without_query(&file.path), edits.inspection_count))
}

fn label_of(element: &Term) -> String {
    let paths: Vec<String> = captures_in([element]).iter().map(|capture| capture.path.show_path()).collect();
    let is_marker = element.capture.iter().flat_map(|capture| &capture.client).any(|client| client.name.is_none());
    let is_spread = element.kind == Kind::Spread
        || is_marker
        || element.capture.as_ref().is_some_and(|capture| !capture.reader.is_empty());
    format!("{}{}", if is_spread { "..." } else { "" }, paths.join(", "))
}

pub fn write_inspection(
    elements: &[&Term],
    Inspection { store_methods, shared }: Inspection,
    anchor: Node,
    planner: &mut Planner,
) -> Option<Term> {
    let file = planner.file;
    if !file.is_development || !file.options.runtime {
        return None;
    }
    let mut writer = ValueWriter::new(planner, anchor);
    let mut reader = |path: &Path| thunk(writer.write_path(path));
    let stores = store_methods
        .iter()
        .map(|path| group(Kind::Array, vec![text(&path.show_path()), reader(&path.receiver_of())]))
        .collect();
    let named = shared.and_then(|Origin { name, module, path, .. }| {
        let (name, module) = (name.as_ref()?, module.as_ref()?);
        let name = file.options.namespace.iter().chain([name]).cloned().collect::<Vec<_>>().join(", ");
        let is_in_sight = path.binding()?.scope == file.outline.program && !is_shadowed(path.root, anchor);
        is_in_sight.then(|| group(Kind::Array, vec![text(&name), text(module), reader(path)]))
    });
    let mut lists: Vec<Vec<Term>> =
        vec![elements.iter().map(|element| text(&label_of(element))).collect(), stores, Vec::from_iter(named)];
    while lists.len() > 1 && lists.last().is_some_and(Vec::is_empty) {
        lists.pop();
    }
    let is_watched = planner.tracking.as_ref().is_some_and(|tracking| !tracking.framework.watcher.is_empty());
    if lists.len() == 1 && captures_in(elements.iter().copied()).is_empty() && !is_watched {
        return None;
    }
    planner.edits.inspection_count += 1;
    let site = last_site(planner);
    let args = std::iter::once(site).chain(lists.into_iter().map(|list| group(Kind::Array, list))).collect();
    Some(in_development(planner.edits.call("$inspect", args), anchor))
}
