use super::clients::{Client, client_of};
use crate::module_paths::{module_name, module_of_file, module_of_import, without_query};
use crate::outline::node::{Binding, Import, Kind, Text};
use crate::outline::paths::{Path, callee_of, dotted, is_whole_module, path_of, unwrap_memo};
use crate::outline::words::is_digits;
use crate::reactive::state::named_steps;
use crate::read::globals::global_names_of;
use crate::rules::NAMES;
use crate::source_file::SourceFile;

#[derive(Clone, Copy, PartialEq, Eq, strum::IntoStaticStr)]
pub enum OriginKind {
    Shared,
    Private,
    Local,
    Builtin,
}

#[derive(Clone)]
pub struct Origin {
    pub kind: OriginKind,
    pub name: Option<String>,
    pub module: Option<String>,
    pub identity: String,
    pub path: Path,
    pub client: Option<Client>,
}

pub fn origin_of(path: &Path, file: &SourceFile) -> Origin {
    let make = |kind: OriginKind, name: Option<String>| {
        let identity = format!("{} {}", <&str>::from(kind), name.as_deref().unwrap_or_default());
        Origin { kind, name, module: None, identity, path: path.clone(), client: None }
    };
    let exported = |module: String, name: Text, steps: &[Text]| {
        let origin = make(
            OriginKind::Shared,
            Some(dotted(if is_whole_module(name) { module_name(&module) } else { name }, steps)),
        );
        Origin { identity: [&[module.as_str(), name], steps].concat().join(" "), module: Some(module), ..origin }
    };

    let Some(binding) = path.binding() else {
        let names = global_names_of(path);
        let is_builtin = names.first().is_some_and(|first| NAMES.language_globals.has(first) || *first == "this");
        return if is_builtin {
            make(OriginKind::Builtin, None)
        } else {
            make(OriginKind::Shared, Some(names.join(".")))
        };
    };
    if let Some(Import { source, name }) = binding.imported.get() {
        let module = module_of_import(source, &file.path);
        return match (name, &path.steps[..]) {
            ("*", ["default", steps @ ..]) => exported(module, "default", steps),
            (name, steps) => exported(module, name, steps),
        };
    }
    if let Some(name) = binding.exported_as.get() {
        return exported(module_of_file(without_query(&file.path)), name, &path.steps);
    }
    if !binding.is_local {
        return make(OriginKind::Private, Some(dotted(binding.name, &path.steps)));
    }
    if let Some(client) = client_of(path, file) {
        let source = origin_of(&client.source, file);
        let steps = named_steps(&Path { root: path.root, steps: client.steps.clone() }, file);
        return Origin {
            identity: [&[source.identity.as_str()], &steps[..]].concat().join(" "),
            client: Some(client),
            ..make(OriginKind::Shared, Some(dotted(&source.name.unwrap_or_default(), &steps)))
        };
    }
    let properties: Vec<Text> = binding
        .selector_of()
        .steps
        .into_iter()
        .filter(|step| !is_digits(step))
        .chain(named_steps(path, file))
        .collect();
    make(
        OriginKind::Local,
        if properties.is_empty() { maker_name_of(binding, file) } else { Some(properties.join(".")) },
    )
}

fn maker_name_of(binding: Binding, file: &SourceFile) -> Option<String> {
    let call = binding.initialiser_of().map(unwrap_memo).filter(|call| call.is(Kind::Call))?;
    let resolved = path_of(callee_of(call))?.resolve_alias();
    if resolved.root.is_local() { None } else { origin_of(&resolved, file).name }
}
