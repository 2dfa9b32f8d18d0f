use crate::module_paths::{module_of_file, module_of_import};
use crate::options::CustomTarget;
use crate::outline::node::{Kind, Node, Text};
use crate::outline::paths::{Path, called_name, callee_of, dotted, is_hook_name, is_whole_module, path_of};
use crate::rules::{TARGETS, TargetRule};
use crate::source_file::SourceFile;

#[derive(Clone, Copy)]
pub struct Target {
    pub is_infinite: bool,
    pub is_list: bool,
    pub is_positional: bool,
    pub is_custom: bool,
    pub returns_options: bool,
    pub is_client_method: bool,
    pub options_index: usize,
    pub adapter: Option<Text>,
}

#[derive(Clone, Copy)]
pub struct Libraries {
    uses_tan_stack: bool,
    pub framework: Option<Text>,
    pub react_like: Option<Text>,
}

fn package_of(source: Text) -> Text {
    source.match_indices('/').nth(usize::from(source.starts_with('@'))).map_or(source, |(end, _)| &source[..end])
}

pub fn find_libraries(SourceFile { outline, path, options, .. }: &SourceFile) -> Libraries {
    let packages = || {
        outline
            .references
            .iter()
            .filter_map(|reference| reference.imported())
            .map(|imported| package_of(imported.source))
    };
    let filename = path.split('?').next().unwrap_or_default();
    let by_name = TARGETS
        .framework_files
        .iter()
        .find(|(extension, _)| filename.ends_with(**extension))
        .map(|(_, framework)| framework);
    let by_import = || {
        packages().find_map(|name| TARGETS.framework_packages.get(name).or_else(|| TARGETS.adapter_packages.get(name)))
    };
    let react_like = packages().find_map(|name| TARGETS.react_like_packages.get(name)).copied();
    let by_option = TARGETS.framework_options.get(options.framework).filter(|_| react_like.is_none());
    Libraries {
        uses_tan_stack: packages().any(|name| name.starts_with("@tanstack/") || name == "react-query"),
        framework: by_name.or_else(by_import).or(by_option).copied(),
        react_like,
    }
}

pub fn target_of(call: Node, libraries: Libraries, file: &SourceFile) -> Option<Target> {
    let callee = callee_of(call);
    let written = path_of(callee);
    let path = written.as_ref().map(Path::resolve_alias);
    if let Some(custom) = written.iter().chain(&path).find_map(|path| custom_target_of(path, file)) {
        let returns_options = !is_hook_name(custom.name.rsplit('.').next().unwrap_or_default());
        let rule = TargetRule { is_infinite: custom.infinite, is_positional: true, ..TargetRule::default() };
        return Some(Target { is_custom: true, returns_options, ..from_rule(rule, libraries.framework) });
    }
    path.and_then(|path| function_target_of(&path, libraries)).or_else(|| method_target_of(callee, libraries))
}

pub fn from_rule(
    TargetRule { is_infinite, is_list, is_positional, options_index, .. }: TargetRule,
    adapter: Option<Text>,
) -> Target {
    Target {
        is_infinite,
        is_list,
        is_positional,
        is_custom: false,
        returns_options: false,
        is_client_method: false,
        options_index,
        adapter,
    }
}

pub fn custom_target_of<'a>(path: &Path, file: &'a SourceFile) -> Option<&'a CustomTarget> {
    if file.options.targets.is_empty() {
        return None;
    }
    let imported = path.root.imported();
    let own_name =
        imported.map(|imported| imported.name).filter(|name| !is_whole_module(name)).unwrap_or(path.root.text());
    let spelling = dotted(own_name, &path.steps);
    let module =
        imported.map_or_else(|| module_of_file(&file.path), |imported| module_of_import(imported.source, &file.path));
    file.options.targets.iter().find(|CustomTarget { name, from, .. }| {
        let is_named = *name == spelling || path.import_at().is_some_and(|export| export.name == name);
        is_named
            && from.as_ref().is_none_or(|from| {
                imported.is_some_and(|imported| imported.source == from) || module_of_import(from, "") == module
            })
    })
}

fn function_target_of(path: &Path, Libraries { framework, .. }: Libraries) -> Option<Target> {
    let imported = path.import_at();
    if if path.binding().is_some() { imported.is_none() } else { path.steps.len() > 1 } {
        return None;
    }
    let name = imported
        .map(|imported| imported.name)
        .filter(|name| *name != "default")
        .or(path.steps.first().copied())
        .unwrap_or(path.root.text());
    let rule = *TARGETS.functions.get(name)?;
    let source = imported.map(|imported| package_of(imported.source)).unwrap_or_default();
    let is_react = TARGETS.positional_packages.contains(&source);
    let adapter = TARGETS
        .adapter_packages
        .get(source)
        .copied()
        .or(framework)
        .filter(|_| !TARGETS.react_like_packages.contains_key(source));
    if rule.is_adapter_only && adapter.is_none() {
        return None;
    }
    let is_positional = rule.is_positional && (is_react || imported.is_none() || adapter.is_some());
    Some(Target {
        returns_options: name.ends_with("Options"),
        ..from_rule(TargetRule { is_positional, ..rule }, adapter)
    })
}

fn method_target_of(callee: Node, Libraries { uses_tan_stack, framework, .. }: Libraries) -> Option<Target> {
    let rule = *TARGETS.methods.get(Some(callee).filter(|callee| callee.is(Kind::Member))?.key_name()?)?;
    let receiver = callee.child(0);
    let receiver_name = match receiver.kind() {
        Kind::Variable => receiver.text(),
        Kind::Member => receiver.key_name().unwrap_or_default(),
        _ => called_name(receiver),
    };
    let is_client = uses_tan_stack || receiver_name.to_ascii_lowercase().ends_with("client");
    let target = from_rule(TargetRule { is_positional: rule.is_positional && is_client, ..rule }, framework);
    (is_client || !rule.needs_client).then_some(Target { is_client_method: true, ..target })
}
