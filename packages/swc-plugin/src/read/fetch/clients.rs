use crate::outline::node::{Binding, BindingKind, Kind, Node, Text};
use crate::outline::paths::{Path, called_name, callee_of, path_of, paths_in, unwrap_memo};
use crate::outline::reach::runners_of;
use crate::outline::values::value_at;
use crate::outline::words::{starts_lowercase, starts_uppercase};
use crate::read::captures::changes::mutations_of;
use crate::read::warnings::likely_names::is_named_like_code;
use crate::rules::{LIMITS, NAMES};
use crate::source_file::SourceFile;

#[derive(Clone)]
pub struct Client {
    pub call: Node,
    pub source: Path,
    pub arguments: &'static [Node],
    pub steps: Vec<Text>,
}

pub fn client_of(start: &Path, file: &SourceFile) -> Option<Client> {
    if file.options.clients.is_empty() {
        return None;
    }
    let Path { root: mut node, mut steps } = start.clone();
    for _ in 0..LIMITS.hops {
        let name = node.key_name().filter(|_| node.is(Kind::Member));
        if node.is(Kind::Call) {
            return handed_out_by(node, steps, file);
        }
        if node.is(Kind::Await) || name.is_some() {
            steps.splice(..0, name);
            node = node.child(0);
            continue;
        }
        let binding = node.binding().filter(|binding| binding.is_local && !binding.is_reassigned())?;
        let is_field = binding.kind == BindingKind::This;
        let field: Vec<Text> = steps.iter().copied().take(usize::from(is_field)).collect();
        let value =
            if is_field { value_at(&Path { root: node, steps: field.clone() }) } else { binding.initialiser_of() }?;
        let selector = binding.selector_of();
        if !selector.is_exact || is_changed(binding, field.first().copied(), value) {
            break;
        }
        steps.splice(..field.len(), selector.steps);
        node = unwrap_memo(value);
    }
    None
}

pub fn is_whole_client(Client { steps, .. }: &Client) -> bool {
    steps.last().is_none_or(|name| is_named_like_code(name))
}

pub fn variables_of_client(path: &Path, anchor: Node, file: &SourceFile) -> Option<Vec<Path>> {
    let client = client_of(path, file).filter(is_whole_client)?;
    let is_around =
        |path: &Path| path.binding().is_some_and(|binding| binding.is_variable() && binding.scope.contains(anchor));
    Some(client.arguments.iter().copied().flat_map(paths_in).filter(is_around).collect())
}

fn is_changed(binding: Binding, field: Option<Text>, value: Node) -> bool {
    mutations_of(binding).into_iter().any(|change| {
        let is_own = field.is_none() || path_of(change.child(0)).and_then(|path| path.steps.first().copied()) == field;
        let is_set_up = change.is(Kind::Assign) || runners_of(change).contains(&value.owner_of());
        is_own && is_set_up && !change.contains(value)
    })
}

fn handed_out_by(call: Node, steps: Vec<Text>, SourceFile { options, .. }: &SourceFile) -> Option<Client> {
    let is_listed = |path: &Path| {
        let name = path.steps.last().copied().or(path.root.imported().map(|imported| imported.name));
        options.clients.iter().any(|listed| *listed == path.show_path() || Some(listed.as_str()) == name)
    };
    let hook = path_of(callee_of(call)).filter(|callee| is_module_level(callee) && is_listed(callee));
    let is_token = |Path { root, steps }: &Path| {
        let name = exported_name_of(*root);
        steps.is_empty()
            && (NAMES.injectors.has(called_name(call)) || (starts_uppercase(name) && starts_lowercase(&name[1..])))
    };
    let token = path_of(call.child(1)).filter(is_module_level);
    match token.filter(|token| is_listed(token) || (hook.is_some() && is_token(token))) {
        Some(source) => Some(Client { call, source, arguments: &call.arguments_of()[1..], steps }),
        None => hook.map(|source| Client { call, source, arguments: call.arguments_of(), steps }),
    }
}

fn is_module_level(Path { root, .. }: &Path) -> bool {
    !root.is_local() || root.imported().is_some()
}

fn exported_name_of(reference: Node) -> Text {
    reference.imported().map(|imported| imported.name).filter(|name| *name != "default").unwrap_or(reference.text())
}
