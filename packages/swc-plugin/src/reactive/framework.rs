use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::outline::node::Text;
use crate::rules::parse;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase", deny_unknown_fields, bound(deserialize = "'de: 'static"))]
pub struct Framework {
    pub name: Text,
    pub runtime: Text,
    pub watcher: Text,
    pub watcher_modules: Vec<Text>,
    pub name_prefix: Text,
    pub opens_values: bool,
    pub key_follows: bool,
    pub is_eager: bool,
    pub follows_plain_state: bool,
    pub brands_accessors: bool,
    pub has_stores: bool,
    pub has_options_api: bool,
    pub debug_field: Text,
    pub field: Text,
    pub guarded_field: Text,
    pub state: Vec<Text>,
    pub accessors: Vec<Text>,
    pub props: Vec<Text>,
    pub readers: Vec<Text>,
    pub derivers: Vec<Text>,
    pub runes: Vec<Text>,
    pub combiners: Vec<Text>,
    pub look_through: Vec<Text>,
    pub keep: Text,
    pub track: Text,
}

static FRAMEWORKS: LazyLock<Vec<Framework>> = LazyLock::new(|| {
    let table: BTreeMap<Text, Framework> = parse(include_str!("../../../rules/frameworks.json"));
    table.into_iter().map(|(name, rule)| Framework { name, ..rule }).collect()
});

pub fn framework_named(name: Option<Text>) -> Option<&'static Framework> {
    // Most files are React's, and need not read the table.
    let name = name.filter(|name| *name != "React")?;
    FRAMEWORKS.iter().find(|framework| framework.name == name)
}
