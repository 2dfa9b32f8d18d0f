use serde_json::{Map, Value};

use crate::diagnostics::{Diagnostic, diagnose, warning_codes};
use crate::outline::node::Text;

pub struct CustomTarget {
    pub name: String,
    pub from: Option<String>,
    pub infinite: bool,
}

pub struct Options {
    pub root: String,
    pub targets: Vec<CustomTarget>,
    pub look_through: Vec<String>,
    pub clients: Vec<String>,
    pub namespace: Option<String>,
    pub framework: Text,
    pub ignore: Vec<String>,
    pub keeps_written_keys: bool,
    pub runtime: bool,
    pub diagnostics: Vec<(String, Text)>,
}

type Read<T> = Result<T, Diagnostic>;

const FRAMEWORKS: [Text; 6] = ["react", "vue", "solid", "svelte", "angular", "lit"];
const OPTION_NAMES: [Text; 10] = [
    "root",
    "targets",
    "lookThrough",
    "clients",
    "namespace",
    "framework",
    "ignore",
    "writtenKeys",
    "runtime",
    "diagnostics",
];

pub fn resolve_options(json: Option<&str>) -> Read<Options> {
    let raw = match serde_json::from_str(json.unwrap_or("null")) {
        Ok(Value::Null) => Value::Object(Map::new()),
        Ok(raw) => raw,
        Err(_) => return Err(wrong_type("options", "an object")),
    };
    let given = read_fields(&raw, "options", &OPTION_NAMES)?;
    Ok(Options {
        root: given.get("root").map_or(Ok(".".to_owned()), |value| read_string(value, "root"))?,
        targets: given.get("targets").map_or(Ok(vec![]), |value| read_list(value, "targets", read_target))?,
        look_through: given
            .get("lookThrough")
            .map_or(Ok(vec![]), |value| read_list(value, "lookThrough", read_string))?,
        clients: given.get("clients").map_or(Ok(vec![]), |value| read_list(value, "clients", read_string))?,
        namespace: given
            .get("namespace")
            .filter(|value| *value != "")
            .map(|value| read_string(value, "namespace"))
            .transpose()?,
        framework: given.get("framework").map_or(Ok("react"), |value| read_choice(value, "framework", &FRAMEWORKS))?,
        ignore: given.get("ignore").map_or(Ok(vec![]), |value| read_list(value, "ignore", read_string))?,
        keeps_written_keys: given
            .get("writtenKeys")
            .map_or(Ok("complete"), |value| read_choice(value, "writtenKeys", &["complete", "keep"]))?
            == "keep",
        runtime: given.get("runtime").map_or(Ok(true), |value| read_boolean(value, "runtime"))?,
        diagnostics: given.get("diagnostics").map_or(Ok(vec![]), read_levels)?,
    })
}

fn invalid(reason: &str, fix: &str) -> Diagnostic {
    diagnose("invalid-option", None, &[reason, fix])
}

fn wrong_type(label: &str, wanted: &str) -> Diagnostic {
    invalid(&format!("`{label}` has a value that it cannot take."), &format!("Set it to {wanted}."))
}

fn read_fields<'a>(value: &'a Value, label: &str, known: &[Text]) -> Read<&'a Map<String, Value>> {
    let fields = value.as_object().ok_or_else(|| wrong_type(label, "an object"))?;
    let Some(name) = fields.keys().find(|name| !known.contains(&name.as_str())) else { return Ok(fields) };
    let closest = known.iter().min_by_key(|candidate| strsim::levenshtein(name, candidate)).unwrap_or(&"");
    Err(invalid(
        &format!("`{name}` is not valid in `{label}`."),
        &format!("Did you mean `{closest}`? Valid names: {}.", known.join(", ")),
    ))
}

fn read_levels(value: &Value) -> Read<Vec<(String, Text)>> {
    read_fields(value, "diagnostics", &warning_codes())?
        .iter()
        .map(|(code, level)| {
            Ok((code.clone(), read_choice(level, &format!("diagnostics.{code}"), &["off", "warn", "error"])?))
        })
        .collect()
}

fn read_target(value: &Value, label: &str) -> Read<CustomTarget> {
    let fields = read_fields(value, label, &["name", "from", "infinite"])?;
    Ok(CustomTarget {
        name: read_string(&value["name"], &format!("{label}.name"))?,
        from: fields.get("from").map(|from| read_string(from, &format!("{label}.from"))).transpose()?,
        infinite: fields
            .get("infinite")
            .map_or(Ok(false), |infinite| read_boolean(infinite, &format!("{label}.infinite")))?,
    })
}

fn read_list<T>(value: &Value, label: &str, read_item: fn(&Value, &str) -> Read<T>) -> Read<Vec<T>> {
    let items = value.as_array().ok_or_else(|| wrong_type(label, "an array"))?;
    items.iter().enumerate().map(|(index, item)| read_item(item, &format!("{label}[{index}]"))).collect()
}

fn read_string(value: &Value, label: &str) -> Read<String> {
    value
        .as_str()
        .filter(|text| !text.is_empty())
        .map(str::to_owned)
        .ok_or_else(|| wrong_type(label, "a string that is not empty"))
}

fn read_boolean(value: &Value, label: &str) -> Read<bool> {
    value.as_bool().ok_or_else(|| wrong_type(label, "true or false"))
}

fn read_choice(value: &Value, label: &str, choices: &[Text]) -> Read<Text> {
    choices
        .iter()
        .copied()
        .find(|choice| value == choice)
        .ok_or_else(|| wrong_type(label, &format!("\"{}\"", choices.join("\" or \""))))
}
