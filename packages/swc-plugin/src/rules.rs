//! The tables in `packages/rules`, which the Babel plugin reads too.
use std::collections::BTreeMap;
use std::sync::LazyLock;

use serde::Deserialize;

use crate::outline::node::Text;

pub const RUNTIME_PACKAGE: Text = "query-autokey";

#[derive(Clone, Copy, Default, Deserialize)]
#[serde(default, rename_all = "camelCase", deny_unknown_fields)]
pub struct TargetRule {
    pub is_infinite: bool,
    pub is_list: bool,
    pub is_positional: bool,
    pub is_adapter_only: bool,
    pub needs_client: bool,
    pub options_index: usize,
}

/// What the plugin reads of a row of TanStack's API. The other columns are the command's.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct ApiRow {
    is_trigger: bool,
    target: Option<TargetRule>,
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
struct Api {
    functions: BTreeMap<Text, ApiRow>,
    methods: BTreeMap<Text, ApiRow>,
    triggers: Vec<Text>,
}

fn targets_in(rows: &BTreeMap<Text, ApiRow>) -> BTreeMap<Text, TargetRule> {
    rows.iter().filter_map(|(name, row)| Some((*name, row.target?))).collect()
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, bound(deserialize = "'de: 'static"))]
pub struct Targets {
    #[serde(skip)]
    pub functions: BTreeMap<Text, TargetRule>,
    #[serde(skip)]
    pub methods: BTreeMap<Text, TargetRule>,
    pub positional_packages: Vec<Text>,
    pub adapter_packages: BTreeMap<Text, Text>,
    pub framework_packages: BTreeMap<Text, Text>,
    pub react_like_packages: BTreeMap<Text, Text>,
    pub framework_options: BTreeMap<Text, Text>,
    pub framework_files: BTreeMap<Text, Text>,
    pub compiler_packages: Vec<Text>,
}

#[derive(Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Words(Vec<Text>);

impl Words {
    pub fn has(&self, word: &str) -> bool {
        self.0.contains(&word)
    }

    pub fn occurs_in(&self, text: &str) -> bool {
        self.0.iter().any(|word| text.contains(word))
    }
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields, bound(deserialize = "'de: 'static"))]
pub struct Names {
    pub language_globals: Words,
    pub platform_globals: Words,
    pub global_objects: Words,
    pub browser_state: Words,
    pub fixed_browser_state: Words,
    pub state_readers: Words,
    pub result_methods: Words,
    pub data_methods: Words,
    pub mutating_methods: Words,
    pub callback_methods: Words,
    pub predicate_methods: Words,
    pub list_methods: Words,
    pub ref_factories: Words,
    pub state_hooks: Words,
    pub props_names: Words,
    pub function_words: Words,
    pub credential_words: Words,
    pub credential_key_words: Words,
    pub harmless_words: Words,
    pub random_sources: Words,
    pub clock_factories: Words,
    pub coarse_times: Words,
    pub source_extensions: Words,
    pub service_words: Words,
    pub service_suffixes: Words,
    pub collection_methods: Words,
    pub data_makers: Words,
    pub effect_words: Words,
    pub secret_suffixes: Words,
    pub secret_hints: Words,
    pub day_cuts: Words,
    pub request_globals: Words,
    pub public_words: Words,
    pub browser_globals: Words,
    pub side_flags: Words,
    pub cache_methods: Words,
    pub injectors: Words,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct Limits {
    pub depth: usize,
    pub local_definitions: usize,
    pub hops: usize,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
pub struct SecretFields {
    pub any_case: String,
    pub camel_case: String,
}

pub fn parse<T: Deserialize<'static>>(table: &'static str) -> T {
    serde_json::from_str(table).expect("the tables are compiled in, and every test reads them")
}

static API: LazyLock<Api> = LazyLock::new(|| parse(include_str!("../../rules/api.json")));
pub static TARGETS: LazyLock<Targets> = LazyLock::new(|| Targets {
    functions: targets_in(&API.functions),
    methods: targets_in(&API.methods),
    ..parse(include_str!("../../rules/targets.json"))
});
pub static TRIGGERS: LazyLock<Vec<Text>> = LazyLock::new(|| {
    let rows = API.functions.iter().chain(&API.methods).filter(|(_, row)| row.is_trigger);
    API.triggers.iter().copied().chain(rows.map(|(name, _)| *name)).collect()
});
pub static NAMES: LazyLock<Names> = LazyLock::new(|| parse(include_str!("../../rules/names.json")));
pub static SECRET_FIELDS: LazyLock<SecretFields> = LazyLock::new(|| parse(include_str!("../../rules/secrets.json")));
pub static LIMITS: LazyLock<Limits> = LazyLock::new(|| parse(include_str!("../../rules/limits.json")));
pub static CATALOGUE: LazyLock<serde_json::Map<String, serde_json::Value>> =
    LazyLock::new(|| parse(include_str!("../../rules/diagnostics.json")));
